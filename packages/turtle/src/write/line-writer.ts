import type { Quad, Resource } from '@rdfx/term';
import type { Format } from '../format.js';
import { lineEndOf } from '../layout/settings.js';
import type { Labeller } from './labels.js';
import { LineSyntax } from './line-syntax.js';
import type { SyntaxOptions } from './options.js';
import { namedGraphError } from './write-error.js';

/** Makes the function that turns a quad into its line of N-Triples or N-Quads. */
export function lineWriter(format: Format, label: Labeller, options: SyntaxOptions): (quad: Quad) => string {
  const syntax = new LineSyntax(label, options);
  const end = ` .${lineEndOf(options)}`;
  // Quads come in runs of one subject.
  let lastSubject: Resource | undefined;
  let subjectText = '';
  return ({ subject, predicate, object, graph }) => {
    if (graph.termType !== 'DefaultGraph' && format === 'ntriples') throw namedGraphError(graph, format);
    if (subject !== lastSubject) {
      subjectText = `${syntax.term(subject)} `;
      lastSubject = subject;
    }
    const triple = `${subjectText}${syntax.iri(predicate)} ${syntax.term(object)}`;
    return graph.termType === 'DefaultGraph' ? triple + end : `${triple} ${syntax.term(graph)}${end}`;
  };
}
