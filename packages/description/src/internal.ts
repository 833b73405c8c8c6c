/**
 * Building blocks that rdfx's own packages share. They may change in any release.
 *
 * @packageDocumentation
 */

export { type Container, refuseClone, refuseContainer } from './containers.js';
export { checkDescription } from './description.js';
