// Compiling this file is the test.
import type * as RDFJS from '@rdfjs/types';
import * as Dataset from '@rdfx/dataset';
import * as Description from '@rdfx/description';
import * as Graph from '@rdfx/graph';
import { type IRI, iri, namespace } from '@rdfx/iri';
import { blankNode, dataFactory, defaultGraph, literal, type ObjectTerm, quad, RDF, triple } from '@rdfx/term';
import { loadGraph, parseStream, write } from '@rdfx/turtle';
import { expectTypeOf } from 'vitest';

const FOAF = namespace('http://xmlns.com/foaf/0.1/');
const CLOSED = namespace('http://e.org/', ['known', 'length']);
const ada = Description.description(FOAF.ada, FOAF.name, 'Ada');

// Ours are RDF/JS.
expectTypeOf(iri('urn:x')).toExtend<RDFJS.NamedNode>();
expectTypeOf(blankNode()).toExtend<RDFJS.BlankNode>();
expectTypeOf(literal(1)).toExtend<RDFJS.Literal>();
expectTypeOf(defaultGraph()).toExtend<RDFJS.DefaultGraph>();
expectTypeOf(quad(FOAF.s, FOAF.p, triple(FOAF.s, FOAF.p, 1))).toExtend<RDFJS.Quad>();
dataFactory satisfies RDFJS.DataFactory;
Dataset.toRdfJs(ada) satisfies RDFJS.DatasetCore;
parseStream([]) satisfies AsyncIterable<RDFJS.Quad>;

// Theirs are taken.
declare const theirs: { quad: RDFJS.Quad; dataset: RDFJS.DatasetCore; node: RDFJS.NamedNode; text: RDFJS.Literal };
Graph.add(Graph.graph(theirs.dataset), theirs.quad);
Description.put(ada, theirs.node, [theirs.text, theirs.node]);
write(theirs.dataset);
declare const body: ReadableStream<Uint8Array>;
void loadGraph(body, { signal: new AbortController().signal });

// Every name of a namespace is an IRI, even those that functions have.
expectTypeOf(FOAF.name).toEqualTypeOf<IRI>();
expectTypeOf(FOAF.length).toEqualTypeOf<IRI>();
expectTypeOf(FOAF('has-part')).toEqualTypeOf<IRI>();
expectTypeOf(CLOSED.length).toEqualTypeOf<IRI>();
// @ts-expect-error A closed namespace refuses an unknown term.
Description.get(ada, CLOSED.unknown);
// @ts-expect-error It does so when called, too.
CLOSED('unknown');
// @ts-expect-error The name of a function is no term of it.
Description.get(ada, CLOSED.name);
// @ts-expect-error The vocabularies are closed.
Description.get(ada, RDF.typo);

// Positions are checked.
// @ts-expect-error A literal is no subject.
triple(literal('x'), FOAF.name, 1);
// @ts-expect-error Nor is it the subject of a description.
Description.description(literal('x'));
// @ts-expect-error A blank node is no predicate.
triple(FOAF.s, blankNode(), 1);
// @ts-expect-error Nothing is no object.
triple(FOAF.s, FOAF.name, undefined);

// Missing is undefined, unless there is a fallback.
expectTypeOf(Description.get(ada, FOAF.name)).toEqualTypeOf<ObjectTerm[] | undefined>();
expectTypeOf(Description.get(ada, FOAF.name, [])).toEqualTypeOf<ObjectTerm[]>();
