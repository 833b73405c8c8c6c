import { expect, it } from 'vitest';
import { folderWith, PREFIX, success } from './run.ts';

const RDF = 'PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>\n';

it.each([
  ['nodes described before they are used', '_:b :q 1 . _:a :q _:b . _:c :q 2 . :s :p _:a .', ':s :p [ :q [ :q 1 ] ] .'],
  [
    'a named reifier of a nested triple',
    ':r :by [ :n 1 ] . :r rdf:reifies <<( _:a :q 1 )>> . :other rdf:reifies <<( _:a :q 2 )>> . _:a :q 1 . :s :p _:a .',
    ':s :p _:a . _:a :q 1 ~ :r . :r :by [ :n 1 ] .',
  ],
  ['a node described in another graph', ':s :p _:a . :g { _:a :q 1 . :t :q 2 }', ':s :p _:a . :g { _:a :q 1 }'],
  ['a node in a triple term', '_:a :q 1 . :s :p <<( _:a :p 2 )>> .', '_:a :q 1 . :s :p <<( _:a :p 2 )>> .'],
])('finds %s, in a file and in a pipe', (_, data, expected) => {
  const { rdfx } = folderWith({ 'a.trig': PREFIX + RDF + data, 'expected.trig': PREFIX + expected });
  const { stdout } = rdfx('describe a.trig :s');
  expect(rdfx('diff - expected.trig', stdout)).toEqual(success(''));
  expect(rdfx('describe --from trig - :s', PREFIX + RDF + data)).toEqual(success(stdout));
});

it('takes a prefix that is declared after the resource', () => {
  const { rdfx } = folderWith({ 'a.ttl': `<http://e.org/s> <http://e.org/p> 1 .\n${PREFIX}` });
  expect(rdfx('describe a.ttl :s')).toEqual(success(`${PREFIX}\n:s :p 1 .\n`));
});
