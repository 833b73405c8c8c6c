import { showValue } from '@rdfx/term/internal';
import type { SourceText } from '../source-text.js';

/** The library's work for each value grows with its depth, and some of it is recursive. */
const MAX_DEPTH = 500;

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const QUOTE_OR_ESCAPE = /"|\\./gs;

/** A JSON value with its place. */
export interface JsonNode {
  /** Its key or index in its parent. */
  readonly key: string | number | undefined;
  /** The index of its key in the text, or else of itself. */
  readonly start: number;
  value: unknown;
  /** A number as it is written. */
  digits?: string;
  /** The members of an object or array. */
  members?: JsonNode[];
}

interface Container extends JsonNode {
  readonly members: JsonNode[];
  /** The keys so far, if it is an object. */
  readonly keys: Set<string> | undefined;
}

function objectOf(members: readonly JsonNode[]): Record<string, unknown> {
  return Object.fromEntries(members.map(({ key = '', value }) => [key, value]));
}

export function arrayOf(key: JsonNode['key'], start: number, items: readonly JsonNode[]): JsonNode {
  const members = items.map((item, index) => ({ ...item, key: index }));
  return { key, start, value: items.map(({ value }) => value), members };
}

export function nodeOf(start: number, members: JsonNode[], key?: JsonNode['key']): JsonNode {
  return { key, start, value: objectOf(members), members };
}

function closerOf({ keys }: Container): string {
  return keys ? '}' : ']';
}

/** `JSON.parse` gives no places, rounds long integers, and keeps only the last value of a repeated key. */
class JsonReader {
  readonly #text: string;
  readonly #source: SourceText;
  readonly #open: Container[] = [];
  #index: number;

  constructor(text: string, source: SourceText) {
    this.#text = text;
    this.#source = source;
    this.#index = text.startsWith('\ufeff') ? 1 : 0;
  }

  read(): JsonNode {
    const root = this.#member();
    for (let parent = this.#open.at(-1); parent; parent = this.#open.at(-1)) {
      if (this.#takes(closerOf(parent))) {
        const { members, keys } = parent;
        parent.value = keys ? objectOf(members) : members.map(({ value }) => value);
        this.#open.pop();
      } else {
        if (parent.members.length > 0 && !this.#takes(',')) this.#expected(`',' or '${closerOf(parent)}'`);
        parent.members.push(this.#member(parent));
      }
    }
    if (this.#next()) this.#expected('the end of the document');
    return root;
  }

  /** Reads a key, if one is due, and a scalar or an opening bracket. */
  #member(parent?: Container): JsonNode {
    this.#next();
    const start = this.#index;
    const key = parent?.keys ? this.#key(parent.keys) : parent?.members.length;
    const first = this.#next();
    if (first === '"') return { key, start, value: this.#string() };
    if (first === '{' || first === '[') {
      if (this.#open.length === MAX_DEPTH)
        throw this.#source.error('MAX_DEPTH', `Brackets nest more than ${MAX_DEPTH} deep`, this.#index);
      const container: Container = {
        key,
        start,
        value: undefined,
        members: [],
        keys: first === '{' ? new Set() : undefined,
      };
      this.#index++;
      this.#open.push(container);
      return container;
    }
    SCALAR.lastIndex = this.#index;
    const text = SCALAR.exec(this.#text)?.[0] ?? this.#expected('a JSON value');
    this.#index += text.length;
    const value: unknown = JSON.parse(text);
    return typeof value === 'number' ? { key, start, value, digits: text } : { key, start, value };
  }

  #key(earlier: Set<string>): string {
    const start = this.#index;
    if (this.#next() !== '"') this.#expected('a key in double quotes');
    const key = this.#string();
    if (earlier.has(key))
      throw this.#source.error(
        'UNEXPECTED_TOKEN',
        `The key ${showValue(key)} stands twice in one object: use an array`,
        start,
      );
    earlier.add(key);
    if (!this.#takes(':')) this.#expected("':'");
    return key;
  }

  #string(): string {
    const start = this.#index;
    QUOTE_OR_ESCAPE.lastIndex = start + 1;
    let found = QUOTE_OR_ESCAPE.exec(this.#text);
    while (found && found[0] !== '"') found = QUOTE_OR_ESCAPE.exec(this.#text);
    if (!found) throw this.#source.error('UNTERMINATED_STRING', 'This string is never closed', start);
    this.#index = found.index + 1;
    try {
      return String(JSON.parse(this.#text.slice(start, this.#index)));
    } catch {
      throw this.#source.error(
        'INVALID_ESCAPE',
        'This string has a line break, a control character or an unknown escape',
        start,
      );
    }
  }

  /** Skips white space, and gives the character after it. */
  #next(): string {
    SPACE.lastIndex = this.#index;
    SPACE.test(this.#text);
    this.#index = SPACE.lastIndex;
    return this.#text.charAt(this.#index);
  }

  #takes(mark: string): boolean {
    const isThere = this.#next() === mark;
    if (isThere) this.#index++;
    return isThere;
  }

  #expected(what: string): never {
    const found = this.#next();
    if (!found)
      throw this.#source.error('UNEXPECTED_END', `Expected ${what}, found the end of the document`, this.#index);
    throw this.#source.error('UNEXPECTED_TOKEN', `Expected ${what}, found '${found}'`, this.#index);
  }
}

export function readJson(text: string, source: SourceText): JsonNode {
  return new JsonReader(text, source).read();
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
