/**
 * Property paths and graph patterns over graphs and datasets, with typed rows.
 *
 * @packageDocumentation
 */

export type { Start } from './data.js';
export { follow } from './paths/follow.js';
export { alternative, inverse, oneOrMore, type Path, type PathOperation, zeroOrMore, zeroOrOne } from './paths/path.js';
export { query } from './patterns/query.js';
export type {
  NamesIn,
  ObjectPattern,
  QueryPattern,
  Row,
  TermOf,
  TripleTermPattern,
  VariableLike,
} from './patterns/types.js';
export { variables } from './patterns/variables.js';
