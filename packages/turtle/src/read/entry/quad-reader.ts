import type { ReadOptions } from '../options.js';
import { Reader } from '../reader.js';
import { type NamedTerm, QuadOutput, type QuadSink, type TermParts } from '../terms/quad-output.js';

export type QuadReader = Reader<TermParts, NamedTerm>;

/** A reader that hands quads to `sink`, which may keep them all as a graph or as a dataset. */
export function quadReader(options: ReadOptions, sink: QuadSink, model?: 'graph' | 'dataset'): QuadReader {
  return new Reader<TermParts, NamedTerm>(options, {
    output: (lexeme, terms) => new QuadOutput(lexeme, terms, sink, model === 'graph'),
    keepsTerms: model !== undefined,
  });
}
