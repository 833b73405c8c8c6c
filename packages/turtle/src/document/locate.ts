import { isAboutNoResource } from '@rdfx/graph/internal';
import type { IriLike } from '@rdfx/iri';
import {
  coerceStatement,
  type GraphName,
  type GraphNameLike,
  type ObjectLike,
  type ObjectTerm,
  type Quad,
  type Statement,
  type SubjectLike,
} from '@rdfx/term';
import { checkDocument, type RdfDocument } from './document.js';
import { append, keyOfQuad } from './syntax/keys.js';
import { type Link, openPart } from './syntax/links.js';
import { BYTE_ORDER_MARK, forEachKey, graphsOfParts, type Part, PartKind } from './syntax/parts.js';
import { countWhile } from './syntax/search.js';
import { Survey } from './syntax/survey.js';

/** A stretch of a document's text. */
export interface TextSpan {
  /** The index of its first character in `text`. */
  readonly start: number;
  /** The index after its last character. */
  readonly end: number;
  /** The line on which it starts, from 1. LF, CRLF and CR each end one. */
  readonly line: number;
  /** The column at which it starts, from 1, in code points. */
  readonly column: number;
}

/** One place where a triple is stated. A term with no text of its own has that of the syntax which implies it. */
export interface StatementPlace {
  /** The subject's text. For a node without a label, that is all from its opening bracket to its closing one. */
  readonly subject: TextSpan;
  /** The predicate's text. */
  readonly predicate: TextSpan;
  /** The object's text, with any language tag or datatype. */
  readonly object: TextSpan;
}

/** A part, and where it stands. */
interface Entry {
  readonly part: Part;
  readonly start: number;
  readonly graph: GraphName;
  isRead: boolean;
}

/** Reads the structure of a part when a subject in it is first asked for. */
class Atlas {
  readonly #unread = new Map<string, Entry[]>();
  readonly #places = new Map<string, StatementPlace[]>();
  readonly #lineStarts: number[];
  /** Where the characters stand that take two indexes and one column. */
  readonly #pairs: number[];

  constructor({ text, syntax: { parts, setting } }: RdfDocument) {
    const textStart = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    this.#lineStarts = [textStart, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    this.#pairs = Array.from(text.matchAll(/[\ud800-\udbff]/g), ({ index }) => index);

    const graphs = graphsOfParts(parts, setting.format === 'nquads');
    let start = text.length;
    for (let index = parts.length - 1; index >= 0; index--) {
      const part = parts[index];
      const entry = { part, start: (start -= part.text.length), graph: graphs[index], isRead: false };
      if (part.kind === PartKind.Triples) forEachKey(part, (key) => append(this.#unread, key, entry));
      start -= part.gap.length;
    }
  }

  find(quad: Quad): StatementPlace[] {
    for (const entry of this.#unread.get(quad.subject.value) ?? []) if (!entry.isRead) this.#read(entry);
    this.#unread.delete(quad.subject.value);
    return (this.#places.get(keyOfQuad(quad)) ?? []).toSorted((a, b) => a.object.start - b.object.start);
  }

  #read(entry: Entry): void {
    entry.isRead = true;
    const span = ({ start = 0, last }: Link): TextSpan =>
      this.#span(entry.start + start, entry.start + (last.start ?? 0) + last.text.length);
    const { facts } = new Survey([{ ring: openPart(entry.part), graph: entry.graph, indent: '' }]);
    for (const { quad, subject, predicate, object } of facts) {
      const place = { subject: span(subject), predicate: span(predicate), object: span(object) };
      append(this.#places, keyOfQuad(quad), Object.freeze(place));
    }
  }

  #span(start: number, end: number): TextSpan {
    const line = countWhile(this.#lineStarts, (at) => at <= start);
    const lineStart = this.#lineStarts[line - 1];
    const pairs = countWhile(this.#pairs, (at) => at < start) - countWhile(this.#pairs, (at) => at < lineStart);
    return Object.freeze({ start, end, line, column: start - lineStart - pairs + 1 });
  }
}

/** Only the subject is looked at here: `coerceStatement` checks the rest. */
function mayBeStated(statement: unknown): statement is Statement {
  return !isAboutNoResource(statement);
}

const atlases = new WeakMap<RdfDocument, Atlas>();

/**
 * Each place where the document states a triple or quad, in the order of the text. A triple is looked for in the
 * default graph, and blank nodes must be the document's own. The subject may be any term that a look-up gave.
 */
export function locate(
  document: RdfDocument,
  statement:
    | Statement
    | readonly [subject: SubjectLike | ObjectTerm, predicate: IriLike, object: ObjectLike, graph?: GraphNameLike],
): StatementPlace[] {
  checkDocument(document);
  if (!mayBeStated(statement)) return [];
  const atlas = atlases.get(document) ?? new Atlas(document);
  atlases.set(document, atlas);
  return atlas.find(coerceStatement(statement));
}
