import { readdirSync, readFileSync } from 'node:fs';
import { reformat } from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';

const folder = new URL('layouts/', import.meta.url);
const read = (name) => readFileSync(new URL(name, folder), 'utf8');
const names = readdirSync(folder).flatMap((file) => /^(.*)\.in\.ttl$/.exec(file)?.[1] ?? []);

const usual = { format: 'trig', prefixes: { '': 'x:' } };
const SETTINGS = { settings: { indent: '\t', width: 36, trailingSemicolon: true } };

it.each(names)('lays out %s', (name) => {
  const options = { ...usual, ...SETTINGS[name] };
  const expected = read(`${name}.out.ttl`);
  expect(reformat(read(`${name}.in.ttl`), options)).toBe(expected);
  expect(reformat(expected, options)).toBe(expected);
});

it('leaves alone what version 0.1.0 wrote', () => {
  const text = read('version-0.1.0.ttl');
  expect(reformat(text, usual)).toBe(text);
});

describe('line ends', () => {
  it.each([
    ['lf', '<s> <p> 1 . # a\r\n\r\n<s> <p> 2 .\r', '<s> <p> 1 . # a\n\n<s> <p> 2 .\n'],
    ['crlf', '<s> <p> 1 . # a\n\n<s> <p> 2 .', '<s> <p> 1 . # a\r\n\r\n<s> <p> 2 .\r\n'],
    ['keep', '<s> <p> 1 . <s> <p> 2 .\r\n<s> <p> 3 .\n', '<s> <p> 1 .\r\n<s> <p> 2 .\r\n<s> <p> 3 .\r\n'],
    ['keep', '# a\n<s> <p> 1 .\r\n', '# a\n<s> <p> 1 .\n'],
    ['keep', '\ufeff<s> <p> 1 .\r\n', '<s> <p> 1 .\r\n'],
    ['keep', '<s> <p> 1 .', '<s> <p> 1 .\n'],
    ['keep', '<s> <p> 1 .\r', '<s> <p> 1 .\n'],
    ['keep', '', ''],
    ['lf', '<s> <p> """a\r\nb""" .\r\n', '<s>\n    <p> """a\r\nb""" .\n'],
    ['crlf', '<s> <p> """a\nb""" .\n', '<s>\r\n    <p> """a\nb""" .\r\n'],
    ['keep', '<s> <p> """a\nb""" .\r\n', '<s>\r\n    <p> """a\nb""" .\r\n'],
  ])('%s: %j', (endOfLine, input, output) => {
    expect(reformat(input, { endOfLine })).toBe(output);
    expect(reformat(Buffer.from(input), { endOfLine })).toBe(output);
  });

  it('are kept from a first line of any length', () => {
    const line = `<s> <p> "${'é'.repeat(10_000)}" .`;
    expect(reformat(Buffer.from(`${line}\r\n`), { endOfLine: 'keep' })).toMatch(/^<s>\r\n.*\r\n$/);
  });
});

it('takes 200,000 spare semicolons, each with a comment', () => {
  const text = reformat(`<s> <p> 1 ${'; # why\n'.repeat(200_000)}.`);
  expect(text.match(/# why/g)).toHaveLength(200_000);
});
