// Finds the character that spoils a name or an IRI, and explains it.
import { isValidLocalName } from '@rdfx/prefixmap';
import { encoder } from './buffer.js';
import type { Lexer } from './lexer.js';
import { quote } from './parse-error.js';

/** Fails at the first character of the token that `isAllowed` refuses, if there is one. */
export function checkCharacters(
  lexer: Lexer,
  text: string,
  isAllowed: (character: string) => boolean,
  isInIri = false,
  isPlaced = true,
): void {
  let index = 0;
  for (const character of text) {
    if (!isAllowed(character)) {
      const at = lexer.start + (isPlaced ? encoder.encode(text.slice(0, index)).length + Number(isInIri) : 0);
      if (isInIri)
        lexer.fail(
          'INVALID_IRI',
          `An IRI cannot contain ${character === ' ' ? 'a space' : quote(character)}: write ${encodeURIComponent(character)}, or add the missing '>'`,
          at,
        );
      const cure = /[‘-‟]/.test(character)
        ? ': replace curly quotes with straight ones'
        : /[\xa0\u202f]/.test(character)
          ? ': replace the no-break space with a space'
          : character === '\0'
            ? ': the file is probably binary, or UTF-16 with no byte-order mark'
            : '';
      lexer.fail('UNEXPECTED_CHARACTER', `Unexpected character ${quote(character)}${cure}`, at);
    }
    index += character.length;
  }
}

/** Fails if the token has a character that no name may have. */
export function checkNameCharacters(lexer: Lexer): void {
  checkCharacters(lexer, lexer.text(), (character) => /[!-~]/.test(character) || isValidLocalName(`a${character}`));
}

export function failName(lexer: Lexer): never {
  checkNameCharacters(lexer);
  lexer.fail('UNEXPECTED_CHARACTER', `${quote(lexer.text())} is not a valid name`);
}
