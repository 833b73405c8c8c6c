/**
 * RDF 1.2 terms and statements, their JavaScript values, and the persistent maps keyed by them.
 *
 * @packageDocumentation
 */

export { type DataFactory, dataFactory } from './data-factory.js';
export { InvalidStatementError, InvalidTermError, type Position } from './errors.js';
export { canonical } from './literals/canonical.js';
export { equalValue } from './literals/equal-value.js';
export type { NativeValue } from './literals/from-native.js';
export { matchesLanguage, pickLanguage } from './literals/language.js';
export { type DirectionalLanguage, literal } from './literals/literal.js';
export {
  asBigInt,
  asBoolean,
  asDate,
  asNumber,
  asString,
  nativeValue,
  type TermValue,
} from './literals/native-value.js';
export { isValidLiteral } from './literals/valid-literal.js';
export * from './map/index.js';
export { quadsToString } from './statements/outline.js';
export { statementValues, type StatementValues, type TermMapping } from './statements/statement-values.js';
export { coerceStatement, quad, type Statement, triple } from './statements/statement.js';
export {
  isValidGraphName,
  isValidObject,
  isValidPredicate,
  isValidStatement,
  isValidSubject,
} from './statements/valid-statement.js';
export { forEachStatement } from './statements/walk.js';
export { blankNode, freshLabel } from './terms/blank-node.js';
export {
  type BaseTerm,
  BlankNode,
  type DefaultGraph,
  defaultGraph,
  type Direction,
  type GraphName,
  Literal,
  type ObjectTerm,
  Quad,
  type Resource,
  type Term,
} from './terms/classes.js';
export {
  coerceGraphName,
  coerceObject,
  coercePredicate,
  coerceSubject,
  type GraphNameLike,
  type ObjectLike,
  type SubjectLike,
} from './terms/coerce.js';
export { compare } from './terms/compare.js';
export { isBlankNode, isDefaultGraph, isIri, isLiteral, isQuad, isResource, isTerm } from './terms/guards.js';
export type { LiteralLike, QuadLike } from './terms/structure.js';
export { escapeString, termToString } from './terms/notation.js';
export type { Variable } from './terms/variable.js';
export { OWL, RDF, RDFS, XSD } from './vocabularies.js';
