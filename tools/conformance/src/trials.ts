// One random trial of each property, by seed. The quick tests and the fuzzer run the same ones.
import assert from 'node:assert/strict';
import { isomorphic } from '@rdfx/graph';
import { parse, ParseError, reformat } from '@rdfx/turtle';
import { generateDataset } from './datasets.js';
import { generateDocument, mutate, squeeze } from './documents.js';
import { readWithN3, readWithOxigraph } from './peers.js';
import {
  checkChunkedEqualsWhole,
  checkQuadsReadBack,
  checkReformat,
  checkSortedIsStable,
  checkWrittenReadsBack,
  type Document,
} from './properties.js';
import { Random } from './random.js';
import { checkEditsAreLocal, checkEditsReadBack } from './rewriting.js';

function showing(document: Document, check: () => void): void {
  try {
    check();
  } catch (error) {
    throw new Error(
      `${String(error)}\nin ${document.format}: ${JSON.stringify(Buffer.from(document.input).toString())}`,
      { cause: error },
    );
  }
}

function isValid({ input, format, base }: Document): boolean {
  try {
    parse(input, { format, base });
    return true;
  } catch (error) {
    if (error instanceof ParseError) return false;
    throw error;
  }
}

/** A document with erratic spacing, one with too little, or one as the formatter lays it out. */
function documentToEdit(random: Random): Document {
  const document = generateDocument(random);
  const { input, format } = document;
  const choice = random.below(4);
  if (choice === 0) return squeeze(document, random);
  if (choice > 1 || (format !== 'turtle' && format !== 'trig')) return document;
  return { ...document, input: Buffer.from(reformat(input, { format, trailingSemicolon: !random.below(2) })) };
}

export const TRIALS: Record<string, (seed: number) => void> = {
  'a generated document reads as in N3.js and Oxigraph'(seed) {
    const random = new Random(seed);
    const document = generateDocument(random);
    const { input, format, base } = document;
    showing(document, () => {
      const { quads } = parse(input, { format, base });
      const text = Buffer.from(input).toString();
      assert.ok(isomorphic(quads, readWithOxigraph(text, format, base)), 'Oxigraph reads other quads');
      assert.ok(isomorphic(quads, readWithN3(text, format, base)), 'N3.js reads other quads');
      checkChunkedEqualsWhole(document, 1 + random.below(9));
      checkReformat(document);
    });
  },

  'a mutated document gives quads or a ParseError, however it is cut'(seed) {
    const random = new Random(seed);
    const document = mutate(generateDocument(random), random);
    showing(document, () => {
      checkChunkedEqualsWhole(document, random.pick([1, 1, 2, 3, 7, 100]));
      if (!isValid(document)) return;
      checkWrittenReadsBack(document, false);
      checkReformat(document);
    });
  },

  'a hostile dataset reads back, and sorts the same under other labels'(seed) {
    const { quads, options } = generateDataset(new Random(seed));
    checkQuadsReadBack(quads, options, true);
    checkSortedIsStable(quads, options);
  },

  'an edited document reads back as its data'(seed) {
    const random = new Random(seed);
    checkEditsReadBack(documentToEdit(random), random, 4);
  },

  'an edit of one triple changes only the text at its place'(seed) {
    const random = new Random(seed);
    checkEditsAreLocal(documentToEdit(random), random);
  },
};
