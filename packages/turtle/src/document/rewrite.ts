import { type Dataset, get, isDataset, update } from '@rdfx/dataset';
import { checkGraphOrDataset } from '@rdfx/dataset/internal';
import { type Graph, withName } from '@rdfx/graph';
import { RdfxError } from '@rdfx/iri';
import { type Quad, termToString } from '@rdfx/term';
import { hasGraphs, versionOf } from '../format.js';
import { LineSyntax } from '../write/line-syntax.js';
import { namedGraphError } from '../write/write-error.js';
import { changeBetween } from './change.js';
import { checkDocument, RdfDocument, type Setting } from './document.js';
import { assemble } from './draft/assemble.js';
import { Draft } from './draft/draft.js';
import { addMissing } from './edit/add.js';
import { labelSharedNodes } from './edit/label.js';
import { releaseSurvivors } from './edit/release.js';
import { removeUnwanted } from './edit/remove.js';
import { renameGraphs, renameSubjects } from './edit/rename.js';
import { substitute } from './edit/substitute.js';
import { unrollBrokenLists } from './edit/unroll.js';
import { renameNodes } from './pairing.js';
import { BYTE_ORDER_MARK, joinParts, type Part } from './syntax/parts.js';

/**
 * The first three change tokens in place, where that explains the change. They may guess as they like: the others
 * remove whatever is then stated but unwanted, and add whatever is missing. Each says whether it changed anything.
 */
const STEPS = [renameGraphs, renameSubjects, substitute, unrollBrokenLists, releaseSurvivors, addMissing];

function edit(draft: Draft): Part[] {
  let review = draft.firstReview;
  for (const step of STEPS) if (step(draft, review)) review = draft.review();
  removeUnwanted(draft, review);
  labelSharedNodes(draft);
  return assemble(draft);
}

function checkFormatHolds({ format, mediaType }: Setting, added: readonly Quad[]): void {
  const named = added.find(({ graph }) => graph.termType !== 'DefaultGraph');
  if (named && !hasGraphs(format)) throw namedGraphError(named.graph, format);
  if (versionOf(mediaType) === undefined) return;
  const syntax = new LineSyntax(String, { format: mediaType });
  for (const { object } of added) syntax.term(object);
}

/** A graph that was taken from the document's dataset would be saved over the default graph, and not in its own place. */
function asDefaultGraph(graph: Graph, { dataset }: RdfDocument): Graph {
  if (graph.name && get(dataset, graph.name)) {
    throw new RdfxError(
      'GRAPH_MISMATCH',
      `A graph stands for the default graph, but ${termToString(graph.name)} is a named graph of this document. ` +
        'To save it there, give Dataset.edit(document.dataset, graph.name, () => graph)',
    );
  }
  return withName(graph, undefined);
}

/**
 * The document whose text holds `data`, with the least change to the text. A graph stands for the default graph, and
 * leaves named graphs alone; one that has the name of one of them throws. The result holds `data`'s own blank nodes, so
 * edits can go on. What would not read back as the same data throws a {@link WriteError}.
 */
export function rewrite(document: RdfDocument, data: Graph | Dataset): RdfDocument {
  checkDocument(document);
  checkGraphOrDataset(data);
  const own = isDataset(data) ? data : asDefaultGraph(data, document);
  const dataset = isDataset(own) ? own : update(document.dataset, undefined, () => own);
  const change = changeBetween(document.dataset, dataset);
  const isSame = !change.removed.length && !change.added.length;
  if (isSame && !change.renaming.size) return document;

  const { setting } = document.syntax;
  let parts = renameNodes(document.syntax.parts, change.renaming);
  if (!isSame) {
    checkFormatHolds(setting, change.added);
    parts = edit(new Draft({ setting, parts }, change, data.prefixes));
  }
  const text = (document.text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '') + joinParts(parts);
  return new RdfDocument(text, dataset, { setting, parts }, isDataset(own) ? undefined : own);
}
