import { RdfxError } from '@rdfx/iri';
import type { Format, FormatLike } from '../../format.js';
import { encodeForbidden } from '../terms/repairs.js';
import type { HttpResponse, Source, StreamOptions } from './source.js';

/** What servers say of a file that they know nothing of. */
const VAGUE_TYPE = /^\s*(?:text\/plain|(?:application|binary)\/octet-stream)?\s*(?:;|$)/i;

const EXTENSIONS: readonly [RegExp, Format][] = [
  [/\.ttl$/i, 'turtle'],
  [/\.trig$/i, 'trig'],
  [/\.nt$/i, 'ntriples'],
  [/\.nq$/i, 'nquads'],
];

export function isResponse(source: Source): source is HttpResponse {
  return Object(source) === source && 'ok' in source && 'headers' in source && 'body' in source;
}

function formatOf({ headers, url }: HttpResponse): FormatLike | undefined {
  const type = headers.get('content-type') ?? '';
  if (!VAGUE_TYPE.test(type)) return type;
  const [path] = url.split(/[?#]/);
  return EXTENSIONS.find(([extension]) => extension.test(path))?.[1];
}

/** The options with the defaults that a response gives. It throws if the response holds no document. */
export function optionsFor(source: Source, options: StreamOptions): StreamOptions {
  if (!isResponse(source)) return options;
  const { ok, status, url, bodyUsed } = source;
  if (!ok) throw new RdfxError('HTTP_ERROR', `The response ${url && `from ${url} `}has the status ${status}`);
  if (bodyUsed) throw new RdfxError('INVALID_ARGUMENT', 'The body of this response has been read already');
  // A URL may have characters that an IRI may not, such as `|`.
  const base = url ? encodeForbidden(url) : undefined;
  return { ...options, format: options.format ?? formatOf(source), base: options.base ?? base };
}
