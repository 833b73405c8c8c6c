import { InvalidStatementError } from '../errors.js';
import { isQuad, isTerm } from '../terms/guards.js';
import type { Quad } from '../terms/classes.js';

function isIterable(value: object): value is Iterable<unknown> {
  return Symbol.iterator in value;
}

/** An array is a tuple, and not a list of statements, when it starts with something that names a resource. */
function isTuple(value: unknown): value is readonly unknown[] {
  if (!Array.isArray(value) || value.length === 0) return false;
  const head: unknown = value[0];
  if (typeof head !== 'object' || head === null) return true;
  return isTerm(head) ? !isQuad(head) : 'href' in head || head instanceof Date;
}

/**
 * Walks the nested forms in which descriptions, graphs and datasets take statements. `visit` gets each quad, each
 * tuple, each entry of a plain object as a tuple, and each collection that `isWhole` picks out, not yet coerced.
 */
export function forEachStatement<Whole>(
  statements: unknown,
  isWhole: (value: unknown) => value is Whole,
  visit: (item: Whole | Quad | readonly unknown[]) => void,
): void {
  if (isQuad(statements) || isTuple(statements) || isWhole(statements)) {
    visit(statements);
  } else if (typeof statements === 'object' && statements !== null && isIterable(statements)) {
    for (const item of statements) forEachStatement(item, isWhole, visit);
  } else if (isPlainObject(statements)) {
    for (const entry of Object.entries(statements)) visit(entry);
  } else {
    throw new InvalidStatementError(statements, 'a statement or a collection of statements');
  }
}

function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || isTerm(value)) return false;
  // Another realm has its own `Object.prototype`, so this goes by the length of the chain.
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
