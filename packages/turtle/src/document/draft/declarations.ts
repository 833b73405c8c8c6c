// Declares the spare prefixes that new text uses.
import type { IRI } from '@rdfx/iri';
import { Token } from '../../read/listen.js';
import { checkIri } from '../../write/line-syntax.js';
import { breaksLine, hasComment, indentIn } from '../syntax/gaps.js';
import { closeRing, insertAfter, isNew, Link, linksOf, newRing, symbol } from '../syntax/links.js';
import { type Part, PartKind } from '../syntax/parts.js';
import type { Draft } from './draft.js';
import { prefixDeclaredBy } from './spelling.js';

/** A directive in the form of `model`: `@prefix` or `PREFIX`, with its spacing before the dot. */
function declaration(prefix: string, namespace: IRI, model: Part | undefined, gap: string): Part {
  checkIri(namespace.value, 'namespace');
  const isSparql = model?.marks[0].kind === Token.Word;
  const sparqlKeyword = model && /^[a-z]/.test(model.text) ? 'prefix' : 'PREFIX';
  const links = [
    isSparql ? new Link(Token.Word, sparqlKeyword, '') : new Link(Token.AtWord, '@prefix', ''),
    new Link(Token.PrefixedName, `${prefix}:`, ' '),
    new Link(Token.Iri, `<${namespace.value}>`, ' ', namespace),
  ];
  const [beforeDot, dot] = model?.marks.slice(-2) ?? [];
  if (!isSparql) links.push(symbol(Token.Dot, model && beforeDot.end === dot.start ? '' : ' '));
  const ring = newRing();
  for (const link of links) insertAfter(ring.previous, link);
  return { kind: PartKind.Directive, gap, ...closeRing(ring) };
}

/** Where a first gap can be cut for directives: after comments that a blank line sets apart from the first statement. */
function headerLength(gap: string): number {
  const blankLines = [...gap.matchAll(/(?:\r\n|\n|\r(?!\n))[ \t]*(?=[\r\n])/g)];
  const last = blankLines.at(-1);
  return last && hasComment(gap.slice(0, last.index)) ? last.index + last[0].length : 0;
}

/** The parts with the directives added, after the last prefix that is declared before their first use. */
export function withDeclarations(parts: Part[], draft: Draft): Part[] {
  const { spelling } = draft;
  const used = new Set<string>();
  let scope = Infinity;
  for (const piece of spelling.spare.size ? draft.pieces() : []) {
    for (const link of linksOf(piece.ring)) {
      const prefix = isNew(link) ? spelling.spareIn(link) : undefined;
      if (prefix === undefined) continue;
      used.add(prefix);
      scope = Math.min(scope, piece.scope);
    }
  }
  if (!used.size) return parts;

  const directives = parts.filter(({ kind }) => kind === PartKind.Directive).slice(0, scope);
  const model = directives.findLast((part) => prefixDeclaredBy(part) !== undefined) ?? directives.at(-1);
  const index = model ? parts.indexOf(model) + 1 : 0;
  const { lineEnd } = draft.spots[0];
  const gap = lineEnd + (indentIn(model?.gap ?? '') ?? '');
  const added = [...spelling.spare]
    .filter(([prefix]) => used.has(prefix))
    .map(([prefix, namespace]) => declaration(prefix, namespace, model, gap));

  const next = parts[index];
  let nextGap = breaksLine(next.gap) ? next.gap : gap;
  if (!model) {
    const length = headerLength(nextGap);
    added[0] = { ...added[0], gap: nextGap.slice(0, length) + gap };
    nextGap = lineEnd + nextGap.slice(length).replace(/^\r?\n?/, lineEnd);
  }
  return [...parts.slice(0, index), ...added, { ...next, gap: nextGap }, ...parts.slice(index + 1)];
}
