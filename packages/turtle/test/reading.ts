import { createParser, ParseError } from '@rdfx/turtle';

export const PREFIX = '@prefix : <x:> .\n';

export const bytesOf = (text) => new TextEncoder().encode(text);

/** A quad in a few characters: `s p "o" g`. */
export function short(quad) {
  return String(quad)
    .slice(4, -4)
    .replace(/<http:\/\/www\.w3\.org[^>]*#(\w+)>|<x:([^>]*)>/g, '$1$2');
}

/** All that a parser reports for these chunks. An error is `line:column CODE`. */
export function read(chunks, options = {}) {
  const quads = [];
  const errors = [];
  const parser = createParser({
    blankNodePrefix: 'b',
    ...options,
    onQuad: (quad) => quads.push(short(quad)),
    onError: options.recovers ? (error) => errors.push(error) : undefined,
  });
  try {
    for (const chunk of [chunks].flat()) parser.write(chunk);
    parser.end();
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    errors.push(error);
  }
  return {
    quads,
    errors: errors.map(({ line, column, code }) => `${line}:${column} ${code}`),
    messages: errors.map(({ message, offset }) => `${message} @${offset}`),
  };
}

export function cut(input, size) {
  return Array.from({ length: Math.ceil(input.length / size) }, (_, index) =>
    input.slice(index * size, (index + 1) * size),
  );
}
