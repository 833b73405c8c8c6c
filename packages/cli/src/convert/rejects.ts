import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { writeOutput } from '../io/output.js';

const LINE_ENDS = [0x0a, 0x0d];

/** The file of skipped text. Like the output, it is written as reading goes on, and replaced once it is complete. */
export class Rejects {
  readonly #stream = new PassThrough();
  readonly #written: Promise<void>;
  #pending: Uint8Array[] = [];
  #isLineOpen = false;

  constructor(path: string) {
    this.#written = writeOutput(this.#stream, path);
    // A failure surfaces at the next `flush` or `close`.
    this.#written.catch(() => undefined);
    this.#stream.on('error', () => undefined);
  }

  add(bytes: Uint8Array): void {
    if (this.#isLineOpen) this.#pending.push(Buffer.from('\n'));
    this.#pending.push(bytes);
    this.#isLineOpen = !LINE_ENDS.includes(bytes[bytes.length - 1]);
  }

  async flush(): Promise<void> {
    if (!this.#pending.length) return;
    const hasRoom = this.#stream.write(Buffer.concat(this.#pending));
    this.#pending = [];
    if (!hasRoom) await Promise.race([once(this.#stream, 'drain').catch(() => this.#written), this.#written]);
  }

  async close(): Promise<void> {
    await this.flush();
    this.#stream.end();
    await this.#written;
  }

  /** Leaves the old file as it was, unless `close` came first. */
  async abandon(): Promise<void> {
    this.#stream.destroy();
    await this.#written.catch(() => undefined);
  }
}
