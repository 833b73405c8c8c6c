import { type Graph, listValues, subjectsWith } from '@rdfx/graph';
import { checkGraph } from '@rdfx/graph/internal';
import type { Result, TermLike } from '@rdfx/iri';
import { coerceSubject, isResource, type ObjectTerm, RDF, type Resource, type SubjectLike } from '@rdfx/term';
import { checkShape, invalidArgument, isShape, mismatch, targetOf } from './arguments.js';
import { valueOf } from './convert.js';
import { heldTerms, idOf, linked } from './links.js';
import type { Field, Shape } from './model.js';
import { originals } from './originals.js';
import { attempt, InvalidDataError, type Problem, type Report, reporter, stepTo } from './problems.js';

/** The object of a resource. It is made when it is first referred to, and gets its fields later. */
interface Entry {
  readonly value: { id: string };
  readonly resource: Resource;
  readonly shape: Shape<unknown>;
  readonly route: string | undefined;
}

/** As an assignment, but `__proto__` is a key like any other. */
function define(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

function translations(terms: readonly ObjectTerm[], report: Report): object {
  const texts = new Map<string, string>();
  for (const term of terms) {
    if (term.termType !== 'Literal') continue;
    if (texts.has(term.language)) report(mismatch('one text in each language, not a second', term), term);
    texts.set(term.language, term.value);
  }
  return Object.fromEntries(texts);
}

/** The terms that hold a field's values: what it links to, or the members of its list. */
function termsOf(graph: Graph, resource: Resource, field: Field, report: Report): ObjectTerm[] {
  const { cardinality } = field;
  const terms = linked(graph, resource, field);
  if (cardinality === 'many' || cardinality === 'localized') return terms;
  if (terms.length > 1) report(mismatch('a single value', terms), terms[1]);
  if (cardinality === 'one' && !terms.length) report(`Expected a value of <${field.predicate.value}>, found none`);
  return cardinality === 'ordered'
    ? terms.flatMap((head) => attempt(() => listValues(graph, head), report, head) ?? [])
    : terms;
}

/** Decodes each resource once for each shape, and only after it is referred to, so cycles end and nothing recurses. */
function decodeEach(
  graph: Graph,
  resources: readonly Resource[],
  rootShape: Shape<unknown>,
): Result<unknown[], InvalidDataError> {
  const problems: Problem[] = [];
  const known = new Map<Shape<unknown>, Map<string, Entry>>();
  const unfilled: Entry[] = [];
  const shared = new Set<Entry>();

  const nested = (term: ObjectTerm, shape: Shape<unknown>, route?: string): object => {
    if (!isResource(term)) throw invalidArgument('an IRI or a blank node', term);
    const id = idOf(term);
    const byId = known.get(shape) ?? new Map<string, Entry>();
    const found = byId.get(id);
    if (found) {
      shared.add(found);
      return found.value;
    }
    const entry = { value: { id }, resource: term, shape, route: term.termType === 'BlankNode' ? route : undefined };
    known.set(shape, byId.set(id, entry));
    unfilled.push(entry);
    return entry.value;
  };

  const read = ({ value: { id }, resource, route }: Entry, name: string, field: Field): unknown => {
    const report = reporter(problems, id, name, route);
    const target = targetOf(field);
    const terms = termsOf(graph, resource, field, report);
    const convert = (term: ObjectTerm, index: number): unknown =>
      isShape(target) ? nested(term, target, (route ?? `<${id}>`) + stepTo(name, field, index)) : valueOf(target, term);
    const values = terms.map((term, index) => attempt(() => convert(term, index), report, term));
    if (field.cardinality === 'localized') return translations(terms, report);
    return field.cardinality === 'one' || field.cardinality === 'optional' ? values[0] : values;
  };

  const value = resources.map((resource) => nested(resource, rootShape));
  for (const entry of unfilled) {
    for (const [name, field] of entry.shape.fields) {
      const found = read(entry, name, field);
      if (found !== undefined) define(entry.value, name, found);
    }
  }
  for (const { value, resource, shape } of shared)
    originals.set(value, new Map(Array.from(shape.fields, ([, field]) => [field, heldTerms(graph, resource, field)])));
  return problems.length ? { ok: false, error: new InvalidDataError(problems) } : { ok: true, value };
}

function orThrow<Value>(result: Result<Value>): Value {
  if (!result.ok) throw result.error;
  return result.value;
}

/** As {@link decode}, but data that does not fit gives an error and throws none. */
export function tryDecode<Value>(
  graph: Graph,
  subject: SubjectLike | TermLike | undefined,
  shape: Shape<Value>,
): Result<Value, InvalidDataError>;
export function tryDecode(graph: Graph, subject: unknown, shape: Shape<unknown>): Result<unknown, InvalidDataError> {
  checkGraph(graph);
  checkShape(shape);
  const problems: Problem[] = [];
  const resource = attempt(() => coerceSubject(subject), reporter(problems, '', 'id'));
  if (!resource) return { ok: false, error: new InvalidDataError(problems) };
  const result = decodeEach(graph, [resource], shape);
  return result.ok ? { ok: true, value: result.value[0] } : result;
}

/**
 * The plain object of a resource. A resource that is reached again with the same shape is the same object, so a cycle in
 * the data is a cycle in the value. Data that does not fit throws an {@link InvalidDataError} with every problem.
 */
export function decode<Value>(graph: Graph, subject: SubjectLike | TermLike | undefined, shape: Shape<Value>): Value {
  return orThrow(tryDecode(graph, subject, shape));
}

/** Decodes every resource that has the shape's `type`. Subclasses do not count. */
export function decodeAll<Value>(graph: Graph, shape: Shape<Value>): Value[];
export function decodeAll(graph: Graph, shape: Shape<unknown>): unknown[] {
  const { type } = checkShape(shape);
  if (!type) throw invalidArgument('a type in shape(fields, { type })', type);
  return orThrow(decodeEach(graph, subjectsWith(graph, RDF.type, type), shape));
}
