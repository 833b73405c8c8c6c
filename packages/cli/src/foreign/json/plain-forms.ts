import type { Definition } from './definitions.js';
import { isRecord, type JsonNode, objectOf } from './json-tree.js';

// The library misreads a few forms, and says nothing. Each is rewritten here as an equal one that it reads well.

/** Where a value stands. */
export interface Setting {
  /** Of its key, or of the key of the array that it is in. */
  readonly definition: Definition;
  /** The containers of the map in which it is an entry. */
  readonly mapContainers: readonly string[];
  readonly keywordOf: (key: JsonNode['key']) => unknown;
  readonly newLabel: () => string;
}

const MAPS = ['@index', '@id', '@type', '@language'];

/** Whether the object under a key is a map of values, and not one value. */
export function isMap({ key, value }: JsonNode, { containers }: Definition): boolean {
  return typeof key === 'string' && isRecord(value) && containers.some((container) => MAPS.includes(container));
}

/** One value of a list would not become a list if it is `0`, `false` or `""`. */
function inArray(node: JsonNode): JsonNode {
  if (node.value === null || node.members) return node;
  return { key: node.key, start: node.start, value: [node.value], members: [{ ...node, key: 0 }] };
}

/** A reference such as `.well-known` would lose its dot. */
function keepingDot(node: JsonNode): JsonNode {
  return typeof node.value === 'string' && /^\.[^./:][^:]*$/.test(node.value)
    ? { ...node, value: `./${node.value}` }
    : node;
}

/** An empty node in an array, and a node without a label in a map, would be taken for another one. */
function needsLabel({ key, members = [] }: JsonNode, { mapContainers }: Setting): boolean {
  if (mapContainers.includes('@id') || mapContainers.includes('@graph')) return false;
  return mapContainers.length > 0 || (typeof key === 'number' && members.length === 0);
}

function plainMembers(node: JsonNode, members: JsonNode[], setting: Setting): JsonNode[] {
  const is = (member: JsonNode, keyword: string): boolean => setting.keywordOf(member.key) === keyword;
  const has = (keyword: string): boolean => members.some((member) => is(member, keyword));
  if (has('@list') || has('@set'))
    return members
      .filter((member) => !is(member, '@index'))
      .map((member) => (is(member, '@list') ? inArray(member) : member));
  if (has('@id')) return members.map((member) => (is(member, '@id') ? keepingDot(member) : member));
  if (has('@value') || !needsLabel(node, setting)) return members;
  return [{ key: '@id', start: node.start, value: `_:${setting.newLabel()}` }, ...members];
}

/** A value in a form that the library reads well. What is nested in it has its own turn. */
export function plainForm(node: JsonNode, setting: Setting): JsonNode {
  const { definition } = setting;
  const { key, value, members } = node;
  if (definition.type === '@json' || Array.isArray(value) || isMap(node, definition)) return node;
  if (members) {
    const plain = plainMembers(node, members, setting);
    return { ...node, value: objectOf(plain), members: plain };
  }
  if (typeof key === 'string' && definition.containers.includes('@list')) return inArray(node);
  return definition.type === '@id' ? keepingDot(node) : node;
}
