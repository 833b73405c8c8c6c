import type { ObjectTerm, Quad, Term } from '@rdfx/term';

/** An RDF/JS term as plain data, with no methods. */
export type PlainTerm =
  | { termType: 'NamedNode' | 'BlankNode' | 'DefaultGraph'; value: string }
  | { termType: 'Literal'; value: string; language: string; direction: string; datatype: PlainTerm }
  | PlainQuad;

/** An RDF/JS quad as plain data, which survives JSON and `structuredClone`. It is taken wherever a quad is. */
export interface PlainQuad {
  /** The RDF/JS kind of term. */
  termType: 'Quad';
  /** Always empty. */
  value: '';
  /** What the statement is about. */
  subject: PlainTerm;
  /** The property. */
  predicate: PlainTerm;
  /** The property's value. */
  object: PlainTerm;
  /** The graph that holds the statement. */
  graph: PlainTerm;
}

function plainAtom(term: Exclude<Term, Quad>): PlainTerm {
  if (term.termType !== 'Literal') return { termType: term.termType, value: term.value };
  const { termType, value, language, direction, datatype } = term;
  return { termType, value, language, direction, datatype: plainAtom(datatype) };
}

function withObject(object: PlainTerm, { subject, predicate, graph }: Quad): PlainQuad {
  return {
    termType: 'Quad',
    value: '',
    subject: plainAtom(subject),
    predicate: plainAtom(predicate),
    object,
    graph: plainAtom(graph),
  };
}

function plainObject(object: ObjectTerm): PlainTerm {
  const chain: Quad[] = [];
  let inner = object;
  for (; inner.termType === 'Quad'; inner = inner.object) chain.push(inner);
  return chain.reduceRight(withObject, plainAtom(inner));
}

/** The quads as plain data. */
export function plainQuads(quads: Iterable<Quad>): PlainQuad[] {
  return Array.from(quads, (quad) => withObject(plainObject(quad.object), quad));
}
