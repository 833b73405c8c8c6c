import { type Dataset, get } from '@rdfx/dataset';
import type { Graph } from '@rdfx/graph';
import type { IRI } from '@rdfx/iri';
import type { PrefixMap } from '@rdfx/prefixmap';
import { showValue } from '@rdfx/term/internal';
import type { Format } from '../format.js';
import { invalidOption } from '../options.js';
import type { Part } from './syntax/parts.js';

/** What the text was read with, as far as new text has to follow it. */
export interface Setting {
  readonly format: Format;
  /** The format as it was given, which may limit the version of RDF. */
  readonly mediaType: string;
  /** The base that was given from outside, unless the text shows that it does without. */
  readonly base: IRI | undefined;
  /** The prefixes that were given from outside, and that the text uses. */
  readonly prefixes: PrefixMap;
  readonly keepsLabels: boolean;
}

export interface Syntax {
  readonly setting: Setting;
  readonly parts: readonly Part[];
}

/** A text together with the data that it states, made by {@link readDocument} or `rewrite`. It is immutable. */
export class RdfDocument {
  /** The whole text, with its byte-order mark if it has one. */
  readonly text: string;
  /** The default graph. */
  readonly graph: Graph;
  /** The default graph and the named graphs. */
  readonly dataset: Dataset;
  readonly #syntax: Syntax;

  /** @internal */
  constructor(text: string, dataset: Dataset, syntax: Syntax, graph = get(dataset)) {
    this.text = text;
    this.graph = graph;
    this.dataset = dataset;
    this.#syntax = syntax;
    Object.freeze(this);
  }

  /** @internal */
  get syntax(): Syntax {
    return this.#syntax;
  }

  /** The text. */
  toString(): string {
    return this.text;
  }

  /** The text, from which {@link readDocument} makes the rest again. */
  toJSON(): string {
    return this.text;
  }
}

export function checkDocument(value: unknown): asserts value is RdfDocument {
  if (typeof value === 'object' && value !== null && 'syntax' in value) return;
  throw invalidOption('document', showValue(value), 'a document from readDocument(text), which is the first argument');
}
