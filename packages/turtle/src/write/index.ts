export { createWriter, type Writer } from './create-writer.js';
export type { SyntaxOptions, WriteOptions, WriterOptions } from './options.js';
export { write } from './write.js';
export { WriteError, type WriteErrorCode } from './write-error.js';
