import { iri } from '@rdfx/iri';
import * as T from '@rdfx/term';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const { literal, nativeValue, RDF, XSD } = T;
const typed = (form, name) => literal(form, `http://www.w3.org/2001/XMLSchema#${name}`);

describe('from JavaScript', () => {
  it.each([
    ['', '', 'string'],
    [false, 'false', 'boolean'],
    [0, '0', 'integer'],
    [-0, '0', 'integer'],
    [2n ** 70n, '1180591620717411303424', 'integer'],
    [1.5, '1.5E0', 'double'],
    [3e25, '3.0E25', 'double'],
    [2e-9, '2.0E-9', 'double'],
    [-Infinity, '-INF', 'double'],
    [NaN, 'NaN', 'double'],
    [new Date('2020-01-02T03:04:05.006Z'), '2020-01-02T03:04:05.006Z', 'dateTime'],
    [new Date('+012345-01-01T00:00:00Z'), '12345-01-01T00:00:00.000Z', 'dateTime'],
    [new Date('-000001-01-01T00:00:00Z'), '-0001-01-01T00:00:00.000Z', 'dateTime'],
    [Uint8Array.of(0, 255), 'AP8=', 'base64Binary'],
  ])('%o is "%s"^^xsd:%s', (value, form, name) => expect(literal(value)).toEqual(typed(form, name)));

  it('is always valid, and gives the value back', () => {
    const values = fc.oneof(
      fc.double(),
      fc.integer(),
      fc.string(),
      fc.boolean(),
      fc.date({ noInvalidDate: true }),
      fc.uint8Array(),
    );
    fc.assert(
      fc.property(values, (value) => {
        expect(T.isValidLiteral(literal(value))).toBe(true);
        expect(nativeValue(literal(value))).toEqual(Object.is(value, -0) ? 0 : value);
      }),
      { numRuns: 3000 },
    );
  });

  it('is written as a given datatype wants it, or refused', () => {
    expect(literal(2e-9, XSD.decimal).value).toBe('0.000000002');
    expect(literal(3e25, XSD.integer).value).toBe(`3${'0'.repeat(25)}`);
    expect(literal(-0, XSD.double).value).toBe('-0.0E0');
    expect(literal(new Date(0), XSD.date).value).toBe('1970-01-01');
    expect(literal(Uint8Array.of(171), XSD.hexBinary).value).toBe('AB');
    for (const [value, datatype] of [
      [300, XSD.byte],
      [1.5, XSD.integer],
      [Infinity, XSD.decimal],
      [undefined],
      [new Date(NaN)],
    ]) {
      expect(() => literal(value, datatype)).toFailWith('INVALID_LITERAL');
    }
  });

  it('lower-cases tags and keeps the text', () => {
    expect(literal(' A ', 'EN-gb')).toMatchObject({ value: ' A ', language: 'en-gb', datatype: RDF.langString });
    expect(literal('a', { language: 'AR', direction: 'rtl' })).toMatchObject({
      language: 'ar',
      direction: 'rtl',
      datatype: RDF.dirLangString,
    });
    expect(() => literal('a', { language: '', direction: 'rtl' })).toFailWith('INVALID_LITERAL');
  });
});

describe('to JavaScript', () => {
  it.each([
    ['0', 'boolean', false],
    ['1', 'boolean', true],
    ['+01', 'integer', 1],
    ['9007199254740993', 'integer', 9007199254740993n],
    ['18446744073709551615', 'unsignedLong', 18446744073709551615n],
    ['-128', 'byte', -128],
    ['-0', 'nonNegativeInteger', 0],
    ['.5', 'decimal', 0.5],
    ['INF', 'float', Infinity],
    ['2020-02-29T24:00:00+01:00', 'dateTime', new Date('2020-02-29T23:00:00Z')],
    ['0050-01-01T00:00:00Z', 'dateTime', new Date('0050-01-01T00:00:00Z')],
    ['2020-01-01T00:00:00', 'dateTime', '2020-01-01T00:00:00'],
    ['2020-01-01Z', 'date', '2020-01-01Z'],
    ['12:00:00', 'time', '12:00:00'],
    ['--02-29', 'gMonthDay', '--02-29'],
    ['-P1Y2DT3.5S', 'duration', '-P1Y2DT3.5S'],
    ['0aFF', 'hexBinary', Uint8Array.of(10, 255)],
    ['AP 8=', 'base64Binary', Uint8Array.of(0, 255)],
  ])('"%s"^^xsd:%s', (form, name, value) => {
    expect(T.isValidLiteral(typed(form, name))).toBe(true);
    expect(nativeValue(typed(form, name))).toEqual(value);
  });

  it.each([
    ['0x10', 'integer'],
    ['', 'integer'],
    [' 1', 'integer'],
    ['1.0', 'int'],
    ['300', 'byte'],
    ['-1', 'unsignedByte'],
    ['9223372036854775808', 'long'],
    ['0', 'positiveInteger'],
    ['1', 'nonPositiveInteger'],
    ['1e3', 'decimal'],
    ['Infinity', 'double'],
    ['', 'double'],
    ['TRUE', 'boolean'],
    ['2020-02-30', 'date'],
    ['1900-02-29', 'date'],
    ['--04-31', 'gMonthDay'],
    ['2021-02-30T00:00:00Z', 'dateTime'],
    ['2020-01-01T00:00:00', 'dateTimeStamp'],
    ['24:00:01', 'time'],
    ['PT', 'duration'],
    ['P1D', 'yearMonthDuration'],
    ['abc', 'hexBinary'],
    ['AP8', 'base64Binary'],
  ])('"%s"^^xsd:%s is ill-typed, and stays text', (form, name) => {
    const term = typed(form, name);
    expect([T.isValidLiteral(term), nativeValue(term), T.canonical(term)]).toEqual([false, form, term]);
    expect([T.asNumber, T.asBigInt, T.asBoolean, T.asDate, T.asString].filter((as) => as(term) !== undefined)).toEqual(
      [],
    );
  });

  it('gives the text of other terms', () => {
    const terms = [iri('a:b'), T.blankNode('x'), literal('1', 'en'), literal('1', 'a:type'), typed('1', 'constructor')];
    expect(terms.map(nativeValue)).toEqual(['a:b', '_:x', '1', '1', '1']);
  });

  it('narrows by type', () => {
    expect([T.asString(literal('a', 'en')), T.asString(literal(1)), T.asString(undefined)]).toEqual([
      'a',
      undefined,
      undefined,
    ]);
    expect([T.asNumber(literal(0)), T.asNumber(literal('1')), T.asNumber(literal(2n ** 60n))]).toEqual([
      0,
      undefined,
      undefined,
    ]);
    expect([T.asBigInt(literal(1)), T.asBoolean(literal(false)), T.asDate(literal(new Date(5)))]).toEqual([
      1n,
      false,
      new Date(5),
    ]);
  });

  it('checks language tags by BCP 47', () => {
    const tags = ['en', 'zh-Hant-TW', 'de-1996', 'x-own', 'i-klingon', 'e', 'en-a', 'en-GB-GB'];
    expect(tags.filter((tag) => T.isValidLiteral(literal('', tag)))).toEqual(tags.slice(0, 5));
  });
});

describe('values', () => {
  it.each([
    ['+01', 'integer', '1'],
    ['-0', 'int', '0'],
    ['01.500', 'decimal', '1.5'],
    ['100', 'double', '1.0E2'],
    ['0.10', 'float', '1.0E-1'],
    ['1', 'boolean', 'true'],
    ['2020-12-31T23:30:00.10-01:00', 'dateTime', '2021-01-01T00:30:00.1Z'],
    ['0a', 'hexBinary', '0A'],
  ])('the canonical form of "%s"^^xsd:%s is %s', (form, name, expected) => {
    expect(T.canonical(typed(form, name))).toEqual(typed(expected, name));
  });

  it.each([
    [typed('01', 'integer'), typed('1.0', 'decimal'), true],
    [typed('9007199254740993', 'integer'), typed('9007199254740992', 'integer'), false],
    [typed('0.1', 'decimal'), typed('0.10000000000000000001', 'decimal'), false],
    [typed('1e0', 'double'), literal(1), true],
    [literal(NaN), literal(NaN), false],
    [typed('1', 'boolean'), literal(true), true],
    [typed('2020-01-01T01:00:00+01:00', 'dateTime'), typed('2020-01-01T00:00:00Z', 'dateTime'), true],
    [typed('2020-01-01T00:00:00', 'dateTime'), typed('2020-01-01T00:00:00Z', 'dateTime'), undefined],
    [iri('a:b'), typed('a:b', 'anyURI'), true],
    [literal('1'), literal(1), undefined],
  ])('equalValue(%o, %o) is %s', (a, b, expected) => expect(T.equalValue(a, b)).toBe(expected));
});
