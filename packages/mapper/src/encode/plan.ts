import { blankNode, coerceSubject, isResource, isTerm, type ObjectTerm, type Resource } from '@rdfx/term';
import { invalidArgument, isShape, mismatch, targetOf } from '../arguments.js';
import { classOf, termOf } from '../convert.js';
import { idOf } from '../links.js';
import type { Field, Shape } from '../model.js';
import { attempt, type Problem, type Report, reporter } from '../problems.js';

/** What one field of one resource is to hold. */
export interface Assignment {
  readonly resource: Resource;
  readonly field: Field;
  readonly terms: readonly ObjectTerm[];
  readonly report: Report;
}

function checkObject(value: unknown): object {
  if (classOf(value) !== classOf({}) || isTerm(value) || !value) throw invalidArgument('a plain object', value);
  return value;
}

/** A class's getter counts, but not what every object inherits, such as `constructor`. */
function propertyOf(value: object, name: string): unknown {
  return name in {} && !Object.hasOwn(value, name) ? undefined : Reflect.get(value, name);
}

function membersOf({ cardinality }: Field, held: unknown): readonly unknown[] {
  if (cardinality === 'one') return [held];
  if (cardinality === 'optional') return held === undefined ? [] : [held];
  if (cardinality === 'localized') {
    const entries = Object.entries(checkObject(held));
    const tags = entries.map(([tag]) => tag);
    if (new Set(tags.map((tag) => tag.toLowerCase())).size < tags.length)
      throw invalidArgument('each language once', tags);
    return entries;
  }
  if (!Array.isArray(held)) throw invalidArgument('an array', held);
  // A hole is then `undefined`, and refused.
  return Array.from<unknown>(held);
}

/** Checks a value and all that is nested in it, and gives its resource and the assignments that store it. */
export function plan(
  root: unknown,
  rootShape: Shape<unknown>,
  problems: Problem[],
): [Resource | undefined, Assignment[]] {
  const assignments: Assignment[] = [];
  const known = new Map<object, { resource: Resource; shapes: Set<Shape<unknown>> }>();
  /** The fields of the values that enclose the one at hand. In a cycle, these outer ones are the edited copies. */
  const enclosing = new Set<string>();
  const steps: (() => void)[] = [];

  const nested = (given: unknown, shape: Shape<unknown>): Resource => {
    const value = checkObject(given);
    const id = propertyOf(value, 'id');
    const entry = known.get(value) ?? {
      resource: id === undefined ? blankNode() : coerceSubject(id),
      shapes: new Set(),
    };
    known.set(value, entry);
    steps.push(() => {
      if (entry.shapes.has(shape)) return;
      entry.shapes.add(shape);
      visit(value, entry.resource, shape);
    });
    return entry.resource;
  };

  const assign = (resource: Resource, field: Field, held: unknown, report: Report): void => {
    const target = targetOf(field);
    const convert = (member: unknown): ObjectTerm => {
      const term = isShape(target) ? nested(member, target) : termOf(target, member);
      if (field.inverse && field.cardinality !== 'ordered' && !isResource(term))
        throw invalidArgument('a subject', member);
      return term;
    };
    const members = attempt(() => membersOf(field, held), report) ?? [];
    assignments.push({
      resource,
      field,
      report,
      terms: members.flatMap((member) => attempt(() => convert(member), report) ?? []),
    });
  };

  const visit = (value: object, resource: Resource, { fields }: Shape<unknown>): void => {
    const id = idOf(resource);
    for (const name of Object.keys(value)) {
      if (name !== 'id' && !fields.has(name)) reporter(problems, id, name)(mismatch('a field of the shape', name));
    }
    const keyOf = ({ inverse, predicate }: Field): string => `${String(inverse)} ${predicate.value} ${id}`;
    const own = [...fields].filter(([, field]) => !enclosing.has(keyOf(field)));
    steps.push(() => own.forEach(([, field]) => enclosing.delete(keyOf(field))));
    const firstNested = steps.length;
    for (const [name, field] of own) {
      enclosing.add(keyOf(field));
      assign(resource, field, propertyOf(value, name), reporter(problems, id, name));
    }
    // Steps are taken from the end, and nested values are to be stored in their own order.
    for (const step of steps.splice(firstNested).reverse()) steps.push(step);
  };

  const resource = attempt(() => nested(root, rootShape), reporter(problems, '', 'id'));
  for (let step; (step = steps.pop());) step();
  return [resource, assignments];
}
