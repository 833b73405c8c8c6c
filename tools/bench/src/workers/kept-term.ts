// What stays in memory when one literal of a document is kept: node kept-term.js <rdfx|n3> <path>
import { readFileSync } from 'node:fs';
import { parse } from '@rdfx/turtle';
import { Parser } from 'n3';
import { answer, liveBytes } from '../measure.js';

const [library, path] = process.argv.slice(2);

function oneLiteral(): { readonly value: string } | undefined {
  const text = readFileSync(path, 'utf8');
  const quads = library === 'rdfx' ? parse(text).quads : new Parser().parse(text);
  return quads
    .map(({ object }) => object)
    .findLast(({ termType, value }) => termType === 'Literal' && value.length > 20);
}

const before = liveBytes();
const kept = oneLiteral();
// The engine remembers the text of the last match of any regular expression.
/./.test('x');
answer({ heldBytes: liveBytes() - before, count: kept?.value.length ?? 0 });
