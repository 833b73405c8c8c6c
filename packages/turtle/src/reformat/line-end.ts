import type { Chunk, Parser } from '../read/index.js';
import type { CurrentToken } from '../read/listen.js';

/** How much of the input is looked at in one go. The first line is seldom longer. */
const STEP = 4096;

function decoderFor(firstByte: number): InstanceType<typeof TextDecoder> {
  const options = { ignoreBOM: true };
  if (firstByte === 0xff) return new TextDecoder('utf-16le', options);
  return new TextDecoder(firstByte === 0xfe ? 'utf-16be' : 'utf-8', options);
}

function lineEndIn(gap: string): string | undefined {
  const found = /\r\n?|\n/.exec(gap)?.[0];
  // A lone CR is a line end that nobody wants to keep.
  return found === '\r' ? '\n' : found;
}

/** Finds the first line end that stands between tokens. One inside a long string is data, and says nothing of the file. */
export class LineEndFinder {
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  /** The text from the end of the last token on, and where that is. */
  #rest = '';
  #restStart = 0;
  #isFound = false;

  /** Hands a chunk on to the parser, and keeps its text for as long as the search goes on. */
  feed(chunk: Chunk, parser: Parser): void {
    let rest = chunk;
    while (!this.#isFound && (typeof rest === 'string' || ArrayBuffer.isView(rest)) && rest.length) {
      const piece = typeof rest === 'string' ? rest.slice(0, STEP) : rest.subarray(0, STEP);
      rest = typeof rest === 'string' ? rest.slice(STEP) : rest.subarray(STEP);
      this.#rest += typeof piece === 'string' ? piece : this.#decode(piece);
      parser.write(piece);
    }
    parser.write(rest);
  }

  /** The line end between the last token and this one, if there is one. */
  before({ start, end }: CurrentToken): string | undefined {
    const lineEnd = lineEndIn(this.#rest.slice(0, start - this.#restStart));
    this.#isFound = lineEnd !== undefined;
    this.#rest = this.#rest.slice(end - this.#restStart);
    this.#restStart = end;
    return lineEnd;
  }

  /** The line end after the last token, if there is one. */
  atEnd(): string | undefined {
    return lineEndIn(this.#rest);
  }

  #decode(bytes: Uint8Array): string {
    this.#decoder ??= decoderFor(bytes[0]);
    return this.#decoder.decode(bytes, { stream: true });
  }
}
