// Random edits against a model that holds an array of triples and searches all of it at each step.
import * as G from '@rdfx/graph';
import { iri } from '@rdfx/iri';
import { blankNode, literal, RDF, triple } from '@rdfx/term';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const iris = ['a', 'b', 'c'].map((name) => iri(`x:${name}`));
const blanks = Array.from('uvwxyz', (label) => blankNode(label));
const resource = fc.constantFrom(...iris, ...blanks);
const predicate = fc.constantFrom(iri('x:p'), iris[0]);
const atom = fc.oneof({ arbitrary: resource, weight: 5 }, fc.constantFrom(literal(1), literal('1', iris[1])));
const tripleOf = (objects) => fc.tuple(resource, predicate, objects).map((terms) => triple(...terms));
const object = fc.oneof({ arbitrary: atom, weight: 8 }, tripleOf(atom), tripleOf(tripleOf(atom)));

/** Some of the triples get a reifier, and so may the triples that say so. */
const triples = fc
  .tuple(
    fc.array(tripleOf(object), { minLength: 1, maxLength: 14, size: 'max' }),
    fc.array(fc.tuple(resource, fc.nat()), { maxLength: 4 }),
  )
  .map(([stated, notes]) =>
    notes.reduce((all, [reifier, at]) => [...all, triple(reifier, RDF.reifies, all[at % all.length])], stated),
  );

const has = (terms, term) => terms.some((other) => other.equals(term));
const isBlank = (term) => term.termType === 'BlankNode';
const inside = (term) => (term.termType === 'Quad' ? [term.subject, ...inside(term.object)] : [term]);
const isReifying = (t, among) => t.predicate.equals(RDF.reifies) && has(among, t.object);
const reifiers = (all, some) => all.filter((t) => isReifying(t, some)).map((t) => t.subject);
const about = (all, subjects) => all.filter((t) => has(subjects, t.subject));
const text = (quads) => [...new Set(Array.from(quads, String))].sort().join('\n');

/** The start, and the triples of all blank nodes that `step` leads to. */
function closure(all, start, step) {
  for (let reached = start; ;) {
    const more = about(all, step(reached).filter(isBlank)).filter((t) => !has(reached, t));
    if (!more.length) return reached;
    reached = [...reached, ...more];
  }
}

const nested = (all, start) =>
  closure(all, start, (some) => [...some.flatMap((t) => inside(t.object)), ...reifiers(all, some)]);

function collect(after, removed, kept) {
  const known = [...after, ...removed];
  const step = (some) =>
    [...some.flatMap((t) => (isReifying(t, known) ? [] : inside(t.object))), ...reifiers(after, some)].filter(
      (node) => !has(kept, node),
    );
  const atRisk = closure(after, removed, step);
  return nested(
    after,
    after.filter((t) => !has(atRisk, t)),
  );
}

function renamed(term, from, to) {
  if (term.termType === 'Quad')
    return triple(...[term.subject, term.predicate, term.object].map((part) => renamed(part, from, to)));
  if (term.termType === 'Literal') return literal(term.value, renamed(term.datatype, from, to));
  return term.equals(from) ? to : term;
}

const MODELS = {
  add: (all, added) => [...all, added],
  replace(all, s, p, objects) {
    const next = objects.map((o) => triple(s, p, o));
    const removed = all.filter((t) => t.subject.equals(s) && t.predicate.equals(p) && !has(next, t));
    return collect([...all.filter((t) => !has(removed, t)), ...next], removed, [s]);
  },
  removeResource(all, gone) {
    const removed = all.filter((t) => t.subject.equals(gone) || t.object.equals(gone));
    return collect(
      all.filter((t) => !has(removed, t)),
      removed,
      [],
    );
  },
  rename: (all, from, to) => all.map((t) => renamed(t, from, to)),
  describe: (all, start) => nested(all, about(all, [start])),
};

const step = fc.oneof(
  fc.tuple(fc.constant('add'), tripleOf(object)),
  fc.tuple(fc.constant('replace'), resource, predicate, fc.array(object, { maxLength: 2 })),
  fc.tuple(fc.constant('removeResource'), resource),
  fc.tuple(fc.constant('rename'), resource, fc.constantFrom(...iris)),
  fc.tuple(fc.constant('describe'), resource),
);

it('leaves no orphan and drops nothing that is referred to, from any earlier version', () => {
  fc.assert(
    fc.property(triples, fc.array(fc.tuple(fc.nat(2), step), { minLength: 4, maxLength: 8 }), (start, steps) => {
      const versions = [G.graph(start)];
      for (const [back, [verb, ...args]] of steps) {
        const before = versions[Math.max(0, versions.length - 1 - back)];
        const after = G[verb](before, ...args);
        expect(text(after)).toBe(text(MODELS[verb]([...before], ...args)));
        expect(after.size).toBe([...after].length);
        if (verb !== 'replace') expect(after === before).toBe(text(after) === text(before));
        versions.push(after);
      }
    }),
    { numRuns: 1000 },
  );
});

it('closes up lists in lists', () => {
  const [gone, other] = iris;
  const { members } = fc.letrec((tie) => ({
    members: fc.array(fc.oneof({ maxDepth: 3 }, fc.constantFrom(gone, gone, other, 1), tie('members')), {
      maxLength: 4,
    }),
  }));
  const fragment = (member) => (Array.isArray(member) ? G.list(member.map(fragment)) : member);
  const without = (all) =>
    all.filter((member) => member !== gone).map((member) => (Array.isArray(member) ? without(member) : member));
  const graphOf = (all) => G.graph([other, other, fragment(all)]);
  fc.assert(fc.property(members, (all) => G.isomorphic(G.removeResource(graphOf(all), gone), graphOf(without(all)))));
});
