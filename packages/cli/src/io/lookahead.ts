export type Chunks = AsyncIterable<Uint8Array>;

export async function joined(chunks: Chunks): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return Buffer.concat(parts);
}

/** A stream of bytes whose start can be looked at before it is read. Leaving a loop over it closes the source. */
export class Lookahead implements Chunks {
  readonly #source: AsyncIterator<Uint8Array>;
  readonly #held: Uint8Array[] = [];

  constructor(chunks: Chunks) {
    this.#source = chunks[Symbol.asyncIterator]();
  }

  /** The next chunk, or `undefined` at the end. */
  async read(): Promise<Uint8Array | undefined> {
    const held = this.#held.pop();
    if (held) return held;
    const step = await this.#source.next();
    return step.done ? undefined : step.value;
  }

  /** Puts bytes back, to be read next. */
  unread(chunk: Uint8Array): void {
    if (chunk.length) this.#held.push(chunk);
  }

  /** The coming bytes: at least `length` of them, unless the stream ends before. */
  async peek(length: number): Promise<Buffer> {
    const parts: Uint8Array[] = [];
    for (let size = 0, chunk; size < length && (chunk = await this.read()); size += chunk.length) parts.push(chunk);
    const head = Buffer.concat(parts);
    this.unread(head);
    return head;
  }

  /** Does not wait, since the source may itself be waiting for a pipe. */
  close(): void {
    this.#source.return?.().catch(() => undefined);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    try {
      for (let chunk; (chunk = await this.read());) yield chunk;
    } finally {
      this.close();
    }
  }
}
