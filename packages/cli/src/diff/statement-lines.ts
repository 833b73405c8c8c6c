import { diffQuads } from '@rdfx/graph';
import { compare, type Quad, type Resource, termToString } from '@rdfx/term';
import { write } from '@rdfx/turtle';
import { AFTER, BEFORE } from './ground-quads.js';
import { type Sign, signedLine } from './signed-line.js';
import type { Versions } from './versions.js';

const LINES_AT_ONCE = 1000;

export interface Change {
  readonly sign: Sign;
  readonly quad: Quad;
  /** The named resource that a blank subject hangs below. A label alone tells a reader nothing. */
  readonly owner: Resource | undefined;
}

/** The owner for each blank node's label. */
function ownersIn(...collections: Iterable<Quad>[]): Map<string, Resource> {
  const owners = new Map<string, Resource>();
  const children = new Map<string, string[]>();
  for (const quads of collections) {
    for (const { subject, object } of quads) {
      if (object.termType !== 'BlankNode') continue;
      if (subject.termType === 'NamedNode') owners.set(object.value, owners.get(object.value) ?? subject);
      else if (children.get(subject.value)?.push(object.value) === undefined)
        children.set(subject.value, [object.value]);
    }
  }
  // The loop also visits what it adds.
  for (const [label, owner] of owners) {
    for (const child of children.get(label) ?? []) if (!owners.has(child)) owners.set(child, owner);
  }
  return owners;
}

/** The quads removed and added, in the order in which they are shown. */
export function changedStatements({ ground, before, after }: Versions): Change[] {
  const { added, removed } = diffQuads(before, after);
  const owners = added.length + removed.length > 0 ? ownersIn(before, added) : undefined;
  const marked = (sign: Sign, quads: Quad[]): Change[] =>
    quads.map((quad) => {
      const { termType, value } = quad.subject;
      return { sign, quad, owner: termType === 'BlankNode' ? owners?.get(value) : undefined };
    });
  const changes = [
    ...marked('-', [...ground.onlyIn(BEFORE), ...removed]),
    ...marked('+', [...ground.onlyIn(AFTER), ...added]),
  ];
  // The sort is stable, so an old value comes right before the new one.
  return changes.sort(
    (a, b) =>
      compare(a.quad.graph, b.quad.graph) ||
      compare(a.owner ?? a.quad.subject, b.owner ?? b.quad.subject) ||
      compare(a.quad.subject, b.quad.subject) ||
      compare(a.quad.predicate, b.quad.predicate),
  );
}

/** Each change as a line of N-Quads after its sign. */
export function* statementLines(changes: readonly Change[]): Generator<string> {
  for (let start = 0; start < changes.length; start += LINES_AT_ONCE) {
    const batch = changes.slice(start, start + LINES_AT_ONCE);
    const quads = batch.map(({ quad }) => quad);
    const lines = write(quads, { format: 'nquads', blankNodes: 'keep' }).split('\n');
    for (const [index, { sign, owner }] of batch.entries()) {
      yield signedLine(sign, `${lines[index]}${owner ? ` # in ${termToString(owner)}` : ''}`);
    }
  }
}
