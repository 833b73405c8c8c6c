import { unfolded } from './containers.js';
import type { Definition } from './definitions.js';
import { isRecord, type JsonNode, objectOf } from './json-tree.js';

// The library misreads a few forms, and says nothing. Each is rewritten here as an equal one that it reads well.

/** Where a value stands. */
export interface Setting {
  /** Its key, or the key of the array that it is in. */
  readonly property: JsonNode['key'];
  /** Of that key. */
  readonly definition: Definition;
  /** The containers of the map in which it is an entry. */
  readonly mapContainers: readonly string[];
  readonly keywordOf: (key: JsonNode['key']) => unknown;
  readonly isIgnored: (key: string) => boolean;
  readonly newLabel: () => string;
}

const MAPS = ['@index', '@id', '@type', '@language'];
/** The keywords whose objects hold more properties of the node around them. */
const NOT_NODES: readonly unknown[] = ['@reverse', '@nest'];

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

/** The library loses track of a node without a label in many places: it drops the link to it, or links to another. */
function needsLabel(
  { key, members = [] }: JsonNode,
  { property, mapContainers, keywordOf, isIgnored }: Setting,
): boolean {
  if (mapContainers.includes('@id') || mapContainers.includes('@graph')) return false;
  if (NOT_NODES.includes(keywordOf(property))) return false;
  // Alone at the top, `@graph` holds the default graph.
  const counts = (member: JsonNode): boolean =>
    member.value !== null &&
    !isIgnored(String(member.key)) &&
    !['@context', '@graph'].includes(String(keywordOf(member.key)));
  return key !== undefined || members.some(counts);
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
export function plainForm(given: JsonNode, setting: Setting): JsonNode {
  const { definition } = setting;
  const isFolded = typeof given.key === 'string' && definition.hidden.length > 0;
  const node = isFolded ? unfolded(given, definition.hidden, setting.keywordOf) : given;
  const { key, value, members } = node;
  if (definition.type === '@json' || Array.isArray(value)) return node;
  // An empty map would be taken for a node.
  if (isMap(node, definition)) return members?.length ? node : { ...node, value: [] };
  if (members) {
    const plain = plainMembers(node, members, setting);
    return { ...node, value: objectOf(plain), members: plain };
  }
  if (typeof key === 'string' && definition.containers.includes('@list')) return inArray(node);
  return definition.type === '@id' ? keepingDot(node) : node;
}
