import { graphs, isDataset } from '@rdfx/dataset';
import { canonicalBlankNodes, type Graph, GraphBuilder, isGraph } from '@rdfx/graph';
import { prefixes } from '@rdfx/prefixmap';
import { coerceStatement, type GraphName, type Quad, type Statement, TermMapBuilder } from '@rdfx/term';
import { coerceFormat, type Format, isLineBased } from '../format.js';
import { Output } from '../layout/output.js';
import { invalidOption, isChosen } from '../options.js';
import { attachAnnotations } from './annotations.js';
import { findUsages, planNesting, type Usages } from './blank-nodes.js';
import { freshLabels, keptLabel, type Labeller } from './labels.js';
import { lineWriter } from './line-writer.js';
import type { WriteOptions } from './options.js';
import { type Ranks, sortQuads, sortSections } from './ordering.js';
import { outline } from './outline.js';
import { PrettyWriter } from './pretty.js';
import { TurtleSyntax } from './turtle-syntax.js';
import { namedGraphError } from './write-error.js';

/** The options once they are understood. */
interface Plan {
  readonly format: Format | undefined;
  readonly isSorted: boolean;
  readonly keepsLabels: boolean;
  readonly label: Labeller;
}

/** The quads by graph, subject and predicate, without repeats. A dataset of them would add its class to a bundle. */
function graphsOf(data: Iterable<Statement>): Graph[] {
  if (isGraph(data)) return [data];
  if (isDataset(data)) return graphs(data);
  const builders = new TermMapBuilder<GraphName, GraphBuilder>();
  for (const statement of data) {
    const quad = coerceStatement(statement);
    builders.update(quad.graph, (builder = new GraphBuilder()) => builder).add(quad);
  }
  return [...builders.build((builder, name) => builder.build({ name })).values()];
}

function* quadsOf(list: readonly Graph[]): Iterable<Quad> {
  for (const graph of list) yield* graph;
}

function ranksOf(quads: Iterable<Quad>, { isSorted, keepsLabels }: Plan): Ranks {
  return isSorted && !keepsLabels
    ? new Map(canonicalBlankNodes(quads).map(({ value }, rank) => [value, rank]))
    : undefined;
}

function writeLines(data: Iterable<Statement>, format: Format, plan: Plan): string {
  const line = lineWriter(format, plan.label);
  const quads = plan.isSorted && [...quadsOf(graphsOf(data))];
  const output = new Output();
  for (const statement of quads ? sortQuads(quads, ranksOf(quads, plan)) : data)
    output.add(line(coerceStatement(statement)));
  return output.text();
}

function writePretty(list: readonly Graph[], options: WriteOptions, plan: Plan): string {
  const syntax = new TurtleSyntax(plan.label, options);
  const sections = list.filter(({ size }) => size).map(outline);
  const named = sections.find(({ name }) => name.termType !== 'DefaultGraph');
  if (named && plan.format === 'turtle') throw namedGraphError(named.name, plan.format);

  sections.forEach(attachAnnotations);
  const usages: Usages = plan.keepsLabels ? new Map<string, never>() : findUsages(sections);
  const ranks = ranksOf(quadsOf(list), plan);
  planNesting(usages, ranks ? [...ranks.keys()].flatMap((label) => usages.get(label) ?? []) : usages.values());
  if (plan.isSorted) sortSections(sections, usages, ranks);

  const output = new Output(options.indent);
  const writer = new PrettyWriter(syntax, usages, output);
  for (const section of sections) writer.section(section);

  const declared = prefixes(syntax.prefixes).filter(
    (prefix) => options.unusedPrefixes === true || syntax.used.has(prefix),
  );
  if (plan.isSorted) declared.sort();
  const header = syntax.baseDirective() + declared.map((prefix) => syntax.prefixDirective(prefix)).join('');
  return header ? header + output.text() : output.text().slice(1);
}

/**
 * Writes a description, graph, dataset or any iterable of quads: as pretty Turtle or TriG, or as canonical N-Triples or
 * N-Quads. What would not read back as the same data throws a {@link WriteError}.
 */
export function write(data: Iterable<Statement>, options: WriteOptions = {}): string {
  if (Object(data) !== data || !(Symbol.iterator in data)) throw invalidOption('data', data, 'an iterable of quads');
  if (Object(options) !== options) throw invalidOption('options', options, 'an object such as { format }');
  const format = options.format === undefined ? undefined : coerceFormat(options.format);
  const keepsLabels = isChosen('blankNodes', options.blankNodes, 'fresh', 'keep');
  const isSorted = isChosen('order', options.order, 'source', 'sorted');
  const plan = { format, isSorted, keepsLabels, label: keepsLabels ? keptLabel : freshLabels() };
  if (format && isLineBased(format)) return writeLines(data, format, plan);

  const own = isGraph(data) || isDataset(data) ? data : undefined;
  const { prefixes = own?.prefixes, base = own?.base } = options;
  return writePretty(graphsOf(data), { ...options, prefixes, base }, plan);
}
