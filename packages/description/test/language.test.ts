import * as D from '@rdfx/description';
import { namespace } from '@rdfx/iri';
import { literal } from '@rdfx/term';
import { expect, it } from 'vitest';

const { s, p, o } = namespace('x:');
const [en, british, de] = [literal('a', 'en'), literal('b', 'en-GB'), literal('c', 'de')];
const d = D.description(s, p, [en, british, literal('a2', 'en'), 'plain', 7, o]);
const put = (text) =>
  D.get(D.putLanguage(d, p, text), p)
    .map(String)
    .join(' ');

it('replaces the texts of one language, in their place', () => {
  expect(put(literal('new', { language: 'EN', direction: 'ltr' }))).toBe('new b plain 7 x:o');
  expect(put('new')).toBe('a b a2 new 7 x:o');
  expect(put(de)).toBe('a b a2 plain 7 x:o c');
  expect(D.putLanguage(d, p, british)).toBe(d);
});

it('takes only a text', () => {
  for (const other of [literal(1), o]) expect(() => put(other)).toFailWith('INVALID_ARGUMENT', /needs a text/);
});
