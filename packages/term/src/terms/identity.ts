import type { TermLike } from '@rdfx/iri';
import { isLiteralLike, isQuadLike, isTripleTerm, type LiteralLike, type QuadLike } from './structure.js';

function sameKindOfLiteral(a: LiteralLike, b: LiteralLike): boolean {
  return (
    a.datatype.value === b.datatype.value &&
    (a.language === b.language || a.language.toLowerCase() === b.language.toLowerCase()) &&
    (a.direction ?? '') === (b.direction ?? '')
  );
}

/** Whether two quads are alike in all but their objects. */
function sameButForObject(a: QuadLike, b: QuadLike): boolean {
  return sameTerm(a.subject, b.subject) && sameTerm(a.predicate, b.predicate) && sameTerm(a.graph, b.graph);
}

/** Term equality for terms of any RDF/JS library. */
export function sameTerm(a: TermLike, b: TermLike): boolean {
  // Triple terms nest only in the object, so a loop takes any depth.
  for (; a !== b && isTripleTerm(a) && isTripleTerm(b); a = a.object, b = b.object) {
    if (!sameButForObject(a, b)) return false;
  }
  if (a === b) return true;
  if (a.value !== b.value || a.termType !== b.termType) return false;
  return !isLiteralLike(a) || !isLiteralLike(b) || sameKindOfLiteral(a, b);
}

/** As {@link sameTerm}, going by the four parts alone. */
export function sameQuad(a: QuadLike, b: unknown): boolean {
  return isQuadLike(b) && sameButForObject(a, b) && sameTerm(a.object, b.object);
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
    hash = mix(hash ^ term.subject.termType.charCodeAt(0), term.subject.value);
    hash = mix(hash, term.predicate.value);
    hash = mix(hash, term.graph.value);
  }
  hash = mix(hash, term.value);
  if (isLiteralLike(term)) hash = mix(hash, term.language.toLowerCase() || term.datatype.value);
  return (hash ^ (hash >>> 16)) | (1 << 31);
}
