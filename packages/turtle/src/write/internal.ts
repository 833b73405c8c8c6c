export { freshLabels, type Labeller } from './labels.js';
export { LineSyntax } from './line-syntax.js';
export { unwritable } from './write-error.js';
