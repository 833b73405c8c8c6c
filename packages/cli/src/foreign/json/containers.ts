// The library misplaces and drops what stands in `@graph`, `@id`, `@type` and `@index` containers. It is not told of
// these, and gets the arrays of plain nodes that they stand for.
import { isRecord, type JsonNode, objectOf } from './json-tree.js';

/** A definition's `@nest` has no bearing on reading, so it can carry the containers through the library's contexts. */
const CARRIER = '@nest';
const MARK = '\ufdd0';
const UNFOLDED = ['@graph', '@id', '@type', '@index'];

type KeywordOf = (key: JsonNode['key']) => unknown;

function hideInDefinition(definition: unknown): unknown {
  if (!isRecord(definition)) return definition;
  const whole = { ...definition };
  if ('@context' in whole) whole['@context'] = hideContainers(whole['@context']);
  const { '@container': container, ...rest } = whole;
  const containers = [container].flat().map(String).sort();
  // Keys that become values of a property, and values that are terms of the context, need the library's expansion.
  const needsLibrary = '@index' in definition || (containers.includes('@type') && definition['@type'] === '@vocab');
  if (needsLibrary || '@reverse' in definition || !containers.some((name) => UNFOLDED.includes(name))) return whole;
  return { ...(containers.includes('@type') && { '@type': '@id' }), ...rest, [CARRIER]: MARK + containers.join(' ') };
}

/** A context as the library is to get it. */
export function hideContainers(context: unknown): unknown {
  if (Array.isArray(context)) return context.map(hideContainers);
  if (!isRecord(context)) return context;
  return Object.fromEntries(Object.entries(context).map(([key, definition]) => [key, hideInDefinition(definition)]));
}

/** The containers that were hidden in a term's definition. */
export function hiddenContainers(definition: Record<string, unknown>): string[] {
  const carried = definition[CARRIER];
  return typeof carried === 'string' && carried.startsWith(MARK) ? carried.slice(MARK.length).split(' ') : [];
}

function itemsOf(node: JsonNode): JsonNode[] {
  if (Array.isArray(node.value)) return node.members?.flatMap(itemsOf) ?? [];
  return node.value === null ? [] : [node];
}

function arrayOf(key: JsonNode['key'], start: number, items: readonly JsonNode[]): JsonNode {
  const members = items.map((item, index) => ({ ...item, key: index }));
  return { key, start, value: items.map(({ value }) => value), members };
}

function nodeOf(start: number, members: JsonNode[]): JsonNode {
  return { key: undefined, start, value: objectOf(members), members };
}

function inGraph(item: JsonNode): JsonNode {
  return nodeOf(item.start, [arrayOf('@graph', item.start, [item])]);
}

function isGraphObject({ members = [] }: JsonNode, keywordOf: KeywordOf): boolean {
  const keywords = members.map(({ key }) => String(keywordOf(key)));
  return keywords.includes('@graph') && keywords.every((it) => ['@graph', '@id', '@index', '@context'].includes(it));
}

/** An item of a map, with what its entry's key says of it. */
function withKey(item: JsonNode, { key, start }: JsonNode, keyword: '@id' | '@type', keywordOf: KeywordOf): JsonNode {
  const isReference = keyword === '@type' && typeof item.value === 'string';
  const members = isReference ? [{ ...item, key: '@id' }] : item.members;
  if (!members || keywordOf(key) === '@none') return item;
  const own = members.find((member) => keywordOf(member.key) === keyword);
  const given = { key: keyword, start, value: key };
  if (!own) return nodeOf(item.start, [given, ...members]);
  if (keyword === '@id') return item;
  const types = arrayOf(own.key, own.start, [given, ...itemsOf(own)]);
  return nodeOf(item.start, members.with(members.indexOf(own), types));
}

/** The value of a term with hidden containers, as a plain array. */
export function unfolded(node: JsonNode, containers: readonly string[], keywordOf: KeywordOf): JsonNode {
  const holdsGraphs = containers.includes('@graph');
  const keyword = (['@id', '@type', '@index'] as const).find((name) => containers.includes(name));
  if (node.value === null) return node;
  if (!keyword) return arrayOf(node.key, node.start, itemsOf(node).map(inGraph));
  if (!isRecord(node.value)) return node;
  const items = (node.members ?? []).flatMap((entry) =>
    itemsOf(entry)
      .map((item) => (holdsGraphs && !isGraphObject(item, keywordOf) ? inGraph(item) : item))
      .map((item) => (keyword === '@index' ? item : withKey(item, entry, keyword, keywordOf))),
  );
  return arrayOf(node.key, node.start, items);
}
