export { checkConformance } from './conformance.js';
export { loadShapes } from './shapes.js';
