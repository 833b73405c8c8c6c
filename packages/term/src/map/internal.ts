export { TermSet } from './term-set.js';
