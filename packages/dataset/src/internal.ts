/**
 * Building blocks that rdfx's own packages share. They may change in any release.
 *
 * @packageDocumentation
 */

export { checkGraphOrDataset } from './dataset.js';
export { graphsAbout } from './subject-index.js';
