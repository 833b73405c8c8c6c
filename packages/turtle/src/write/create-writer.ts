import { type BaseLike, coerceBase, IRI, RdfxError } from '@rdfx/iri';
import { BlankNode, coerceStatement, defaultGraph, Literal, Quad, type Statement } from '@rdfx/term';
import { coerceFormat, type Format, isLineBased } from '../format.js';
import { invalidOption } from '../options.js';
import { ByteLineWriter } from './byte-lines.js';
import { ByteOutput } from './byte-output.js';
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
  /** Hands the bytes gathered so far to `onBytes`, for a reader who waits for them. */
  flush: () => void;
  /** Writes what is left. */
  end: () => void;
}

/** Whether it is a plain triple of rdfx's own terms, as a reader gives. Checking that is quicker than coercing. */
function needsNoCoercion(statement: Statement): statement is Quad {
  if (!(statement instanceof Quad)) return false;
  const { subject, predicate, object, graph } = statement;
  return (
    graph === defaultGraph() &&
    predicate instanceof IRI &&
    (subject instanceof IRI || subject instanceof BlankNode) &&
    (object instanceof IRI || object instanceof Literal || object instanceof BlankNode)
  );
}

function lineSink(
  format: Format,
  onText: (text: string) => void,
  bytes: ByteOutput | undefined,
): { write(quad: Quad): void } {
  if (bytes) return new ByteLineWriter(format, bytes);
  const line = lineWriter(format, keptLabel);
  return { write: (quad) => onText(line(quad)) };
}

/**
 * Makes a writer that runs in constant memory. It groups runs of one subject and predicate, and keeps the labels of
 * blank nodes, mapping illegal ones one-to-one.
 */
export function createWriter(options: WriterOptions): Writer {
  const { onBytes } = options;
  const bytes = typeof onBytes === 'function' ? new ByteOutput(onBytes) : undefined;
  if (bytes && options.onText) throw invalidOption('onText', 'a callback beside onBytes', 'allowed');
  const onText = bytes ? (text: string) => bytes.writeWhole(text) : options.onText;
  if (typeof onText !== 'function') throw invalidOption('onText', onText, 'a function');
  const format = coerceFormat(options.format ?? 'turtle');
  const stream = isLineBased(format) ? undefined : new TurtleStream(format, options, onText);
  const sink = stream ?? lineSink(format, onText, bytes);
  let hasEnded = false;
  const checkOpen = (): void => {
    if (hasEnded) throw new RdfxError('CLOSED', 'The writer has ended');
  };
  return {
    write(quad) {
      checkOpen();
      sink.write(needsNoCoercion(quad) ? quad : coerceStatement(quad));
    },
    addPrefix(prefix, namespace) {
      checkOpen();
      stream?.addPrefix(prefix, coerceBase(namespace));
    },
    flush: () => bytes?.flush(),
    end() {
      checkOpen();
      hasEnded = true;
      stream?.end();
      bytes?.flush();
    },
  };
}
