import { parse } from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';
import { bytesOf, cut, read } from './reading.js';

const prefixes = { '': 'x:' };

function errorsOf(text, options) {
  const errors = [];
  parse(text, { prefixes, onError: (error) => errors.push(error), ...options });
  return errors;
}

describe('an error names the cure', () => {
  it.each([
    [':s :p :o .\n  :q :r .', 'turtle', '2:9', /';' instead of '\.'/],
    [':s :p :o .\n  :q "r" ;\n  :t 1 .', 'turtle', '2:6', /';' instead of '\.'/],
    [':s :p :o . a :C .', 'turtle', '1:12', /';' instead of '\.'/],
    [':g {\n  :s :p 1, 2 .\n    :q [] .\n}', 'trig', '3:8', /';' instead of '\.'/],
    [':s :p [ :q 1 . :r 2 ] .', 'turtle', '1:14', /';' instead of '\.'.*']'/],
    [':s :p :o ;\n:t a :C .', 'turtle', '2:4', /'\.' instead of ';'/],
    [':s :p :o ;\n[] :p :o .', 'turtle', '2:1', /'\.' instead of ';'/],
    [':s :p :o ;\n@prefix e: <x:> .', 'turtle', '2:1', /'\.' instead of ';'/],
    [':s :p :o ;\n', 'turtle', '1:11', /'\.' instead of ';'/],
    ['@prefix e: <x:> ;', 'turtle', '1:17', /'\.' instead of ';'/],
    [':s :p "x"@en_US .', 'turtle', '1:13', /'-US', as in @en-US/],
    ['// why\n:s :p :o .', 'turtle', '1:1', /comment with '#'/],
    [':s :p :o .// why', 'turtle', '1:11', /comment with '#'/],
    [':s :p /* why */ :o .', 'turtle', '1:7', /comment with '#'/],
    ['<x:s> <x:p> <x:o> . // why', 'ntriples', '1:21', /comment with '#'/],
    [':s :p :a//b .', 'turtle', '1:9', /'\\\/'/],
    ['PREFIX e: <x:> .', 'turtle', '1:16', /remove it.*PREFIX/],
    ['base <x:> .', 'turtle', '1:11', /remove it.*BASE/],
    ['<<<<<<< HEAD\n:s :p 1 .', 'turtle', '1:1', /conflict marker of git/],
    [':s :p 1 ;\n<<<<<<< HEAD\n', 'turtle', '2:1', /conflict marker of git/],
    [':s :p 1 .\r\n=======\r\n', 'turtle', '2:1', /conflict marker of git/],
    [':s :p 1 .\n||||||| base', 'turtle', '2:1', /conflict marker of git/],
    ['>>>>>>> theirs', 'nquads', '1:1', /conflict marker of git/],
    [':O’Brien :p 1 .', 'turtle', '1:3', /curly apostrophe.*\\'.*%E2%80%99/],
    ['<< <x:s> <x:p> <x:o> >> <x:p> <x:o> <x:g> .', 'nquads', '1:1', /<<\( s p o \)>>/],
    ['<x:s> <x:p> << <x:s> <x:p> <x:o> >> .', 'ntriples', '1:13', /<<\( s p o \)>>/],
    ['version "1.2"', 'ntriples', '1:1', /VERSION in upper case/],
  ])('%j in %s', (text, format, place, message) => {
    const whole = read(text, { format, prefixes });
    expect([whole.errors[0].split(' ')[0], whole.messages]).toEqual([place, [expect.stringMatching(message)]]);
    expect(read(cut(bytesOf(text), 1), { format, prefixes })).toEqual(whole);
  });

  it.each([':s :p :o .\n:t :p .', 'PREFIX e: <x:>\n  :t :p .', ':s :p :o . .', ':s :p :o .\n  :t :p 1 ; :q .'])(
    'but guesses none for %j',
    (text) => expect(errorsOf(text)[0].reason).toMatch(/found '\.'$/),
  );

  it('and takes no good brackets for a conflict marker', () => {
    expect(parse('<<<<<<<x:s> :p 1 >> :p 1 >> :p 1 >> .', { prefixes }).quads.length).toBe(3);
  });

  it('for each marker of a conflict, and keeps both sides', () => {
    const text = '<<<<<<< HEAD\n:s :p 1 .\n=======\n:s :p 2 .\n>>>>>>> theirs\n:t :p 3 .';
    const { errors, quads } = read(text, { prefixes, recovers: true });
    expect([errors.map((error) => parseInt(error)), quads.length]).toEqual([[1, 3, 5], 3]);
  });
});

it('an error has the prefix that is not declared', () => {
  expect(errorsOf('rdfs:a :p 1 .\n:s :p ! .').map(({ prefix }) => prefix)).toEqual(['rdfs', undefined]);
});

it.each([
  ['<x:s> <x:p> "o"@en <x:g> .', 'turtle', 'nquads'],
  ['_:s <x:p> <x:o> _:g .', 'trig', 'nquads'],
  ['<x:s> <x:p> <x:o> <x:g> .', 'ntriples', 'nquads'],
  [':g { }', 'turtle', 'trig'],
  ['@prefix e: <x:> .', 'nquads', 'turtle'],
  [':s :p <x:o> <x:g> .', 'turtle', undefined],
  ['<x:s> <x:p> <x:a>, <x:o> <x:g> .', 'turtle', undefined],
  ['<x:s> <x:p> <x:o>\n<x:t> <x:p> <x:o> .', 'turtle', undefined],
])('%j read as %s is likely %s', (text, format, likelyFormat) => {
  expect(errorsOf(text, { format }).map((error) => error.likelyFormat)).toEqual([likelyFormat]);
});
