import { parse, readGraph, reformat, write } from '@rdfx/turtle';
import { expect, it } from 'vitest';
import { PREFIX } from './reading.js';

it('keeps comments, order, blank lines and spelling', () => {
  const messy = `# Title\n\n\n\nprefix   ex:<ns#>\n<b>   ex:p 'x'@EN,+01;# why\n# next\n a ex:\\-C;.\n\n<a> ex:p[ex:q(1 2)]. # end`;
  expect(reformat(messy)).toBe(
    `# Title\n\nprefix ex: <ns#>\n<b>\n    ex:p 'x'@EN, +01 ; # why\n    # next\n    a ex:\\-C .\n\n<a> ex:p [ ex:q ( 1 2 ) ] . # end\n`,
  );
});

it('indents a predicate once after a comment on its subject', () => {
  expect(reformat('<s> # why\n<p> 3 .')).toBe('<s> # why\n    <p> 3 .\n');
});

it("leaves the writer's output as it is", () => {
  const text = write(
    readGraph(`${PREFIX}:s a :C ; :p [ :a 1 ; :b ( 1 [ :c 1 ; :d 2 ] ) ], """a\nb""", :o {| :a 1 ; :b 2 |} .`),
  );
  expect(reformat(text)).toBe(text);
});

it('throws on a syntax error, and on other formats', () => {
  expect(() => reformat('<a> <b> .')).toFailWith('UNEXPECTED_TOKEN');
  expect(() => reformat('', { format: 'ntriples' })).toFailWith('INVALID_ARGUMENT');
});

it('takes a comment between any two tokens, and between all of them', () => {
  const tokens =
    `@prefix : <x:> . BASE <x:/> VERSION "1.2" :s a :C , "a" @en , "b" ^^ :t ; :p [ :q ( 1 [ ] ( ) ) ; :r 2 ] ~ :r {| :p 1 |} .
    << :a :b [ ] ~ >> :p <<( :a :b 1 )>> . GRAPH :g { [ :p 1 ] . :s :p 1 } [ ] { } { ( 1 ) :p 1 . }`.split(/\s+/);
  const options = { format: 'trig', blankNodePrefix: 'b' };
  const withComments = (isAfter, start) =>
    tokens.map((token, index) => (isAfter(index) ? `${token}${start}#${index}\n` : token)).join(' ');
  const places = [() => true, ...tokens.map((_, chosen) => (index) => index === chosen)];
  for (const text of places.flatMap((isAfter) => [withComments(isAfter, ' '), withComments(isAfter, '\n')])) {
    const formatted = reformat(text, options);
    expect(formatted.replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
    expect(parse(formatted, options).quads).toEqual(parse(text, options).quads);
    expect(reformat(formatted, options)).toBe(formatted);
  }
});
