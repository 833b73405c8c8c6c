import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { codeOf, EXIT_INVALID, Failure } from '../failure.js';

type Chunks = AsyncIterable<Uint8Array>;

/** Unpacks the stream if it starts as gzip does, whatever its name, so that pipes work too. */
export async function* gunzipped(chunks: Chunks, name: string): Chunks {
  const iterator = chunks[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  for (let step; head.length < 2 && !(step = await iterator.next()).done;) head = Buffer.concat([head, step.value]);
  async function* all(): Chunks {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  if (head[0] !== 0x1f || head[1] !== 0x8b) {
    yield* all();
    return;
  }
  try {
    // An error of either stream reaches the loop through the last one.
    yield* pipeline(Readable.from(all(), { objectMode: false }), createGunzip({ chunkSize: 1 << 16 }), () => undefined);
  } catch (error) {
    throw codeOf(error).startsWith('Z_')
      ? new Failure(EXIT_INVALID, `${name}: the gzip data is damaged or cut off`)
      : error;
  }
}

/** The stream as UTF-8. A byte that the encoding does not have is an error, never U+FFFD. */
export async function* transcoded(chunks: Chunks, encoding: string, name: string): Chunks {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // `stream` also keeps Node from a shortcut that reads Windows-1252 as Latin-1.
    for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
    yield Buffer.from(decoder.decode());
  } catch (error) {
    const isInvalid = codeOf(error) === 'ERR_ENCODING_INVALID_ENCODED_DATA';
    throw isInvalid ? new Failure(EXIT_INVALID, `${name}: not valid ${encoding}; try another --encoding`) : error;
  }
}
