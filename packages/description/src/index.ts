/**
 * Immutable descriptions: the triples about one subject.
 *
 * @packageDocumentation
 */

export { changeSubject, description, fromStatements } from './create.js';
export { type Description, DescriptionBuilder, isDescription, quadsIn } from './description.js';
export {
  add,
  difference,
  getAndUpdate,
  intersection,
  pop,
  put,
  putLanguage,
  remove,
  removePredicates,
  take,
  update,
} from './edit.js';
export {
  count,
  describes,
  entries,
  equal,
  fetch,
  first,
  get,
  includes,
  isEmpty,
  objects,
  predicates,
  resources,
  triples,
} from './read.js';
export type { Objects, StatementArguments, Statements } from './statements.js';
export { values } from './values.js';
