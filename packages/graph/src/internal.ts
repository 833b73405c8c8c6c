/**
 * Building blocks that rdfx's own packages share. They may change in any release.
 *
 * @packageDocumentation
 */

export * from './blank-nodes/internal.js';
export { checkGraph } from './graph.js';
export {
  triplesMatching,
  countSubjects,
  countTriples,
  hasTriple,
  objectsOf,
  subjectsOf,
  triplesWithObject,
  triplesWithPredicate,
  triplesWithSubject,
} from './lookup.js';
