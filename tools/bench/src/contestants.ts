import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import type { Format } from '@rdfx/turtle';
import type { Quad } from 'n3';

/** A pass over the data. It gives the number of quads that it saw, and anything whose memory is to be measured. */
export type Pass = () => Promise<{ count: number; held?: unknown }> | { count: number; held?: unknown };

/** Loads what a contestant needs, none of which is timed, and gives the work to time. */
type Contestant = (path: string, format: Format) => Promise<Pass>;

type Values = Record<'subject' | 'predicate' | 'object', { readonly value: string }>;

const BASE = 'http://example.org/';

/** Counts quads and reads their values, so that nobody gains by making terms lazily. */
class Tally {
  count = 0;
  characters = 0;
  readonly add = ({ subject, predicate, object }: Values): void => {
    this.count++;
    this.characters += subject.value.length + predicate.value.length + object.value.length;
  };
}

function chunksOf(path: string): Buffer[] {
  const bytes = readFileSync(path);
  return Array.from({ length: Math.ceil(bytes.length / 65_536) }, (_, index) =>
    bytes.subarray(index * 65_536, (index + 1) * 65_536),
  );
}

function tallied(quads: Iterable<Values>): Tally {
  const tally = new Tally();
  for (const quad of quads) tally.add(quad);
  return tally;
}

function n3Options(format: Format): { format: string; baseIRI: string } {
  return { format: format === 'turtle' ? 'Turtle' : 'N-Triples', baseIRI: BASE };
}

async function n3Streaming(path: string, format: Format): Promise<(onQuad: (quad: Quad) => void) => Promise<void>> {
  const { Parser } = await import('n3');
  const chunks = chunksOf(path);
  return (onQuad) =>
    new Promise((resolve, reject) => {
      new Parser(n3Options(format)).parse(
        Readable.from(chunks, { objectMode: false }),
        (error: Error | null, quad: Quad | null) => {
          if (error) reject(error);
          else if (quad) onQuad(quad);
          else resolve();
        },
      );
    });
}

export const CONTESTANTS = {
  async 'rdfx createParser'(path, format) {
    const { createParser } = await import('@rdfx/turtle');
    const chunks = chunksOf(path);
    return () => {
      const tally = new Tally();
      const parser = createParser({ format, base: BASE, onQuad: tally.add });
      chunks.forEach((chunk) => parser.write(chunk));
      parser.end();
      return tally;
    };
  },
  async 'rdfx parseStream'(path, format) {
    const { parseStream } = await import('@rdfx/turtle');
    const chunks = chunksOf(path);
    return async () => {
      const tally = new Tally();
      for await (const quad of parseStream(Readable.from(chunks), { format, base: BASE })) tally.add(quad);
      return tally;
    };
  },
  async 'n3 stream'(path, format) {
    const read = await n3Streaming(path, format);
    return async () => {
      const tally = new Tally();
      await read(tally.add);
      return tally;
    };
  },
  async graphy(path, format) {
    const { default: read } = await (format === 'turtle'
      ? import('@graphy/content.ttl.read')
      : import('@graphy/content.nt.read'));
    const bytes = readFileSync(path);
    return () =>
      new Promise((resolve, reject) => {
        const tally = new Tally();
        read(bytes.toString(), { data: tally.add, eof: () => resolve(tally), error: reject });
      });
  },
  async oxigraph(path, format) {
    const { parse } = await import('oxigraph');
    const bytes = readFileSync(path);
    return () =>
      tallied(parse(bytes, { format: format === 'turtle' ? 'text/turtle' : 'application/n-triples', base_iri: BASE }));
  },

  async 'rdfx parse'(path, format) {
    const { parse } = await import('@rdfx/turtle');
    const text = readFileSync(path, 'utf8');
    return () => tallied(parse(text, { format, base: BASE }).quads);
  },
  async 'n3 parse'(path, format) {
    const { Parser } = await import('n3');
    const text = readFileSync(path, 'utf8');
    return () => tallied(new Parser(n3Options(format)).parse(text));
  },

  async 'rdfx readGraph'(path, format) {
    const { readGraph } = await import('@rdfx/turtle');
    const bytes = readFileSync(path);
    return () => {
      const graph = readGraph(bytes, { format, base: BASE });
      return { count: graph.size, held: graph };
    };
  },
  async 'n3 Store'(path, format) {
    const { Store } = await import('n3');
    const read = await n3Streaming(path, format);
    return async () => {
      const store = new Store();
      await read((quad) => store.addQuad(quad));
      return { count: store.size, held: store };
    };
  },

  async 'rdfx write'(path, format) {
    const { readGraph, write } = await import('@rdfx/turtle');
    const graph = readGraph(readFileSync(path), { format, base: BASE });
    // Taking the byte length makes the engine join the string's pieces, which any use of it would.
    return () => ({ count: graph.size, held: Buffer.byteLength(write(graph)) });
  },
  async 'n3 Writer'(path, format) {
    const { Writer } = await import('n3');
    const { quads, prefixes } = await n3Document(path, format);
    return () =>
      new Promise((resolve) => {
        const writer = new Writer({ prefixes });
        writer.addQuads(quads);
        writer.end((_, text: string) => resolve({ count: quads.length, held: Buffer.byteLength(text) }));
      });
  },
  async 'pretty-turtle'(path, format) {
    const { write } = await import('@jeswr/pretty-turtle');
    const { quads, prefixes } = await n3Document(path, format);
    return async () => ({ count: quads.length, held: Buffer.byteLength(await write(quads, { prefixes })) });
  },
} satisfies Record<string, Contestant>;

export type ContestantName = keyof typeof CONTESTANTS;

/** A document as N3.js reads it, less its repeated triples, so that every writer has the same work. */
async function n3Document(path: string, format: Format): Promise<{ quads: Quad[]; prefixes: Record<string, string> }> {
  const { Parser } = await import('n3');
  const prefixes = new Map<string, string>();
  const all = new Parser(n3Options(format)).parse(readFileSync(path, 'utf8'), null, (prefix, { value }) =>
    prefixes.set(prefix, value),
  );
  const distinct = new Map(all.map((quad) => [`${quad.subject.id} ${quad.predicate.id} ${quad.object.id}`, quad]));
  return { quads: [...distinct.values()], prefixes: Object.fromEntries(prefixes) };
}
