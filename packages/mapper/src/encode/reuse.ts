import { Literal, literal, type ObjectTerm, termToString } from '@rdfx/term';
import { isShape, targetOf } from '../arguments.js';
import { termOf, valueOf } from '../convert.js';
import type { Field, Kind } from '../model.js';
import { attempt } from '../problems.js';

/** A term to store, and the index of the old term that it is or takes the place of. */
export interface Successor {
  readonly term: ObjectTerm;
  readonly oldIndex: number | undefined;
}

/** The same for all terms that decode to one value, such as `7.5` and `7.50`. */
function valueKey(kind: Kind<unknown>, term: ObjectTerm): string | undefined {
  return attempt(() => termToString(termOf(kind, valueOf(kind, term))));
}

/** The same for all terms that a field takes for one value. */
export function keyIn(field: Field, term: ObjectTerm): string | undefined {
  const target = targetOf(field);
  return isShape(target) ? termToString(term) : valueKey(target, term);
}

/** `term` with the datatype and language of the first model that leaves its value as it is. */
function modelled(kind: Kind<unknown>, term: Literal, models: readonly (ObjectTerm | undefined)[]): Literal {
  const value = valueOf(kind, term);
  for (const model of models) {
    if (model?.termType !== 'Literal') continue;
    const candidate = attempt(() =>
      typeof value === 'number' && !model.language
        ? literal(value, model.datatype)
        : new Literal(term.value, model.datatype, model.language, model.direction),
    );
    if (candidate && valueKey(kind, candidate) === valueKey(kind, term)) return candidate;
  }
  return term;
}

/** The terms to store in place of `old`: the old term for a value that stays, and its form for one that changes. */
export function successors(field: Field, old: readonly ObjectTerm[], wanted: readonly ObjectTerm[]): Successor[] {
  const target = targetOf(field);
  const unclaimed = new Map<string | undefined, number[]>();
  const siblingByLanguage = new Map<string, Literal>();
  old.forEach((term, index) => {
    const key = keyIn(field, term);
    const indexes = unclaimed.get(key) ?? [];
    indexes.push(index);
    unclaimed.set(key, indexes);
    if (term.termType === 'Literal') siblingByLanguage.set(term.language, term);
  });
  unclaimed.forEach((indexes) => indexes.reverse());

  const seen = new Set<string | undefined>();
  const claims = wanted.flatMap((term) => {
    const key = keyIn(field, term);
    const oldIndex = unclaimed.get(key)?.pop();
    const isRepeat = oldIndex === undefined && seen.has(key) && field.cardinality !== 'ordered';
    seen.add(key);
    return isRepeat ? [] : { term, oldIndex };
  });

  const displaced = [...unclaimed.values()].flat().sort((a, b) => b - a);
  return claims.map(({ term, oldIndex }, place) => {
    if (oldIndex !== undefined) return { term: old[oldIndex], oldIndex };
    const index = displaced.pop();
    if (isShape(target) || term.termType !== 'Literal') return { term, oldIndex: index };
    const gone = index === undefined ? index : old[index];
    // Only what has the very place of a text is an edit of it, and so in its language. A set has no places.
    const isEdit = field.cardinality !== 'many' && index === place;
    const isOtherLanguage = gone?.termType === 'Literal' && gone.language !== term.language;
    const models = [isOtherLanguage && !isEdit ? undefined : gone, siblingByLanguage.get(term.language)];
    return { term: modelled(target, term, models), oldIndex: index };
  });
}
