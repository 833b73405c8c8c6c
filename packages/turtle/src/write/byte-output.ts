const PIECE = 1 << 16;
/** Copying by whole words may run this far past the end. */
const PADDING = 4;

const encoder = new TextEncoder();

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

  /** Writes text between two delimiters if `isPlain` has a 1 for each of its characters, and says whether it did. */
  writeIfPlain(open: number, text: string, close: number, isPlain: Uint8Array): boolean {
    this.#reserve(text.length + 2);
    const { bytes, length } = this;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 0x7f || !isPlain[code]) return false;
      bytes[length + 1 + index] = code;
    }
    bytes[length] = open;
    bytes[length + 1 + text.length] = close;
    this.length += text.length + 2;
    return true;
  }

  /** For the length of a term, a loop is quicker than any built-in copy. */
  copy({ view: source }: ByteBuffer, start: number, count: number): void {
    this.#reserve(count);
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
