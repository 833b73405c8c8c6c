import { type Description, isDescription } from '@rdfx/description';
import { refuseClone } from '@rdfx/description/internal';
import { type Fragment, type Graph, isGraph, type Statements as GraphStatements } from '@rdfx/graph';
import { isAboutNoResource, isFragment, type Settings } from '@rdfx/graph/internal';
import { coerceGraphName, forEachStatement, type GraphName, isQuad, TermMapBuilder } from '@rdfx/term';
import { type Dataset, isDataset } from './dataset.js';

/**
 * Anything that a graph takes, a dataset, or an iterable of those. Quads and graphs go by their own graph name, and all
 * else belongs to the default graph.
 */
export type Statements = GraphStatements | Dataset | Iterable<Statements>;

function isWhole(value: unknown): value is Description | Graph | Dataset | Fragment | readonly unknown[] {
  refuseClone(value);
  return isDescription(value) || isGraph(value) || isDataset(value) || isFragment(value) || isAboutNoResource(value);
}

/** Only the outer shape is known here: a graph checks each tuple as it takes them. */
function isGraphStatements(item: object): item is GraphStatements {
  return !isDataset(item);
}

/** The statements for one graph. */
export interface Group {
  readonly name: GraphName;
  readonly items: GraphStatements[];
}

/** The statements by graph name, in order of first appearance. `wholes` collects the graphs and datasets among them. */
export function byGraph(statements: Statements, wholes?: Settings[]): Iterable<Group> {
  const groups = new TermMapBuilder<GraphName, GraphStatements[]>();
  const file = (claimed: unknown, item: object): void => {
    const name = coerceGraphName(claimed);
    if (isGraphStatements(item)) groups.update(name, (items = []) => items).push(item);
  };
  forEachStatement(statements, isWhole, (item) => {
    if (wholes && (isGraph(item) || isDataset(item))) wholes.push(item);
    if (isQuad(item)) file(item.graph, item);
    else if (isDataset(item)) for (const graph of item.byName.values()) file(graph.name, graph);
    else if (isGraph(item)) file(item.name, item);
    else file(isDescription(item) || isFragment(item) ? undefined : item[3], item);
  });
  return groups.build((items, name) => ({ name, items })).values();
}
