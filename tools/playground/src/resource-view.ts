import { entries } from '@rdfx/description';
import * as Graph from '@rdfx/graph';
import type { IRI } from '@rdfx/iri';
import { isIri, isLiteral, isResource, type ObjectTerm, type Quad, RDF, type Resource, triple } from '@rdfx/term';
import { cutShort, element } from './dom.js';
import { editableText, editedTerm, nameOf } from './names.js';
import { Nesting } from './nesting.js';
import { editInPlace } from './value-form.js';

/** What is nested deeper would have no room, and is a link. */
const MAX_DEPTH = 6;

/** What one can do with a triple of the panel. */
export interface Actions {
  choose(statement: Quad): void;
  /** Throws if the value cannot be saved. */
  change(statement: Quad, value: ObjectTerm): void;
  remove(statement: Quad): void;
  removeMember(statement: Quad): void;
}

export function hashOf(resource: Resource): string {
  return `#${encodeURIComponent(String(resource))}`;
}

function tool(className: string, label: string, onclick: () => void): HTMLButtonElement {
  return element('button', { className, title: label, ariaLabel: label, onclick });
}

/** Draws the resources of one graph, each with all that is nested in it. Without `actions`, they can only be read. */
export class ResourceView {
  readonly nesting: Nesting;

  constructor(
    readonly graph: Graph.Graph,
    readonly actions?: Actions,
  ) {
    this.nesting = new Nesting(graph);
  }

  nameOf(term: ObjectTerm): string {
    return nameOf(term, this.graph.prefixes);
  }

  draw(resource: Resource): Node[] {
    const list = this.#properties(resource, 0);
    const owners = Array.from(Graph.match(this.graph, null, null, resource), ({ subject }) =>
      this.nesting.ownerOf(subject),
    );
    const users = [...new Map(owners.map((owner) => [hashOf(owner), owner])).values()];
    if (users.length) {
      list.append(
        element('dt', {}, '← used by'),
        ...cutShort(users, 'dd', (user) => element('dd', {}, this.#link(user))),
      );
    }
    return [element('h3', {}, this.nameOf(resource)), list];
  }

  /** A link for what the document describes. Links stay in the page, so no IRI is ever a link's target. */
  #link(term: ObjectTerm): Node | string {
    if (!isResource(term) || !Graph.describes(this.graph, term)) return this.nameOf(term);
    return element('a', { href: hashOf(term), title: String(term) }, this.nameOf(term));
  }

  #properties(subject: Resource, depth: number, hidden?: IRI): HTMLElement {
    const list = element('dl', {});
    const description = Graph.get(this.graph, subject);
    for (const [predicate, objects] of description ? entries(description) : []) {
      if (predicate.equals(hidden)) continue;
      const values = cutShort(objects, 'dd', (object) => this.#value('dd', triple(subject, predicate, object), depth));
      list.append(element('dt', {}, this.#link(predicate)), ...values);
    }
    return list;
  }

  /** The object of a triple, as a property's value (`dd`) or as a list's member (`li`). */
  #value(tag: 'dd' | 'li', statement: Quad, depth: number): HTMLElement {
    const { label, inside } = this.#outline(statement.object, depth);
    const row = element('div', { className: 'row' }, element('span', {}, label));
    this.#addTools(row, statement, tag === 'li');
    const annotations = this.nesting.annotationsOf(statement).map((reifier) => {
      const content = depth < MAX_DEPTH ? this.#properties(reifier, depth + 1, RDF.reifies) : this.#link(reifier);
      return element('div', { className: 'annotation' }, content);
    });
    return element(tag, { className: inside ? 'nested' : '' }, row, inside ?? '', ...annotations);
  }

  #outline(object: ObjectTerm, depth: number): { label: Node | string; inside?: HTMLElement } {
    if (RDF.nil.equals(object)) return { label: '( )' };
    if (!isResource(object) || !this.nesting.isNested(object) || depth >= MAX_DEPTH)
      return { label: this.#link(object) };
    const members = this.nesting.membersOf(object);
    if (!members) return { label: '[ ]', inside: this.#properties(object, depth + 1) };
    const items = cutShort(members, 'li', (member) => this.#value('li', member, depth + 1));
    return { label: '( )', inside: element('ol', {}, ...items) };
  }

  #addTools(row: HTMLElement, statement: Quad, isMember: boolean): void {
    const { actions } = this;
    if (!actions) return;
    const { object } = statement;
    const { prefixes } = this.graph;
    const name = this.nesting.isNested(object)
      ? `what is nested in ${this.nameOf(statement.predicate)}`
      : this.nameOf(object);
    row.onclick = ({ target }) => {
      if (target instanceof Element && !target.closest('a, button')) actions.choose(statement);
    };
    row.append(tool('choose', `Select ${name} in the source`, () => actions.choose(statement)));
    if (isIri(object) || isLiteral(object)) {
      const save = (text: string): void => actions.change(statement, editedTerm(object, text, prefixes));
      row.append(tool('edit', `Edit ${name}`, () => editInPlace(row, editableText(object, prefixes), save)));
    }
    row.append(
      tool('remove', `Remove ${name}`, () => (isMember ? actions.removeMember(statement) : actions.remove(statement))),
    );
  }
}
