// The library reads a flat array of nodes and literals well, so the value of every property is turned into one.
import type { JsonTermFactory } from './json-terms.js';
import { arrayOf, isRecord, type JsonNode, nodeOf } from './json-tree.js';
import { unnested } from './plain-forms.js';
import type { Definition, Scope } from './scope.js';

const MAPS = ['@language', '@id', '@type', '@index'] as const;
const GRAPH_KEYWORDS: readonly unknown[] = ['@graph', '@id', '@index', '@context'];

/** A property, and what its values are read with. */
export interface Property {
  readonly definition: Definition;
  /** That in which the property is a key. */
  readonly outer: Scope;
  /** That of the keys of its values. */
  readonly inner: Scope;
  readonly terms: JsonTermFactory;
}

/** What a set or list object holds. One with other keys is left as it is, to be refused in its turn. */
function contentOf(node: JsonNode, keyword: '@set' | '@list', scope: Scope): JsonNode | undefined {
  const content = scope.memberOf(node, keyword);
  const isSpare = ({ key }: JsonNode): boolean => scope.keywordOf(key) === '@index' || scope.isIgnored(key);
  return content && node.members?.every((member) => member === content || isSpare(member)) ? content : undefined;
}

/** The items of nested arrays and sets. */
export function itemsOf(node: JsonNode, scope: Scope): JsonNode[] {
  if (Array.isArray(node.value)) return node.members?.flatMap((member) => itemsOf(member, scope)) ?? [];
  const content = contentOf(node, '@set', scope);
  if (content) return itemsOf(content, scope);
  return node.value === null ? [] : [node];
}

function objectWith(start: number, entries: Record<string, unknown>): JsonNode {
  const members = Object.entries(entries).map(([key, value]) => ({ key, start, value }));
  return nodeOf(start, members);
}

/** A list as its members between two marks, from which `ListBuilder` makes its cells. */
function marked(start: number, content: JsonNode, property: Property): JsonNode[] {
  const { inner, terms } = property;
  const held = contentOf(content, '@set', inner) ?? content;
  const members = (Array.isArray(held.value) ? (held.members ?? []) : [held]).flatMap((member) => {
    const isNested = Array.isArray(member.value) || contentOf(member, '@set', inner);
    return isNested
      ? marked(member.start, member, property)
      : itemsOf(member, inner).flatMap((it) => spread(it, property));
  });
  const [opening, closing] = terms.newListMarks(start).map((label) => objectWith(start, { '@id': `_:${label}` }));
  return [opening, ...members, closing];
}

function spread(item: JsonNode, property: Property): JsonNode[] {
  const content = contentOf(item, '@list', property.inner);
  return content ? marked(item.start, content, property) : [item];
}

function inGraph(item: JsonNode): JsonNode {
  return nodeOf(item.start, [arrayOf('@graph', item.start, [item])]);
}

function isGraphObject({ members = [] }: JsonNode, scope: Scope): boolean {
  const keywords = members.map(({ key }) => scope.keywordOf(key));
  return keywords.includes('@graph') && keywords.every((keyword) => GRAPH_KEYWORDS.includes(keyword));
}

/** An item of a map, with what its entry's key says of it under `name`. */
function withKey(item: JsonNode, { key, start }: JsonNode, name: string, property: Property): JsonNode[] {
  const { definition, inner, terms } = property;
  const { value } = item;
  const isReference = typeof value === 'string' && (definition.type === '@id' || definition.type === '@vocab');
  const node = isReference
    ? objectWith(item.start, { '@id': definition.type === '@vocab' ? inner.expand(value) : value })
    : item;
  if (!node.members || inner.memberOf(node, '@value') || inner.memberOf(node, '@list')) {
    terms.report('UNEXPECTED_TOKEN', 'Only a node can stand in this map', item.start);
    return [];
  }
  const own = inner.memberOf(node, name);
  const given = { key: name, start, value: key };
  if (name === '@id' && unnested(node.members, inner).some((it) => inner.keywordOf(it.key) === '@id')) return [node];
  if (!own) return [nodeOf(item.start, [given, ...node.members])];
  const types = arrayOf(own.key, own.start, [given, ...itemsOf(own, inner)]);
  return [nodeOf(item.start, node.members.with(node.members.indexOf(own), types))];
}

function itemsOfEntry(entry: JsonNode, map: (typeof MAPS)[number], property: Property): JsonNode[] {
  const { definition, outer, inner } = property;
  const hasKey = outer.keywordOf(entry.key) !== '@none';
  const items = itemsOf(entry, inner);
  if (map === '@language') {
    const { direction } = definition;
    const tags = { ...(hasKey && { '@language': entry.key }), ...(direction ? { '@direction': direction } : {}) };
    return items.map(({ start, value }) => objectWith(start, { '@value': value, ...tags }));
  }
  const name = map === '@index' ? definition.index : map;
  const holdsGraphs = definition.containers.includes('@graph');
  return items
    .map((item) => (holdsGraphs && !isGraphObject(item, inner) ? inGraph(item) : item))
    .flatMap((item) => (hasKey && name !== undefined ? withKey(item, entry, name, property) : spread(item, property)));
}

/** The values of a property, with no set, list, map or array among them. */
export function flatValues(given: JsonNode, property: Property): JsonNode[] {
  const { definition, inner } = property;
  const { containers, isJson } = definition;
  const node = isJson ? objectWith(given.start, { '@value': given.value, '@type': '@json' }) : given;
  const map = MAPS.find((name) => containers.includes(name));
  if (map && !isJson && isRecord(node.value))
    return (node.members ?? []).flatMap((entry) => itemsOfEntry(entry, map, property));
  const isNothing = node.value === null || (!isJson && inner.memberOf(node, '@value')?.value === null);
  if (containers.includes('@list') && !isNothing && !contentOf(node, '@list', inner))
    return marked(node.start, node, property);
  const items = itemsOf(node, inner);
  return !map && containers.includes('@graph') ? items.map(inGraph) : items.flatMap((item) => spread(item, property));
}
