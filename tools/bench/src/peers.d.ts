// What the benchmark uses of peers that ship no types.
declare module '@graphy/content.*.read' {
  import type { Quad } from '@rdfjs/types';

  export default function read(
    text: string,
    events: { data(quad: Quad): void; eof(): void; error(error: Error): void },
  ): void;
}

declare module 'grapoi' {
  import type { Term } from '@rdfjs/types';

  export interface Pointers {
    readonly term: Term;
    readonly terms: Term[];
    filter(keep: (pointer: Pointers) => boolean): Pointers;
    in(predicate: Term): Pointers;
    out(predicate: Term): Pointers;
    execute(instruction: object): Pointers;
    distinct(): Pointers;
  }

  export default function grapoi(options: { dataset: object; factory: object; term: Term }): Pointers;
}
