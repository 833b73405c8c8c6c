/**
 * Building blocks that rdfx's own packages share. They may change in any release.
 *
 * @packageDocumentation
 */

export { queryWithin } from './patterns/query.js';
export type { Budget } from './patterns/search.js';
