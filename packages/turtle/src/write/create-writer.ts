import { type BaseLike, coerceBase, IRI, RdfxError } from '@rdfx/iri';
import { BlankNode, coerceStatement, defaultGraph, Literal, Quad, type Statement } from '@rdfx/term';
import { coerceFormat, type Format, isLineBased } from '../format.js';
import { lineEndOf } from '../layout/settings.js';
import { invalidOption } from '../options.js';
import { ByteLineWriter } from './byte-lines.js';
import { ByteOutput } from './byte-output.js';
import { keptLabel } from './labels.js';
import { lineWriter } from './line-writer.js';
import type { SyntaxOptions, WriterOptions } from './options.js';
import { TurtleStream } from './turtle-stream.js';
import { allowedVersion, versionDirective } from './version.js';

/** A streaming writer, made by {@link createWriter}. Its functions need no `this`, so they can be a parser's callbacks. */
export interface Writer {
  /** Writes a quad. One that cannot be written throws a {@link WriteError} and leaves no trace. */
  write: (quad: Statement) => void;
  /** Uses a prefix from here on, in place of any earlier meaning. N-Triples and N-Quads ignore it. */
  addPrefix: (prefix: string, namespace: BaseLike) => void;
  /** Declares a version from here on, as the option of that name does at the start. A repeat is ignored. */
  declareVersion: (version: string) => void;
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

/** What a writer does differently for each format. */
interface Sink {
  write(quad: Quad): void;
  addVersion(directive: string): void;
  addPrefix?(prefix: string, namespace: IRI): void;
  end?(): void;
}

function lineSink(format: Format, options: SyntaxOptions, onText: (text: string) => void, bytes?: ByteOutput): Sink {
  const line = lineWriter(format, keptLabel, options);
  const lineEnd = lineEndOf(options);
  const isCanonical = lineEnd === '\n' && options.languageTags !== 'conventional' && allowedVersion(options) === '1.2';
  const byteLines = bytes && isCanonical ? new ByteLineWriter(format, bytes) : undefined;
  return {
    write: byteLines ? (quad) => byteLines.write(quad) : (quad) => onText(line(quad)),
    addVersion: (directive) => onText(directive + lineEnd),
  };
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
  const sink: Sink = isLineBased(format)
    ? lineSink(format, options, onText, bytes)
    : new TurtleStream(format, options, onText);
  let lastDirective = '';
  const declareVersion = (version: string | undefined): void => {
    const directive = versionDirective(options, version);
    if (directive && directive !== lastDirective) sink.addVersion(directive);
    lastDirective = directive;
  };
  declareVersion(options.declareVersion);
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
      sink.addPrefix?.(prefix, coerceBase(namespace));
    },
    declareVersion(version) {
      checkOpen();
      declareVersion(version);
    },
    flush: () => bytes?.flush(),
    end() {
      checkOpen();
      hasEnded = true;
      sink.end?.();
      bytes?.flush();
    },
  };
}
