// The library misplaces, drops and invents what stands in containers. It is not told of them: see `flatValues`.
import { isRecord } from './json-tree.js';

/** The library carries a key that it does not know through its contexts. */
const CARRIER = '\ufdd0';
const CONTAINERS = /^(?:@list|(?:@graph ?)?(?:@id|@index)?(?: ?@set)?|@language(?: @set)?|(?:@set )?@type)$/;

/** The library is left to refuse a bad definition. */
function isValid(definition: Record<string, unknown>, containers: readonly string[], type: unknown): boolean {
  const index = definition['@index'];
  return (
    CONTAINERS.test(containers.join(' ')) &&
    (index === undefined || (containers.includes('@index') && typeof index === 'string' && !index.startsWith('@'))) &&
    (!containers.includes('@type') || type === '@id' || type === '@vocab') &&
    (!('@reverse' in definition) || containers.every((name) => name === '@set' || name === '@index'))
  );
}

function hideInDefinition(definition: unknown): unknown {
  if (!isRecord(definition)) return definition;
  // The library takes the alias of most keywords only in its short form.
  if (Object.keys(definition).length === 1 && String(definition['@id']).startsWith('@')) return definition['@id'];
  const whole = { ...definition };
  if ('@context' in whole) whole['@context'] = hideContainers(whole['@context']);
  const { '@container': container, '@index': index, '@type': given, ...rest } = whole;
  const containers = [container ?? []].flat().map(String).sort();
  const type = given ?? (containers.includes('@type') ? '@id' : undefined);
  const isJson = type === '@json';
  if (!isValid(whole, containers, type) || (containers.length === 0 && !isJson)) return whole;
  return { ...rest, ...(type !== undefined && !isJson && { '@type': type }), [CARRIER]: { containers, index, isJson } };
}

/** A context as the library is to get it. */
export function hideContainers(context: unknown): unknown {
  if (Array.isArray(context)) return context.map(hideContainers);
  if (!isRecord(context)) return context;
  return Object.fromEntries(Object.entries(context).map(([key, definition]) => [key, hideInDefinition(definition)]));
}

/** What is kept from the library of a term's definition. */
export interface Hidden {
  readonly containers: readonly unknown[];
  /** The property that the keys of an index map are values of. */
  readonly index: string | undefined;
  readonly isJson: boolean;
}

export function hiddenIn(definition: Record<string, unknown>): Hidden {
  const carried = definition[CARRIER];
  const { containers, index, isJson } = isRecord(carried) ? carried : {};
  return {
    containers: Array.isArray(containers) ? containers : [],
    index: typeof index === 'string' ? index : undefined,
    isJson: isJson === true,
  };
}
