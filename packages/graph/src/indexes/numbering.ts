import type { TermLike } from '@rdfx/iri';
import { KeyList, sameTerm } from '@rdfx/term/internal';

/** V8 hashes a longer string by its length alone. */
const MAX_TEXT_LENGTH = 16_383;
/** A `Map` cannot hold more. */
const MAX_TEXTS = 2 ** 24 - 1;

/** Whether two terms with one text are the same. For an IRI, comparing the texts again would cost as much as finding it. */
function isSameGivenText(a: TermLike, b: TermLike): boolean {
  return a.termType === 'NamedNode' ? b.termType === 'NamedNode' : sameTerm(a, b);
}

/**
 * Gives terms the numbers 0, 1, 2 and so on. The first term with a text is found through a `Map`, since an engine
 * remembers the hash of a string. Triple terms, and other terms that share a text, are hashed whole.
 */
export class Numbering {
  readonly #terms: TermLike[] = [];
  readonly #byText = new Map<string, number>();
  readonly #others = new KeyList<TermLike>();
  readonly #numbersOfOthers: number[] = [];

  /** How many terms have a number. */
  get size(): number {
    return this.#terms.length;
  }

  /** The term's number, or -1. */
  find(term: TermLike): number {
    const number = this.#byText.get(term.value);
    if (number !== undefined && isSameGivenText(this.#terms[number], term)) return number;
    const position = this.#others.find(term);
    return position < 0 ? -1 : this.#numbersOfOthers[position];
  }

  /** The term's number, which is new if it had none. */
  add(term: TermLike): number {
    const { value } = term;
    const number = this.#byText.get(value);
    if (number !== undefined && isSameGivenText(this.#terms[number], term)) return number;
    if (number === undefined && value.length <= MAX_TEXT_LENGTH && this.#byText.size < MAX_TEXTS) {
      this.#byText.set(value, this.size);
    } else {
      const found = this.#others.find(term);
      if (found >= 0) return this.#numbersOfOthers[found];
      this.#others.add(term, found);
      this.#numbersOfOthers.push(this.size);
    }
    return this.#terms.push(term) - 1;
  }
}
