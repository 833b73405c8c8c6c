import { type BaseLike, baseText } from './base.js';
import { InvalidIriError } from './errors.js';
import { IRI, type IriLike, textOf } from './iri.js';
import { type Parts, split } from './reference.js';

/** RFC 3986 section 5.2.4. */
function removeDotSegments(path: string): string {
  // Steps A and D, which apply only at the start of a path with no root.
  let start = 0;
  const segments = path.split(/(?=\/)/);
  while (/^\/?\.\.?$/.test(segments[start]) && segments[0][0] !== '/') start++;
  if (start && segments[start]) segments[start] = segments[start].slice(1);

  const output: string[] = [];
  for (let index = start; index < segments.length; index++) {
    const segment = segments[index];
    if (segment === '/..') output.pop();
    if (segment !== '/.' && segment !== '/..') output.push(segment);
    else if (index === segments.length - 1) output.push('/');
  }
  return output.join('');
}

/** RFC 3986 sections 5.2.2 and 5.2.3. */
function transform([scheme, authority, path, query, fragment]: Parts, base: Parts): IRI {
  if (!scheme && !authority) {
    authority = base[1];
    if (!path) return new IRI(base[0] + authority + base[2] + (query || base[3]) + fragment);
    if (path[0] !== '/') path = (base[2].slice(0, base[2].lastIndexOf('/') + 1) || (authority && '/')) + path;
  }
  return new IRI((scheme || base[0]) + authority + removeDotSegments(path) + query + fragment);
}

/**
 * Resolves a reference by RFC 3986 section 5.2, with no normalization. An absolute reference comes back as written.
 * Gives `undefined` where a relative reference meets a base that is missing or not absolute.
 */
export function resolve(reference: IriLike, base: BaseLike | undefined): IRI | undefined {
  const parts = split(textOf(reference));
  if (parts[0]) return new IRI(textOf(reference));
  const baseParts = split(baseText(base ?? ''));
  return baseParts[0] ? transform(parts, baseParts) : undefined;
}

/**
 * RFC 3986 section 5.2 to the letter: unlike {@link resolve}, it removes dot segments from an absolute reference too.
 * Throws {@link InvalidIriError} if `base` is not absolute.
 */
export function merge(base: BaseLike, reference: IriLike): IRI {
  const baseParts = split(baseText(base));
  if (!baseParts[0]) throw new InvalidIriError(`The base is not an absolute IRI: ${JSON.stringify(baseText(base))}`);
  return transform(split(textOf(reference)), baseParts);
}
