import { add, type Graph } from '@rdfx/graph';
import { checkGraph, dropUnreferenced } from '@rdfx/graph/internal';
import { coerceSubject, Quad, RDF } from '@rdfx/term';
import { showValue } from '@rdfx/term/internal';
import { checkShape, isShape, targetOf } from '../arguments.js';
import type { Draft } from '../infer.js';
import { heldTerms } from '../links.js';
import type { Shape } from '../model.js';
import { InvalidDataError, type Problem } from '../problems.js';
import { withoutOldCopies } from './copies.js';
import { Editor, without } from './editor.js';
import { type Assignment, plan } from './plan.js';
import { withOwnNodes } from './strangers.js';

function disagreement(graph: Graph, { resource, field, terms }: Assignment): string {
  const others = heldTerms(graph, resource, field);
  const sides = field.cardinality === 'ordered' ? [terms, others] : [without(terms, others), without(others, terms)];
  const [here, there] = sides.map((side) => showValue(side.length === 1 ? side[0] : side));
  return `One part of the value has ${here} where another has ${there}`;
}

/**
 * The graph with the fields of a value set, those of the values nested in it, and the shape's type. A value with no `id`
 * is a new blank node. Other triples stay, but for what was nested only in a dropped value. A value that does not fit
 * throws an {@link InvalidDataError} with every problem.
 */
export function encode<Value>(graph: Graph, shape: Shape<Value>, value: Draft<NoInfer<Value>>): Graph {
  checkGraph(graph);
  const problems: Problem[] = [];
  const { resource, assignments: given, fresh } = plan(value, checkShape(shape), problems);
  if (!resource || problems.length) throw new InvalidDataError(problems);
  const assignments = withOwnNodes(graph, withoutOldCopies(graph, resource, given), fresh);

  const editor = new Editor(graph);
  const types = shape.type ? [new Quad(resource, RDF.type, shape.type)] : [];
  for (const assignment of assignments) {
    const added = editor.assign(assignment);
    const target = targetOf(assignment.field);
    // A nested resource that was there without its type is left so, or encoding what was decoded would change the graph.
    if (isShape(target) && target.type)
      for (const term of added) types.push(new Quad(coerceSubject(term), RDF.type, target.type));
  }

  // Where two parts of the value disagree, the later one has undone the earlier, which then has work to do again.
  for (const assignment of editor.graph === graph ? [] : assignments) {
    const again = new Editor(editor.graph);
    again.assign(assignment);
    if (again.graph !== editor.graph) assignment.report(disagreement(editor.graph, assignment));
  }
  if (problems.length) throw new InvalidDataError(problems);
  return dropUnreferenced(add(editor.graph, types), editor.removed, [resource, ...editor.subjects]);
}
