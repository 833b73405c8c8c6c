/**
 * Building blocks that rdfx's packages share. They are unstable: any release may change or remove them.
 *
 * @packageDocumentation
 */

export { showValue } from './show-value.js';
