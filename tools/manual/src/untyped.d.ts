// What the examples use of a library that ships no types.
declare module 'rdf-canonize' {
  import type { Quad } from '@rdfjs/types';

  export function canonize(quads: Quad[], options: { algorithm: 'RDFC-1.0' }): Promise<string>;
}

declare module 'grapoi' {
  import type { Term } from '@rdfjs/types';

  type Step = (predicates?: Term | Term[], terms?: Term | Term[]) => Pointers;

  interface Pointers extends Record<
    'in' | 'out' | 'hasOut' | 'node' | 'addOut' | 'addList' | 'deleteIn' | 'deleteOut' | 'deleteList' | 'distinct',
    Step
  > {
    readonly term: Term;
    readonly terms: Term[];
    readonly values: string[];
    list(): Iterable<Pointers> | undefined;
    execute(instruction: object): Pointers;
  }

  export default function grapoi(options: { dataset: object; factory: object; term: Term }): Pointers;
}
