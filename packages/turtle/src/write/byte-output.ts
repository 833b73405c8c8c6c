const PIECE = 1 << 16;
/** Copying by whole words may run this far past the end. */
const PADDING = 4;
/** From this length on, the encoder is quicker than a loop, for all that a call to it costs. */
const LONG_TEXT = 40;
const encoder = new TextEncoder();

/** How text is to be written: for each ASCII code, the character itself, its escape, or `undefined` if it cannot be. */
export class Spelling {
  readonly isPlain = new Uint8Array(256);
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
   * Writes text between two delimiters, and says whether it did. It gives up at what `spelling` refuses, and at the rare
   * characters from U+D800 up, which need more care.
   */
  tryWrite(open: number, text: string, close: number, { isPlain, escapes }: Spelling): boolean {
    this.#reserve(6 * text.length + 2);
    const { bytes } = this;
    let at = this.length;
    bytes[at++] = open;
    let index = 0;
    if (text.length >= LONG_TEXT) {
      const end = at + encoder.encodeInto(text, bytes.subarray(at)).written;
      while (at < end && isPlain[bytes[at]]) at++;
      index = at - this.length - 1;
    }
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code < 0x80 && isPlain[code]) bytes[at++] = code;
      else if (code < 0x80) {
        const escape = escapes[code];
        if (escape === undefined) return false;
        for (let part = 0; part < escape.length; part++) bytes[at++] = escape.charCodeAt(part);
      } else {
        if (code >= 0xd800) return false;
        if (code >= 0x800) bytes[at++] = 0xe0 | (code >> 12);
        bytes[at++] = code >= 0x800 ? 0x80 | ((code >> 6) & 0x3f) : 0xc0 | (code >> 6);
        bytes[at++] = 0x80 | (code & 0x3f);
      }
    }
    bytes[at++] = close;
    this.length = at;
    return true;
  }

  /** For the length of a term, a loop is quicker than any built-in copy. */
  copy(from: ByteBuffer, start: number, count: number): void {
    this.#reserve(count);
    const source = from.view;
    const { view, length } = this;
    for (let at = 0; at < count; at += 4) view.setInt32(length + at, source.getInt32(start + at, true), true);
    this.length += count;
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
