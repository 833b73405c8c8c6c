// Finds the character that spoils a name or an IRI, and explains it.
import { isValidIriRef, isValidLocalName } from '@rdfx/prefixmap';
import { quote } from '../parse-error.js';
import type { Lexeme } from '../scan/lexeme.js';
import { encoder } from '../scan/utf8.js';

/** The first character that is not allowed, and the number of bytes before it. */
function firstRefused(text: string, isAllowed: (character: string) => boolean): [string, number] | undefined {
  let index = 0;
  for (const character of text) {
    if (!isAllowed(character)) return [character, encoder.encode(text.slice(0, index)).length];
    index += character.length;
  }
  return undefined;
}

function failIri(lexeme: Lexeme, character: string, at: number): never {
  const name = character === ' ' ? 'a space' : quote(character);
  const cure = `write ${encodeURIComponent(character)}, or add the missing '>'`;
  lexeme.fail('INVALID_IRI', `An IRI cannot contain ${name}: ${cure}`, at);
}

/** Fails at the first character that no IRI may have, in the text after the token's `<`. Escapes are left alone. */
export function checkTypedIri(lexeme: Lexeme, text: string): void {
  const found = firstRefused(text, (character) => character === '\\' || isValidIriRef(character));
  if (found) failIri(lexeme, found[0], lexeme.start + 1 + found[1]);
}

/** Fails if an escape in the token stood for a character that no IRI may have. */
export function checkUnescapedIri(lexeme: Lexeme, text: string): void {
  const found = firstRefused(text, isValidIriRef);
  if (found) failIri(lexeme, found[0], lexeme.start);
}

/** `before` is the part of the token that precedes the character. */
function cureFor(character: string, before: string): string {
  if (/[‘’]/.test(character) && /^(?!_:).*:./.test(before))
    return `: for a curly apostrophe in a name, write \\' or ${encodeURIComponent(character)}, or put the whole IRI between < and >`;
  if (/[‘-‟]/.test(character)) return ': replace curly quotes with straight ones';
  if (/[\xa0\u202f]/.test(character)) return ': replace the no-break space with a space';
  return character === '\0' ? ': the file is probably binary, or UTF-16 with no byte-order mark' : '';
}

/** Fails if the token has a character that no name may have. */
export function checkNameCharacters(lexeme: Lexeme): void {
  const text = lexeme.text();
  const found = firstRefused(text, (character) => /[!-~]/.test(character) || isValidLocalName(`a${character}`));
  if (!found) return;
  const [character, offset] = found;
  const reason = `Unexpected character ${quote(character)}${cureFor(character, text.slice(0, text.indexOf(character)))}`;
  lexeme.fail('UNEXPECTED_CHARACTER', reason, lexeme.start + offset);
}

export function failName(lexeme: Lexeme): never {
  checkNameCharacters(lexeme);
  lexeme.fail('UNEXPECTED_CHARACTER', `${quote(lexeme.text())} is not a valid name`);
}
