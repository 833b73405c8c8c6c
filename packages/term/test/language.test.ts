import { iri } from '@rdfx/iri';
import { literal, matchesLanguage, pickLanguage } from '@rdfx/term';
import { describe, expect, it } from 'vitest';

describe('matchesLanguage', () => {
  it.each([
    ['de', 'de', true],
    ['de-DE', 'DE', true],
    ['de-DE-1996', 'de-de', true],
    ['de-Latn-DE', 'de-de', false],
    ['de', 'de-de', false],
    ['den', 'de', false],
    ['de', '*', true],
    ['de', '', false],
    ['', '*', false],
    ['', 'de', false],
  ])('takes the tag "%s" in the range "%s": %s', (tag, range, expected) => {
    expect(matchesLanguage(literal('a', tag), range)).toBe(expected);
  });

  it('matches no other term, and needs a range', () => {
    expect([iri('de:a'), undefined].map((term) => matchesLanguage(term, '*'))).toEqual([false, false]);
    expect(() => matchesLanguage(literal('a', 'de'), undefined)).toFailWith('INVALID_ARGUMENT', /undefined/);
  });
});

describe('pickLanguage', () => {
  it.each([
    [['en', 'en-gb'], ['EN-GB'], 'en-gb'],
    [['en-us', 'en'], ['en-GB'], 'en'],
    [['de', 'en-us'], ['en', 'de'], 'en-us'],
    [['de', 'en-us'], ['en-GB', 'de'], 'en-us'],
    [['zh-hans', 'zh-hant-tw'], ['zh-Hant'], 'zh-hant-tw'],
    [['zh', 'zh-hant'], ['zh-Hant-TW'], 'zh-hant'],
    [['', 'eng', 'de'], ['en', 'de'], 'de'],
    [['de', 'fr'], 'fr', 'fr'],
    [['de', ''], ['fr'], ''],
    [['x-one', ''], ['x-two'], ''],
    [['de', 'en'], ['fr'], 'de'],
    [['de', 'en'], [], 'de'],
  ])('among %j, for %j, is "%s"', (tags, preferences, expected) => {
    const texts = tags.map((tag) => literal('a', tag));
    expect(pickLanguage(texts, preferences)).toBe(texts[tags.indexOf(expected)]);
  });

  it('passes over what is no text', () => {
    const others = [iri('a:b'), literal(1)];
    expect([others, [], undefined].map((terms) => pickLanguage(terms, ['en']))).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(pickLanguage(new Set([...others, literal('a', 'de')]).values(), ['en'])).toEqual(literal('a', 'de'));
  });

  it('takes the tags of other libraries in any case', () => {
    const foreign = { ...literal('b', 'en'), language: 'en-GB' };
    expect(pickLanguage([literal('a', 'en'), foreign], ['en-gb'])).toBe(foreign);
  });

  it('says what it was given in place of terms or preferences', () => {
    expect(() => pickLanguage(literal('a'), ['en'])).toFailWith('INVALID_ARGUMENT', /terms: "a"/);
    expect(() => pickLanguage([], undefined)).toFailWith('INVALID_ARGUMENT', /range: undefined/);
  });
});
