import { blankNode, coerceSubject, isResource, isTerm, type ObjectTerm, type Resource } from '@rdfx/term';
import { TermSet } from '@rdfx/term/internal';
import { invalidArgument, isShape, mismatch, targetOf } from '../arguments.js';
import { classOf, termOf } from '../convert.js';
import { idOf } from '../links.js';
import type { Field, Shape } from '../model.js';
import { attempt, type Problem, type Report, reporter, stepTo } from '../problems.js';

/** What one field of one resource is to hold. */
export interface Assignment {
  /** The object that has the field. */
  readonly owner: object;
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

/** A value that is checked, and the assignments that store it. Those of a nested value follow its holder's. */
export interface Plan {
  readonly resource: Resource | undefined;
  readonly assignments: Assignment[];
  /** The nodes that were made for values with no `id`. */
  readonly fresh: TermSet<Resource>;
}

/** Checks a value and all that is nested in it. */
export function plan(root: unknown, rootShape: Shape<unknown>, problems: Problem[]): Plan {
  const assignments: Assignment[] = [];
  const fresh = new TermSet<Resource>();
  const known = new Map<object, { resource: Resource; shapes: Set<Shape<unknown>> }>();
  const steps: (() => void)[] = [];

  const nested = (given: unknown, shape: Shape<unknown>, route?: string): Resource => {
    const value = checkObject(given);
    const id = propertyOf(value, 'id');
    const entry = known.get(value) ?? {
      resource: id === undefined ? blankNode() : coerceSubject(id),
      shapes: new Set(),
    };
    const { resource, shapes } = entry;
    known.set(value, entry);
    if (id === undefined) fresh.add(resource);
    steps.push(() => {
      if (shapes.has(shape)) return;
      shapes.add(shape);
      visit(value, resource, shape, resource.termType === 'BlankNode' ? route : undefined);
    });
    return resource;
  };

  const visit = (owner: object, resource: Resource, { fields }: Shape<unknown>, route: string | undefined): void => {
    const id = idOf(resource);
    for (const name of Object.keys(owner)) {
      if (name !== 'id' && !fields.has(name))
        reporter(problems, id, name, route)(mismatch('a field of the shape', name));
    }
    const firstNested = steps.length;
    for (const [name, field] of fields) {
      const report = reporter(problems, id, name, route);
      const target = targetOf(field);
      const convert = (member: unknown, index: number): ObjectTerm => {
        if (isShape(target)) return nested(member, target, (route ?? `<${id}>`) + stepTo(name, field, index));
        const term = termOf(target, member);
        if (field.inverse && field.cardinality !== 'ordered' && !isResource(term))
          throw invalidArgument('a subject', member);
        return term;
      };
      const members = attempt(() => membersOf(field, propertyOf(owner, name)), report) ?? [];
      const terms = members.flatMap((member, index) => attempt(() => convert(member, index), report) ?? []);
      assignments.push({ owner, resource, field, terms, report });
    }
    // Steps are taken from the end, and nested values are to be stored in their own order.
    for (const step of steps.splice(firstNested).reverse()) steps.push(step);
  };

  const resource = attempt(() => nested(root, rootShape), reporter(problems, '', 'id'));
  for (let step; (step = steps.pop());) step();
  return { resource, assignments, fresh };
}
