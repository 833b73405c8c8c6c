import type { Sax } from './sax.js';

/** Entities may add this much text, and so many times the length of the document. More is an entity bomb. */
const FREE_LENGTH = 1 << 20;
const MAX_GROWTH = 20;
const MAX_NESTING = 16;

const QUOTED = `"[^"]*"|'[^']*'`;
/** Comments are matched so that what they hold is passed over. */
const DECLARATION = new RegExp(`<!--.*?-->|<!(ENTITY|ATTLIST)\\s+((?:[^"'>]|${QUOTED})*)>`, 'gs');
const GENERAL_ENTITY = new RegExp(`^([^\\s%]+)\\s+(${QUOTED})?`);
const CHARACTER_REFERENCE = /&#(x[\da-f]+|\d+);/gi;
const REFERENCE = /&([^;&\s]+);/g;

function character(number: string): string {
  return String.fromCodePoint(Number(`0${number}`));
}

/** Each general entity's replacement text, or `undefined` for an external one. */
function declaredIn(doctype: string): Map<string, string | undefined> {
  const entities = new Map<string, string | undefined>();
  for (const [, keyword, body] of doctype.matchAll(DECLARATION)) {
    if (keyword === 'ATTLIST' && /["']/.test(body))
      throw new Error('Default values of attributes in a DTD are not supported');
    const entity = keyword === 'ENTITY' ? GENERAL_ENTITY.exec(body) : null;
    if (!entity || entities.has(entity[1])) continue;
    const text = entity.at(2)?.slice(1, -1);
    entities.set(
      entity[1],
      text?.replace(CHARACTER_REFERENCE, (_, number: string) => character(number)),
    );
  }
  return entities;
}

/** Makes the entities of a document type known. The library would leave references inside them as they are. */
export function declareEntities(sax: Sax, doctype: string): void {
  const predefined = new Map(['amp', 'lt', 'gt', 'quot', 'apos'].map((name) => [name, sax.ENTITIES[name]]));
  const entities = declaredIn(doctype);
  let added = 0;

  const expand = (name: string, depth: number): string => {
    const known = name.startsWith('#') ? character(name.slice(1)) : predefined.get(name);
    if (known !== undefined) return known;
    if (!entities.has(name)) throw new Error(`The entity &${name}; is not declared`);
    const text = entities.get(name);
    if (text === undefined) throw new Error(`The entity &${name}; is external, and other files are not read`);
    if (text.includes('<')) throw new Error(`The entity &${name}; holds markup, which is not supported`);
    added += text.length;
    if (depth > MAX_NESTING || added > FREE_LENGTH + MAX_GROWTH * sax.position)
      throw new Error(`The entity &${name}; refers to itself, or expands to too much text`);
    return text.replace(REFERENCE, (_, inner: string) => expand(inner, depth + 1));
  };
  for (const name of entities.keys()) Object.defineProperty(sax.ENTITIES, name, { get: () => expand(name, 0) });
}
