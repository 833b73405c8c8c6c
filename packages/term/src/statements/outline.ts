import type { TermLike } from '@rdfx/iri';
import type { QuadLike } from '../terms/structure.js';
import { sameTerm } from '../terms/identity.js';
import { termToString } from '../terms/notation.js';

const MAX_TERM_LENGTH = 200;

/**
 * Quads as Turtle-like text, for messages and logs. With a `limit` it stops after that many quads and cuts long terms
 * short. Nothing is checked, so use `@rdfx/turtle` to write documents.
 */
export function quadsToString(quads: Iterable<QuadLike>, limit = Infinity): string {
  const show = (term: TermLike): string => {
    const text = termToString(term);
    return text.length > MAX_TERM_LENGTH && limit < Infinity ? `${text.slice(0, MAX_TERM_LENGTH)}…` : text;
  };
  let text = '';
  let ending = '';
  let last: QuadLike | undefined;
  let count = 0;
  for (const quad of quads) {
    if (count++ >= limit) return `${text}${ending}\n…`;
    const isNamed = quad.graph.termType !== 'DefaultGraph';
    const indent = isNamed ? '\n  ' : '\n';
    const subject = `${indent}${show(quad.subject)}${indent}  `;
    const predicate = `${show(quad.predicate)} `;
    if (!last || !sameTerm(last.graph, quad.graph)) {
      text += `${ending}${isNamed ? `\n${show(quad.graph)} {` : ''}${subject}${predicate}`;
    } else if (!sameTerm(last.subject, quad.subject)) text += ` .${subject}${predicate}`;
    else text += sameTerm(last.predicate, quad.predicate) ? ', ' : ` ;${indent}  ${predicate}`;
    text = (last ? text : text.trimStart()) + show(quad.object);
    ending = isNamed ? ' .\n}' : ' .';
    last = quad;
  }
  return text + ending;
}
