export { changedKeys, missingPairs } from './changes.js';
export { withEntry, withoutEntry } from './edit-map.js';
export { withMembers, withoutPair, withPair } from './edit-multimap.js';
export { TermMapBuilder } from './map-builder.js';
export type { TermMap } from './term-map.js';
export { groupsOf, type TermMultiMap, TermMultiMapBuilder } from './term-multimap.js';
