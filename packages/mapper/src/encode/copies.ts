// A value may hold one resource twice, as the object that was decoded and as an edited copy of it.
import type { Graph } from '@rdfx/graph';
import { isBlankNode, type Resource } from '@rdfx/term';
import { TermSet } from '@rdfx/term/internal';
import { groupBy } from '../group.js';
import { heldTerms, idOf } from '../links.js';
import { originals } from '../originals.js';
import type { Assignment } from './plan.js';
import { successors } from './reuse.js';

function isChanged(graph: Graph, { owner, resource, field, terms }: Assignment, original: object): boolean {
  const old = (originals.get(owner) ?? originals.get(original))?.get(field) ?? heldTerms(graph, resource, field);
  const next = successors(field, old, terms);
  return (
    next.length !== old.length ||
    next.some(({ term, oldIndex = 0 }, index) => !term.equals(old[field.cardinality === 'ordered' ? index : oldIndex]))
  );
}

/** Of the assignments to one link, those that only repeat what was there while another copy changes it. */
function outdatedAmong(graph: Graph, copies: readonly Assignment[]): Assignment[] {
  if (copies.length < 2) return [];
  const original = copies.find(({ owner }) => originals.has(owner)) ?? copies[0];
  const editors = new Set(copies.filter((copy) => isChanged(graph, copy, original.owner)).map(({ owner }) => owner));
  return editors.size ? copies.filter(({ owner }) => !editors.has(owner)) : [];
}

/** The assignments less those of old copies, and of the blank nodes that only old copies hold. */
export function withoutOldCopies(graph: Graph, root: Resource, assignments: Assignment[]): Assignment[] {
  const byLink = groupBy(assignments, ({ resource, field }) =>
    [field.inverse, field.predicate.value, idOf(resource)].join(' '),
  );
  const outdated = new Set([...byLink.values()].flatMap((copies) => outdatedAmong(graph, copies)));
  if (!outdated.size) return assignments;

  const current = assignments.filter((assignment) => !outdated.has(assignment));
  const byResource = groupBy(current, ({ resource }) => idOf(resource));
  const held = new TermSet([root, ...current.map(({ resource }) => resource).filter((node) => !isBlankNode(node))]);
  for (const resource of held)
    for (const { terms } of byResource.get(idOf(resource)) ?? [])
      for (const term of terms) if (term.termType === 'BlankNode') held.add(term);
  return current.filter(({ resource }) => held.has(resource));
}
