import { describe, type Graph, match } from '@rdfx/graph';
import { type ObjectTerm, type Quad } from '@rdfx/term';
import { TermSet } from '@rdfx/term/internal';
import type { SourceLocation } from '@rdfx/turtle';
import type { Violation } from './engine.js';
import type { Placed, Position } from './placed.js';
import { sh, shaclName } from './vocabulary.js';

type Mention = readonly [Quad, Position];

/** Where a node is described, or else where it is used. */
export function placeOfNode({ graph, placeOf }: Placed, node: ObjectTerm): SourceLocation | undefined {
  for (const triple of match(graph, node)) return placeOf(triple, 'subject');
  for (const triple of match(graph, null, null, node)) return placeOf(triple, 'object');
  return undefined;
}

/** The step by which a walk from `focus` along the predicates of a complex path first comes to `value`. */
function lastStep(data: Graph, focus: ObjectTerm, path: Graph, value: ObjectTerm): Mention | undefined {
  const parts = [...path].filter(({ object }) => object.termType === 'NamedNode');
  const reached = new TermSet([focus]);
  // The loop also visits what it adds.
  for (const node of reached) {
    for (const { predicate, object: step } of parts) {
      const position = predicate.equals(sh('inversePath')) ? 'subject' : 'object';
      for (const triple of position === 'object' ? match(data, node, step) : match(data, null, step, node)) {
        if (triple[position].equals(value)) return [triple, position];
        reached.add(triple[position]);
      }
    }
  }
  return undefined;
}

function languageOf({ object }: Quad): string {
  return object.termType === 'Literal' ? object.language : '';
}

/** The first value that is one too many. */
function surplus({ constraint }: Violation, triples: readonly Quad[]): Quad | undefined {
  const component = shaclName(constraint.component.node);
  if (component === 'MaxCountConstraintComponent') return triples.at(Number(constraint.paramValue.value));
  if (component !== 'UniqueLangConstraintComponent') return undefined;
  return triples.find(
    (it, index) => languageOf(it) && triples.slice(0, index).map(languageOf).includes(languageOf(it)),
  );
}

function mentionOf(violation: Violation, data: Graph, shapes: Graph): Mention | undefined {
  const { focus, path, value } = violation;
  if (!path) return undefined;
  if (path.termType !== 'NamedNode') return value && lastStep(data, focus, describe(shapes, path), value);
  const triple = value ? [...match(data, focus, path, value)].at(0) : surplus(violation, [...match(data, focus, path)]);
  return triple && [triple, 'object'];
}

/** The place of the value at fault, or where there is none, of the node that lacks something. */
export function offendingPlace(violation: Violation, data: Placed, shapes: Graph): SourceLocation | undefined {
  const mention = mentionOf(violation, data.graph, shapes);
  return mention ? data.placeOf(...mention) : placeOfNode(data, violation.focus);
}
