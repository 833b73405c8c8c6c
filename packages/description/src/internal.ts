/**
 * Building blocks that rdfx's own packages share. They may change in any release.
 *
 * @packageDocumentation
 */

export { checkFunction, checkIfGiven, refuseClone, refuseData } from './containers.js';
export { checkDescription } from './description.js';
export { withObjectReplaced } from './edit.js';
export { countObjects, forEachTriple, hasPair, objectsIn, type Pair, pairsAmong } from './lookup.js';
export { isWhole, subjectMismatch } from './statements.js';
