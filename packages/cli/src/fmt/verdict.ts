import { markedEncoding } from '../io/encodings.js';
import type { Source } from './source.js';

const CR = 0x0d;
const LF = 0x0a;

/** The source in UTF-8, with no mark. */
function unmarked({ bytes }: Source): Buffer {
  const encoding = markedEncoding(bytes);
  if (encoding === 'utf-8') return bytes.subarray(3);
  return encoding ? Buffer.from(new TextDecoder(encoding).decode(bytes)) : bytes;
}

/** The length of the line end at `index`, or 0. */
function lineEndAt(bytes: Buffer, index: number): number {
  if (bytes[index] === CR) return bytes[index + 1] === LF ? 2 : 1;
  return bytes[index] === LF ? 1 : 0;
}

function differOnlyInLineEnds(a: Buffer, b: Buffer): boolean {
  let [inA, inB] = [0, 0];
  while (inA < a.length && inB < b.length) {
    const [endA, endB] = [lineEndAt(a, inA), lineEndAt(b, inB)];
    if (!(endA && endB) && a[inA] !== b[inB]) return false;
    inA += endA || 1;
    inB += endB || 1;
  }
  return inA === a.length && inB === b.length;
}

export function isFormatted({ bytes, wasDecoded }: Source, formatted: Buffer): boolean {
  return !wasDecoded && bytes.equals(formatted);
}

/** What to say of a file that is not formatted. It names a difference that an editor would not show. */
export function verdictOn(source: Source, formatted: Buffer): string {
  const text = unmarked(source);
  const mark = markedEncoding(source.bytes);
  const coding = mark === 'utf-8' ? 'byte-order mark' : 'encoding';
  if (text.equals(formatted)) return `not formatted: only its ${coding} differs`;
  if (!differOnlyInLineEnds(text, formatted)) return 'not formatted';
  return `not formatted: only its ${mark || source.wasDecoded ? `${coding} and ` : ''}line ends differ (see --end-of-line)`;
}

/** The source as text. A UTF-8 mark stays, since a patch has to remove it. */
export function textOf(source: Source): string {
  return (markedEncoding(source.bytes) === 'utf-8' ? source.bytes : unmarked(source)).toString();
}
