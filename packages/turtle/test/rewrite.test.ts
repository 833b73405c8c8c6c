import * as Dataset from '@rdfx/dataset';
import * as Graph from '@rdfx/graph';
import { iri, namespace } from '@rdfx/iri';
import { blankNode, literal, RDF, triple, XSD } from '@rdfx/term';
import { locate, readDataset, readDocument, readGraph, rewrite, WriteError } from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';

const EX = namespace('http://e.org/');
const HEAD = `@prefix : <http://e.org/> .\n@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .\n\n`;
const { s, p, q, r, o, t } = EX;

/** The text after an edit of the default graph, or of `part`. It must read back as the data. */
function saved(text, edit, options = {}, part = 'graph') {
  const document = readDocument(text, options);
  const result = rewrite(document, edit(document[part]));
  expect(Graph.isomorphic(readDataset(result.text, options), result.dataset), result.text).toBe(true);
  return result.text;
}

function cases(rows, part) {
  it.each(rows)('%s', (_, before, edit, after) => expect(saved(HEAD + before, edit, {}, part)).toBe(HEAD + after));
}

/** The term at the end of a path from `:s`. */
const at = (g, ...path) => path.reduce((term, predicate) => Graph.first(g, term, predicate), s);
const add = (statements) => (g) => Graph.add(g, statements);
const remove = (statements) => (g) => Graph.remove(g, statements);
const set = (predicate, objects) => (g) => Graph.replace(g, s, predicate, objects);
const setList = (...members) => set(p, Graph.list(members));
const reifier = (g) => [...Graph.match(g, null, RDF.reifies)][0].subject;
/** The data of another text, as another reading gives it. */
const like = (text) => () => readGraph(HEAD + text);

describe('what did not change', () => {
  const text = `\ufeff# é\r\nPREFIX : <http://e.org/>\r\n\r\n:s\t:p  'a' ,+01,\r\n  [ :q ( 1 ) ] ;; .  # end`;

  it('gives the same document', () => {
    const document = readDocument(text);
    expect(rewrite(document, document.graph)).toBe(document);
    expect(rewrite(document, Graph.graph([...document.graph].reverse()))).toBe(document);
    expect(rewrite(document, document.dataset)).toBe(document);
  });

  it('stays byte for byte around an edit', () => {
    expect(saved(text, (g) => Graph.add(Graph.remove(g, [s, p, 'a']), [s, p, 'b']))).toBe(text.replace("'a'", '"b"'));
  });

  it('takes the blank nodes of another reading, so that edits can go on', () => {
    const other = readGraph(text);
    const document = rewrite(readDocument(text), other);
    expect(document.text).toBe(text);
    expect(document.graph).toBe(other);
    for (const quad of other) expect(locate(document, quad)).toHaveLength(1);
    const [node] = Graph.subjectsWith(other, q, [...Graph.match(other, null, q)][0].object);
    expect(rewrite(document, Graph.add(other, [node, r, 2])).text).toBe(text.replace('( 1 )', '( 1 ) ; :r 2'));
  });

  it('leaves the old document as it was', () => {
    const document = readDocument(`${HEAD}:s :p [ :q 1 ] .`);
    const results = [1, 2].map(() => rewrite(document, Graph.add(document.graph, [t, p, at(document.graph, p)])).text);
    expect(results[1]).toBe(results[0]);
  });
});

describe('a changed term is replaced in its place', () => {
  cases([
    ['an object', ':s :p 1 ; # c\n  :q 2 .\n', set(p, 'x'), ':s :p "x" ; # c\n  :q 2 .\n'],
    ['one of several', ':s :p 1, 2, 3 .', set(p, [1, 3, 4]), ':s :p 1, 4, 3 .'],
    [
      'by language',
      ':s :p "a"@EN, "b"@de .',
      set(p, [literal('d', 'de'), literal('c', 'en')]),
      ':s :p "c"@EN, "d"@de .',
    ],
    [
      'with its datatype as typed',
      `:s :p "1"^^<${XSD.integer.value}> .`,
      set(p, 2),
      `:s :p "2"^^<${XSD.integer.value}> .`,
    ],
    ['in brackets', ':s :p [ :q 1 ; :r 2 ] .', (g) => Graph.put(g, [at(g, p), q, 3]), ':s :p [ :q 3 ; :r 2 ] .'],
    ['in a list', ':s :p (1  2 3) .', (g) => Graph.put(g, [at(g, p, RDF.rest), RDF.first, o]), ':s :p (1  :o 3) .'],
    ['in an annotation', ':s :p 1 {| :q 2 |} .', (g) => Graph.put(g, [reifier(g), q, 3]), ':s :p 1 {| :q 3 |} .'],
    ['under an annotation that follows', ':s :p 1 {| :q 2 |} .', like(':s :p 5 {| :q 2 |} .'), ':s :p 5 {| :q 2 |} .'],
    ['in a reified triple', '<<:s :p  1>> :q 2 .', like('<< :s :p 5 >> :q 2 .'), '<<:s :p  5>> :q 2 .'],
    ['in a triple term', ':s :p <<(:s  :q 1)>> .', set(p, triple(s, q, 2)), ':s :p <<(:s  :q 2)>> .'],
    [
      'in a new node like the old',
      ':s :p [\n  :q 1 ; # c\n  :r 2\n] .',
      set(
        p,
        Graph.node([
          [q, 1],
          [r, 3],
        ]),
      ),
      ':s :p [\n  :q 1 ; # c\n  :r 3\n] .',
    ],
    ['by a node', ':s :p 1 .', set(p, Graph.node([[q, 1]])), ':s :p [ :q 1 ] .'],
    ['a node by a list', ':s :p [ :q 1 ] .', setList(1), ':s :p ( 1 ) .'],
    ['a list by a node', ':s :p ( 1 ) .', set(p, Graph.node([[q, 1]])), ':s :p [ :q 1 ] .'],
    [
      'but not by a node elsewhere that is a little like it',
      ':s :p [ a :o ; :q 1 # c\n], 1 .\n:t :p 1 .',
      like(':s :p 1 . :t :p 1, [ a :o ] .'),
      ':s :p 1 .\n:t :p 1, [ a :o ] .',
    ],
    ['a node by a term', ':s :p [ # c\n  :q 1 ] . # d\n', set(p, 1), ':s :p 1 . # d\n'],
    ['between tokens that touch', ':s :p"x".:t :p 1.', set(p, o), ':s :p :o. :t :p 1.'],
    [
      'a predicate',
      ':s :p 1, [ :r 2 ] ; # c\n  :r 3 .',
      (g) => Graph.rename(g, p, q),
      ':s :q 1, [ :r 2 ] ; # c\n  :r 3 .',
    ],
    [
      'a subject',
      '# c\n:s :p :s . # d\n:o :p :s .\n:s :q 1 .',
      (g) => Graph.rename(g, s, t),
      '# c\n:t :p :t . # d\n:o :p :t .\n:t :q 1 .',
    ],
    [
      'a subject that is edited too',
      ':s :p 1 ; # one\n   :q 2 . # two\n:o :p 3 .\n',
      (g) => Graph.replace(Graph.rename(g, s, t), t, q, 5),
      ':t :p 1 ; # one\n   :q 5 . # two\n:o :p 3 .\n',
    ],
    [
      'two such subjects, each by the one most like it',
      ':s :p 1 ; :q 2 ; :r 3 . # s\n:o :p 1 ; :q 4 ; :r 3 . # o\n',
      like(':b :p 1 ; :q 4 ; :r 3, 6 . :a :p 1 ; :q 2 ; :r 3, 5 .'),
      ':a :p 1 ; :q 2 ; :r 3, 5 . # s\n:b :p 1 ; :q 4 ; :r 3, 6 . # o\n',
    ],
    [
      'but not a subject by one that only has its type',
      ':s a :o ; :p 1 . # c\n:o :p 3 .\n',
      like(':o :p 3 . :t a :o ; :p 2 .'),
      ':o :p 3 .\n\n:t a :o ; :p 2 .\n',
    ],
    ['an only predicate and its object', ':s :p 1 .\n:t :p 1 .', like(':s :q 2 . :t :p 1 .'), ':s :q 2 .\n:t :p 1 .'],
  ]);
});

describe('new text looks like its neighbours', () => {
  const node = Graph.node([
    [q, 3],
    [r, 4],
  ]);
  cases([
    ['an object', ':s :p 1 ; # c\n  :q 2 .', add([s, p, 3]), ':s :p 1, 3 ; # c\n  :q 2 .'],
    ['an object after a spaced comma', ':s :p 1 , 2 .', add([s, p, 3]), ':s :p 1 , 2 , 3 .'],
    ['an object on its own line', ':s :p 1,\n      2 . # c\n', add([s, p, 3]), ':s :p 1,\n      2, # c\n      3 .\n'],
    [
      'an object of a predicate that is repeated',
      ':s\n  :p 1 ;\n  :p 2 ;\n  :q 3 .',
      add([s, p, 4]),
      ':s\n  :p 1 ;\n  :p 2 ;\n  :p 4 ;\n  :q 3 .',
    ],
    ['an object in a later statement', ':s :q 1 .\n:s :p 2 .', add([s, p, 3]), ':s :q 1 .\n:s :p 2, 3 .'],
    ['a predicate', ':s :p 1 ;\n\t:q 2 . # c\n', add([s, r, 3]), ':s :p 1 ;\n\t:q 2 ; # c\n\t:r 3 .\n'],
    ['a second predicate', ':s :p 1 .\n:t :p 1;\n  :q 2.', add([s, r, 3]), ':s :p 1;\n  :r 3 .\n:t :p 1;\n  :q 2.'],
    ['a predicate with no model', ':s :p 1 .', add([s, RDF.type, o]), ':s :p 1 ;\n    a :o .'],
    ['a trailing semicolon', ':s\n  :p 1 ; # c\n.\n', add([s, q, 2]), ':s\n  :p 1 ; # c\n  :q 2 ;\n.\n'],
    ['a leading semicolon', ':s :p 1\n  ; :q 2\n  .', add([s, r, 3]), ':s :p 1\n  ; :q 2\n  ; :r 3\n  .'],
    [
      'objects in a column',
      ':s :p     1 ;\n   :long  2 .',
      add([s, EX.mid, 3]),
      ':s :p     1 ;\n   :long  2 ;\n   :mid   3 .',
    ],
    [
      'a row in brackets on one line',
      ':s :p [ :q 1 ] .',
      (g) => Graph.add(g, [at(g, p), r, 2]),
      ':s :p [ :q 1 ; :r 2 ] .',
    ],
    [
      'a row in open brackets',
      ':s :p [\n  :q 1\n] .',
      (g) => Graph.add(g, [at(g, p), r, 2]),
      ':s :p [\n  :q 1 ;\n  :r 2\n] .',
    ],
    ['a row in empty brackets', ':s :p [] .', (g) => Graph.add(g, [at(g, p), r, 2]), ':s :p [ :r 2 ] .'],
    [
      'a node',
      ':s\n  :q 1 ;\n  :r 2 .',
      add([s, p, node]),
      ':s\n  :q 1 ;\n  :r 2 ;\n  :p [\n    :q 3 ;\n    :r 4\n  ] .',
    ],
    ['a node beside another', ':s :p [ :q 1; :r 2 ] .', add([s, p, node]), ':s :p [ :q 1; :r 2 ], [ :q 3; :r 4 ] .'],
    ['a list', ':s :p 1 .', add([s, p, Graph.list([1, Graph.list([])])]), ':s :p 1, ( 1 () ) .'],
    [
      'an annotation',
      ':s :p 1, 2 .',
      add(
        Graph.node([
          [RDF.reifies, triple(s, p, 1)],
          [q, 3],
        ]).graph,
      ),
      ':s :p 1 {| :q 3 |}, 2 .',
    ],
    ['a block for a reifier', ':s :p 1 ~ :r .', add([r, q, 2]), ':s :p 1 ~ :r {| :q 2 |} .'],
    [
      'a subject',
      ':s\n  :p 1 ;\n  :q 2 ;\n.\n',
      add([
        t,
        [
          [p, 1],
          [RDF.type, o],
        ],
      ]),
      ':s\n  :p 1 ;\n  :q 2 ;\n.\n\n:t\n  a :o ;\n  :p 1 ;\n.\n',
    ],
    [
      'a subject among tight ones',
      ':s :p 1 .\n:o :p 2 . # c\n# end\n',
      add([t, p, 3]),
      ':s :p 1 .\n:o :p 2 . # c\n# end\n:t :p 3 .\n',
    ],
    [
      'a subject with aligned rows',
      ':s :p 1 ;\n   :q 2 .',
      add([
        EX.long,
        [
          [p, 1],
          [q, 2],
        ],
      ]),
      ':s :p 1 ;\n   :q 2 .\n\n:long :p 1 ;\n      :q 2 .',
    ],
    [
      'a label that is free',
      ':s :p _:b0 .',
      add([
        [s, p, blankNode('x')],
        [s, q, blankNode('x')],
      ]),
      ':s :p _:b0, _:b1 ;\n    :q _:b1 .',
    ],
  ]);

  it('has their line ends, and no raw line feed among them', () => {
    const text = '@prefix : <http://e.org/> .\r\n\r\n:s :p 1 .\r\n';
    expect(
      saved(
        text,
        add([
          [s, q, 'a\nb'],
          [t, p, 1],
        ]),
      ),
    ).toBe('@prefix : <http://e.org/> .\r\n\r\n:s :p 1 ;\r\n    :q "a\\nb" .\r\n\r\n:t :p 1 .\r\n');
  });

  it.each([
    ['', '<a:s> <a:p> 1 .\n'],
    ['\ufeff', '\ufeff<a:s> <a:p> 1 .\n'],
    ['# c\n', '# c\n\n<a:s> <a:p> 1 .\n'],
    ['# c', '# c\n\n<a:s> <a:p> 1 .'],
  ])('starts the document %j', (before, after) => expect(saved(before, add(['a:s', 'a:p', 1]))).toBe(after));
});

describe('new brackets have leading semicolons where the text does', () => {
  const TEXT = ':s :p 1\n  ; :q 2\n  .';
  cases([
    [
      'a new node',
      TEXT,
      add([s, r, Graph.node({ [p.value]: 3, [q.value]: 4 })]),
      ':s :p 1\n  ; :q 2\n  ; :r [\n      :p 3\n    ; :q 4\n  ]\n  .',
    ],
    [
      'a second row',
      TEXT.replace('2', '[ :p 3\n  ]'),
      (g) => Graph.add(g, [at(g, q), q, 4]),
      TEXT.replace('2', '[ :p 3\n    ; :q 4\n  ]'),
    ],
  ]);
});

describe('a removal takes its punctuation, and the lines that it leaves empty', () => {
  const ROWS = ':s :p 1 ; # one\n  # about q\n  :q 2 ; # two\n  :r 3 . # three\n';
  const LINES = ':s :p 1,\n    2, # two\n    3 . # three\n';
  const LEADING = ':s :p 1\n  ; :q 2\n  ; :r 3\n  .';
  const BLOCKS = ':s :p 1 .\n\n:t :p 2 . # two\n\n:o :p 3 .\n';
  cases([
    ['the first row', ROWS, remove([s, p, 1]), ':s\n  # about q\n  :q 2 ; # two\n  :r 3 . # three\n'],
    ['a middle row', ROWS, remove([s, q, 2]), ':s :p 1 ; # one\n  # about q\n  :r 3 . # three\n'],
    ['the last row', ROWS, remove([s, r, 3]), ':s :p 1 ; # one\n  # about q\n  :q 2 . # two\n'],
    [
      'the last two rows',
      ROWS,
      remove([
        [s, q, 2],
        [s, r, 3],
      ]),
      ':s :p 1 . # one\n  # about q\n',
    ],
    ['a row before a trailing semicolon', ':s\n  :p 1 ;\n  :q 2 ;\n.', remove([s, q, 2]), ':s\n  :p 1 ;\n.'],
    [
      'a row after a leading semicolon',
      ':s :p 1\n  ; :q 2\n  ; :r 3\n  .',
      remove([s, q, 2]),
      ':s :p 1\n  ; :r 3\n  .',
    ],
    [
      'rows on one line',
      ':s :p 1 ; :q 2 ; :r 3 . # c',
      remove([
        [s, p, 1],
        [s, r, 3],
      ]),
      ':s :q 2 . # c',
    ],
    ['objects on one line', ':s :p 1, 2, 3, 4 . # c', remove([s, p, [1, 4]]), ':s :p 2, 3 . # c'],
    ['an object on its own line', LINES, remove([s, p, 2]), ':s :p 1,\n    3 . # three\n'],
    ['the first object', LINES, remove([s, p, 1]), ':s :p 2, # two\n    3 . # three\n'],
    ['the first two objects', LINES, remove([s, p, [1, 2]]), ':s :p 3 . # three\n'],
    ['the first object, above a comment', ':s :p 1 ,\n  # c\n  2 .', remove([s, p, 1]), ':s :p\n  # c\n  2 .'],
    [
      'the first object, before a leading comma',
      ':s :p 1\n    , 2\n    , 3 .',
      remove([s, p, 1]),
      ':s :p 2\n    , 3 .',
    ],
    ['the first row, before a leading semicolon', LEADING, remove([s, p, 1]), ':s :q 2\n  ; :r 3\n  .'],
    ['such a row on its own line', LEADING.replace(':s', ':s\n   '), remove([s, p, 1]), ':s\n    :q 2\n  ; :r 3\n  .'],
    [
      'such a row above a comment',
      LEADING.replace('\n', '\n  # c\n'),
      remove([s, p, 1]),
      ':s\n  # c\n    :q 2\n  ; :r 3\n  .',
    ],
    [
      'the first row beside a bracket',
      ':s :p [ :q 1 ;\n        :r 2 ] .',
      (g) => Graph.remove(g, [at(g, p), q, 1]),
      ':s :p [ :r 2 ] .',
    ],
    ['the last object', LINES, remove([s, p, 3]), ':s :p 1,\n    2 . # two\n'],
    ['every repeat', ':s :p 1, 2, 1 ; :p 1 .\n:s :p 1 .\n', remove([s, p, 1]), ':s :p 2 .\n'],
    ['the first statement', BLOCKS, remove([s, p, 1]), ':t :p 2 . # two\n\n:o :p 3 .\n'],
    ['a middle statement', BLOCKS, remove([t, p, 2]), ':s :p 1 .\n\n:o :p 3 .\n'],
    ['the last statement', BLOCKS, remove([o, p, 3]), ':s :p 1 .\n\n:t :p 2 . # two\n'],
    ['a statement under a comment', '# c\n:s :p 1 .\n:t :p 2 .\n', remove([s, p, 1]), '# c\n:t :p 2 .\n'],
    ['a statement that shares a line', ':s :p 1 . :t :p 2 . :o :p 3 .', remove([t, p, 2]), ':s :p 1 . :o :p 3 .'],
    ['a nested node', ':s :p [\n    # c\n    :q ( 1 2 )\n  ] ;\n  :r 3 .', set(p, []), ':s\n  :r 3 .'],
    ['the last row in brackets', ':s :p [\n  :q 1\n] .', (g) => Graph.remove(g, [at(g, p), q, 1]), ':s :p [] .'],
    [
      'the last row of an annotation',
      ':s :p 1 {| :q 2 |} .',
      (g) => Graph.remove(g, [reifier(g), q, 2]),
      ':s :p 1 ~ .',
    ],
    ['an annotation', ':s :p 1 {| :q 2 |} . # c', (g) => Graph.removeSubjects(g, reifier(g)), ':s :p 1 . # c'],
    [
      'a block between a reifier and another',
      ':s :p 1 ~ :r {| :q 2 |} {| :q 3 |} .',
      remove([r, q, 2]),
      ':s :p 1 ~ :r ~ {| :q 3 |} .',
    ],
  ]);

  it('leaves a byte-order mark alone', () => {
    expect(saved('\ufeff<a:s> <a:p> 1 .\n<a:t> <a:p> 1 .\n', remove(['a:s', 'a:p', 1]))).toBe(
      '\ufeff<a:t> <a:p> 1 .\n',
    );
    expect(saved('\ufeff<a:s> <a:p> 1 .\n', () => Graph.graph())).toBe('\ufeff');
  });
});

describe('a list is edited by its members', () => {
  const LINES = ':s :p (\n  :o # one\n  :q # two\n  :r # three\n) .';
  cases([
    ['a new list that differs in one', LINES, setList(o, t, r), LINES.replace(':q', ':t')],
    ['one more', LINES, setList(o, t, q, r), LINES.replace(':q', ':t\n  :q')],
    ['one more in front', ':s :p (1 2) .', setList(0, 1, 2), ':s :p (0 1 2) .'],
    ['one more at the end', ':s :p ( 1 ) .', setList(1, 2), ':s :p ( 1 2 ) .'],
    ['one less', LINES, (g) => Graph.removeResource(g, q), LINES.replace('  :q # two\n', '')],
    ['without its head', LINES, (g) => Graph.removeResource(g, o), LINES.replace('  :o # one\n', '')],
    ['in another order', LINES, setList(r, q, o), ':s :p (\n  :r # three\n  :q # two\n  :o # one\n) .'],
    ...['( [ :q 1 ] [ :q 2 {| :r 3 |} ] )', '( [ :q 2 {| :r 3 |} ] [ :q 1 ] )'].map((before, index, both) => [
      `reversed, from ${before}`,
      `:s :p ${before} .`,
      (g) => setList(...Graph.listValues(g, at(g, p)).reverse())(g),
      `:s :p ${both[1 - index]} .`,
    ]),
    ['emptied', ':s :p ( 1 2 ) .', setList(), ':s :p () .'],
    ['filled', ':s :p () .', setList(1, 2), ':s :p ( 1 2 ) .'],
    [
      'a nested member that moves',
      ":s :p ( [ :q 'a' ] 1 2 ) .",
      like(':s :p ( 1 2 [ :q "a" ] ) .'),
      ":s :p ( 1 2 [ :q 'a' ] ) .",
    ],
  ]);
});

describe('where the syntax can no longer hold the data, the smallest part is rewritten with its comments', () => {
  const NESTED = ":s\n  :p [ # one\n    :q 'a' ; # two\n    :r 2 # three\n  ] ;\n  :q 3 .\n";
  const LIST = ':s :p (\n  1 # one\n  2 # two\n  3 # three\n) .';
  cases([
    [
      'a node becomes shared',
      NESTED,
      (g) => Graph.add(g, [s, q, at(g, p)]),
      ":s\n  :p _:b0 ;\n  :q 3, _:b0 .\n\n_:b0 # one\n  :q 'a' ; # two\n  :r 2 . # three\n",
    ],
    [
      'a subject that touched a dot is referred to',
      ':s :q :o.[ :q 1 ].',
      (g) => Graph.add(g, [t, p, Graph.subjectsWith(g, q, literal(1))]),
      ':s :q :o. _:b0 :q 1.\n:t :p _:b0 .',
    ],
    [
      'a subject in brackets is referred to',
      '[ :q 1 ] :r 2 .\n:s :p 3 .',
      (g) => Graph.add(g, [s, p, Graph.subjectsWith(g, q, literal(1))]),
      '_:b0 :q 1 ; :r 2 .\n:s :p 3, _:b0 .',
    ],
    [
      'a node gets an IRI',
      ':s :p [ :q 1 # c\n] .\n',
      (g) => Graph.rename(g, at(g, p), t),
      ':s :p :t .\n\n:t :q 1 . # c\n',
    ],
    [
      'a node loses its reference',
      NESTED,
      (g) => Graph.remove(g, [s, p, at(g, p)]),
      ":s\n  :q 3 .\n\n[ # one\n  :q 'a' ; # two\n  :r 2 # three\n] .\n",
    ],
    [
      'a node moves',
      ":s :p [ :q 'a' ] ; :q 1 .\n:t :p 1 .",
      like(':s :q 1 . :t :p 1, [ :q "a" ] .'),
      ":s :q 1 .\n:t :p 1, [ :q 'a' ] .",
    ],
    [
      'a list gains a triple',
      ':s :p ( 1 2 ) .',
      (g) => Graph.add(g, [at(g, p), q, 3]),
      ':s :p [ rdf:first 1 ; rdf:rest ( 2 ) ; :q 3 ] .',
    ],
    [
      'a later cell does',
      LIST,
      (g) => Graph.add(g, [at(g, p, RDF.rest), q, 4]),
      ':s :p [\n  rdf:first 1 ; # one\n  rdf:rest [ rdf:first 2 ; rdf:rest ( # two\n  3 # three\n) ; :q 4 ] ] .',
    ],
    [
      'a list loses its reference',
      ':s :p ( 1 2 ), 3 .',
      (g) => Graph.remove(g, [s, p, at(g, p)]),
      ':s :p 3 .\n\n[ rdf:first 1 ; rdf:rest ( 2 ) ] .',
    ],
    [
      'an annotated triple goes',
      ":s :p 'a' {| :q 2 # c\n|} . # d\n",
      remove([s, p, 'a']),
      "<< :s :p 'a' >> :q 2 . # c\n# d\n",
    ],
    [
      'one with comments before its annotation',
      ':s :p 1 # c\n  # d\n  {| :q 2 |} .\n',
      remove([s, p, 1]),
      '<< :s :p 1 >> :q 2 . # c\n  # d\n',
    ],
    [
      'one with a named reifier',
      ':s :p 1 ~ :r {| :q 2 |}, 3 .',
      remove([s, p, 1]),
      ':s :p 3 .\n\n<< :s :p 1 ~ :r >> :q 2 .',
    ],
    [
      'an annotated triple changes alone',
      ':s :p 1 {| :q 2 |} .',
      (g) => Graph.put(g, [s, p, 5]),
      ':s :p 5 .\n\n<< :s :p 1 >> :q 2 .',
    ],
    [
      'a reifier is referred to',
      ':s :p 1 {| :q 2 |} .',
      (g) => Graph.add(g, [s, p, reifier(g)]),
      ':s :p 1 ~ _:b0 {| :q 2 |}, _:b0 .',
    ],
    [
      'a reifier stops reifying',
      '<< :s :p 1 >> :q 2 .',
      (g) => Graph.remove(g, [reifier(g), RDF.reifies, triple(s, p, 1)]),
      '[] :q 2 .',
    ],
  ]);
});

describe('prefixes and base', () => {
  const other = iri('http://o.org/x');
  const offer = (edit) => (g) => Graph.withPrefixes(edit(g), { o: 'http://o.org/', unused: 'http://u.org/' });

  it('are those in force at the spot', () => {
    const text =
      '@prefix : <http://e.org/> .\n@base <http://b.org/> .\n:s :p 1 .\n@prefix : <http://o.org/> .\n@base <c/> .\n:s :p 1 .\n';
    const objects = [o, other, iri('http://b.org/c/d')];
    expect(
      saved(
        text,
        add([
          [s, p, objects],
          ['http://o.org/s', 'http://o.org/p', objects],
        ]),
      ),
    ).toBe(text.replace('1 .', '1, :o, <http://o.org/x>, <c/d> .').replace('1 .', '1, <http://e.org/o>, :x, <d> .'));
  });

  it.each([
    [
      '@prefix : <http://e.org/>. # c\n\n:s :p 1 .',
      '@prefix : <http://e.org/>. # c\n@prefix o: <http://o.org/>.\n\n:s :p o:x .',
    ],
    [
      'PREFIX : <http://e.org/>\nBASE <a:b>\n:s :p 1 .',
      'PREFIX : <http://e.org/>\nPREFIX o: <http://o.org/>\nBASE <a:b>\n:s :p o:x .',
    ],
    [
      '# Title\n\n# c\n<http://e.org/s> <http://e.org/p> 1 .',
      '# Title\n\n@prefix o: <http://o.org/> .\n\n# c\n<http://e.org/s> <http://e.org/p> o:x .',
    ],
    ['', '@prefix o: <http://o.org/> .\n\n<http://e.org/s> <http://e.org/p> o:x .\n'],
    [
      '@prefix : <http://e.org/> .\n@prefix o: <a:b> .\n:s :p 1 .',
      '@prefix : <http://e.org/> .\n@prefix o: <a:b> .\n:s :p <http://o.org/x> .',
    ],
  ])("gain the graph's prefix where it is needed and free, in %j", (before, after) => {
    expect(saved(before, offer(set(p, other)))).toBe(after);
  });

  it('declare a prefix once, also for a datatype', () => {
    const first = readDocument(`${HEAD}:s :p 1 .`);
    const second = rewrite(first, offer(set(p, literal('a:"', other)))(first.graph));
    const third = rewrite(second, Graph.add(second.graph, [s, p, other]));
    expect(third.text).toBe(`${HEAD.trim()}\n@prefix o: <http://o.org/> .\n\n:s :p "a:\\""^^o:x, o:x .`);
  });

  it('from the options count if the text relies on them', () => {
    const options = { base: 'http://e.org/doc', prefixes: { o: 'http://o.org/' } };
    expect(saved('<s> <p> o:y .', set(p, [other, o]), options)).toBe('<s> <p> o:x, <o> .');
    expect(saved('<http://e.org/s> <http://e.org/p> 1 .', set(p, [other, o]), options)).toBe(
      '@prefix o: <http://o.org/> .\n\n<http://e.org/s> <http://e.org/p> o:x, <http://e.org/o> .',
    );
  });
});

describe('TriG', () => {
  const GRAPHS = ':s :p 1 .\n\nGRAPH :g {\n  :s :p 2\n}\n\n:h { :s :p 3 }\n';
  const put = (quad) => (d) => Dataset.add(d, quad);
  cases(
    [
      ['a subject in a graph', GRAPHS, put([t, p, 4, EX.g]), GRAPHS.replace(':p 2', ':p 2 .\n  :t :p 4 .')],
      ['in a graph on one line', GRAPHS, put([t, p, 4, EX.h]), GRAPHS.replace(':p 3', ':p 3 . :t :p 4 .')],
      ['in the default graph', GRAPHS, put([t, p, 4]), GRAPHS.replace(':p 1 .', ':p 1 .\n\n:t :p 4 .')],
      ['in an empty graph', ':g {\n}\n', put([t, p, 4, EX.g]), ':g {\n    :t :p 4 .\n}\n'],
      [
        'a new graph',
        'GRAPH :g {\n  :s :p 2 .\n}\n',
        put([t, p, 4, EX.h]),
        'GRAPH :g {\n  :s :p 2 .\n}\n\nGRAPH :h {\n  :t :p 4 .\n}\n',
      ],
      ['a graph that goes', GRAPHS, (d) => Dataset.removeGraphs(d, EX.g), ':s :p 1 .\n\n:h { :s :p 3 }\n'],
      [
        'one that leaves a comment',
        ':g {\n  # c\n  :s :p 2 .\n}\n',
        (d) => Dataset.removeGraphs(d, EX.g),
        ':g {\n  # c\n}\n',
      ],
      [
        'a graph under a new name, and edited',
        ':g { # c\n  :s :p 2 . # d\n}\n:h { :s :q 3 }\n',
        (d) => Dataset.edit(Dataset.rename(d, EX.g, t), t, set(p, 5)),
        ':t { # c\n  :s :p 5 . # d\n}\n:h { :s :q 3 }\n',
      ],
      ['a graph under a new name', GRAPHS, (d) => Dataset.rename(d, EX.g, t), GRAPHS.replace(':g', ':t')],
    ],
    'dataset',
  );

  it("refuses one of the document's named graphs as the default graph, and takes any other", () => {
    const work = () => saved(HEAD + GRAPHS, (d) => set(p, 5)(Dataset.get(d, EX.g)), {}, 'dataset');
    expect(work).toFailWith('GRAPH_MISMATCH', /<http:\/\/e.org\/g>.*Dataset\.edit/);
    expect(saved(HEAD + GRAPHS, (g) => Graph.withName(set(p, 5)(g), t))).toBe(HEAD + GRAPHS.replace(':p 1', ':p 5'));
  });

  it('leaves named graphs alone when given a graph', () => {
    expect(saved(HEAD + GRAPHS, set(p, 5))).toBe(HEAD + GRAPHS.replace(':p 1', ':p 5'));
  });
});

describe('N-Triples and N-Quads', () => {
  const text = '# c\n<a:s> <a:p> "a" <a:g> . # d\n<a:s> <a:q> "b" <a:g> .\n<a:t> <a:p> "c" .\n';
  const lines = (edit) => saved(text, edit, { format: 'nquads' }, 'dataset').split('\n');
  const old = text.split('\n');

  it('put a line after those of its predicate, subject or graph', () => {
    const added = (quad) => lines((d) => Dataset.add(d, quad));
    expect(added(['a:s', 'a:p', 'x', 'a:g'])).toEqual(old.toSpliced(2, 0, '<a:s> <a:p> "x" <a:g> .'));
    expect(added(['a:s', 'a:r', 'x', 'a:g'])).toEqual(old.toSpliced(3, 0, '<a:s> <a:r> "x" <a:g> .'));
    expect(added(['a:u', 'a:p', 'x', 'a:g'])).toEqual(old.toSpliced(3, 0, '<a:u> <a:p> "x" <a:g> .'));
    expect(added(['a:u', 'a:p', 'x\ny', 'a:h'])).toEqual(old.toSpliced(4, 0, '<a:u> <a:p> "x\\ny" <a:h> .'));
  });

  it('change and remove a line in place', () => {
    expect(lines((d) => Dataset.put(d, ['a:s', 'a:p', 'x', 'a:g']))).toEqual(
      old.with(1, '<a:s> <a:p> "x" <a:g> . # d'),
    );
    expect(lines((d) => Dataset.remove(d, ['a:s', 'a:p', 'a', 'a:g']))).toEqual(old.toSpliced(1, 1));
  });

  it('write own labels where the document keeps them', () => {
    const options = { format: 'ntriples', blankNodes: 'keep' };
    expect(saved('_:x <a:p> _:y .\n', add([blankNode('x'), 'a:p', blankNode('z')]), options)).toBe(
      '_:x <a:p> _:y .\n_:x <a:p> _:z .\n',
    );
  });
});

describe('what cannot be written', () => {
  it.each([
    ['turtle', [s, p, 1, EX.g], 'NAMED_GRAPH'],
    ['ntriples', [s, p, 1, EX.g], 'NAMED_GRAPH'],
    ['turtle', [s, p, iri('http://e.org/a b')], 'INVALID_IRI'],
    ['turtle', [s, p, iri('relative')], 'RELATIVE_IRI'],
    ['nquads', [s, p, '\ud800'], 'INVALID_LITERAL'],
    ['text/turtle; version=1.1', [s, p, triple(s, p, 1)], undefined],
  ])('throws in %s', (format, quad, code) => {
    const attempt = () => rewrite(readDocument('', { format }), Dataset.dataset([quad]));
    expect(attempt).toThrow(WriteError);
    if (code) expect(attempt).toThrow(expect.objectContaining({ code }));
  });

  it('names a wrong argument', () => {
    expect(() => rewrite('', Graph.graph())).toThrow(/readDocument/);
    expect(() => rewrite(readDocument(''), [[s, p, 1]])).toThrow(/graph or dataset/);
  });
});
