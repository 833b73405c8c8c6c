import type { ObjectTerm } from '@rdfx/term';
import type { Field } from './model.js';

/**
 * What the fields held when an object was decoded, for each object that stands in several places of a value. An edit
 * copies it in one of them, and once that is saved the graph no longer tells which is the old copy.
 */
export const originals: WeakMap<object, ReadonlyMap<Field, readonly ObjectTerm[]>> = /* @__PURE__ */ new WeakMap();
