import { type BaseLike, coerceBase, RdfxError } from '@rdfx/iri';
import { coerceStatement, type Statement } from '@rdfx/term';
import { coerceFormat, isLineBased } from '../format.js';
import { invalidOption } from '../options.js';
import { keptLabel } from './labels.js';
import { lineWriter } from './line-writer.js';
import type { WriterOptions } from './options.js';
import { TurtleStream } from './turtle-stream.js';

/** A streaming writer, made by {@link createWriter}. Its functions need no `this`, so they can be a parser's callbacks. */
export interface Writer {
  /** Writes a quad. One that cannot be written throws a {@link WriteError} and leaves no trace. */
  write: (quad: Statement) => void;
  /** Uses a prefix from here on, in place of any earlier meaning. N-Triples and N-Quads ignore it. */
  addPrefix: (prefix: string, namespace: BaseLike) => void;
  /** Writes what is left. */
  end: () => void;
}

/**
 * Makes a writer that runs in constant memory. It groups runs of one subject and predicate, and keeps the labels of
 * blank nodes, mapping illegal ones one-to-one.
 */
export function createWriter(options: WriterOptions): Writer {
  const { onText } = options;
  if (typeof onText !== 'function') throw invalidOption('onText', onText, 'a function');
  const format = coerceFormat(options.format ?? 'turtle');
  const stream = isLineBased(format) ? undefined : new TurtleStream(format, options);
  const line = lineWriter(format, keptLabel);
  let hasEnded = false;
  const checkOpen = (): void => {
    if (hasEnded) throw new RdfxError('CLOSED', 'The writer has ended');
  };
  return {
    write(quad) {
      checkOpen();
      if (stream) stream.write(coerceStatement(quad));
      else onText(line(coerceStatement(quad)));
    },
    addPrefix(prefix, namespace) {
      checkOpen();
      stream?.addPrefix(prefix, coerceBase(namespace));
    },
    end() {
      checkOpen();
      hasEnded = true;
      stream?.end();
    },
  };
}
