/**
 * RDF 1.2 terms and statements, their JavaScript values, and the persistent maps keyed by them.
 *
 * @packageDocumentation
 */

export { blankNode, freshLabel } from './blank-node.js';
export { canonical } from './canonical.js';
export {
  coerceGraphName,
  coerceObject,
  coercePredicate,
  coerceSubject,
  type GraphNameLike,
  type ObjectLike,
  type SubjectLike,
} from './coerce.js';
export { compare } from './compare.js';
export { type DataFactory, dataFactory, type Variable } from './data-factory.js';
export { equalValue } from './equal-value.js';
export { InvalidStatementError, InvalidTermError, type Position } from './errors.js';
export type { NativeValue } from './from-native.js';
export {
  isBlankNode,
  isDefaultGraph,
  isIri,
  isLiteral,
  isQuad,
  isResource,
  isTerm,
  type LiteralLike,
  type QuadLike,
} from './guards.js';
export { type DirectionalLanguage, literal } from './literal.js';
export { changedKeys, missingPairs } from './map/changes.js';
export { withEntry, withoutEntry } from './map/edit-map.js';
export { withMembers, withoutPair, withPair } from './map/edit-multimap.js';
export { TermMapBuilder } from './map/map-builder.js';
export type { TermMap } from './map/term-map.js';
export { groupsOf, type TermMultiMap, TermMultiMapBuilder } from './map/term-multimap.js';
export { asBigInt, asBoolean, asDate, asNumber, asString, nativeValue, type TermValue } from './native-value.js';
export { escapeString, termToString } from './notation.js';
export { coerceStatement, quad, type Statement, triple } from './statement.js';
export { statementValues, type StatementValues, type TermMapping } from './statement-values.js';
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
} from './terms.js';
export { isValidLiteral } from './valid-literal.js';
export {
  isValidGraphName,
  isValidObject,
  isValidPredicate,
  isValidStatement,
  isValidSubject,
} from './valid-statement.js';
export { OWL, RDF, RDFS, XSD } from './vocabularies.js';
export { quadsToString } from './outline.js';
export { forEachStatement } from './walk.js';
