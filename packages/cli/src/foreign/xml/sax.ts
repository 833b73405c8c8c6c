import type { RdfXmlParser } from 'rdfxml-streaming-parser';

/** A start tag, with its names resolved. */
export type Tag = Parameters<RdfXmlParser['onTag']>[0];
export type Attribute = Tag['attributes'][string];

export const XMLNS = 'http://www.w3.org/2000/xmlns/';

/** What is used of the XML parser inside an `RdfXmlParser`. */
export interface Sax {
  readonly ENTITIES: Record<string, string>;
  /** The index of the next character. */
  readonly position: number;
  write(text: string): void;
  close(): void;
  on(event: 'error', listener: (error: Error) => void): void;
  on(event: 'comment', listener: (text: string) => void): void;
  on(event: 'processinginstruction', listener: (instruction: { target: string; body: string }) => void): void;
}

function isSax(value: unknown): value is Sax {
  return typeof value === 'object' && value !== null && ['ENTITIES', 'position', 'close'].every((key) => key in value);
}

/** The library keeps it private and never closes it, so it would take a cut-off file for a whole one. */
export function saxOf(parser: RdfXmlParser): Sax {
  const sax: unknown = Reflect.get(parser, 'saxParser');
  if (!isSax(sax)) throw new Error('this version of rdfxml-streaming-parser is not supported');
  return sax;
}
