import { byteLength } from './buffer.js';
import { Fault, quote } from './parse-error.js';

/** The cure for a character that is out of place, if it is one of the usual ones. */
function cureFor(character: string): string {
  if (/[‘-‟«»]/.test(character)) return ': replace curly quotes with straight ones (" or \')';
  if (/[\xa0\u202f]/.test(character)) return ': replace the no-break space with a plain space';
  if (character === '\0') return ': the file is probably binary, or UTF-16 without a byte-order mark';
  return /[\p{C}\p{Z}]/u.test(character) ? ': remove this invisible character' : '';
}

/** The fault for the first character of `text`, which starts at `start`, that `isAllowed` refuses. */
export function badCharacter(
  text: string,
  start: number,
  isAllowed: (character: string) => boolean,
  describe: (character: string, at: number) => Fault,
): Fault | undefined {
  let index = 0;
  for (const character of text) {
    if (!isAllowed(character)) return describe(character, start + byteLength(text.slice(0, index)));
    index += character.length;
  }
  return undefined;
}

export function unexpectedCharacter(character: string, at: number): Fault {
  return new Fault('UNEXPECTED_CHARACTER', `Unexpected character ${quote(character)}${cureFor(character)}`, at);
}

export function characterInIri(character: string, at: number): Fault {
  const name = character === ' ' ? 'a space' : quote(character);
  return new Fault(
    'INVALID_IRI',
    `An IRI cannot contain ${name}: write it as ${encodeURIComponent(character)}, or add the missing '>'`,
    at,
  );
}

/** Whether more of the document is needed before `otherFormat` can tell. */
export function isUndecided(head: string): boolean {
  return /^\ufeff?(?:\ufffd|\s*<(?:[?!hr][^>]*)?|[\s[{]*)$/i.test(head);
}

/** The format that a document seems to be in, by its start, if that is one that rdfx does not read. */
export function otherFormat(head: string): string | undefined {
  if (/^\s*<(?:!doctype\s+html|html[\s>])/i.test(head)) return 'HTML';
  if (/^\s*<(?:\?xml|!--|!DOCTYPE|rdf:RDF)/.test(head)) return 'RDF/XML';
  return /^[\s[]*\{\s*"/.test(head) ? 'JSON-LD' : undefined;
}
