export { freshLabels, type Labeller } from './labels.js';
export { LineSyntax } from './line-syntax.js';
export { TurtleSyntax } from './turtle-syntax.js';
export { unwritable } from './write-error.js';
