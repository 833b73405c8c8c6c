// Labels that a change elsewhere in the data leaves alone. Each is a digest of what is said of its node, to any depth, and
// of where the node hangs.
import { canonicalBlankNodes } from '@rdfx/graph';
import { type Quad, type Term, termToString } from '@rdfx/term';

/** A triple as one of its blank nodes sees it: the text of all but its blank nodes, and those that matter to this one. */
interface Fact {
  readonly text: string;
  readonly nodes: readonly Node[];
}

interface Node {
  readonly label: string;
  readonly outgoing: Fact[];
  readonly incoming: Fact[];
  digest: string;
}

/** How far a node in a cycle looks. */
const CYCLE_ROUNDS = 4;
const DIGITS = 8;

/** Two multiplicative hashes side by side. They take no seed, since labels have to be the same on every run. */
function digestOf(text: string): string {
  let high = 0x811c9dc5;
  let low = 0;
  for (let index = 0; index < text.length; index++) {
    high = Math.imul(high ^ text.charCodeAt(index), 0x01000193);
    low = Math.imul(low ^ (low >>> 15) ^ high, 0x85ebca6b);
  }
  return ((high >>> 12) * 2 ** 32 + (low >>> 0)).toString(36).padStart(DIGITS, '0').slice(-DIGITS);
}

function digestWith({ digest }: Node, facts: readonly Fact[]): string {
  const texts = facts.map(({ text, nodes }) => text + nodes.map((node) => node.digest).join());
  return digestOf(digest + texts.sort().join());
}

/** The terms of a quad, with those of a triple term in its place. */
function termsOf(quad: Quad): Term[] {
  const terms: Term[] = [];
  let inner: Term = quad;
  for (; inner.termType === 'Quad'; inner = inner.object) terms.push(inner.subject, inner.predicate);
  return [...terms, inner, quad.graph];
}

function nodesOf(quads: readonly Quad[]): Node[] {
  const byLabel = new Map<string, Node>();
  const nodeOf = ({ value: label }: Term): Node => {
    const node = byLabel.get(label) ?? { label, outgoing: [], incoming: [], digest: '' };
    byLabel.set(label, node);
    return node;
  };
  for (const quad of quads) {
    const terms = termsOf(quad);
    const nodes = terms.filter(({ termType }) => termType === 'BlankNode').map(nodeOf);
    if (!nodes.length) continue;
    const text = digestOf(terms.map((term) => (term.termType === 'BlankNode' ? '_' : termToString(term))).join());
    const subjects = nodes.splice(0, quad.subject.termType === 'BlankNode' ? 1 : 0);
    subjects.at(0)?.outgoing.push({ text, nodes });
    nodes.forEach((node, place) => node.incoming.push({ text: text + String(place), nodes: subjects }));
  }
  return [...byLabel.values()];
}

/** How many nodes one waits for, and which wait for it. */
interface Turn {
  readonly node: Node;
  awaited: number;
  readonly followers: Turn[];
}

/** Adds each node's facts to its digest, after the nodes in those facts have had theirs added. */
function absorb(nodes: readonly Node[], factsOf: (node: Node) => readonly Fact[]): void {
  const turns = new Map<Node, Turn>(nodes.map((node) => [node, { node, awaited: 0, followers: [] }]));
  for (const turn of turns.values()) {
    for (const other of factsOf(turn.node).flatMap((fact) => fact.nodes)) {
      const earlier = turns.get(other);
      if (!earlier) continue;
      earlier.followers.push(turn);
      turn.awaited++;
    }
  }
  const ready = [...turns.values()].filter(({ awaited }) => !awaited);
  for (const { node, followers } of ready) {
    node.digest = digestWith(node, factsOf(node));
    turns.delete(node);
    for (const follower of followers) if (--follower.awaited === 0) ready.push(follower);
  }
  // What is left waits on a cycle, and goes all at once so that the order of input plays no part.
  const left = [...turns.keys()];
  for (let round = 0; round < CYCLE_ROUNDS; round++) {
    const digests = left.map((node) => digestWith(node, factsOf(node)));
    left.forEach((node, index) => (node.digest = digests[index]));
  }
}

/** A named subject places a node well enough. Blank ones, such as the axioms that annotate it, then play no part. */
function placesOf({ incoming }: Node): Fact[] {
  const named = incoming.filter(({ nodes }) => !nodes.length);
  return named.length ? named : incoming;
}

function lookAlikes(nodes: readonly Node[]): Node[] {
  const counts = new Map<string, number>();
  for (const { digest } of nodes) counts.set(digest, (counts.get(digest) ?? 0) + 1);
  return nodes.filter(({ digest }) => counts.get(digest) !== 1);
}

/** The label to write for each blank node of `quads`, which have no repeats, in the order of those labels. */
export function stableLabels(quads: readonly Quad[]): Map<string, string> {
  const nodes = nodesOf(quads);
  absorb(nodes, (node) => node.outgoing);
  absorb(nodes, placesOf);
  absorb(lookAlikes(nodes), (node) => node.incoming);

  // Those that still look alike are numbered.
  const twins = new Map(lookAlikes(nodes).map((node) => [node.label, node]));
  const counts = new Map<string, number>();
  for (const { value } of twins.size ? canonicalBlankNodes(quads) : []) {
    const node = twins.get(value);
    if (!node) continue;
    const count = (counts.get(node.digest) ?? 0) + 1;
    counts.set(node.digest, count);
    if (count > 1) node.digest += `_${count}`;
  }
  nodes.sort((a, b) => (a.digest < b.digest ? -1 : 1));
  return new Map(nodes.map(({ label, digest }) => [label, `b${digest}`]));
}
