import { DatasetBuilder, graphs, isDataset } from '@rdfx/dataset';
import { refuseClone } from '@rdfx/description/internal';
import { type Graph, isGraph } from '@rdfx/graph';
import { RdfxError } from '@rdfx/iri';
import { prefixes } from '@rdfx/prefixmap';
import { coerceStatement, type Quad, type Statement } from '@rdfx/term';
import { showValue } from '@rdfx/term/internal';
import { coerceFormat, type Format, isLineBased } from '../format.js';
import { Output } from '../layout/output.js';
import { Pieces } from '../layout/pieces.js';
import { layoutOf, lineEndOf } from '../layout/settings.js';
import { choice, invalidOption } from '../options.js';
import { attachAnnotations } from './annotations.js';
import { findUsages, type Usages } from './blank-nodes.js';
import { labellingOf } from './labelling.js';
import { lineWriter } from './line-writer.js';
import { planNesting } from './nesting.js';
import type { WriteOptions } from './options.js';
import { sortQuads, sortSections } from './ordering.js';
import { outline } from './outline.js';
import { PrettyWriter } from './pretty.js';
import { TurtleSyntax } from './turtle-syntax.js';
import { versionDirective } from './version.js';
import { namedGraphError } from './write-error.js';

/** The options once they are understood. */
interface Plan {
  readonly format: Format | undefined;
  readonly isSorted: boolean;
  readonly blankNodes: WriteOptions['blankNodes'];
  /** The line that declares a version, or `''`. */
  readonly versionLine: string;
}

function checkData(data: Iterable<Statement>): void {
  refuseClone(data);
  if (Object(data) === data && Symbol.iterator in data) return;
  throw new RdfxError(
    'INVALID_ARGUMENT',
    `Cannot write ${showValue(data)}: give a description, graph, dataset or iterable of quads, such as parse(…).quads or document.dataset`,
  );
}

function planOf(options: WriteOptions): Plan {
  if (Object(options) !== options) throw invalidOption('options', options, 'an object such as { format }');
  const format = options.format === undefined ? undefined : coerceFormat(options.format);
  const version = versionDirective(options);
  return {
    format,
    isSorted: choice('order', options.order, ['source', 'sorted']) === 'sorted',
    blankNodes: choice('blankNodes', options.blankNodes, ['fresh', 'stable', 'keep']),
    versionLine: version && version + lineEndOf(options),
  };
}

/** The quads by graph, subject and predicate, without repeats. */
function grouped(data: Iterable<Statement>): Graph[] {
  if (isGraph(data)) return [data];
  if (isDataset(data)) return graphs(data);
  const builder = new DatasetBuilder();
  for (const statement of data) builder.add(coerceStatement(statement));
  return graphs(builder.build());
}

function* quadsOf(list: readonly Graph[]): Iterable<Quad> {
  for (const graph of list) yield* graph;
}

function* linesInPieces(data: Iterable<Statement>, line: (quad: Quad) => string, header: string): Generator<string> {
  const ready: string[] = [];
  const pieces = new Pieces((piece) => ready.push(piece));
  pieces.add(header);
  for (const statement of data) {
    pieces.add(line(coerceStatement(statement)));
    if (ready.length) yield* ready.splice(0);
  }
  pieces.flush();
  yield* ready;
}

function writeLines(data: Iterable<Statement>, format: Format, options: WriteOptions, plan: Plan): Iterable<string> {
  const quads = plan.isSorted || plan.blankNodes === 'stable' ? [...quadsOf(grouped(data))] : undefined;
  const { label, ranks } = labellingOf(quads ?? [], plan.blankNodes, plan.isSorted);
  if (quads && plan.isSorted) sortQuads(quads, ranks);
  return linesInPieces(quads ?? data, lineWriter(format, label, options), plan.versionLine);
}

function directivesOf(syntax: TurtleSyntax, options: WriteOptions, plan: Plan): string {
  const declared = prefixes(syntax.prefixes).filter(
    (prefix) => options.unusedPrefixes === true || syntax.used.has(prefix),
  );
  if (plan.isSorted) declared.sort();
  return plan.versionLine + syntax.baseDirective() + declared.map((prefix) => syntax.prefixDirective(prefix)).join('');
}

function writePretty(list: readonly Graph[], options: WriteOptions, plan: Plan): string[] {
  const layout = layoutOf(options);
  const { label, ranks } = labellingOf(quadsOf(list), plan.blankNodes, plan.isSorted);
  const syntax = new TurtleSyntax(label, options);
  const sections = list.filter(({ size }) => size).map(outline);
  const named = sections.find(({ name }) => name.termType !== 'DefaultGraph');
  if (named && plan.format === 'turtle') throw namedGraphError(named.name, plan.format);

  for (const section of sections) attachAnnotations(section, syntax);
  const usages: Usages = plan.blankNodes === 'keep' ? new Map<string, never>() : findUsages(sections);
  planNesting(usages, ranks ? [...ranks.keys()].flatMap((own) => usages.get(own) ?? []) : usages.values());
  if (plan.isSorted) sortSections(sections, usages, ranks);

  const pieces: string[] = [];
  const output = new Output(layout, (piece) => pieces.push(piece));
  const writer = new PrettyWriter(syntax, usages, output);
  for (const section of sections) writer.section(section);
  output.flush();

  // Only now is it known which prefixes are used. Without directives, no blank line is due after them.
  const directives = directivesOf(syntax, options, plan);
  if (directives) pieces.unshift(directives);
  else if (pieces.length) pieces[0] = pieces[0].slice(layout.lineEnd.length);
  return pieces;
}

/**
 * As {@link write}, but gives the text in pieces of some kilobytes, so that it may be longer than a string can be. N-Triples
 * and N-Quads are made as they are iterated, once. Turtle and TriG are made at the call, since their prefixes come first.
 */
export function writeChunks(data: Iterable<Statement>, options: WriteOptions = {}): Iterable<string> {
  checkData(data);
  const plan = planOf(options);
  if (plan.format && isLineBased(plan.format)) return writeLines(data, plan.format, options, plan);

  const own = isGraph(data) || isDataset(data) ? data : undefined;
  const { prefixes = own?.prefixes, base = own?.base } = options;
  return writePretty(grouped(data), { ...options, prefixes, base }, plan);
}

/**
 * Writes a description, graph, dataset or any iterable of quads: as pretty Turtle or TriG, or as canonical N-Triples or
 * N-Quads. What would not read back as the same data throws a {@link WriteError}.
 */
export function write(data: Iterable<Statement>, options: WriteOptions = {}): string {
  let text = '';
  for (const piece of writeChunks(data, options)) text += piece;
  return text;
}
