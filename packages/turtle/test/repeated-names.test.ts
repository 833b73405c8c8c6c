import { parse, readGraph } from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';
import { bytesOf, cut, PREFIX, read } from './reading.js';

const objectsOf = (text) => parse(text, { blankNodes: 'keep' }).quads.map(({ object }) => object);

describe('a name that comes again', () => {
  it.each([
    ['an IRI', (name) => `<x:${name}>`, (name) => `x:${name}`],
    ['a prefixed name', (name) => `:${name}`, (name) => `x:${name}`],
    ['a label', (name) => `_:${name}`, (name) => name],
  ])('is told from one that differs in any one byte, at every length: %s', (_, spell, valueOf) => {
    for (let length = 1; length < 270; length++) {
      const plain = 'a'.repeat(length);
      const others = Array.from(plain, (_, at) => `${plain.slice(0, at)}b${plain.slice(at + 1)}`);
      const names = [plain, ...others.flatMap((other) => [other, plain, other]), `${plain}a`, plain];
      const objects = objectsOf(`${PREFIX}:s :p ${names.map(spell).join(', ')} .`);
      expect(objects.map(({ value }) => value).join()).toBe(names.map(valueOf).join());
    }
  });

  it('is the same object, even beside one that differs only at its start', () => {
    const [first, other, again, otherAgain] = objectsOf(`${PREFIX}:s :p ${':Assertions, :assertions, '.repeat(2)}:o .`);
    expect(again).toBe(first);
    expect(otherAgain).toBe(other);
  });

  it.each([
    [':s :p :a. :s :p :a. :s :p :a.b. :s :p :a.b .', 's p a|s p a|s p a.b|s p a.b'],
    [':s :p :a, :a%20, :a, :a%21, :a%20 .', 's p a|s p a%20|s p a|s p a%21|s p a%20'],
    [':s :p :a\\,b, :a\\;b, :a\\,c, :a\\,b .', 's p a,b|s p a;b|s p a,c|s p a,b'],
    [':s<x:p><x:o>. :s<x:p><x:o>. :s<x:p><x:q>.', 's p o|s p o|s p q'],
    [':s :p "a"@en. :s :p "b"@en. :s :p "c"@en-GB .', 's p "a"@en|s p "b"@en|s p "c"@en-gb'],
    [':s :p "a"@base . @base <x:/> . :s :p "b"@base .', 's p "a"@base|s p "b"@base'],
    [':s :p : . @prefix : <x:y> . :s :p : .', 's p |ys yp y'],
    ['@base <x:/a/> . <s> <p> <o> . @base <x:/b/> . <s> <p> <o> .', '/a/s /a/p /a/o|/b/s /b/p /b/o'],
  ])('ends where it should and means what it should: %s', (text, expected) => {
    const bytes = bytesOf(PREFIX + text);
    for (const size of [1, 2, 3, 7, bytes.length])
      expect(read(cut(bytes, size))).toMatchObject({ quads: expected.split('|'), errors: [] });
  });

  it('does not take over the end of a name that stopped at a backslash', () => {
    const { quads, errors } = read(`${PREFIX}:s :p :a\\ .\n:s :p :a\\,b .`, { recovers: true });
    expect(quads).toEqual(['s p a,b']);
    expect(errors).toHaveLength(1);
  });

  it('is right after more names than are remembered', () => {
    const names = Array.from({ length: 60_000 }, (_, index) => `n${(index * 7919) % (index % 3 ? 30_000 : 50)}`);
    const objects = objectsOf(`${PREFIX}:s :p ${names.map((name) => `:${name}`).join(', ')} .`);
    expect(objects.map(({ value }) => value).join()).toBe(names.map((name) => `x:${name}`).join());
  });
});

it('text is right where long stretches of ASCII alternate with other characters', () => {
  const texts = Array.from({ length: 20_000 }, (_, index) => `${index % 1500 ? 'plain' : 'é€😀'} ${index}`);
  const document = `${PREFIX}:s :p ${texts.map((text) => `"${text}"`).join(', ')} .`;
  for (const quads of [parse(document).quads, [...readGraph(document)]])
    expect(quads.map(({ object }) => object.value).join()).toBe(texts.join());
});
