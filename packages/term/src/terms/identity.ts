import type { TermLike } from '@rdfx/iri';
import { isLiteralLike, isTripleTerm } from './guards.js';

/** Term equality for terms of any RDF/JS library. */
export function sameTerm(a: TermLike, b: TermLike): boolean {
  // Triple terms nest only in the object, so a loop takes any depth.
  while (a !== b) {
    if (a.value !== b.value || a.termType !== b.termType) return false;
    if (!isTripleTerm(a) || !isTripleTerm(b)) {
      return (
        !isLiteralLike(a) ||
        !isLiteralLike(b) ||
        (a.datatype.value === b.datatype.value &&
          (a.language === b.language || a.language.toLowerCase() === b.language.toLowerCase()) &&
          (a.direction ?? '') === (b.direction ?? ''))
      );
    }
    if (!sameTerm(a.subject, b.subject) || !sameTerm(a.predicate, b.predicate) || !sameTerm(a.graph, b.graph)) {
      return false;
    }
    a = a.object;
    b = b.object;
  }
  return true;
}

// A random seed keeps anyone from preparing a document whose terms all share one hash.
const SEED = /* @__PURE__ */ Math.random();

function mix(hash: number, text: string): number {
  const { length } = text;
  for (let index = 0; index < length; index++) {
    // V8 has many kinds of string, and past four it looks a method up on each call.
    hash = Math.imul(hash ^ String.prototype.charCodeAt.call(text, index), 0x2c1b3c6d);
    hash ^= hash >>> 15;
  }
  return Math.imul(hash ^ length, 0x297a2d39);
}

/** Equal for equal terms, within one copy of this module. It is negative, which tells it from a position. */
export function hashTerm(term: TermLike): number {
  let hash = (SEED * 2 ** 32) | 0;
  for (; isTripleTerm(term); term = term.object) {
    hash = mix(
      mix(mix(hash ^ term.subject.termType.charCodeAt(0), term.subject.value), term.predicate.value),
      term.graph.value,
    );
  }
  hash = mix(hash, term.value);
  if (isLiteralLike(term)) hash = mix(hash, term.language.toLowerCase() || term.datatype.value);
  return (hash ^ (hash >>> 16)) | (1 << 31);
}
