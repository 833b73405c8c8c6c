const PIECE = 1 << 16;
/** Copying by whole words may run this far past the end. */
const PADDING = 8;
/** From this length on, the encoder is quicker than a loop, for all that a call to it costs. */
const LONG_TEXT = 24;
const encoder = new TextEncoder();
/** Encoding into the middle of a buffer would need a new view of it each time. */
const scratch = new Uint8Array(1 << 14);
const scratchView = new DataView(scratch.buffer);
/** Starts U+FFFD, which may stand for a lone surrogate, and U+FFFE and U+FFFF, which are escaped. */
const DOUBTFUL_BYTE = 0xef;

/** V8 has many kinds of string, and where it has met more than four, it looks a method up on each call. */
export function codeAt(text: string, index: number): number {
  return String.prototype.charCodeAt.call(text, index);
}

/** How text is to be written: for each ASCII code, the character itself, its escape, or `undefined` if it cannot be. */
export class Spelling {
  /** For each byte of UTF-8, whether it stands for itself. */
  readonly isPlain = new Uint8Array(256).fill(1).fill(0, DOUBTFUL_BYTE, DOUBTFUL_BYTE + 1);
  readonly escapes: readonly (string | undefined)[];

  constructor(spell: (character: string) => string | undefined) {
    this.escapes = Array.from({ length: 128 }, (_, code) => spell(String.fromCharCode(code)));
    this.escapes.forEach((text, code) => (this.isPlain[code] = Number(text === String.fromCharCode(code))));
  }
}

/** A growing buffer of UTF-8. */
export class ByteBuffer {
  bytes = new Uint8Array(256);
  view = new DataView(this.bytes.buffer);
  length = 0;

  #reserve(count: number): void {
    if (this.length + count + PADDING > this.bytes.length) this.#grow(count);
  }

  #grow(count: number): void {
    const old = this.bytes;
    this.bytes = new Uint8Array(2 * old.length + this.length + count + PADDING);
    this.view = new DataView(this.bytes.buffer);
    this.bytes.set(old);
  }

  writeByte(byte: number): void {
    this.#reserve(1);
    this.bytes[this.length++] = byte;
  }

  write(text: string): void {
    this.#reserve(3 * text.length);
    this.length += encoder.encodeInto(text, this.bytes.subarray(this.length)).written;
  }

  /**
   * Writes text between two delimiters, and says whether it did. It gives up at what `spelling` refuses, and at rare
   * characters and lengths that need more care.
   */
  tryWrite(open: number, text: string, close: number, spelling: Spelling): boolean {
    const { length } = text;
    if (3 * length + PADDING > scratch.length) return false;
    this.#reserve(6 * length + 2);
    const { bytes } = this;
    const { isPlain } = spelling;
    let at = this.length;
    bytes[at++] = open;
    let index = 0;
    if (length < LONG_TEXT) {
      for (let code; index < length && (code = codeAt(text, index)) < 0x80 && isPlain[code]; index++)
        bytes[at++] = code;
    }
    if (index < length) at = this.#encode(text, index, at, spelling);
    if (at < 0) return false;
    bytes[at++] = close;
    this.length = at;
    return true;
  }

  /** Goes on after the first `index` characters, which were ASCII. It gives the new end, or -1. */
  #encode(text: string, index: number, at: number, { isPlain, escapes }: Spelling): number {
    const { bytes, view } = this;
    const { written } = encoder.encodeInto(text, scratch);
    while (index < written) {
      const word = scratchView.getInt32(index, true);
      if (
        index + 4 <= written &&
        isPlain[word & 0xff] & isPlain[(word >> 8) & 0xff] & isPlain[(word >> 16) & 0xff] & isPlain[word >>> 24]
      ) {
        view.setInt32(at, word, true);
        at += 4;
        index += 4;
        continue;
      }
      const byte = scratch[index++];
      if (isPlain[byte]) bytes[at++] = byte;
      else {
        const escape = escapes[byte];
        if (escape === undefined) return -1;
        for (let part = 0; part < escape.length; part++) bytes[at++] = escape.charCodeAt(part);
      }
    }
    return at;
  }

  /** For the length of a term, a loop is quicker than any built-in copy. The source is UTF-8, so no double is NaN. */
  copy(from: ByteBuffer, start: number, count: number): void {
    this.#reserve(count);
    const source = from.view;
    const { view, length } = this;
    const last = count - 8;
    this.length += count;
    if (last < 0) {
      view.setInt32(length, source.getInt32(start, true), true);
      view.setInt32(length + 4, source.getInt32(start + 4, true), true);
      return;
    }
    for (let at = 0; at < last; at += 8) view.setFloat64(length + at, source.getFloat64(start + at, true), true);
    view.setFloat64(length + last, source.getFloat64(start + last, true), true);
  }
}

/** Hands its bytes on in pieces of a size that suits files and sockets. */
export class ByteOutput extends ByteBuffer {
  readonly #onBytes: (bytes: Uint8Array) => void;

  constructor(onBytes: (bytes: Uint8Array) => void) {
    super();
    this.#onBytes = onBytes;
  }

  writeWhole(text: string): void {
    this.write(text);
    this.flushIfFull();
  }

  flushIfFull(): void {
    if (this.length >= PIECE) this.flush();
  }

  flush(): void {
    const piece = this.bytes.slice(0, this.length);
    this.length = 0;
    if (piece.length) this.#onBytes(piece);
  }
}
