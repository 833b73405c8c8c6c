import type * as RdfJs from '@rdfjs/types';
import { type Graph, listValues, objects } from '@rdfx/graph';
import { coerceObject, compare, equalValue, isValidLiteral, matchesLanguage, type ObjectTerm } from '@rdfx/term';
import type SHACLValidator from 'rdf-validate-shacl';
import type { Constraint } from 'rdf-validate-shacl/src/shapes-graph.js';
import type { GenericValidator } from 'rdf-validate-shacl/src/validation-engine.js';
import { compilePattern } from './patterns.js';
import { instancesOf } from './targets.js';
import { sh, shaclName } from './vocabulary.js';

type Test = (value: ObjectTerm, engine: SHACLValidator, focus: ObjectTerm) => boolean;

/** A validator whose test is made once for each constraint. */
function validator(name: string, testFor: (parameter: ObjectTerm, constraint: Constraint) => Test): GenericValidator {
  const tests = new Map<Constraint, Test>();
  return {
    validate(engine, focus, value, constraint) {
      const test = tests.get(constraint) ?? testFor(coerceObject(constraint.getParameterValue(sh(name))), constraint);
      tests.set(constraint, test);
      return test(coerceObject(value), engine, coerceObject(focus));
    },
  };
}

function textTest(fits: (text: string) => boolean): Test {
  return ({ termType, value }) => (termType === 'NamedNode' || termType === 'Literal') && fits(value);
}

/** The sign of `a - b`. For terms that have no order it is NaN, which fails every comparison. */
function orderOf(a: ObjectTerm, b: ObjectTerm): number {
  if (a.termType !== 'Literal' || b.termType !== 'Literal') return NaN;
  if ([a, b].some((it) => it.language || !isValidLiteral(it) || (it.value === 'NaN' && !equalValue(it, it))))
    return NaN;
  const isEqual = equalValue(a, b);
  if (isEqual === undefined) return NaN;
  return isEqual ? 0 : compare(a, b);
}

function flagsOf(constraint: Constraint): RdfJs.Term | undefined {
  return constraint.getParameterValue(sh('flags'));
}

/** Validators for the components in which the engine departs from the standard, by the component's name. */
export function corrections(shapes: Graph, data: Graph): [string, GenericValidator][] {
  const membersOf = (list: ObjectTerm): ObjectTerm[] => listValues(shapes, list);
  const instances = new Map<string, ReturnType<typeof instancesOf>>();
  return Object.entries({
    // On a property shape it would check the focus node, along the wrong path.
    AndConstraintComponent: validator('and', (list) => {
      const members = membersOf(list);
      return (value, engine) => members.every((member) => engine.nodeConformsToShape(value, member));
    }),
    ClassConstraintComponent: validator('class', (type) => {
      const found = instances.get(type.value) ?? instancesOf(data, type);
      instances.set(type.value, found);
      return (value) => found.has(value);
    }),
    // It would pass some values that `validate` warns of as ill-typed.
    DatatypeConstraintComponent: validator(
      'datatype',
      (type) => (value) => value.termType === 'Literal' && value.datatype.equals(type) && isValidLiteral(value),
    ),
    // It would take `eng` for `en`, and heed letter case.
    LanguageInConstraintComponent: validator('languageIn', (list) => {
      const ranges = membersOf(list);
      return (value) => value.termType === 'Literal' && ranges.some((range) => matchesLanguage(value, range.value));
    }),
    // It would count UTF-16 code units.
    MaxLengthConstraintComponent: validator('maxLength', (limit) =>
      textTest((text) => Array.from(text).length <= Number(limit.value)),
    ),
    MinLengthConstraintComponent: validator('minLength', (limit) =>
      textTest((text) => Array.from(text).length >= Number(limit.value)),
    ),
    // It would round long numbers, and order durations and times as text.
    MinExclusiveConstraintComponent: validator('minExclusive', (limit) => (value) => orderOf(value, limit) > 0),
    MinInclusiveConstraintComponent: validator('minInclusive', (limit) => (value) => orderOf(value, limit) >= 0),
    MaxExclusiveConstraintComponent: validator('maxExclusive', (limit) => (value) => orderOf(value, limit) < 0),
    MaxInclusiveConstraintComponent: validator('maxInclusive', (limit) => (value) => orderOf(value, limit) <= 0),
    LessThanConstraintComponent: validator(
      'lessThan',
      (other) => (value, _, focus) => objects(data, focus, other).every((limit) => orderOf(value, limit) < 0),
    ),
    LessThanOrEqualsConstraintComponent: validator(
      'lessThanOrEquals',
      (other) => (value, _, focus) => objects(data, focus, other).every((limit) => orderOf(value, limit) <= 0),
    ),
    // It would take a triple term for any kind.
    NodeKindConstraintComponent: validator('nodeKind', (kind) => {
      const allowed = shaclName(kind)?.replace('IRI', 'NamedNode').split('Or') ?? [];
      return ({ termType }) => allowed.includes(termType);
    }),
    // It would read `\p{L}` as the letters that spell it.
    PatternConstraintComponent: validator('pattern', (pattern, constraint) => {
      const expression = compilePattern(pattern.value, flagsOf(constraint)?.value);
      return textTest((text) => expression.test(text));
    }),
  });
}
