export { renderError, type RenderOptions } from './diagnostics/render-error.js';
export { type Converter, type ConverterOptions, createConverter } from './entry/convert.js';
export { createParser, parse, type Parser, type ParseResult } from './entry/parse.js';
export { parseStream } from './entry/parse-stream.js';
export { loadDataset, loadGraph, readDataset, readGraph } from './entry/read-model.js';
export type { HttpResponse, Signal, Source, StreamOptions, WebStream } from './entry/source.js';
export type { ParserOptions, ReadOptions, Repair, SkippedText } from './options.js';
export { type SourceLocation, ParseError, type ParseErrorCode, type ParseErrorDetails } from './parse-error.js';
export type { Chunk } from './scan/transcoder.js';
