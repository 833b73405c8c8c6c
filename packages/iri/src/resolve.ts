import { type BaseLike, baseText } from './base.js';
import { InvalidIriError } from './errors.js';
import { type IriLike, textOf } from './iri-like.js';
import { IRI } from './iri.js';
import { type Parts, split } from './reference.js';
import { showValue } from './show-value.js';

/** Steps A and D of RFC 3986 section 5.2.4, which apply only at the start of a path with no root. */
function withoutLeadingDots(path: string): string {
  const segments = path.split('/');
  const firstKept = segments.findIndex((segment) => segment !== '.' && segment !== '..');
  return firstKept < 0 ? '' : segments.slice(firstKept).join('/');
}

/** RFC 3986 section 5.2.4. */
function removeDotSegments(path: string): string {
  const segments = (path.startsWith('.') ? withoutLeadingDots(path) : path).split(/(?=\/)/);
  const output: string[] = [];
  for (const [index, segment] of segments.entries()) {
    if (segment === '/..') output.pop();
    if (segment !== '/.' && segment !== '/..') output.push(segment);
    else if (index === segments.length - 1) output.push('/');
  }
  return output.join('');
}

/** RFC 3986 section 5.2.3. */
function mergePaths(path: string, [, baseAuthority, basePath]: Parts): string {
  if (baseAuthority && !basePath) return `/${path}`;
  return basePath.slice(0, basePath.lastIndexOf('/') + 1) + path;
}

/** RFC 3986 section 5.2.2. */
function transform([scheme, authority, path, query, fragment]: Parts, base: Parts): IRI {
  const [baseScheme, baseAuthority, basePath, baseQuery] = base;
  if (scheme || authority) {
    return new IRI((scheme || baseScheme) + authority + removeDotSegments(path) + query + fragment);
  }
  if (!path) return new IRI(baseScheme + baseAuthority + basePath + (query || baseQuery) + fragment);
  const merged = path.startsWith('/') ? path : mergePaths(path, base);
  return new IRI(baseScheme + baseAuthority + removeDotSegments(merged) + query + fragment);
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
  if (!baseParts[0]) throw new InvalidIriError(`The base is not an absolute IRI: ${showValue(baseText(base))}`);
  return transform(split(textOf(reference)), baseParts);
}
