import type { ParseError } from '../parse-error.js';
import type { Chunk } from '../scan/transcoder.js';

/** The options of {@link renderError}. */
export interface RenderOptions {
  /** The name to show before the position. */
  readonly file?: string | undefined;
  /** A word to show before the reason, such as `'warning'`. */
  readonly label?: string | undefined;
  /** Where `source` starts in the document, in bytes, for callers who kept only the last part of a stream. */
  readonly sourceOffset?: number | undefined;
}

/** How many characters of a long line are shown on each side of the fault. */
const CONTEXT = 60;
const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{20000}-\u{3ffff}]/u;

/** Text that cannot steer a terminal: each control or direction character becomes one visible character. */
function visible(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, (character) => {
    if (character === '\t') return ' ';
    return character < ' ' ? String.fromCharCode(0x2400 + character.charCodeAt(0)) : '\ufffd';
  });
}

function widthOf(character: string): number {
  if (/[\p{Mn}\p{Cf}]/u.test(character)) return 0;
  return WIDE.test(character) ? 2 : 1;
}

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

/** The line on each side of the fault, as characters, or `undefined` if the source does not have that place. */
function surroundings(error: ParseError, source: Chunk, sourceOffset: number): [string[], string[]] | undefined {
  const bytes = typeof source === 'string' ? new TextEncoder().encode(source) : source;
  const at = error.offset - sourceOffset;
  if (at < 0 || at > bytes.length) return undefined;
  const decoder = new TextDecoder(encodingOf(bytes));
  const reach = 4 * (CONTEXT + 2);
  const before = decoder.decode(bytes.subarray(Math.max(0, at - reach), at)).split(/[\r\n]/);
  const after = decoder.decode(bytes.subarray(at, at + reach)).split(/[\r\n]/);
  return [Array.from(visible(before[before.length - 1])), Array.from(visible(after[0]))];
}

/**
 * An error or warning as `file:line:column: reason`, with its line and a caret below the fault. `source` is the document
 * as it was read. The result is safe to print: no control character of the document is in it.
 */
export function renderError(error: ParseError, source: Chunk, options: RenderOptions = {}): string {
  const { file, label, sourceOffset = 0 } = options;
  const heading = visible(
    `${file === undefined ? '' : `${file}:`}${error.line}:${error.column}: ${label ? `${label}: ` : ''}${error.reason}`,
  );
  const found = surroundings(error, source, sourceOffset);
  if (!found) return heading;
  const before = found[0].length > CONTEXT ? ['…', ...found[0].slice(-CONTEXT)] : found[0];
  const after = found[1].length > CONTEXT ? [...found[1].slice(0, CONTEXT), '…'] : found[1];
  const padding = before.map((character) => ' '.repeat(widthOf(character)));
  const number = ` ${error.line}`;
  return `${heading}\n${number} | ${[...before, ...after].join('')}\n${' '.repeat(number.length)} | ${padding.join('')}^`;
}
