import { LOOKAHEAD, PADDING } from './sizes.js';
import type { Chunk } from './transcoder.js';
import { encoder } from './utf8.js';

/** The bytes that are at hand. Indexes into them hold until the next chunk comes. */
export interface InputBytes {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly length: number;
  /** How many bytes have left. Added to an index, it gives a position, which holds for the whole document. */
  readonly dropped: number;
}

/**
 * The part of a document that is still needed, as UTF-8. It owns its bytes, so callers may reuse theirs. Index 0 holds
 * the last byte that was dropped, so that looking one byte back is always safe, and zeros follow the last byte.
 */
export class InputBuffer implements InputBytes {
  bytes = new Uint8Array(PADDING);
  view = new DataView(this.bytes.buffer);
  length = 1;
  dropped = 0;
  /** The bytes below this index are known: `length`, or more once the document has ended. */
  limit = 1;

  get hasEnded(): boolean {
    return this.limit > this.length;
  }

  /** Drops the first `dropped` bytes, and adds a chunk. */
  shift(dropped: number, chunk: Chunk): void {
    const kept = this.bytes.subarray(dropped, this.length);
    const needed = kept.length + 3 * chunk.length + PADDING;
    const grows = needed > this.bytes.length;
    if (grows) {
      this.bytes = new Uint8Array(2 * needed);
      this.view = new DataView(this.bytes.buffer);
    }
    // A long token stays where it is, or it would be copied once for each chunk.
    if (dropped || grows) this.bytes.set(kept);
    const free = this.bytes.subarray(kept.length);
    if (typeof chunk !== 'string') free.set(chunk);
    this.length = kept.length + (typeof chunk === 'string' ? encoder.encodeInto(chunk, free).written : chunk.length);
    this.limit = this.length;
    this.dropped += dropped;
    this.view.setInt32(this.length, 0);
  }

  end(): void {
    this.limit = this.length + LOOKAHEAD;
  }
}
