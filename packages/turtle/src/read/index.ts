export type { ParserOptions, ReadOptions } from './options.js';
export { createParser, parse, type Parser, type ParseResult } from './parse.js';
export { type SourceLocation, ParseError, type ParseErrorCode } from './parse-error.js';
export { parseStream } from './parse-stream.js';
export { loadDataset, loadGraph, readDataset, readGraph } from './read-model.js';
export { renderError, type RenderOptions } from './render-error.js';
export type { Signal, Source, StreamOptions, WebStream } from './source.js';
export type { Chunk } from './transcoder.js';
