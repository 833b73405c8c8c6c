// The library misreads a few forms of node, and says nothing. Each is rewritten here as an equal one that it reads well.
import { isRecord, type JsonNode } from './json-tree.js';
import type { Scope } from './scope.js';

/** A reference such as `.well-known` would lose its dot. */
export function keepingDot(node: JsonNode): JsonNode {
  return typeof node.value === 'string' && /^\.[^./:][^:]*$/.test(node.value)
    ? { ...node, value: `./${node.value}` }
    : node;
}

/** The members of a node, with those of its nests. A nest with a context of its own has to stay, all but its `@id`. */
export function unnested(members: readonly JsonNode[], scope: Scope): JsonNode[] {
  return members.flatMap((member) => {
    const nests = Array.isArray(member.value) ? (member.members ?? []) : [member];
    const isNest = (nest: JsonNode): boolean => isRecord(nest.value) && !scope.memberOf(nest, '@value');
    if (scope.keywordOf(member.key) !== '@nest' || !nests.every(isNest)) return [member];
    return nests.flatMap((nest) => {
      const inner = unnested(nest.members ?? [], scope);
      if (!scope.definitionOf(member.key).hasContext && !scope.memberOf(nest, '@context')) return inner;
      const ids = inner.filter(({ key }) => scope.keywordOf(key) === '@id');
      return [...ids, { ...nest, key: member.key, members: inner.filter((other) => !ids.includes(other)) }];
    });
  });
}

/** Whether the object at the top is a node. Alone there, `@graph` holds the default graph. */
export function isNodeAtTop(members: readonly JsonNode[], scope: Scope): boolean {
  return members.some(
    ({ key, value }) =>
      value !== null && !scope.isIgnored(key) && !['@context', '@graph'].includes(scope.keywordOf(key) ?? ''),
  );
}
