import { type Dataset, graphs } from '@rdfx/dataset';
import * as Graph from '@rdfx/graph';
import { isBlankNode, isIri } from '@rdfx/term';
import { byId, cutShort, element } from './dom.js';
import { type Actions, hashOf, ResourceView } from './resource-view.js';

const filter = byId('filter', HTMLInputElement);
let view = new ResourceView(Graph.graph());

function render(): void {
  const all = Graph.subjects(view.graph);
  const outermost = [...all.filter(isIri), ...all.filter((node) => isBlankNode(node) && !view.nesting.isNested(node))];
  const current = all.find((subject) => hashOf(subject) === location.hash) ?? outermost.at(0);
  const wanted = filter.value.toLowerCase();
  const listed = outermost.filter((subject) => !wanted || view.nameOf(subject).toLowerCase().includes(wanted));
  byId('subjects', HTMLElement).replaceChildren(
    ...cutShort(listed, 'div', (subject) => {
      const ariaCurrent = subject === current ? 'true' : null;
      return element('a', { href: hashOf(subject), ariaCurrent }, view.nameOf(subject));
    }),
  );
  byId('description', HTMLElement).replaceChildren(...(current ? view.draw(current) : []));
}

filter.oninput = render;
addEventListener('hashchange', render);

/** Lists the resources of all graphs together, and describes the one that the page's address names. */
export function showResources(data: Dataset, actions: Actions | undefined): void {
  view = new ResourceView(Graph.graph(graphs(data), { prefixes: data.prefixes }), actions);
  byId('read-only', HTMLElement).hidden = actions !== undefined;
  render();
}
