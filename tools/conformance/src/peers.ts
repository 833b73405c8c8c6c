// Independent readers, so that one fault in rdfx cannot spoil both sides of a comparison alike.
import { dataFactory, type QuadLike } from '@rdfx/term';
import type { Format } from '@rdfx/turtle';
import { Parser } from 'n3';
import { parse } from 'oxigraph';

const MEDIA_TYPES = {
  turtle: 'text/turtle',
  trig: 'application/trig',
  ntriples: 'application/n-triples',
  nquads: 'application/n-quads',
};

export function readWithN3(text: string, format: Format, base?: string): QuadLike[] {
  return new Parser({ format: MEDIA_TYPES[format], baseIRI: base }).parse(text);
}

export function readWithOxigraph(text: string, format: Format, base: string): QuadLike[] {
  return parse(text, { format: MEDIA_TYPES[format], base_iri: base, lenient: true }).map(dataFactory.fromQuad);
}
