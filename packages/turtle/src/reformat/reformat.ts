import type { PrefixMapInit } from '@rdfx/prefixmap';
import { coerceFormat, type FormatLike, isLineBased } from '../format.js';
import { type LayoutOptions, layoutOf } from '../layout/settings.js';
import { invalidOption } from '../options.js';
import type { Chunk, Parser } from '../read/index.js';
import { createTokenParser } from '../read/listen.js';
import { Gatherer } from './gatherer.js';
import { LineEndFinder } from './line-end.js';
import { StatementPrinter } from './statements.js';

/** The options of {@link reformat}. */
export interface ReformatOptions extends LayoutOptions {
  /** `'turtle'`, the default, or `'trig'`. */
  readonly format?: FormatLike | undefined;
  /** Prefixes that the document uses without declaring them. */
  readonly prefixes?: PrefixMapInit | undefined;
  /** As for reading. */
  readonly maxDepth?: number | undefined;
  /** As for reading. */
  readonly maxTokenBytes?: number | undefined;
}

/** The options of {@link createFormatter}. */
export interface FormatterOptions extends ReformatOptions {
  /** Called with each piece of the formatted document, in order. */
  readonly onText: (text: string) => void;
}

/** Terms stay as they were typed, so any base will do for checking them. */
const ANY_BASE = 'http://base.invalid/';

/**
 * Makes a formatter that takes a document in chunks and gives it out in pieces, as {@link reformat} would whole. It holds
 * one statement at a time. Pieces before a syntax error may already have been given out when that is thrown.
 */
export function createFormatter(options: FormatterOptions): Parser {
  const { format = 'turtle', prefixes, maxDepth, maxTokenBytes, onText } = options;
  if (isLineBased(coerceFormat(format))) throw invalidOption('format', format, 'turtle or trig');
  if (typeof onText !== 'function') throw invalidOption('onText', onText, 'a function');
  const layout = layoutOf(options);
  const gatherer = new Gatherer();
  const finder = options.endOfLine === 'keep' ? new LineEndFinder() : undefined;
  let printer = finder ? undefined : new StatementPrinter(layout, onText);
  const printerWith = (lineEnd = layout.lineEnd): StatementPrinter =>
    new StatementPrinter({ ...layout, lineEnd }, onText);

  const parser = createTokenParser({
    format,
    prefixes,
    maxDepth,
    maxTokenBytes,
    base: ANY_BASE,
    onToken(token) {
      gatherer.add(token);
      const lineEnd = printer ? undefined : finder?.before(token);
      if (lineEnd) printer = printerWith(lineEnd);
      if (printer) gatherer.printComplete(printer);
    },
  });
  return {
    write: finder ? (chunk) => finder.feed(chunk, parser) : parser.write,
    end() {
      parser.end();
      gatherer.printRest(printer ?? printerWith(finder?.atEnd()));
    },
  };
}

/**
 * Lays a Turtle or TriG document out again in the style of {@link write}. Comments, the order of statements, blank lines
 * and the spelling of terms stay, so it needs no base. It throws a {@link ParseError} on a syntax error.
 */
export function reformat(input: Chunk, options: ReformatOptions = {}): string {
  let text = '';
  const formatter = createFormatter({ ...options, onText: (piece) => (text += piece) });
  formatter.write(input);
  formatter.end();
  return text;
}
