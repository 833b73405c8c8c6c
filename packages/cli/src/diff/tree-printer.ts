import type { TurtleSyntax } from '@rdfx/turtle/internal';
import { alignMembers, alignProperties, type Pair } from './alignment.js';
import { type Sign, signedLine } from './signed-line.js';
import type { Property, Value } from './trees.js';

const INDENT = '    ';
/** A nested value that is wider is opened, or cut short if it did not change. */
const WIDTH = 72;
/** How many unchanged neighbours are shown on each side of a change. A small node is shown whole. */
const CONTEXT = { members: 2, properties: 6 };

function isSame({ before, after }: Pair<{ key: string }>): boolean {
  return before?.key === after?.key;
}

/** The pairs near a change, with `undefined` for each run of others. */
function nearChanges<Item extends { key: string }>(pairs: Pair<Item>[], reach: number): (Pair<Item> | undefined)[] {
  const isNear = (index: number): boolean => !pairs.slice(Math.max(0, index - reach), index + reach + 1).every(isSame);
  return pairs.flatMap((pair, index) => {
    if (isNear(index)) return [pair];
    return index === 0 || isNear(index - 1) ? [undefined] : [];
  });
}

/** Prints the changes between two versions of a subject in Turtle's terms, one value a line, each after its sign. */
export class TreePrinter {
  readonly lines: string[] = [];
  readonly #syntax: TurtleSyntax;

  constructor(syntax: TurtleSyntax) {
    this.#syntax = syntax;
  }

  /** A long string goes on at the margin, as in Turtle. */
  line(sign: Sign, depth: number, text: string): void {
    for (const part of (INDENT.repeat(depth) + text).split('\n')) this.lines.push(signedLine(sign, part));
  }

  /** Prints only what changed. */
  changes(before: readonly Property[], after: readonly Property[], depth: number): void {
    const changed = alignProperties(before, after).filter((pair) => !isSame(pair));
    this.#properties(changed, depth);
  }

  /** Prints what changed among what did not, which is all that tells a blank node from others. */
  inContext(before: readonly Property[], after: readonly Property[], depth: number): void {
    this.#properties(nearChanges(alignProperties(before, after), CONTEXT.properties), depth);
  }

  #properties(pairs: readonly (Pair<Property> | undefined)[], depth: number): void {
    for (const pair of pairs) {
      const predicate = (pair?.before ?? pair?.after)?.predicate;
      const lead = predicate ? `${this.#syntax.predicate(predicate)} ` : '';
      this.#value({ before: pair?.before?.value, after: pair?.after?.value }, depth, lead);
    }
  }

  #members(before: readonly Value[], after: readonly Value[], depth: number): void {
    for (const pair of nearChanges(alignMembers(before, after), CONTEXT.members)) {
      this.#value(pair ?? {}, depth, '');
    }
  }

  #value({ before, after }: Pair<Value>, depth: number, lead: string): void {
    const value = before ?? after;
    if (!value) return this.line(' ', depth, '…');
    if (isSame({ before, after })) return this.line(' ', depth, lead + this.#brief(value));
    if (before && after) return this.#opened(' ', before, after, depth, lead);
    const sign = before ? '-' : '+';
    const text = value.kind === 'term' ? this.#syntax.term(value.term) : this.#flat(value);
    if (text === undefined) this.#opened(sign, before, after, depth, lead);
    else this.line(sign, depth, lead + text);
  }

  #opened(sign: Sign, before: Value | undefined, after: Value | undefined, depth: number, lead: string): void {
    const isList = (before ?? after)?.kind === 'list';
    const membersOf = (value?: Value): readonly Value[] => (value?.kind === 'list' ? value.members : []);
    const propertiesOf = (value?: Value): readonly Property[] => (value?.kind === 'node' ? value.properties : []);
    this.line(sign, depth, lead + (isList ? '(' : '['));
    if (isList) this.#members(membersOf(before), membersOf(after), depth + 1);
    else this.inContext(propertiesOf(before), propertiesOf(after), depth + 1);
    this.line(sign, depth, isList ? ')' : ']');
  }

  #brief(value: Value): string {
    if (value.kind !== 'term') return this.#flat(value) ?? (value.kind === 'list' ? '( … )' : '[ … ]');
    return this.#syntax.term(value.term);
  }

  /** A value on one line, if it fits. */
  #flat(value: Value): string | undefined {
    const text = this.#oneLine(value);
    return text.length <= WIDTH && !text.includes('\n') ? text : undefined;
  }

  #oneLine(value: Value): string {
    if (value.kind === 'term') return this.#syntax.term(value.term);
    if (value.kind === 'list') return `( ${value.members.map((member) => this.#oneLine(member)).join(' ')} )`;
    const parts = value.properties.map((it) => `${this.#syntax.predicate(it.predicate)} ${this.#oneLine(it.value)}`);
    return parts.length ? `[ ${parts.join(' ; ')} ]` : '[]';
  }
}
