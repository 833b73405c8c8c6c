export { relabel } from './diff-quads.js';
export { hasBlankNode } from './shape.js';
export { diffVersions, pairBlankNodes } from './versions.js';
