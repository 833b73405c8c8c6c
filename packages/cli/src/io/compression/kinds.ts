import type { Chunks, Lookahead } from '../lookahead.js';

/** Each but gzip is also the name of the program that does the work. */
export type Compression = 'gzip' | 'bzip2' | 'xz' | 'zstd';

/** The signatures are matched against bytes read as Latin-1. */
const KINDS: readonly { kind: Compression; extension: RegExp; signature: RegExp }[] = [
  { kind: 'gzip', extension: /\.gz$/i, signature: /^\x1f\x8b/ },
  // With the mark of the first block or of the end, since `BZh1:` could start a prefixed name.
  { kind: 'bzip2', extension: /\.bz2$/i, signature: /^BZh[1-9](?:1AY&SY|\x17rE8P\x90)/ },
  { kind: 'xz', extension: /\.xz$/i, signature: /^\xfd7zXZ\0/ },
  // A frame, or the skippable frame that pzstd starts with.
  { kind: 'zstd', extension: /\.zstd?$/i, signature: /^(?:\(\xb5\/\xfd|[P-_]\*M\x18)/ },
];

/** The length of the longest signature. */
export const SIGNATURE_BYTES = 10;

export function compressionOfName(path: string): Compression | undefined {
  return KINDS.find(({ extension }) => extension.test(path))?.kind;
}

export function compressionOfContent(head: Buffer): Compression | undefined {
  const start = head.toString('latin1', 0, SIGNATURE_BYTES);
  return KINDS.find(({ signature }) => signature.test(start))?.kind;
}

/** All streams of an archive, one after another. It throws a `Failure` unless every byte was sound. */
export async function* unpacked(archive: Lookahead, kind: Compression, name: string): Chunks {
  if (kind === 'gzip') yield* (await import('./gzip.js')).gunzipped(archive, name);
  else yield* (await import('./programs.js')).unpackedBy(kind, archive, name);
}

export async function* packed(chunks: Chunks, kind: Compression, name: string): Chunks {
  if (kind === 'gzip') yield* (await import('./gzip.js')).gzipped(chunks);
  else yield* (await import('./programs.js')).packedBy(kind, chunks, name);
}
