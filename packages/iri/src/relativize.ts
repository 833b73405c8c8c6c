import { type BaseLike, baseText } from './base.js';
import { type IriLike, textOf } from './iri-like.js';
import { split } from './reference.js';
import { resolve } from './resolve.js';

function relativePath(path: string, basePath: string, tail: string): string {
  const target = path.split('/');
  const folders = basePath.split('/').slice(0, -1);
  let shared = 0;
  while (shared < folders.length && shared < target.length - 1 && folders[shared] === target[shared]) shared++;
  // With no folder in common, a path from the root says it best. Otherwise the common folders go unnamed, so that the
  // reference still holds when they move.
  if (shared === 1 && folders.length > 1 && path.startsWith('/')) return path + tail;
  const relative = '../'.repeat(folders.length - shared) + target.slice(shared).join('/');
  // Left bare, these would read as the base itself, as a path from the root, or as a scheme. Some readers see a scheme
  // even where the colon is in the query or fragment.
  return /^(?:$|[?#/]|[^/:]*:)/.test(relative + tail) ? `./${relative}${tail}` : relative + tail;
}

/**
 * A short reference that {@link resolve} turns back into `value`. Where there is none, as for another scheme or host,
 * it is the text of `value`.
 */
export function relativize(value: IriLike, base: BaseLike): string {
  const text = textOf(value);
  const [scheme, authority, path, query, fragment] = split(text);
  const [baseScheme, baseAuthority, basePath] = split(baseText(base));
  if (scheme !== baseScheme || authority !== baseAuthority) return text;

  const tail = query + fragment;
  const candidates = [fragment, tail, relativePath(path, basePath || (authority && '/'), tail)];
  // Resolving is the proof: dot segments and empty segments make some IRIs unreachable.
  return candidates.sort((a, b) => a.length - b.length).find((short) => resolve(short, base)?.value === text) ?? text;
}
