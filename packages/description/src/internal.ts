/**
 * Building blocks that rdfx's own packages share. They may change in any release.
 *
 * @packageDocumentation
 */

export { checkFunction, checkIfGiven, type Container, refuseClone, refuseContainer } from './containers.js';
export { checkDescription } from './description.js';
export { withObjectReplaced } from './edit.js';
export { countObjects, forEachTriple, hasPair, objectsIn } from './lookup.js';
export { isWhole, subjectMismatch } from './statements.js';
