// Trials on the W3C's positive tests and on the corpus, where that data is at hand.
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { sharedFolder } from '@rdfx/test-data';
import { type Format, parse } from '@rdfx/turtle';
import { loadTests } from './manifest.js';
import type { Document } from './properties.js';
import { Random } from './random.js';
import { checkEditsAreLocal, checkEditsReadBack } from './rewriting.js';

const FORMATS = new Map<string, Format>([
  ['.ttl', 'turtle'],
  ['.trig', 'trig'],
  ['.nt', 'ntriples'],
  ['.nq', 'nquads'],
]);

/** Checking a whole file of the corpus takes as long as this many other trials. */
const WHOLE_FILE_PERIOD = 1000;

type Named = Document & { readonly name: string };

export function loadCorpus(folder: string): Named[] {
  return readdirSync(folder).flatMap((name) => {
    const format = FORMATS.get(extname(name));
    return format ? { name, format, base: 'http://example.org/', input: readFileSync(join(folder, name)) } : [];
  });
}

/** The directives of a file and a few statements from somewhere in it, if those make a document. */
function excerptOf(document: Named, random: Random): Named | undefined {
  const { input, format, base } = document;
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.length);
  const boundary = (from: number): number => bytes.indexOf('.\n', from) + 2;
  const start = boundary(random.below(bytes.length));
  const directives = bytes.toString('utf8', 0, 10_000).match(/^(?:@?prefix|@?base)\s.*\n/gim) ?? [];
  const excerpt = Buffer.from(directives.join('') + bytes.toString('utf8', start, boundary(start + 1500)));
  const errors: unknown[] = [];
  parse(excerpt, { format, base, onError: (error) => errors.push(error) });
  return errors.length ? undefined : { ...document, input: excerpt };
}

function editTrial(choose: (random: Random, seed: number) => Named | undefined): (seed: number) => void {
  return (seed) => {
    const random = new Random(seed);
    const document = choose(random, seed);
    if (!document) return;
    try {
      checkEditsReadBack(document, random, 3);
      checkEditsAreLocal(document, random);
    } catch (error) {
      throw new Error(`${String(error)}\nin ${document.name}`, { cause: error });
    }
  };
}

export function outsideTrials(): Record<string, (seed: number) => void> {
  const [w3c, corpus] = [sharedFolder('w3c'), sharedFolder('corpus')];
  const tests = w3c === undefined ? [] : loadTests(w3c).filter(({ kind }) => !kind.startsWith('Negative'));
  const files = corpus === undefined ? [] : loadCorpus(corpus);
  return {
    ...(tests.length && { 'a W3C test reads back after edits': editTrial((random) => random.pick(tests)) }),
    ...(files.length && {
      'real data reads back after edits': editTrial((random, seed) =>
        seed % WHOLE_FILE_PERIOD ? excerptOf(random.pick(files), random) : random.pick(files),
      ),
    }),
  };
}
