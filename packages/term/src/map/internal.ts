export { changedPositions } from './changes.js';
export { withKeyReplaced } from './edit-map.js';
export { withMemberReplaced } from './edit-multimap.js';
export { KeyList } from './key-list.js';
export { valueAt } from './term-map.js';
export { countMembers, rankOfPair, visitPairs } from './term-multimap.js';
export { TermSet } from './term-set.js';
export { vectorOf } from './vector.js';
