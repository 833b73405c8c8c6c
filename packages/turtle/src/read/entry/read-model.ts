import { type Dataset, DatasetBuilder, type DatasetOptions } from '@rdfx/dataset';
import { type Graph, GraphBuilder } from '@rdfx/graph';
import type { Quad } from '@rdfx/term';
import type { ReadOptions } from '../options.js';
import { type QuadReader, quadReader } from './quad-reader.js';
import { piecesOf } from './pieces.js';
import { optionsFor } from './response.js';
import type { Source, StreamOptions } from './source.js';
import type { Chunk } from '../scan/transcoder.js';

interface Builder<Model> {
  add(quad: Quad): void;
  build(options: DatasetOptions): Model;
}

/** A reading into a builder: write the document to `reader`, then `finish`. */
interface Reading<Model> {
  readonly reader: QuadReader;
  finish(): Model;
}

function reading<Model>(builder: Builder<Model>, options: ReadOptions, model: 'graph' | 'dataset'): Reading<Model> {
  const format = options.format ?? (model === 'graph' ? 'turtle' : 'trig');
  const reader = quadReader({ ...options, format }, { onQuad: (quad) => builder.add(quad) }, model);
  return {
    reader,
    finish() {
      reader.end();
      return builder.build({ prefixes: reader.scope.prefixes, base: reader.scope.base });
    },
  };
}

function read<Model>(input: Chunk, into: Reading<Model>): Model {
  into.reader.write(input);
  return into.finish();
}

async function load<Model>(
  source: Source,
  options: StreamOptions,
  start: (options: ReadOptions) => Reading<Model>,
): Promise<Model> {
  const pieces = piecesOf(source, options.signal);
  try {
    const into = start(optionsFor(source, options));
    for (let piece; (piece = await pieces.pull()) !== undefined;) into.reader.write(piece);
    return into.finish();
  } finally {
    await pieces.cancel();
  }
}

/** Reads a document into a graph, with its prefixes and base. A named graph is an error with the code `NAMED_GRAPH`. */
export function readGraph(input: Chunk, options: ReadOptions = {}): Graph {
  return read(input, reading(new GraphBuilder(), options, 'graph'));
}

/** Reads a document into a dataset, with its prefixes and base. The format is TriG by default, which takes Turtle too. */
export function readDataset(input: Chunk, options: ReadOptions = {}): Dataset {
  return read(input, reading(new DatasetBuilder(), options, 'dataset'));
}

/** As {@link readGraph}, from a response or a stream. */
export async function loadGraph(source: Source, options: StreamOptions = {}): Promise<Graph> {
  return load(source, options, (settled) => reading(new GraphBuilder(), settled, 'graph'));
}

/** As {@link readDataset}, from a response or a stream. */
export async function loadDataset(source: Source, options: StreamOptions = {}): Promise<Dataset> {
  return load(source, options, (settled) => reading(new DatasetBuilder(), settled, 'dataset'));
}
