import { type Dataset, graphs } from '@rdfx/dataset';
import { type Description, entries } from '@rdfx/description';
import * as Graph from '@rdfx/graph';
import { commonPrefixes, shrink } from '@rdfx/prefixmap';
import { isResource, type ObjectTerm, type Resource, termToString, XSD } from '@rdfx/term';
import { byId, element } from './dom.js';

/** More rows than this would slow the page down, and nobody reads them. */
const MAX_ROWS = 300;

const filter = byId('filter', HTMLInputElement);
let graph = Graph.graph();

function nameOf(term: ObjectTerm): string {
  if (term.termType === 'NamedNode') {
    return shrink(graph.prefixes, term) ?? shrink(commonPrefixes, term) ?? termToString(term);
  }
  if (term.termType !== 'Literal') return termToString(term);
  if (term.language) return `"${term.value}"@${term.language}${term.direction && `--${term.direction}`}`;
  return term.datatype.equals(XSD.string) ? `"${term.value}"` : `"${term.value}"^^${nameOf(term.datatype)}`;
}

function hashOf(resource: Resource): string {
  return `#${encodeURIComponent(String(resource))}`;
}

/** A link for what the document describes. Links stay in the page, so no IRI is ever a link's target. */
function show(term: ObjectTerm): Node | string {
  if (!isResource(term) || !Graph.describes(graph, term)) return nameOf(term);
  return element('a', { href: hashOf(term), title: String(term) }, nameOf(term));
}

function cutShort<Item>(
  items: readonly Item[],
  tag: 'dd' | 'div',
  toNode: (item: Item) => Node | string,
): (Node | string)[] {
  const nodes = items.slice(0, MAX_ROWS).map(toNode);
  if (items.length > MAX_ROWS) nodes.push(element(tag, { className: 'note' }, `and ${items.length - MAX_ROWS} more`));
  return nodes;
}

function describe(description: Description): Node[] {
  const { subject } = description;
  const rows = (label: Node | string, terms: readonly ObjectTerm[]): (Node | string)[] => [
    element('dt', {}, label),
    ...cutShort(terms, 'dd', (term) => element('dd', {}, show(term))),
  ];
  const referrers = Array.from(Graph.match(graph, null, null, subject), (quad) => quad.subject);
  const list = element('dl', {});
  for (const [predicate, objects] of entries(description)) list.append(...rows(show(predicate), objects));
  if (referrers.length) list.append(...rows('← used by', referrers));
  return [element('h3', {}, nameOf(subject)), list];
}

function render(): void {
  const all = Graph.descriptions(graph);
  const named = all.filter(({ subject }) => subject.termType === 'NamedNode');
  const current = all.find(({ subject }) => hashOf(subject) === location.hash) ?? named.at(0) ?? all.at(0);
  const wanted = filter.value.toLowerCase();
  const listed = [...named, ...all.filter(({ subject }) => subject.termType === 'BlankNode')].filter(
    ({ subject }) => !wanted || nameOf(subject).toLowerCase().includes(wanted),
  );
  byId('subjects', HTMLElement).replaceChildren(
    ...cutShort(listed, 'div', (description) => {
      const link = element('a', { href: hashOf(description.subject) }, nameOf(description.subject));
      link.ariaCurrent = description === current ? 'true' : null;
      return link;
    }),
  );
  byId('description', HTMLElement).replaceChildren(...(current ? describe(current) : []));
}

filter.oninput = render;
addEventListener('hashchange', render);

/** Lists the subjects of all graphs together, and describes the one that the page's address names. */
export function showResources(data: Dataset): void {
  graph = Graph.graph(graphs(data), { prefixes: data.prefixes });
  render();
}
