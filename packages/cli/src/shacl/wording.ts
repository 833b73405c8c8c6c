import { first, get, type Graph } from '@rdfx/graph';
import { commonPrefixes, merge, type PrefixMap } from '@rdfx/prefixmap';
import { coerceObject, type ObjectTerm, pickLanguage } from '@rdfx/term';
import { TurtleSyntax } from '@rdfx/turtle/internal';
import type { Engine, Violation } from './engine.js';
import { membersOf } from './lists.js';
import { sh, shaclName } from './vocabulary.js';

const MAX_TERM_LENGTH = 80;
const MAX_MEMBERS = 8;
/** How far causes and paths are followed for a message. */
const MAX_DEPTH = 4;

/** What each parameter asks for. `$` stands for its value. */
const EXPECTATIONS = new Map(
  Object.entries({
    and: 'a value that has all of the shapes $',
    class: 'an instance of $',
    closed: 'no such property, as the shape is closed',
    datatype: 'a valid literal of the datatype $',
    disjoint: 'no value that $ has too',
    equals: 'the same values as $ has',
    hasValue: 'the value $',
    in: 'one of $',
    languageIn: 'a text in one of the languages $',
    lessThan: 'less than each value of $',
    lessThanOrEquals: 'no more than each value of $',
    maxCount: 'at most $ value(s)',
    maxExclusive: 'less than $',
    maxInclusive: 'at most $',
    maxLength: 'at most $ character(s)',
    minCount: 'at least $ value(s)',
    minExclusive: 'more than $',
    minInclusive: 'at least $',
    minLength: 'at least $ character(s)',
    node: 'a value that has the shape $',
    nodeKind: 'a term of the kind $',
    not: 'a value that does not have the shape $',
    or: 'a value that has one of the shapes $',
    pattern: 'a match for $',
    qualifiedMaxCount: 'at most $ value(s) of the qualified shape',
    qualifiedMinCount: 'at least $ value(s) of the qualified shape',
    uniqueLang: 'at most one text in each language',
    xone: 'a value that has exactly one of the shapes $',
  }),
);

const PATH_FORMS = Object.entries({
  inversePath: '^$',
  zeroOrMorePath: '$*',
  oneOrMorePath: '$+',
  zeroOrOnePath: '$?',
});

/** `minCount` for `sh:MinCountConstraintComponent`. */
function parameterOf({ constraint }: Violation): string {
  const name = shaclName(constraint.component.node)?.replace(/ConstraintComponent$/, '') ?? '';
  return name.charAt(0).toLowerCase() + name.slice(1);
}

/** Puts violations into words, with the prefixes of the data and the shapes. */
export class Wording {
  readonly #engine: Engine;
  readonly #shapes: Graph;
  readonly #syntax: TurtleSyntax;

  constructor(engine: Engine, shapes: Graph, prefixes: PrefixMap, base: string | undefined) {
    this.#engine = engine;
    this.#shapes = shapes;
    const own = merge(prefixes, shapes.prefixes, (_, earlier) => earlier);
    this.#syntax = new TurtleSyntax((label) => label, {
      prefixes: merge(own, commonPrefixes, (_, earlier) => earlier),
      base,
    });
  }

  message(violation: Violation): string {
    const { focus, path } = violation;
    const subject = path ? `${this.path(path)} of ${this.term(focus)}` : this.term(focus);
    return `${subject}: ${this.#reason(violation, 0)} (sh:${parameterOf(violation)})`;
  }

  term(term: ObjectTerm): string {
    if (term.termType === 'BlankNode') return '[ … ]';
    const characters = Array.from(this.#syntax.term(term).replaceAll('\n', '\\n'));
    const isLong = term.termType === 'Literal' && characters.length > MAX_TERM_LENGTH;
    return isLong ? `${characters.slice(0, MAX_TERM_LENGTH).join('')}…` : characters.join('');
  }

  /** A path as SPARQL writes it. */
  path(path: ObjectTerm, depth = 0): string {
    if (path.termType !== 'BlankNode' || depth > MAX_DEPTH) return this.term(path);
    for (const [name, form] of PATH_FORMS) {
      const inner = first(this.#shapes, path, sh(name));
      if (inner) return form.replace('$', () => this.path(inner, depth + 1));
    }
    const alternatives = first(this.#shapes, path, sh('alternativePath'));
    const members = membersOf(this.#shapes, alternatives ?? path) ?? [];
    const text = members.map((member) => this.path(member, depth + 1)).join(alternatives ? '|' : '/');
    return depth ? `(${text})` : text;
  }

  #reason(violation: Violation, depth: number): string {
    const { constraint, value } = violation;
    if (first(this.#shapes, coerceObject(constraint.shape.shapeNode), sh('message'))) {
      const own = pickLanguage(this.#engine.messagesOf(constraint), ['en']);
      if (own) return own.value.replace(/\s*\n\s*/g, ' ');
    }
    const name = parameterOf(violation);
    const parameter = coerceObject(constraint.getParameterValue(sh(name)));
    const expected = (EXPECTATIONS.get(name) ?? name)
      .replace('(s)', parameter.value === '1' ? '' : 's')
      .replace('$', () => this.#parameter(parameter));
    const cause = name === 'node' && value && depth < MAX_DEPTH && this.#engine.causes(value, parameter).at(0);
    if (cause) return `expected ${expected}, but for ${this.#aspect(cause)} ${this.#reason(cause, depth + 1)}`;
    return `expected ${expected}${value && value.termType !== 'BlankNode' ? `, found ${this.term(value)}` : ''}`;
  }

  #aspect({ path }: Violation): string {
    return path ? `its ${this.path(path)}` : 'it';
  }

  #parameter(parameter: ObjectTerm): string {
    const members = parameter.termType === 'BlankNode' ? membersOf(this.#shapes, parameter) : undefined;
    if (!members) return this.#shape(parameter);
    const shown = members.slice(0, MAX_MEMBERS).map((member) => this.#shape(member));
    return `( ${shown.join(' ')}${members.length > MAX_MEMBERS ? ' …' : ''} )`;
  }

  /** A shape without a name is known by its first statement. */
  #shape(term: ObjectTerm): string {
    const triples = term.termType === 'BlankNode' ? [...(get(this.#shapes, term) ?? [])] : [];
    if (triples.length === 0) return this.term(term);
    const [{ predicate, object }] = triples;
    return `[ ${this.#syntax.predicate(predicate)} ${this.term(object)}${triples.length > 1 ? ' ; …' : ''} ]`;
  }
}
