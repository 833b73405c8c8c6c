import { isAbsolute } from '@rdfx/iri';
import { isValidIriRef, prefixMap } from '@rdfx/prefixmap';
import { coerceFormat, type Format, type FormatLike, hasGraphs, isLineBased, versionOf } from '../../format.js';
import { invalidOption } from '../../options.js';
import { createWriter } from '../../write/create-writer.js';
import { LineBuffer } from '../convert/line-buffer.js';
import { LineOutput, type SpanParts } from '../convert/line-output.js';
import type { Span } from '../convert/spans.js';
import type { ReadOptions } from '../options.js';
import { Reader } from '../reader.js';
import type { Chunk } from '../scan/transcoder.js';
import { createParser, type Parser } from './parse.js';

/** The options of {@link createConverter}. */
export interface ConverterOptions extends ReadOptions {
  /** `'ntriples'` or `'nquads'`. By default it is the latter where `format` has named graphs. */
  readonly to?: FormatLike | undefined;
  /** Called with new arrays of UTF-8, of about 64 KB and whole lines each. */
  readonly onBytes: (bytes: Uint8Array) => void;
  /**
   * Lets the converter lend its own buffer to `onBytes` instead, which is faster. Each `write` then hands on all of its
   * lines, and they hold only until the next `write` or `end`.
   */
  readonly reuseBuffer?: boolean | undefined;
}

/** A converter, made by {@link createConverter}. Its `end` also hands on the last bytes. */
export interface Converter extends Parser {
  /** Hands the bytes gathered so far to `onBytes`. After an error, those are the lines before it. */
  flush: () => void;
  /** How many quads have been converted. */
  readonly count: number;
}

function converter(
  parser: Parser,
  output: { flush(): void; readonly count: number },
  options: ConverterOptions,
): Converter {
  return {
    write(chunk) {
      parser.write(chunk);
      if (options.reuseBuffer) output.flush();
    },
    flush: () => output.flush(),
    end() {
      parser.end();
      output.flush();
    },
    get count() {
      return output.count;
    },
  };
}

function throughBytes(options: ConverterOptions, to: Format): Converter {
  const lines = new LineBuffer(options.onBytes, options.reuseBuffer ?? false);
  let output: LineOutput;
  const onPrefix: ReadOptions['onPrefix'] = (prefix, namespace) => {
    output.forgetPrefixes();
    options.onPrefix?.(prefix, namespace);
  };
  const reader = new Reader<SpanParts, Span>(
    { ...options, onPrefix },
    { output: (lexeme, terms) => (output = new LineOutput(lexeme, terms, lines, to)) },
  );
  const write = (chunk: Chunk): void => {
    lines.reclaim();
    reader.write(chunk);
  };
  return converter({ write, end: () => reader.end() }, lines, options);
}

function throughQuads(options: ConverterOptions, to: FormatLike): Converter {
  const writer = createWriter({ format: to, onBytes: options.onBytes });
  const output = { flush: writer.flush, count: 0 };
  const parser = createParser({
    ...options,
    onQuad(quad) {
      writer.write(quad);
      output.count++;
    },
  });
  return converter(parser, output, options);
}

/** Whether there are checks to make that need whole terms: those past the grammar, or those of a writer. */
function needsTerms({ onWarning, prefixes, to = '' }: ConverterOptions): boolean {
  const hasBadNamespace = [...prefixMap(prefixes)].some(([, { value }]) => !isAbsolute(value) || !isValidIriRef(value));
  return onWarning !== undefined || hasBadNamespace || (versionOf(to) ?? '1.2') !== '1.2';
}

/**
 * Makes a converter from any of the four formats to N-Triples or N-Quads. It gives the bytes and errors of a parser
 * that feeds a writer, but makes no terms on the way. Its memory does not grow with the document.
 */
export function createConverter(options: ConverterOptions): Converter {
  if (typeof options.onBytes !== 'function') throw invalidOption('onBytes', options.onBytes, 'a function');
  const to = options.to ?? (hasGraphs(coerceFormat(options.format ?? 'turtle')) ? 'nquads' : 'ntriples');
  const format = coerceFormat(to);
  if (!isLineBased(format)) throw invalidOption('to', to, "'ntriples' or 'nquads'");
  return needsTerms(options) ? throughQuads(options, to) : throughBytes(options, format);
}
