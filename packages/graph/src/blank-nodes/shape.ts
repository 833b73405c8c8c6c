import { refuseClone } from '@rdfx/description/internal';
import { RdfxError, type TermLike } from '@rdfx/iri';
import { isLiteral, isQuad, type LiteralLike, type QuadLike } from '@rdfx/term';
import { showValue } from '@rdfx/term/internal';

/** A quad that has blank nodes, seen as a relation between them. */
export interface Fact {
  readonly quad: QuadLike;
  /** The quad as text, with each blank node replaced by its index in `nodes`. */
  readonly pattern: string;
  /** Its blank nodes by number, each once, in order of appearance. */
  readonly nodes: readonly number[];
  /** Whether the first of `nodes` is the quad's subject. */
  readonly startsAtNode: boolean;
}

/** A set of quads, split into what can be compared as text and what needs a pairing of blank nodes. */
export interface Shape {
  /** The quads without blank nodes, by their text. */
  readonly ground: Map<string, QuadLike>;
  readonly facts: Fact[];
  /** The label of each numbered blank node. */
  readonly labels: string[];
}

export function factKey(pattern: string, nodes: readonly number[]): string {
  return `${nodes.join()} ${pattern}`;
}

/** Whether a quad has a blank node anywhere, its triple terms and graph name included. */
export function hasBlankNode(quad: QuadLike): boolean {
  let term: QuadLike | TermLike = quad;
  for (; isQuad(term); term = term.object) {
    if (term.subject.termType === 'BlankNode' || term.graph.termType === 'BlankNode') return true;
  }
  return 'termType' in term && term.termType === 'BlankNode';
}

/** Gives `quads` back, or throws if a caller without types passed something else. */
export function checkQuads(quads: Iterable<QuadLike>): Iterable<QuadLike> {
  const given: unknown = quads;
  if (typeof given === 'object' && given && Symbol.iterator in given) return quads;
  refuseClone(given);
  throw new RdfxError('INVALID_ARGUMENT', `Expected a graph, a dataset or other quads, got ${showValue(given)}`);
}

/** What tells literals of one text apart. */
function kindOf({ language, direction, datatype }: LiteralLike): string {
  if (language) return `${direction ?? ''}${language.length + 1}:@${language.toLowerCase()}`;
  return `^${datatype.value.length}:${datatype.value}`;
}

/** Blank nodes whose label is among the `settled` count as ground terms. */
export function shapeOf(quads: Iterable<QuadLike>, settled: ReadonlySet<string> = new Set()): Shape {
  const ground = new Map<string, QuadLike>();
  const facts = new Map<string, Fact>();
  const numbers = new Map<string, number>();
  let slots = new Map<number, number>();

  const isOpen = (term: TermLike): boolean => term.termType === 'BlankNode' && !settled.has(term.value);
  // Every text comes with its length, so that no choice of text makes two quads look alike.
  const textOf = (term: TermLike): string => {
    if (isOpen(term)) {
      const node = numbers.get(term.value) ?? numbers.size;
      const slot = slots.get(node) ?? slots.size;
      numbers.set(term.value, node);
      slots.set(node, slot);
      return `_${slot};`;
    }
    if (isQuad(term)) return `(${quadText(term)})`;
    const text = `${term.termType[0]}${term.value.length}:${term.value}`;
    return isLiteral(term) ? text + kindOf(term) : text;
  };
  const quadText = (quad: QuadLike): string => {
    let text = '';
    for (;;) {
      text += textOf(quad.subject) + textOf(quad.predicate) + textOf(quad.graph);
      if (!isQuad(quad.object)) return text + textOf(quad.object);
      quad = quad.object;
    }
  };

  for (const quad of checkQuads(quads)) {
    const pattern = quadText(quad);
    if (slots.size) {
      const nodes = [...slots.keys()];
      facts.set(factKey(pattern, nodes), { quad, pattern, nodes, startsAtNode: isOpen(quad.subject) });
      slots = new Map();
    } else {
      ground.set(pattern, quad);
    }
  }
  return { ground, facts: [...facts.values()], labels: [...numbers.keys()] };
}
