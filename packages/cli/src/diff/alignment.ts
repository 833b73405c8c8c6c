import { diffArrays } from 'diff';
import type { Property, Value } from './trees.js';

/** Past this many edits a list is shown as replaced, since finding the fewest takes quadratic time. */
const MAX_LIST_EDITS = 2000;

/** An item in the old version, in the new one, or in both. */
export interface Pair<Item> {
  readonly before?: Item | undefined;
  readonly after?: Item | undefined;
}

/** What two versions of one nested node or list share. A term is only ever replaced. */
function identityOf(value: Value): string | undefined {
  if (value.kind === 'term') return undefined;
  return value.kind === 'list' ? '()' : value.label;
}

/** Moves the items that have a name in common from `before` and `after` into `pairs`. */
function pairUp(
  before: Set<Property>,
  after: Set<Property>,
  pairs: Map<Property, Property>,
  nameOf: (property: Property) => string | undefined,
): void {
  const candidates = new Map<string | undefined, Property[]>();
  for (const old of [...before].reverse()) {
    if (candidates.get(nameOf(old))?.push(old) === undefined) candidates.set(nameOf(old), [old]);
  }
  candidates.delete(undefined);
  for (const current of after) {
    const old = candidates.get(nameOf(current))?.pop();
    if (!old) continue;
    pairs.set(current, old);
    before.delete(old);
    after.delete(current);
  }
}

/** The properties of two versions of a subject, grouped by predicate, with what was removed first in each group. */
export function alignProperties(before: readonly Property[], after: readonly Property[]): Pair<Property>[] {
  const [removed, added] = [new Set(before), new Set(after)];
  const pairs = new Map<Property, Property>();
  pairUp(removed, added, pairs, ({ key }) => key);
  pairUp(removed, added, pairs, ({ predicate, value }) => {
    const identity = identityOf(value);
    return identity && `${identity} ${predicate.value}`;
  });
  const groups = new Map(
    [...after, ...before].map(({ predicate }): [string, Pair<Property>[]] => [predicate.value, []]),
  );
  for (const old of removed) groups.get(old.predicate.value)?.push({ before: old });
  for (const current of after)
    groups.get(current.predicate.value)?.push({ before: pairs.get(current), after: current });
  return [...groups.values()].flat();
}

/** Members that were replaced. Those at one place are taken for two versions of one if both are nodes or lists. */
function alignReplaced(before: readonly Value[], after: readonly Value[]): Pair<Value>[] {
  const pairs: Pair<Value>[] = [];
  const isAlike = (index: number): boolean =>
    index < before.length && before[index].kind !== 'term' && before[index].kind === after.at(index)?.kind;
  while (isAlike(pairs.length)) pairs.push({ before: before[pairs.length], after: after[pairs.length] });
  return [
    ...pairs,
    ...before.slice(pairs.length).map((member) => ({ before: member })),
    ...after.slice(pairs.length).map((member) => ({ after: member })),
  ];
}

/** The members of two versions of a list, in order. */
export function alignMembers(before: readonly Value[], after: readonly Value[]): Pair<Value>[] {
  const comparator = (a: Value, b: Value): boolean => a.key === b.key;
  const runs = diffArrays([...before], [...after], { comparator, maxEditLength: MAX_LIST_EDITS });
  if (!runs) return alignReplaced(before, after);
  return runs.flatMap(({ added, removed, value }, index): Pair<Value>[] => {
    if (added) return index > 0 && runs[index - 1].removed ? [] : alignReplaced([], value);
    if (removed) return alignReplaced(value, runs.at(index + 1)?.added ? runs[index + 1].value : []);
    return value.map((member) => ({ before: member, after: member }));
  });
}
