import * as Dataset from '@rdfx/dataset';
import * as Graph from '@rdfx/graph';
import { iri, namespace } from '@rdfx/iri';
import { toN3Patch, toSparqlUpdate } from '@rdfx/patch';
import { blankNode, dataFactory, Literal, RDF } from '@rdfx/term';
import { readDataset, readGraph } from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';
import { expectN3Patch, expectUpdate } from './servers.js';

const EX = namespace('x:');
const { s, p, q } = EX;
const read = (text) => readGraph(`PREFIX : <x:> ${text}`);
const update = (before, after) => toSparqlUpdate(read(before), read(after));
const whereOf = (text) =>
  text
    .split('WHERE {\n')[1]
    .split('\n')
    .slice(0, -2)
    .map((line) => line.trim());
const numbered = (length, make) => Array.from({ length }, (_, index) => make(index));

describe('the text', () => {
  it('is empty for the same data, whatever its labels', () => {
    const text = ':s :p [ :q 1 ], [ :q 1 ], ( 1 [] ) .';
    expect(update(text, text)).toBe('');
    expect(toN3Patch(read(text), read(text))).toBe('');
  });

  it('needs no WHERE while no old blank node is touched', () => {
    expect(update(':s :p "a" ; :q [], [] .', ':s :p [ :q "b" ] ; :q [], [] .')).toBe(`DELETE DATA {
  <x:s> <x:p> "a" .
} ;
INSERT DATA {
  <x:s> <x:p> _:b0 .
  _:b0 <x:q> "b" .
}
`);
  });

  it('pins a nested node by its parent and what goes, in one operation', () => {
    const before = read(':s :p [ :kind :home ; :q "a" ], [ :kind :work ; :q "b" ] .');
    const after = read(':s :p [ :kind :home ; :q "c" ], [ :kind :work ; :q "b" ] .');
    expect(toSparqlUpdate(before, after)).toBe(`DELETE {
  ?v0 <x:q> "a" .
}
INSERT {
  ?v0 <x:q> "c" .
}
WHERE {
  <x:s> <x:p> ?v0 .
  ?v0 <x:q> "a" .
}
`);
    expect(toN3Patch(before, after)).toBe(`@prefix solid: <http://www.w3.org/ns/solid/terms#> .

_:patch a solid:InsertDeletePatch ;
  solid:where {
    <x:s> <x:p> ?v0 .
    ?v0 <x:q> "a" .
  } ;
  solid:deletes {
    ?v0 <x:q> "a" .
  } ;
  solid:inserts {
    ?v0 <x:q> "c" .
  } .
`);
  });

  it('names graphs, also that of a lone graph', () => {
    const named = Graph.graph([s, p, 'a'], { name: EX.g });
    expect(toSparqlUpdate(Graph.graph(), named)).toBe(
      'INSERT DATA {\n  GRAPH <x:g> {\n    <x:s> <x:p> "a" .\n  }\n}\n',
    );
  });
});

describe('a pin', () => {
  it.each([
    ['a label on a nested node', ':s :p [ :q 1 ], [ :q 2 ] .', ':s :p [ :q 1 ; :label "a" ], [ :q 2 ] .'],
    [
      'a node known by its child',
      ':s :p [ :q [ :q 1 ] ], [ :q [ :q 2 ] ] .',
      ':s :p [ :q [ :q 1 ] ; :p 3 ], [ :q [ :q 2 ] ] .',
    ],
    [
      'a node known by its sibling',
      ':s :p [ :p [] ; :q [ :q 1 ] ], [ :p [] ] .',
      ':s :p [ :p [ :p 3 ] ; :q [ :q 1 ] ], [ :p [] ] .',
    ],
    [
      'a node with twins inside',
      ':s :p [ :q [], [] ; :p [ :p 1 ] ], [] .',
      ':s :p [ :q [], [], 3 ; :p [ :p 1 ] ], [] .',
    ],
    ['a list of equal members', ':s :p ( 0 0 0 0 ) .', ':s :p ( 0 0 1 0 ) .'],
    ['a list turned round', ':s :p ( 1 2 3 ), ( 1 2 4 ) .', ':s :p ( 3 2 1 ), ( 1 2 4 ) .'],
    ['an annotation', ':s :p 1 {| :q 1 |}, 2 {| :q 1 |} .', ':s :p 1 {| :q 2 |}, 2 {| :q 1 |} .'],
    ['the removal of all', '[] :p [ :q ( 1 1 ) ] .', ''],
  ])('is found for %s', (_, ...texts) => {
    const [before, after] = texts.map(read);
    expectUpdate(before, toSparqlUpdate(before, after), after);
    expectN3Patch(before, toN3Patch(before, after), after);
  });

  it('leaves out what it does not need', () => {
    const text = (more) =>
      `:s :p [ :a 1 ; :b [ :a 1 ] ; :c [ :a 1 ; :b "x" ] ${more} ], [ :a 1 ; :b [ :a 1 ] ; :c [ :a 1 ] ] .`;
    expect(whereOf(update(text(''), text('; :d 1')))).toEqual([
      '<x:s> <x:p> ?v0 .',
      '?v0 <x:c> ?v1 .',
      '?v1 <x:b> "x" .',
    ]);
  });

  it('is found for a graph that a blank node names', () => {
    const [before, after] = ['', ', 3'].map((more) =>
      readDataset(`_:g { <x:s> <x:p> 1${more} } _:h { <x:s> <x:p> 2 }`),
    );
    expectUpdate(before, toSparqlUpdate(before, after), after);
  });

  it.each([
    ['one of two twins', ':s :p [ :q 1 ], [ :q 1 ] .', ':s :p [ :q 1 ], [ :q 2 ] .'],
    ['a node that says less than its sibling', ':s :p [ :q 1 ], [ :q 1, 2 ] .', ':s :p [ :q 1, 2 ] .'],
    ['a node whose place an IRI has too', ':s :p [], :o .', ':s :p [ :q 1 ], :o .'],
  ])('does not exist for %s', (_, ...texts) => {
    for (const toPatch of [toSparqlUpdate, toN3Patch]) {
      expect(() => toPatch(...texts.map(read))).toFailWith(
        'AMBIGUOUS_PATCH',
        /of <x:s> <x:p> _:\S+: no triple patterns/,
      );
    }
  });
});

describe('at size', () => {
  const length = 20_000;
  const withList = (graph, members) => {
    const { head, graph: cells } = Graph.list(members);
    return Graph.add(graph, [[s, p, head], cells]);
  };
  const marked = (graph, node) => toSparqlUpdate(graph, Graph.add(graph, [node, q, 'mark']));
  const lastCell = (graph) => [...Graph.match(graph, null, RDF.rest, RDF.nil)][0].subject;
  const middleCell = (graph) => [...Graph.match(graph, null, RDF.first)][length / 2].subject;

  it('pins a cell of a long list by a value nearby, or else by the whole way there', () => {
    const distinct = withList(Graph.graph(), numbered(length, String));
    expect(whereOf(marked(distinct, middleCell(distinct))).length).toBeLessThan(12);
    const equal = withList(Graph.graph(), Array(length).fill(0));
    expect(whereOf(marked(equal, middleCell(equal))).length).toBeGreaterThanOrEqual(length / 2);
  });

  it('removes a long list', () => {
    const text = toSparqlUpdate(withList(Graph.graph(), Array(length).fill(0)), Graph.graph());
    expect(whereOf(text)).toHaveLength(2 * length + 1);
  });

  it('refuses one of two long lists, and a node of a long ring', () => {
    const twins = withList(withList(Graph.graph(), numbered(length, String)), numbered(length, String));
    expect(() => marked(twins, lastCell(twins))).toFailWith('AMBIGUOUS_PATCH');
    const ring = Graph.graph(numbered(length, (index) => [`_:n${index}`, p, blankNode(`n${(index + 1) % length}`)]));
    expect(() => marked(ring, '_:n0')).toFailWith('AMBIGUOUS_PATCH');
  });

  it('ends on a dense tangle of blank nodes', () => {
    let state = 1;
    const random = () => (state = (state * 48_271) % 2_147_483_647) % 60;
    const tangle = Graph.graph(numbered(1500, () => [`_:n${random()}`, p, blankNode(`n${random()}`)]));
    expect(() => marked(tangle, '_:n0')).toFailWith('AMBIGUOUS_PATCH');
  });
});

describe('what cannot be written', () => {
  it.each([
    ['INVALID_IRI', iri('x:a> } ; DROP ALL #')],
    ['INVALID_IRI', dataFactory.literal('a', iri('x:a> .'))],
    ['RELATIVE_IRI', iri('#me')],
    ['INVALID_LANGUAGE_TAG', new Literal('a', RDF.langString, 'en . ?s ?p ?o')],
    ['INVALID_LITERAL', '\ud800'],
  ])('throws %s', (code, object) => {
    for (const toPatch of [toSparqlUpdate, toN3Patch]) {
      expect(() => toPatch(Graph.graph(), Graph.graph([s, p, object]))).toFailWith(code);
      expect(() => toPatch(Graph.graph([s, p, object]), Graph.graph())).toFailWith(code);
    }
  });

  it("includes a named graph in an N3 Patch, and a new blank node as a graph's name", () => {
    const named = (name) => Dataset.dataset([s, p, 1, name]);
    expect(() => toN3Patch(Graph.graph(), named(EX.g))).toFailWith('NAMED_GRAPH', /<x:g>.*toSparqlUpdate/);
    expect(() => toSparqlUpdate(Graph.graph(), named('_:g'))).toFailWith('AMBIGUOUS_PATCH', /graph _:g/);
  });

  it('does not include the label of a blank node', () => {
    const before = Graph.graph(['_:?a } #', p, 1]);
    const after = Graph.add(before, ['_:?a } #', q, blankNode('__proto__ }')]);
    expectUpdate(before, toSparqlUpdate(before, after), after);
  });

  it('includes what is no graph or dataset', () => {
    expect(() => toSparqlUpdate(Graph.graph(), undefined)).toFailWith('INVALID_ARGUMENT');
    expect(() => toN3Patch('<x:s> <x:p> 1 .', Graph.graph())).toFailWith('INVALID_ARGUMENT');
  });
});
