import type { IRI } from '@rdfx/iri';

/** What `:` is renamed from. */
const UNNAMED_STEM = 'ns';

/** The prefixes of merged inputs. A name belongs to who declared it first, and its other meanings get new names. */
export class MergedPrefixes {
  /** What the inputs declared, under the names for the output. */
  readonly declared = new Map<string, IRI>();
  readonly #given: ReadonlyMap<string, string>;
  readonly #owners = new Map<string, object>();

  /** `given` are the user's own, which outrank all others. */
  constructor(given: ReadonlyMap<string, string>) {
    this.#given = given;
  }

  /** Whether `owner`, which stands for an input, may give the name a meaning. */
  isFree(prefix: string, owner?: object): boolean {
    return !this.#given.has(prefix) && (!this.declared.has(prefix) || this.#owners.get(prefix) === owner);
  }

  /** Gives the name under which the namespace has to be declared, or `undefined` if it has one already. */
  add(prefix: string, namespace: IRI, owner: object): string | undefined {
    if (this.isFree(prefix, owner)) return this.#declare(prefix, namespace, owner);
    if (this.#hasName(namespace)) return undefined;
    for (let number = 2; ; number++) {
      const name = `${prefix || UNNAMED_STEM}${number}`;
      // No input owns a made-up name, so none can take it over.
      if (this.isFree(name)) return this.#declare(name, namespace, this);
    }
  }

  #hasName({ value }: IRI): boolean {
    return [...this.#given.values()].includes(value) || [...this.declared.values()].some((own) => own.value === value);
  }

  #declare(name: string, namespace: IRI, owner: object): string {
    this.declared.set(name, namespace);
    this.#owners.set(name, owner);
    return name;
  }
}
