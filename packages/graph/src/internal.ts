/**
 * Building blocks that rdfx's own packages share. They may change in any release.
 *
 * @packageDocumentation
 */

export {
  countSubjects,
  countTriples,
  hasTriple,
  objectsOf,
  subjectsOf,
  triplesWithObject,
  triplesWithPredicate,
  triplesWithSubject,
} from './lookup.js';
