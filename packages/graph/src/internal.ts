/**
 * Building blocks that rdfx's own packages share. They may change in any release.
 *
 * @packageDocumentation
 */

export * from './blank-nodes/internal.js';
export { isFragment } from './fragment.js';
export { checkGraph } from './graph.js';
export { countTriples, estimateTriples, hasTriple, objectsOf, subjectsOf, triplesMatching } from './lookup.js';
export { coercePattern, isGiven, Matches } from './match.js';
export { dropUnreferenced } from './nested/drop.js';
export { renameIn } from './rename.js';
export { type Settings, settingsOf } from './settings.js';
export { isAboutNoResource } from './statements.js';
