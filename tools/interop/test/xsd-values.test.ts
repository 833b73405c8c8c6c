import { asBoolean, canonical, compare, equalValue, isValidLiteral, termToString } from '@rdfx/term';
import fc from 'fast-check';
import { Store } from 'oxigraph';
import { describe, expect, it } from 'vitest';
import { FAMILIES } from './xsd-forms.js';

/** Oxigraph's `=` and `<` for each pair; `undefined` where it gives an error. */
function askOxigraph(pairs) {
  const values = pairs.map(([a, b], index) => `(${index} ${termToString(a)} ${termToString(b)})`).join('\n');
  const query = `SELECT ?i (?a = ?b AS ?equal) (?a < ?b AS ?less) { VALUES (?i ?a ?b) { ${values} } } ORDER BY ?i`;
  return new Store().query(query).map((row, index) => {
    const [a, b] = pairs[index];
    return { a, b, equal: asBoolean(row.get('equal')), less: asBoolean(row.get('less')) };
  });
}

const shown = (answers) => answers.map(({ a, b }) => `${termToString(a)} ${termToString(b)}`);

describe.each(Object.entries(FAMILIES))('%s', (_, literals) => {
  const sample = fc.sample(literals, 70);
  const answers = askOxigraph(sample.flatMap((a) => sample.map((b) => [a, b])));

  it("are equal where Oxigraph's = says so, and only there", () => {
    expect(answers.filter(({ a, b, equal }) => equal && !a.equals(b))).not.toEqual([]);
    expect(shown(answers.filter(({ a, b, equal }) => (equalValue(a, b) === true) !== (equal === true)))).toEqual([]);
  });

  it("sort as Oxigraph's < has them", () => {
    expect(answers.filter(({ less }) => less)).not.toEqual([]);
    expect(shown(answers.filter(({ a, b, less }) => less && compare(a, b) >= 0))).toEqual([]);
  });

  it('are in a total order', () => {
    const sorted = sample.toSorted(compare);
    const pairs = sorted.flatMap((a, index) => sorted.slice(index).map((b) => ({ a, b })));
    const isInOrder = ({ a, b }) => (a.equals(b) ? compare(a, b) === 0 : compare(a, b) < 0 && compare(b, a) > 0);
    expect(shown(pairs.filter((pair) => !isInOrder(pair)))).toEqual([]);
  });

  it('equal their canonical forms, for Oxigraph too', () => {
    const terms = fc.sample(literals, 500).filter(({ value }) => value !== 'NaN');
    const isSound = ({ a, b, equal }) => equal && equalValue(a, b) && isValidLiteral(b) && canonical(b) === b;
    const forms = askOxigraph(terms.map((term) => [term, canonical(term)]));
    expect(shown(forms.filter((answer) => !isSound(answer)))).toEqual([]);
  });
});
