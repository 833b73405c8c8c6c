import { type Dataset, DatasetBuilder } from '@rdfx/dataset';
import type { IRI } from '@rdfx/iri';
import { type PrefixMap, prefixMap } from '@rdfx/prefixmap';
import { type BlankNode, type ObjectTerm, type Quad, RDF, type Resource } from '@rdfx/term';
import { hashTerm } from '@rdfx/term/internal';
import { isForeign } from '../io/formats.js';
import type { Input } from '../io/input.js';
import { readAll } from '../reading.js';

/** What a document has declared by its end. */
export interface Declarations {
  readonly prefixes: PrefixMap;
  readonly base: IRI | undefined;
}

const REIFIES = RDF.reifies;

/** The blank nodes that an object is or, as a triple term, holds. */
export function* blankNodesIn(object: ObjectTerm): Generator<BlankNode> {
  for (; object.termType === 'Quad'; object = object.object) {
    if (object.subject.termType === 'BlankNode') yield object.subject;
  }
  if (object.termType === 'BlankNode') yield object;
}

/** Which subjects lead to which blank nodes and reifiers. It holds hashes, so it may reach too many, but never too few. */
class Leads {
  readonly #targets = new Map<number, number[]>();

  note({ subject, predicate, object }: Quad): void {
    if (object.termType !== 'BlankNode' && object.termType !== 'Quad') return;
    for (const node of blankNodesIn(object)) this.#add(subject, node);
    if (object.termType === 'Quad' && REIFIES.equals(predicate)) this.#add(object.subject, subject);
  }

  #add(from: Resource, to: Resource): void {
    const [source, target] = [hashTerm(from), hashTerm(to)];
    if (this.#targets.get(source)?.push(target) === undefined) this.#targets.set(source, [target]);
  }

  /** Gives the test for whether a subject may be reached from one of `starts`. */
  reachedFrom(starts: readonly Resource[]): (subject: Resource) => boolean {
    const reached = new Set(starts.map((start) => hashTerm(start)));
    // The loop also visits what it adds.
    for (const source of reached) for (const target of this.#targets.get(source) ?? []) reached.add(target);
    // Quads come in runs of one subject.
    let last: Resource | undefined;
    let isReached = false;
    return (subject) => {
      if (subject !== last) isReached = reached.has(hashTerm(subject));
      last = subject;
      return isReached;
    };
  }
}

/**
 * A part of an input that has all about some resources, their blank nodes and their reifiers. A file is read twice, to
 * find these and to collect them, so that little of it is held.
 */
export async function excerpt(
  input: Input,
  base: string | undefined,
  startsFor: (declarations: Declarations) => readonly Resource[],
): Promise<Dataset> {
  // The other formats' readers are slow, and would say their notes twice.
  const held: Quad[] | undefined = input.isRepeatable && !isForeign(await input.syntax()) ? undefined : [];
  const options = { base, blankNodePrefix: 'b' };
  const leads = new Leads();
  const prefixes = new Map<string, IRI>();
  let declaredBase: IRI | undefined;
  await readAll(input, {
    ...options,
    onPrefix: (prefix, namespace) => prefixes.set(prefix, namespace),
    onBase: (declared) => (declaredBase = declared),
    onQuad: (quad) => {
      leads.note(quad);
      held?.push(quad);
    },
  });

  const declarations = { prefixes: prefixMap(prefixes), base: declaredBase };
  const isReached = leads.reachedFrom(startsFor(declarations));
  const builder = new DatasetBuilder();
  const onQuad = (quad: Quad): void => {
    if (isReached(quad.subject)) builder.add(quad);
  };
  if (held) held.forEach(onQuad);
  else await readAll(input, { ...options, onQuad });
  return builder.build(declarations);
}
