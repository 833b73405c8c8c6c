// What the benchmark uses of peers that ship no types.
declare module '@graphy/content.*.read' {
  import type { Quad } from '@rdfjs/types';

  export default function read(
    text: string,
    events: { data(quad: Quad): void; eof(): void; error(error: Error): void },
  ): void;
}
