import type { JsonLdParser } from 'jsonld-streaming-parser';
import { type Hidden, hiddenIn } from './containers.js';
import { isRecord, type JsonNode } from './json-tree.js';

/** What a context says of the values of a key. */
export interface Definition extends Hidden {
  readonly type: unknown;
  readonly direction: unknown;
  readonly hasContext: boolean;
}

interface Context {
  getContextRaw(): Record<string, unknown>;
  expandTerm(term: string, usesVocabulary: boolean): string | null;
}

interface ParsingContext {
  getContext(keys: unknown[]): Promise<Context>;
  parseContext(context: unknown, parent: unknown, overridesProtection: boolean): Promise<Context>;
  readonly contextTree: { setContext(keys: readonly unknown[], context: Promise<Context>): void };
}

function isParsingContext(value: unknown): value is ParsingContext {
  return isRecord(value) && typeof value['getContext'] === 'function';
}

/** The library keeps its contexts private. */
function contextsOf(parser: JsonLdParser): ParsingContext {
  const parsing: unknown = Reflect.get(parser, 'parsingContext');
  if (!isParsingContext(parsing)) throw new Error('this version of jsonld-streaming-parser is not supported');
  return parsing;
}

/** The context that is in force for the keys of an object. */
export class Scope {
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
  }

  /** The keyword that a key is or stands for. */
  keywordOf(key: JsonNode['key']): string | undefined {
    if (typeof key !== 'string') return undefined;
    const meaning = key.startsWith('@') ? key : this.#meaningOf(key);
    return typeof meaning === 'string' && meaning.startsWith('@') ? meaning : undefined;
  }

  /** The member of an object whose key is a keyword, or stands for it. */
  memberOf({ members }: JsonNode, keyword: string): JsonNode | undefined {
    return members?.find(({ key }) => this.keywordOf(key) === keyword);
  }

  /** Whether a key is mapped to `null`. */
  isIgnored(key: JsonNode['key']): boolean {
    return typeof key === 'string' && !key.startsWith('@') && this.#meaningOf(key) === null;
  }

  definitionOf(key: JsonNode['key']): Definition {
    const terms = this.#context.getContextRaw();
    const given = terms[String(key)];
    const term = isRecord(given) ? given : {};
    return {
      ...hiddenIn(term),
      type: term['@type'],
      direction: ('@direction' in term ? term : terms)['@direction'],
      hasContext: '@context' in term,
    };
  }

  /** The IRI for which a term or a name of the vocabulary stands. */
  expand(term: string): string {
    return this.#context.expandTerm(term, true) ?? term;
  }

  /**
   * Gives a node, which is at `keys` and a value of `property`, its context. That of a type ends at the next node, unless
   * that is in an index map. The library gets both wrong: it goes on through a property with a context of its own.
   */
  async passOn(parser: JsonLdParser, keys: readonly JsonNode['key'][], property: JsonNode['key']): Promise<void> {
    const terms = this.#context.getContextRaw();
    const beforeType = terms['@__propagateFallback'];
    if (!beforeType) return;
    const term = terms[String(property)];
    const own = isRecord(term) && '@context' in term ? term['@context'] : [];
    const inherited = this.definitionOf(property).containers.includes('@index') ? terms : beforeType;
    const contexts = contextsOf(parser);
    const context = await contexts.parseContext(own, inherited, true);
    contexts.contextTree.setContext(keys, Promise.resolve(context));
  }

  #meaningOf(key: string): unknown {
    const term = this.#context.getContextRaw()[key];
    return isRecord(term) ? term['@id'] : term;
  }
}

/** The scope inside the object at a path of keys. */
export async function scopeAt(parser: JsonLdParser, keys: readonly JsonNode['key'][]): Promise<Scope> {
  return new Scope(await contextsOf(parser).getContext([...keys, '']));
}
