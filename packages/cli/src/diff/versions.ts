import type { IRI } from '@rdfx/iri';
import { type PrefixMap, prefixMap } from '@rdfx/prefixmap';
import type { Quad } from '@rdfx/term';
import type { Input } from '../io/input.js';
import { readAll } from '../reading.js';
import { AFTER, BEFORE, GroundQuads, type Version } from './ground-quads.js';

/** Two files as they are held for comparing. */
export interface Versions {
  readonly ground: GroundQuads;
  /** The quads with blank nodes or triple terms. The two sides share no label. */
  readonly before: readonly Quad[];
  readonly after: readonly Quad[];
  /** Those of both files. Where they disagree, the newer one wins. */
  readonly prefixes: PrefixMap;
}

export async function readVersions(older: Input, newer: Input, base: string | undefined): Promise<Versions> {
  const ground = new GroundQuads();
  const prefixes = new Map<string, IRI>();
  const read = async (input: Input, version: Version, blankNodePrefix: string): Promise<Quad[]> => {
    const others: Quad[] = [];
    await readAll(input, {
      base,
      blankNodePrefix,
      onPrefix: (prefix, namespace) => prefixes.set(prefix, namespace),
      onQuad: (quad) => {
        if (!ground.add(quad, version)) others.push(quad);
      },
    });
    return others;
  };
  const before = await read(older, BEFORE, 'a');
  const after = await read(newer, AFTER, 'b');
  return { ground, before, after, prefixes: prefixMap(prefixes) };
}
