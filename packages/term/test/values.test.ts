import * as T from '@rdfx/term';
import { describe, expect, it } from 'vitest';

const { literal, RDF, XSD } = T;

/** `'int 1'` is `"1"^^xsd:int`. */
function typed(text) {
  const [name, form] = text.split(/ (.*)/s);
  return literal(form, XSD(name));
}

describe('compare', () => {
  it.each([
    ['integer 9999999999999999999', 'integer 10000000000000000000'],
    ['decimal 0.1', 'double 0.1'],
    ['double 0.1', 'float 0.1'],
    [`integer 1${'0'.repeat(400)}`, 'double INF'],
    ['double INF', 'double NaN'],
    ['dateTime 2020-01-01T00:00:00.123Z', 'dateTime 2020-01-01T00:00:00.123456Z'],
    ['dateTime -0044-03-15T00:00:00Z', 'dateTimeStamp 2020-01-01T00:00:00Z'],
    ['date 9999-12-31', 'date 10000-01-01'],
    ['time 24:00:00', 'time 00:00:01'],
    ['time 12:00:00+02:00', 'time 11:00:00Z'],
    ['gYear -0044', 'gYear -0001'],
    ['duration P5Y', 'duration P10Y'],
    ['dayTimeDuration P27D', 'yearMonthDuration P1M'],
    ['duration -P1D', 'duration -PT1H'],
    ['boolean false', 'boolean 1'],
  ])('puts %s before %s', (a, b) => {
    expect([T.compare(typed(a), typed(b)), T.compare(typed(b), typed(a))]).toEqual([-1, 1]);
  });
});

describe('equalValue', () => {
  it.each([
    ['duration PT60S', 'dayTimeDuration PT1M', true],
    ['duration P1Y', 'yearMonthDuration P12M', true],
    ['duration P1M', 'duration P30D', false],
    ['duration P400Y', 'duration P146097D', false],
    ['time 24:00:00', 'time 00:00:00', true],
    ['gYear 2020', 'gYear 2021', false],
    ['gYear 2020', 'gYear 2020Z', undefined],
    ['gYear 2020', 'gYearMonth 2020-01', undefined],
    ['float 16777217', 'float 16777216', true],
    ['token a', 'string a', true],
    ['integer x', 'integer 1', undefined],
  ])('of %s and %s is %s', (a, b, expected) => expect(T.equalValue(typed(a), typed(b))).toBe(expected));
});

describe('canonical', () => {
  it.each([
    ['decimal 1', '1.0'],
    ['float 16777217', '1.6777216E7'],
    ['float 1e39', 'INF'],
    ['double -0', '-0.0E0'],
    ['duration P14MT3600.50S', 'P1Y2MT1H0.5S'],
    ['duration -P0D', 'PT0S'],
    ['yearMonthDuration P0Y', 'P0M'],
    ['time 24:00:00-00:00', '00:00:00Z'],
    ['date 2020-01-01+02:00', '2020-01-01+02:00'],
    ['dateTime -0001-12-31T24:00:00', '0000-01-01T00:00:00'],
  ])('of %s is %s', (text, form) => expect(T.canonical(typed(text)).value).toBe(form));
});

describe('a float', () => {
  it.each([
    ['16777217', 16777216],
    // As a double this is halfway between two floats, so rounding twice would go down.
    ['16777217.0000000001', 16777218],
    ['1e39', Infinity],
    ['-1e-46', -0],
  ])('%s is %d', (form, value) => {
    expect([T.nativeValue(literal(form, XSD.float)), T.asNumber(literal(form, XSD.float))]).toEqual([value, value]);
  });
});

describe('literal', () => {
  it('writes every digit of a whole number', () => {
    expect(literal(2 ** 60, XSD.long).value).toBe('1152921504606846976');
  });

  it.each([
    [true, 'base64Binary'],
    [1234, 'hexBinary'],
    [Uint8Array.of(0xb6, 0xbb, 0x9e), 'boolean'],
    [2 ** 63, 'long'],
    [1, 'language'],
  ])('refuses %o as xsd:%s', (value, name) => expect(() => literal(value, XSD(name))).toFailWith('INVALID_LITERAL'));
});

describe('isValidLiteral', () => {
  it.each([
    [RDF.JSON, ['{"a": [1]}', ' null '], ['', '{a: 1}']],
    [XSD.language, ['en', 'de-1996'], ['', 'en_GB', 'en-', '1a', 'abcdefghi']],
    [XSD.normalizedString, ['', ' a  b '], ['a\tb', 'a\n']],
    [XSD.token, ['', 'a b'], [' a', 'a ', 'a  b', 'a\r']],
    [XSD.NMTOKEN, ['1a', 'a:b'], ['', 'a b']],
    [XSD.Name, ['a:b', '_é', '𐀀'], ['', '1a', '-a']],
    [XSD.NCName, ['a.b-1'], ['a:b', '1']],
  ])('checks %s', (datatype, good, bad) => {
    expect([...good, ...bad].filter((form) => T.isValidLiteral(literal(form, datatype)))).toEqual(good);
  });

  it('knows which irregular tags BCP 47 has', () => {
    expect(['i-default', 'i-foo'].map((tag) => T.isValidLiteral(literal('', tag)))).toEqual([true, false]);
  });
});

it('a term equals its structured clone', () => {
  const inner = T.triple(T.blankNode(), RDF.value, literal('a', { language: 'ar', direction: 'rtl' }));
  const quad = T.quad('a:s', RDF.reifies, inner, 'a:g');
  for (const term of [quad, inner, inner.subject, inner.predicate, inner.object, inner.graph]) {
    expect(term.equals(structuredClone(term))).toBe(true);
  }
  expect(quad.equals(structuredClone(inner))).toBe(false);
});
