import { RdfxError } from '@rdfx/iri';

/** The name of a format. */
export type Format = 'turtle' | 'trig' | 'ntriples' | 'nquads';

/** A format's name, or its media type with or without parameters. */
export type FormatLike = Format | (string & Record<never, never>);

const FORMATS: readonly Format[] = ['turtle', 'trig', 'ntriples', 'nquads'];

/** The format that a name or media type stands for. Anything else throws with the code `UNKNOWN_FORMAT`. */
export function coerceFormat(format: FormatLike): Format {
  const [, name] = /^\s*(?:(?:text|application)\/(?:x-)?)?([\w-]+)\s*(?:;|$)/i.exec(format) ?? ['', ''];
  const found = FORMATS.find((known) => known === name.toLowerCase().replace('-', ''));
  if (!found)
    throw new RdfxError(
      'UNKNOWN_FORMAT',
      `Unknown format "${format}": use ${FORMATS.join(', ')} or a media type of one`,
    );
  return found;
}

export function isLineBased(format: Format): boolean {
  return format === 'ntriples' || format === 'nquads';
}

export function hasGraphs(format: Format): boolean {
  return format === 'trig' || format === 'nquads';
}

/** The `version` parameter of a media type, such as `'1.1'` or `'1.2-basic'`. A format's name has none. */
export function versionOf(format: FormatLike): string | undefined {
  return /;\s*version\s*=\s*"?([^\s";]+)/i.exec(format)?.[1];
}
