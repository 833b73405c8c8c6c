export { freshLabels } from './labels.js';
export { LineSyntax } from './line-syntax.js';
export { TurtleSyntax } from './turtle-syntax.js';
