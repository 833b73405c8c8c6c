// What the examples use of a library that ships no types.
declare module 'rdf-canonize' {
  import type { Quad } from '@rdfjs/types';

  export function canonize(quads: Quad[], options: { algorithm: 'RDFC-1.0' }): Promise<string>;
}
