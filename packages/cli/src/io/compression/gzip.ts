import { pipeline } from 'node:stream';
import { createGunzip, createGzip } from 'node:zlib';
import { codeOf, EXIT_INVALID, Failure } from '../../failure.js';
import type { Chunks, Lookahead } from '../lookahead.js';

const CHUNK = 1 << 16;

/** Unpacks up to the end, or to a zero byte after a member. Node's zlib stops there, and the rest is put back. */
async function* membersUpToPadding(archive: Lookahead): Chunks {
  const gunzip = createGunzip({ chunkSize: CHUNK });
  let last: Uint8Array = new Uint8Array();
  let fed = 0;
  const feed = async (): Promise<void> => {
    for (let chunk; (chunk = await archive.read());) {
      last = chunk;
      fed += chunk.length;
      await new Promise((resolve) => gunzip.write(last, resolve));
      if (gunzip.destroyed || gunzip.bytesWritten < fed) return;
    }
    gunzip.end();
  };
  feed().catch((error: unknown) => gunzip.destroy(error instanceof Error ? error : new Error(String(error))));
  yield* gunzip;
  archive.unread(last.subarray(last.length - (fed - gunzip.bytesWritten)));
}

/** Passes over zero bytes, and says whether anything follows them. */
async function skipPadding(archive: Lookahead): Promise<boolean> {
  for (let chunk; (chunk = await archive.read());) {
    const start = chunk.findIndex((byte) => byte !== 0);
    if (start < 0) continue;
    archive.unread(chunk.subarray(start));
    return true;
  }
  return false;
}

export async function* gunzipped(archive: Lookahead, name: string): Chunks {
  try {
    do yield* membersUpToPadding(archive);
    while (await skipPadding(archive));
  } catch (error) {
    throw codeOf(error).startsWith('Z_')
      ? new Failure(EXIT_INVALID, `${name}: the gzip data is damaged or cut off`)
      : error;
  } finally {
    archive.close();
  }
}

export function gzipped(chunks: Chunks): Chunks {
  // An error of the source reaches the reader through the last stream.
  return pipeline(chunks, createGzip({ chunkSize: CHUNK }), () => undefined);
}
