import { isUtf8 } from 'node:buffer';

/** Matched against bytes read as Latin-1. None of them can start a document. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^PK(?:\x03\x04|\x05\x06|\x07\x08)/, 'a zip archive: unpack it first, as with unzip -p'],
  [/^[^\0]{1,100}\0[^]{156,255}(?<=^[^]{257})ustar/, 'a tar archive: unpack it first, as with tar -xO'],
  [/^7z\xbc\xaf/, 'a 7z archive: unpack it first'],
  [/^Rar!\x1a/, 'a RAR archive: unpack it first'],
  [/^\x04"M\x18/, 'lz4 data: unpack it first'],
  [/^LZIP\x01/, 'lzip data: unpack it first'],
  [/^\]\0\0/, 'lzma data: unpack it first'],
  [/^\x1f\x9d/, 'data packed by compress: unpack it first'],
  [/^\$HDT/, 'an HDT file: turn it into N-Triples first, as with hdt2rdf'],
  [/^%PDF-/, 'a PDF file, not RDF'],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a[^]{0,3}[\0-\x08])/, 'an image, not RDF'],
  [/^(?:\xff\xfe\0\0|\0\0\xfe\xff)/, 'UTF-32: convert it to UTF-8 first, as with iconv'],
];

const SAMPLE_BYTES = 1024;
/** Without white space, and without the escape that ISO-2022-JP uses. */
const CONTROL = /[\0-\x08\x0e-\x1a\x1c-\x1f]/g;
/** Random bytes have twice this share of control characters. */
const BINARY_SHARE = 0.05;

/** What a file is by its signature, if that is something that cannot be read, with advice. */
export function knownBinary(head: Buffer): string | undefined {
  const sample = head.toString('latin1', 0, SAMPLE_BYTES);
  return SIGNATURES.find(([signature]) => signature.test(sample))?.[1];
}

/** The same for a file with no signature, which is not known to be UTF-16. */
export function unknownBinary(head: Buffer): string | undefined {
  const sample = head.toString('latin1', 0, SAMPLE_BYTES);
  if (/^(?:[\t-~]\0){2}/.test(sample)) return 'UTF-16 with no mark: add --encoding utf-16le';
  if (/^(?:\0[\t-~]){2}/.test(sample)) return 'UTF-16 with no mark: add --encoding utf-16be';
  if ((sample.match(CONTROL)?.length ?? 0) <= sample.length * BINARY_SHARE) return undefined;
  // Strings and comments may hold any character. The last line of the sample may end within one.
  const mayBeQuoted = /["'#]/.test(sample.slice(0, sample.search(CONTROL)));
  const isText = mayBeQuoted && isUtf8(head.subarray(0, sample.search(/[\x80-\xff]{0,4}$/)));
  return isText ? undefined : 'a binary file, not RDF';
}
