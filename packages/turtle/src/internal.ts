// Building blocks for the other packages of rdfx. They may change in any release.
export { createTokenParser, type CurrentToken, Token } from './read/listen.js';
export { encodeForbidden } from './read/terms/repairs.js';
export * from './write/internal.js';
