import type { IRI } from '@rdfx/iri';
import { type PrefixMap, prefixMap } from '@rdfx/prefixmap';
import type { Quad } from '@rdfx/term';
import { invalidOption } from '../../options.js';
import type { ParserOptions, ReadOptions } from '../options.js';
import { quadReader } from './quad-reader.js';
import type { Chunk } from '../scan/transcoder.js';

/** A push parser, made by {@link createParser}. Once a call has thrown, every later call throws the same. */
export interface Parser {
  /** Reads a chunk, which may be cut anywhere. Its buffer is free again when this returns. */
  write: (chunk: Chunk) => void;
  /** Reads what is left. It throws if the document is cut off. */
  end: () => void;
}

/** Makes a parser that calls `onQuad` as chunks are written to it. Its memory does not grow with the document. */
export function createParser(options: ParserOptions): Parser {
  if (typeof options.onQuad !== 'function') throw invalidOption('onQuad', options.onQuad, 'a function');
  const reader = quadReader(options, options);
  return { write: (chunk) => reader.write(chunk), end: () => reader.end() };
}

/** What {@link parse} gives. */
export interface ParseResult {
  /** The quads in the order of the document, repeats included. */
  readonly quads: Quad[];
  /** The prefixes in force at the end. */
  readonly prefixes: PrefixMap;
  /** The base in force at the end. */
  readonly base: IRI | undefined;
}

const BATCH = 8192;

/** Gathers quads in batches. One growing array would be copied again and again, outside the young generation. */
class QuadList {
  readonly #full: Quad[][] = [];
  #batch: Quad[] = [];

  onQuad(quad: Quad): void {
    if (this.#batch.push(quad) < BATCH) return;
    this.#full.push(this.#batch);
    this.#batch = [];
  }

  toArray(): Quad[] {
    return new Array<Quad>().concat(...this.#full, this.#batch);
  }
}

/** Reads a whole document into an array of quads. It throws a {@link ParseError} at the first fault. */
export function parse(input: Chunk, options: ReadOptions = {}): ParseResult {
  const list = new QuadList();
  const reader = quadReader(options, list);
  reader.write(input);
  reader.end();
  return { quads: list.toArray(), prefixes: prefixMap(reader.scope.prefixes), base: reader.scope.base };
}
