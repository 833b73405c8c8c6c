import { DatasetBuilder } from '@rdfx/dataset';
import { coerceBase, defaultBase, type IRI } from '@rdfx/iri';
import { prefixMap, type PrefixMap } from '@rdfx/prefixmap';
import { coerceFormat } from '../format.js';
import type { Chunk, ReadOptions } from '../read/index.js';
import { createTokenParser, Token } from '../read/listen.js';
import { RdfDocument } from './document.js';
import { PartBuilder } from './syntax/part-builder.js';
import { type Part, PartKind } from './syntax/parts.js';

/** The options of {@link readDocument}. A text with faults cannot be edited safely, so the first one always throws. */
export type DocumentOptions = Omit<ReadOptions, 'onError' | 'onSkip' | 'onRepair'>;

const STRICT = { onError: undefined, onSkip: undefined, onRepair: undefined };

/** Faults are left for the reader to report, in their places. */
function textOf(input: Chunk): string {
  if (!ArrayBuffer.isView(input)) return typeof input === 'string' ? input : '';
  const encoding = { 0xfe: 'utf-16be', 0xff: 'utf-16le' }[input[0]] ?? 'utf-8';
  return new TextDecoder(encoding, { ignoreBOM: true }).decode(input);
}

/** A text that spells out the IRIs beside its base, and has no relative one, should go on reading without a base. */
function baseInUse(parts: readonly Part[], base: IRI | undefined): IRI | undefined {
  if (!base) return undefined;
  const folder = base.value.slice(0, base.value.lastIndexOf('/') + 1);
  let spellsOut = false;
  for (const { text, marks } of parts) {
    for (const { kind, start, term } of marks) {
      if (kind !== Token.Iri || !term) continue;
      if (!text.startsWith(term.value, start + 1)) return base;
      spellsOut ||= term.value.startsWith(folder);
    }
  }
  return spellsOut ? undefined : base;
}

/** Likewise, a text should not come to depend on a prefix that it does not declare. */
function prefixesInUse(parts: readonly Part[], given: PrefixMap): PrefixMap {
  if (!given.size) return given;
  const used = new Set<string>();
  for (const { kind, text, marks } of parts) {
    if (kind === PartKind.Directive) continue;
    for (const { kind, start } of marks)
      if (kind === Token.PrefixedName) used.add(text.slice(start, text.indexOf(':', start)));
  }
  return prefixMap([...given].filter(([prefix]) => used.has(prefix)));
}

/**
 * Reads a document and keeps its text, so that `rewrite` can save changes into it and {@link locate} can find
 * statements. The format is TriG by default, which takes Turtle too.
 */
export function readDocument(input: Chunk, options: DocumentOptions = {}): RdfDocument {
  const text = textOf(input);
  const format = options.format ?? 'trig';
  const { base: baseLike = defaultBase() } = options;
  const givenBase = baseLike === undefined ? undefined : coerceBase(baseLike);
  const givenPrefixes = prefixMap(options.prefixes);

  const quads = new DatasetBuilder();
  const builder = new PartBuilder(text);
  const prefixes = new Map(givenPrefixes);
  let base = givenBase;
  const parser = createTokenParser({
    ...options,
    ...STRICT,
    format,
    prefixes: givenPrefixes,
    onQuad: (quad) => quads.add(quad),
    onToken: (token) => builder.add(token),
    onPrefix(prefix, namespace) {
      prefixes.set(prefix, namespace);
      options.onPrefix?.(prefix, namespace);
    },
    onBase(iri) {
      base = iri;
      options.onBase?.(iri);
    },
  });
  parser.write(input);
  parser.end();

  const parts = builder.finish();
  const setting = {
    format: coerceFormat(format),
    mediaType: format,
    base: baseInUse(parts, givenBase),
    prefixes: prefixesInUse(parts, givenPrefixes),
    keepsLabels: options.blankNodes === 'keep',
  };
  return new RdfDocument(text, quads.build({ prefixes, base }), { setting, parts });
}
