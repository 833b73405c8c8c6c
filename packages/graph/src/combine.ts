import * as Description from '@rdfx/description';
import { changedKeys } from '@rdfx/term';
import { graph as create, withPrefixes } from './create.js';
import { add, remove } from './edit.js';
import { checkGraph, type Graph, isGraph, withDescription } from './graph.js';
import { settingsOf } from './settings.js';

/**
 * The triples of both, under the name and base of `a`. If `b` adds any, its prefixes come along where `a` lacks them.
 * Blank nodes with one label are one node.
 */
export function union(a: Graph, b: Graph): Graph {
  checkGraph(a);
  checkGraph(b);
  const both = add(a, b);
  return both === a ? a : withPrefixes(both, settingsOf([a, b]).prefixes);
}

/** The triples of `a` that `b` has too. Blank nodes are compared by label. */
export function intersection(a: Graph, b: Graph): Graph {
  checkGraph(a);
  checkGraph(b);
  let result = a;
  for (const subject of changedKeys(a.bySubject, b.bySubject)) {
    const mine = result.bySubject.get(subject);
    const theirs = b.bySubject.get(subject) ?? Description.description(subject);
    if (mine) result = withDescription(result, mine, theirs.size ? Description.intersection(mine, theirs) : theirs);
  }
  return result;
}

/** The triples of `a` that `b` lacks. Blank nodes are compared by label: see {@link diff}. */
export function difference(a: Graph, b: Graph): Graph {
  return remove(a, b);
}

function checkGraphOrDescription(value: unknown): void {
  if (!Description.isDescription(value)) checkGraph(value);
}

/** The triples of a graph and of a description or another graph. */
export function merge(a: Graph, b: Graph | Description.Description): Graph;
/** Two descriptions of one subject give a description; anything else gives a graph. */
export function merge(
  a: Graph | Description.Description,
  b: Graph | Description.Description,
): Graph | Description.Description;
export function merge(
  a: Graph | Description.Description,
  b: Graph | Description.Description,
): Graph | Description.Description {
  checkGraphOrDescription(a);
  checkGraphOrDescription(b);
  if (isGraph(a)) return isGraph(b) ? union(a, b) : add(a, b);
  if (isGraph(b)) return create([a, b], b);
  return a.subject.equals(b.subject) ? Description.add(a, b) : create([a, b]);
}

/** The graph without the triples of `b`. */
export function subtract(a: Graph, b: Graph | Description.Description): Graph;
/** The description without the triples of `b`. Unlike a description's `remove`, the subject has to match. */
export function subtract(a: Description.Description, b: Graph | Description.Description): Description.Description;
export function subtract(
  a: Graph | Description.Description,
  b: Graph | Description.Description,
): Graph | Description.Description {
  checkGraphOrDescription(a);
  checkGraphOrDescription(b);
  if (isGraph(a)) return remove(a, b);
  const other = isGraph(b) ? b.bySubject.get(a.subject) : b;
  return other?.subject.equals(a.subject) ? Description.remove(a, other) : a;
}
