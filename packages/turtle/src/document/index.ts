export type { RdfDocument } from './document.js';
export { locate, type StatementPlace, type TextSpan } from './locate.js';
export { type DocumentOptions, readDocument } from './read-document.js';
export { rewrite } from './rewrite.js';
