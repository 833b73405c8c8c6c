import { dataset } from '@rdfx/dataset';
import { pairBlankNodes, relabel } from '@rdfx/graph/internal';
import { prefixes } from '@rdfx/prefixmap';
import { compare, type Resource } from '@rdfx/term';
import { TurtleSyntax } from '@rdfx/turtle/internal';
import { outputPrefixes } from '../output-prefixes.js';
import { AFTER, BEFORE } from './ground-quads.js';
import { type Sign, signedLine } from './signed-line.js';
import { TreePrinter } from './tree-printer.js';
import { labelledIn, type Property, type Tree, treesOf } from './trees.js';
import type { Versions } from './versions.js';

/** A subject whose two versions differ. One of them may be empty. */
interface ChangedTree extends Omit<Tree, 'properties'> {
  readonly before: readonly Property[];
  readonly after: readonly Property[];
}

function contentOf(properties: readonly Property[]): string {
  return properties
    .map(({ key }) => key)
    .sort()
    .join('\n');
}

function changedTrees({ ground, before, after }: Versions): ChangedTree[] {
  const pairs = pairBlankNodes(before, after);
  const sides = [
    [...dataset([...ground.onlyIn(BEFORE), ...before])],
    [...dataset([...ground.onlyIn(AFTER), ...after.map((quad) => relabel(quad, pairs))])],
  ];
  const labelled = new Set(sides.flatMap((quads) => [...labelledIn(quads)]));
  const [older, newer] = sides.map((quads) => treesOf(quads, labelled));
  return [...new Map([...older, ...newer])]
    .map(([place, tree]) => ({
      ...tree,
      isAnonymous: tree.isAnonymous && (older.get(place)?.isAnonymous ?? true),
      before: older.get(place)?.properties ?? [],
      after: newer.get(place)?.properties ?? [],
    }))
    .filter((tree) => contentOf(tree.before) !== contentOf(tree.after))
    .sort(
      (a, b) => compare(a.graph, b.graph) || isBlank(a.subject) - isBlank(b.subject) || compare(a.subject, b.subject),
    );
}

function isBlank({ termType }: Resource): number {
  return Number(termType === 'BlankNode');
}

function signOf({ before, after }: ChangedTree): Sign {
  if (before.length === 0) return '+';
  return after.length === 0 ? '-' : ' ';
}

/** The changes grouped under their resources, or no lines if there are none. References are relative to `base`. */
export function reviewLines(versions: Versions, base: string | undefined): string[] {
  const trees = changedTrees(versions);
  const syntax = new TurtleSyntax((label) => label, {
    prefixes: outputPrefixes([], versions.prefixes),
    base,
    writeBase: false,
  });
  const printer = new TreePrinter(syntax);
  const isKept = versions.ground.keptSubjects();
  for (const [index, tree] of trees.entries()) {
    const { graph, subject, before, after } = tree;
    const startsGraph = index === 0 || !graph.equals(trees[index - 1].graph);
    const depth = graph.termType === 'DefaultGraph' ? 0 : 1;
    printer.lines.push('\n');
    if (graph.termType !== 'DefaultGraph' && startsGraph) printer.line(' ', 0, `${syntax.term(graph)} {`);
    const isNamed = subject.termType === 'NamedNode';
    printer.line(
      isNamed && isKept(subject) ? ' ' : signOf(tree),
      depth,
      tree.isAnonymous ? '[]' : syntax.term(subject),
    );
    if (isNamed) printer.changes(before, after, depth + 1);
    else printer.inContext(before, after, depth + 1);
    if (depth > 0 && !graph.equals(trees.at(index + 1)?.graph)) printer.line(' ', 0, '}');
  }
  const directives = prefixes(syntax.prefixes)
    .filter((prefix) => syntax.used.has(prefix))
    .map((prefix) => signedLine(' ', syntax.prefixDirective(prefix).trimEnd()));
  return directives.length ? [...directives, ...printer.lines] : printer.lines.slice(1);
}
