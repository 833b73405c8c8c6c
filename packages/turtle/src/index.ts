/**
 * Reading, writing and formatting Turtle, TriG, N-Triples and N-Quads, RDF 1.1 and 1.2.
 *
 * @packageDocumentation
 */

export { coerceFormat, type Format, type FormatLike } from './format.js';
export type { ParserOptions, ReadOptions } from './read/options.js';
export { createParser, parse, type Parser, type ParseResult } from './read/parse.js';
export { type SourceLocation, ParseError, type ParseErrorCode } from './read/parse-error.js';
export { parseStream } from './read/parse-stream.js';
export { loadDataset, loadGraph, readDataset, readGraph } from './read/read-model.js';
export { renderError, type RenderOptions } from './read/render-error.js';
export type { Signal, Source, StreamOptions, WebStream } from './read/source.js';
export type { Chunk } from './read/transcoder.js';
export { reformat, type ReformatOptions } from './reformat/reformat.js';
export { createWriter, type Writer } from './write/create-writer.js';
export type { SyntaxOptions, WriteOptions, WriterOptions } from './write/options.js';
export { write } from './write/write.js';
export { WriteError, type WriteErrorCode } from './write/write-error.js';
