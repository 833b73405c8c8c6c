import type { JsonLdParser } from 'jsonld-streaming-parser';
import { hiddenContainers } from './containers.js';
import { isRecord, type JsonNode } from './json-tree.js';

/** What the context in force says of the values of a key. */
export interface Definition {
  readonly type: unknown;
  readonly containers: readonly string[];
  /** The containers that the library does not know of. */
  readonly hidden: readonly string[];
}

export const NO_DEFINITION: Definition = { type: undefined, containers: [], hidden: [] };

interface ParsingContext {
  getContext(keys: unknown[]): Promise<{ getContextRaw(): Record<string, unknown> }>;
}

function isParsingContext(value: unknown): value is ParsingContext {
  return isRecord(value) && typeof value['getContext'] === 'function';
}

/** The definition of the last of a path of keys. The library keeps its contexts private. */
export async function definitionAt(parser: JsonLdParser, keys: JsonNode['key'][]): Promise<Definition> {
  const parsing: unknown = Reflect.get(parser, 'parsingContext');
  if (!isParsingContext(parsing)) throw new Error('this version of jsonld-streaming-parser is not supported');
  const term = (await parsing.getContext(keys)).getContextRaw()[String(keys.at(-1))];
  if (!isRecord(term)) return NO_DEFINITION;
  return {
    type: term['@type'],
    hidden: hiddenContainers(term),
    containers: isRecord(term['@container']) ? Object.keys(term['@container']) : [],
  };
}
