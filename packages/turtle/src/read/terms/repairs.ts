import { isValidIriRef } from '@rdfx/prefixmap';
import type { Repair } from '../options.js';
import { unescape } from '../scan/escapes.js';
import type { Forgetful, Lexeme } from '../scan/lexeme.js';

/** Percent-encodes the characters that cannot stand between `<` and `>`. */
export function encodeForbidden(text: string): string {
  // Beside new escapes, a `%` that starts none has to be one too.
  const escaped = isValidIriRef(text) ? text : text.replace(/%(?![\da-f]{2})/gi, '%25');
  return escaped.replace(/[\0-~]/g, (character) =>
    isValidIriRef(character) ? character : encodeURIComponent(character),
  );
}

/** Mends the faults of the scanner's token that have one plain cure, and reports them. */
export class Repairs {
  readonly #lexeme: Lexeme & Forgetful;
  readonly #onRepair: (repair: Repair) => void;

  constructor(lexeme: Lexeme & Forgetful, onRepair: (repair: Repair) => void) {
    this.#lexeme = lexeme;
    this.#onRepair = onRepair;
  }

  /** The reference between the token's `<` and `>`, with its escapes undone and what is forbidden encoded. */
  reference(): string {
    const { start, end } = this.#lexeme;
    const text = this.unescape(start + 1, end - 1, false);
    if (text.includes(' ')) this.#report('iri-space');
    if (!isValidIriRef(text.replaceAll(' ', ''))) this.#report('iri-character');
    return encodeForbidden(text);
  }

  /** Undoes escapes, and joins those of surrogate pairs. */
  unescape(start: number, end: number, isString: boolean): string {
    let pairs = 0;
    const text = unescape(this.#lexeme, start, end, { isString, keepsBackslashes: !isString, onPair: () => pairs++ });
    if (pairs) this.#report('surrogate-pair');
    return text;
  }

  #report(kind: Repair['kind']): void {
    this.#lexeme.neverRemember();
    this.#onRepair({ kind, ...this.#lexeme.locate(this.#lexeme.start) });
  }
}
