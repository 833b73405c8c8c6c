/**
 * Typed plain objects in and out of a graph.
 *
 * @packageDocumentation
 */

export { decode, decodeAll, tryDecode } from './decode.js';
export { encode } from './encode/encode.js';
export { type FieldOptions, localized, many, one, optional, ordered } from './field.js';
export type { Draft, FieldValue, Infer, Merged, ShapeValue } from './infer.js';
export { boolean, date, dateTime, integer, kind, number, ref, string, term } from './kinds.js';
export type { Cardinality, Field, Kind, Lazy, Shape, Target } from './model.js';
export { InvalidDataError, type Problem } from './problems.js';
export { lazy, shape, type ShapeOptions } from './shape.js';
