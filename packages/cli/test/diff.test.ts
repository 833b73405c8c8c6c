import { diffQuads } from '@rdfx/graph';
import { prefixMap } from '@rdfx/prefixmap';
import { parse } from '@rdfx/turtle';
import fc from 'fast-check';
import oxigraph from 'oxigraph';
import { describe, expect, it } from 'vitest';
import { AFTER, BEFORE, GroundQuads } from '../dist/diff/ground-quads.js';
import { reviewLines } from '../dist/diff/review.js';
import { changedStatements } from '../dist/diff/statement-lines.js';
import { folderWith, manyTriples, PREFIX, success } from './run.ts';

function pretty(before, after, extension = 'ttl') {
  const [a, b] = [`a.${extension}`, `b.${extension}`];
  return folderWith({ [a]: PREFIX + before, [b]: PREFIX + after }).rdfx(`diff --pretty ${a} ${b}`);
}

const changed = (text) => ({ status: 1, stdout: `  ${PREFIX}${text}`, stderr: '' });

describe('diff --pretty', () => {
  it('groups changes under their resource', () => {
    expect(pretty(':s :kept 1 ; :p "a" . :gone :p <#x> .', ':s :kept 1 ; :p "b" . :new a :T .')).toEqual(
      changed(`
- :gone
-     :p <#x>

+ :new
+     a :T

  :s
-     :p "a"
+     :p "b"
`),
    );
  });

  it('shows a changed nested node and list in their context', () => {
    const text = (count, member) =>
      `:s :p [ :path :a ], [ :path :b ; :min ${count} ; :in (1 2 3 4 ${member} 6 7 8) ] .`;
    expect(pretty(text(1, 5), text(2, '50 [ :q 1 ]'))).toEqual(
      changed(`
  :s
      :p [
          :path :b
-         :min 1
+         :min 2
          :in (
              …
              3
              4
-             5
+             50
+             [ :q 1 ]
              6
              7
              …
          )
      ]
`),
    );
  });

  it('shows graphs, shared nodes and nodes that nothing refers to', () => {
    const text = (value) => `[] :about :s ; :v ${value} . :g { :s :p _:n ; :q _:n . _:n :v ${value} }`;
    expect(pretty(text(1), text(2), 'trig')).toEqual(
      changed(`
  []
      :about :s
-     :v 1
+     :v 2

  :g {
      _:a_n
-         :v 1
+         :v 2
  }
`),
    );
  });

  it('says nothing of the same graph', () => {
    expect(pretty('_:a :p _:b . _:b :q _:a . :s :p (1) .', ':s :p (1) . _:x :q _:y . _:y :p _:x .')).toEqual(
      success(''),
    );
  });

  it('takes a long list and a deep chain', () => {
    const list = (last) => `:s :p (${'1 '.repeat(20_000)} ${last}) .`;
    const chain = (last) => `:t :p ${'[ :p '.repeat(5000)}${last}${']'.repeat(5000)} .`;
    const { stdout } = pretty(list(2) + chain(4), list(3) + chain(5));
    expect(stdout.match(/^[-+].*/gm).map((line) => line.replace(/ +/, ' '))).toEqual([
      '- 2',
      '+ 3',
      '- :p 4',
      '+ :p 5',
    ]);
  });
});

describe('diff --to sparql', () => {
  const update = (before, after) =>
    folderWith({ 'a.trig': PREFIX + before, 'b.trig': PREFIX + after }).rdfx('diff --to sparql a.trig b.trig');

  it('prints an update that a store can apply', () => {
    const text = (value) => `:s :p [ :q ${value} ], [ :q 0 ] . :g { :s :p ${value} }`;
    const { status, stdout, stderr } = update(text(1), text(2));
    expect([status, stderr]).toEqual([1, '']);
    const store = new oxigraph.Store(oxigraph.parse(PREFIX + text(1), { format: 'trig' }));
    store.update(stdout);
    expect(diffQuads(store.match(), parse(PREFIX + text(2), { format: 'trig' }).quads)).toEqual({
      added: [],
      removed: [],
    });
  });

  it('prints nothing for the same graph', () => {
    expect(update(':s :p [] .', ':s :p _:a .')).toEqual(success(''));
  });

  it('fails where no update is sure to be right', () => {
    expect(update(':s :p [], [] .', ':s :p [], [ :q 1 ] .')).toMatchObject({ status: 2, stdout: '' });
  });

  it('warns of local paths', () => {
    expect(update('', '<#me> :p 1 .').stderr).toContain('--base');
  });
});

it('tells apart terms of one text, and counts a repeat once', () => {
  const objects = ['<urn:a>', '"urn:a"', '"urn:a"@en', '"urn:a"@en--ltr', '"urn:a"^^<urn:t>', '<urn:a> <urn:a>'];
  const lines = objects.map((object) => `<urn:s> <urn:p> ${object} .\n`);
  const { rdfx } = folderWith({ 'a.nq': manyTriples(3000), 'b.nq': [...lines, manyTriples(3000), ...lines].join('') });
  expect(rdfx('diff a.nq b.nq').stdout).toBe(lines.map((line) => `+ ${line}`).join(''));
});

function versionsOf(...texts) {
  const ground = new GroundQuads();
  const quads = texts.map(
    (lines, side) => parse(lines.join('\n'), { format: 'nquads', blankNodePrefix: 'ab'[side] }).quads,
  );
  const [before, after] = [BEFORE, AFTER].map((version, side) => quads[side].filter((it) => !ground.add(it, version)));
  return { quads, versions: { ground, before, after, prefixes: prefixMap() } };
}

it('finds a change in both forms just when the graphs differ', () => {
  const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
  const nodes = ['<urn:a>', '_:w', '_:x', '_:y', '_:z'];
  const line = fc
    .tuple(
      fc.constantFrom(...nodes),
      fc.constantFrom('<urn:p>', `<${RDF}first>`, `<${RDF}rest>`),
      fc.constantFrom(...nodes, '"1"', `<${RDF}nil>`, '<<( _:x <urn:p> _:y )>>'),
      fc.constantFrom('', '', '', '', '', '<urn:g>', '_:z'),
    )
    .map((terms) => `${terms.join(' ')} .`);
  const edit = fc.array(line, { maxLength: 1 });
  fc.assert(
    fc.property(fc.array(line, { maxLength: 7 }), edit, edit, (shared, removed, added) => {
      const { quads, versions } = versionsOf([...shared, ...removed], [...shared, ...added].reverse());
      const expected = diffQuads(...quads);
      const count = expected.added.length + expected.removed.length;
      expect(changedStatements(versions)).toHaveLength(count);
      expect(reviewLines(versions).some((text) => /^[-+]/.test(text))).toBe(count > 0);
      expect(reviewLines(versions).length > 0).toBe(count > 0);
    }),
    { seed: 18, numRuns: 1000 },
  );
});
