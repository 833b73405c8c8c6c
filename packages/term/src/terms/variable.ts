import { BaseTerm } from './classes.js';

/** An RDF/JS `Variable`, for queries. No description, graph or dataset holds one. */
export class Variable<Name extends string = string> extends BaseTerm {
  /** The RDF/JS kind of term. */
  readonly termType = 'Variable';
  /** The name, without `?`. */
  readonly value: Name;

  /** Wraps a name. */
  constructor(name: Name) {
    super();
    this.value = name;
  }
}
