import type { TermLike } from '@rdfx/iri';
import type { QuadLike } from '../terms/structure.js';
import { sameTerm } from '../terms/identity.js';
import { termToString } from '../terms/notation.js';

const MAX_TERM_LENGTH = 200;

type ShowTerm = (term: TermLike) => string;

function shortened(term: TermLike): string {
  const text = termToString(term);
  return text.length > MAX_TERM_LENGTH ? `${text.slice(0, MAX_TERM_LENGTH)}…` : text;
}

function isInNamedGraph({ graph }: QuadLike): boolean {
  return graph.termType !== 'DefaultGraph';
}

function endingAfter(last: QuadLike | undefined): string {
  if (!last) return '';
  return isInNamedGraph(last) ? ' .\n}' : ' .';
}

/** What stands between the object of `last` and that of `quad`. Terms that the two share are not repeated. */
function leadIn(quad: QuadLike, last: QuadLike | undefined, show: ShowTerm): string {
  const newLine = isInNamedGraph(quad) ? '\n  ' : '\n';
  const predicate = `${newLine}  ${show(quad.predicate)} `;
  const subject = newLine + show(quad.subject);
  if (!last || !sameTerm(last.graph, quad.graph)) {
    const opening = isInNamedGraph(quad) ? `\n${show(quad.graph)} {` : '';
    return endingAfter(last) + opening + subject + predicate;
  }
  if (!sameTerm(last.subject, quad.subject)) return ` .${subject}${predicate}`;
  return sameTerm(last.predicate, quad.predicate) ? ', ' : ` ;${predicate}`;
}

/**
 * Quads as Turtle-like text, for messages and logs. With a `limit` it stops after that many quads and cuts long terms
 * short. Nothing is checked, so use `@rdfx/turtle` to write documents.
 */
export function quadsToString(quads: Iterable<QuadLike>, limit = Infinity): string {
  const show = limit < Infinity ? shortened : termToString;
  let text = '';
  let last: QuadLike | undefined;
  let count = 0;
  for (const quad of quads) {
    if (count++ >= limit) return `${text.trimStart()}${endingAfter(last)}\n…`;
    text += leadIn(quad, last, show) + show(quad.object);
    last = quad;
  }
  return text.trimStart() + endingAfter(last);
}
