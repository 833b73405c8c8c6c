export { type Diff, diffQuads } from './diff-quads.js';
export { isomorphic, type IsomorphismOptions } from './isomorphic.js';
export { canonicalBlankNodes } from './order.js';
