/** Enough to show where a long string opened, and little enough to keep memory flat. */
const MAX_KEPT = 1 << 21;
/** More than an excerpt shows on either side of a fault. */
const REACH = 512;

/** The last part of a stream, kept to show the line of an error. */
export class RecentBytes {
  readonly #chunks: Uint8Array[] = [];
  #start = 0;
  #end = 0;
  #firstBytes: number[] = [];

  add(chunk: Uint8Array): void {
    if (this.#firstBytes.length < 2) this.#firstBytes = [...this.#firstBytes, ...chunk.subarray(0, 2)].slice(0, 2);
    while (this.#chunks.length && this.#end - this.#start - this.#chunks[0].length > MAX_KEPT)
      this.#start += this.#chunks.splice(0, 1)[0].length;
    this.#chunks.push(chunk);
    this.#end += chunk.length;
  }

  /** The bytes near a place, and the offset at which they start. */
  around(place: number): { bytes: Uint8Array; offset: number } {
    const from = Math.max(this.#start, place - REACH);
    const parts: Uint8Array[] = [];
    let at = this.#start;
    for (const chunk of this.#chunks) {
      if (at < place + REACH && at + chunk.length > from)
        parts.push(chunk.subarray(Math.max(0, from - at), place + REACH - at));
      at += chunk.length;
    }
    // The mark tells the renderer that these bytes are UTF-16.
    const mark = from > 0 && this.#firstBytes[0] >= 0xfe ? this.#firstBytes : [];
    return { bytes: Buffer.concat([Uint8Array.from(mark), ...parts]), offset: from - mark.length };
  }
}
