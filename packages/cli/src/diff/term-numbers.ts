import { IRI } from '@rdfx/iri';
import { Literal } from '@rdfx/term';

/** The terms that differ only in their text: all IRIs, or the literals of one datatype or language. */
interface Family {
  readonly sample: IRI | Literal;
  readonly numbers: Map<string, number>;
}

/** Numbers IRIs and literals from 0, and keeps no more of each than its text. */
export class TermNumbers {
  readonly #families = new Map<string, Family>();
  readonly #texts: string[] = [];
  readonly #familyOf: Family[] = [];

  get size(): number {
    return this.#texts.length;
  }

  numberOf(term: IRI | Literal): number {
    const family = this.#family(term);
    const known = family.numbers.get(term.value);
    if (known !== undefined) return known;
    family.numbers.set(term.value, this.size);
    this.#familyOf.push(family);
    return this.#texts.push(term.value) - 1;
  }

  iri(number: number): IRI {
    return new IRI(this.#texts[number]);
  }

  term(number: number): IRI | Literal {
    const { sample } = this.#familyOf[number];
    if (sample.termType === 'NamedNode') return this.iri(number);
    return new Literal(this.#texts[number], sample.datatype, sample.language, sample.direction);
  }

  #family(term: IRI | Literal): Family {
    const key = term.termType === 'NamedNode' ? '' : kindOf(term);
    let family = this.#families.get(key);
    if (!family) this.#families.set(key, (family = { sample: term, numbers: new Map() }));
    return family;
  }
}

/** A datatype has a colon, which no language tag has. */
function kindOf({ datatype, language, direction }: Literal): string {
  return direction ? `${language}--${direction}` : language || datatype.value;
}
