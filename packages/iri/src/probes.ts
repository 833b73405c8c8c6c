// Frameworks, test runners and the language itself read properties of any value that they meet, to learn what it is.

/** Vue's flags, React's `$$typeof` and Immutable's `@@` marks. Any answer but `undefined` would be taken for a yes. */
export function isFrameworkFlag(name: string): boolean {
  return name.startsWith('__v_') || name.startsWith('$$') || name.startsWith('@@');
}

/** By custom, tools mark their own names so. `_1` is a term of RDF. */
const TOOL_NAME = /^(?:[$@]|_\D)/;

const PROBES = [
  // `await` and JSON.stringify
  'then',
  'toJSON',
  // React, its Fast Refresh and Vue, looking for a component
  'prototype',
  'displayName',
  'render',
  // Jest, Vitest and Chai, looking for a matcher, a DOM node or a way to print
  'asymmetricMatch',
  'nodeType',
  'tagName',
  'hasAttribute',
  'inspect',
];

/** Whether reading `name` from a closed namespace that lacks it is a probe, and not a typo. */
export function isProbe(name: string): boolean {
  // These two throw on any function in strict mode, so no tool reads them.
  if (name === 'caller' || name === 'arguments') return false;
  return TOOL_NAME.test(name) || PROBES.includes(name) || name in Function.prototype;
}
