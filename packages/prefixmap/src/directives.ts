import { InvalidIriError } from '@rdfx/iri';
import { showValue } from '@rdfx/iri/internal';
import { isValidIriRef } from './names.js';
import { type PrefixMap, prefixMap } from './prefix-map.js';

function directives(map: PrefixMap, keyword: string, end: string): string {
  return Array.from(prefixMap(map), ([prefix, { value }]) => {
    if (!isValidIriRef(value)) {
      throw new InvalidIriError(`The namespace of "${prefix}:" cannot be written: ${showValue(value)}`);
    }
    return `${keyword} ${prefix}: <${value}>${end}\n`;
  }).join('');
}

/** One `@prefix` line for each mapping. Throws if a namespace could break out of its `<` and `>`. */
export function toTurtle(map: PrefixMap): string {
  return directives(map, '@prefix', ' .');
}

/** One `PREFIX` line for each mapping. Throws if a namespace could break out of its `<` and `>`. */
export function toSparql(map: PrefixMap): string {
  return directives(map, 'PREFIX', '');
}
