import { parse, write } from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';
import { read, short } from './reading.js';

describe('versions', () => {
  it.each([
    ['turtle', 'VERSION "1.2" @version \'1.2-basic\' . version "x"', ['1.2', '1.2-basic', 'x']],
    ['nquads', 'VERSION "1.2"\n', ['1.2']],
  ])('that %s declares are reported', (format, text, expected) => {
    const versions = [];
    parse(text, { format, onVersion: (version) => versions.push(version) });
    expect(versions).toEqual(expected);
  });

  it.each([
    ['<<( <x:s> <x:p> 1 )>>', ['1.1', '1.2-basic']],
    ['<< <x:s> <x:p> 1 >>', ['1.1', '1.2-basic']],
    ['1 ~ <x:r>', ['1.1', '1.2-basic']],
    ['1 {| <x:p> 1 |}', ['1.1', '1.2-basic']],
    ['"a"@ar--rtl', ['1.1']],
    ['"a"@ar', []],
  ])('of a media type refuse %s if they are %j', (object, refusing) => {
    for (const version of ['1.1', '1.2-basic', '1.2']) {
      const { errors } = read(`<x:s> <x:p> ${object} .`, { format: `text/turtle; version=${version}` });
      expect(errors).toEqual(refusing.includes(version) ? [expect.stringMatching(/WRONG_VERSION/)] : []);
    }
  });
});

it('onRelative hears of the IRIs that owe something to the base', () => {
  const iris = [];
  parse('PREFIX : <ns#> <a> :p <x:o> .', { base: 'x:/', onRelative: ({ value }) => iris.push(value) });
  expect(iris).toEqual(['x:/ns#', 'x:/a']);
});

describe('onRepair', () => {
  it.each([
    ['<x:100% x%41%4>', '100%25%20x%41%254', ['iri-space']],
    ['<x:a b  c>', 'a%20b%20%20c', ['iri-space']],
    ['<x:{a}|"^`\té>', '%7Ba%7D%7C%22%5E%60%09é', ['iri-character']],
    ['<x:a\\b\\u0020\\u003E>', 'a%5Cb%20%3E', ['iri-space', 'iri-character']],
    ['<x:\\uD83D\\uDE00>', '😀', ['surrogate-pair']],
    ['"\\uD83D\\uDE00\\n\\ud83c\\udf32"', '"😀\\n🌲"', ['surrogate-pair']],
    ['<x:\\u00e9>', 'é', []],
  ])('mends %s, each time that it comes', (object, mended, kinds) => {
    const repairs = [];
    const line = `<x:s> <x:p> ${object} .\n`;
    const { quads } = parse(line + line, { format: 'ntriples', onRepair: (repair) => repairs.push(repair) });
    expect(parse(write(quads.slice(1))).quads.map(short)).toEqual([`s p ${mended}`]);
    expect(repairs).toMatchObject(
      [1, 2].flatMap((number) => kinds.map((kind) => ({ kind, line: number, column: 13 }))),
    );
  });

  it.each([
    ['<x:a <x:b>', 'INVALID_IRI'],
    ['<x:a b\n', 'INVALID_IRI'],
    ['"\\uD83D"', 'INVALID_ESCAPE'],
    ['"\\uD83D\\u0041"', 'INVALID_ESCAPE'],
    ['"\\uDE00\\uD83D"', 'INVALID_ESCAPE'],
    ['"\\uD83D\\uDE0"', 'INVALID_ESCAPE'],
    ['"\\U0000D83Da"', 'INVALID_ESCAPE'],
    ['"C:\\data"', 'INVALID_ESCAPE'],
  ])('leaves %j, whose cure is not plain', (object, code) => {
    expect(() => parse(`<x:s> <x:p> ${object} .`, { onRepair: expect.fail })).toFailWith(code);
  });
});
