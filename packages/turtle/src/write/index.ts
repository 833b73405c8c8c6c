export type { LayoutOptions } from '../layout/settings.js';
export { createWriter, type Writer } from './create-writer.js';
export type { RdfVersion, SyntaxOptions, WriteOptions, WriterOptions } from './options.js';
export { write, writeChunks } from './write.js';
export { WriteError, type WriteErrorCode } from './write-error.js';
