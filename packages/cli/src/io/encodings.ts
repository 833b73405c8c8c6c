import { isAscii, isUtf8 } from 'node:buffer';
import { EXIT_INVALID, Failure, usageFailure } from '../failure.js';
import { warn } from '../terminal/say.js';
import type { Chunks } from './lookahead.js';

// Node's own TextDecoder departs from the WHATWG Encoding standard, and gives wrong text for EUC-KR, Big5 and others.

/** The standard's name for the encoding that a label stands for. */
export async function encodingNamed(label: string): Promise<string> {
  if (/^utf-?8$/i.test(label)) return 'utf-8';
  const { normalizeEncoding } = await import('@exodus/bytes/encoding.js');
  const encoding = normalizeEncoding(label);
  // The standard maps the encodings that it refuses to this one.
  if (encoding !== null && encoding !== 'replacement') return encoding;
  throw usageFailure(
    `unknown encoding '${label}': use the name of an encoding, such as windows-1252, iso-8859-2 or shift_jis`,
  );
}

/** The encoding that a byte-order mark gives. */
export function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** The encoding that an XML declaration gives. One that can be read as ASCII is not in UTF-16, whatever it says. */
export async function declaredEncoding(head: Buffer): Promise<string | undefined> {
  const label = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)/.exec(head.toString('latin1', 0, 256))?.[1];
  return label === undefined || /^utf-16/i.test(label) ? undefined : encodingNamed(label);
}

/** Text in a code page is hardly ever valid UTF-8. The last character may be cut off, and so does not count. */
function looksLikeUtf8(chunk: Uint8Array): boolean {
  const complete = chunk.subarray(0, chunk.findLastIndex((byte) => byte < 0x80) + 1);
  return !isAscii(complete) && isUtf8(complete);
}

function lineFeedsIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Whether all of the bytes are text in an encoding. */
export async function isValidIn(encoding: string, bytes: Uint8Array): Promise<boolean> {
  const { TextDecoder } = await import('@exodus/bytes/encoding.js');
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** The stream as UTF-8. A byte that the encoding does not have is an error, never U+FFFD. */
export async function* transcoded(chunks: Chunks, encoding: string, name: string): Chunks {
  const { TextDecoder } = await import('@exodus/bytes/encoding.js');
  const decoder = new TextDecoder(encoding, { fatal: true });
  // The strict one does not say where it failed.
  const lenient = new TextDecoder(encoding);
  let line = 1;
  const decode = (chunk?: Uint8Array): Buffer => {
    const options = { stream: chunk !== undefined };
    const text = lenient.decode(chunk, options);
    try {
      decoder.decode(chunk, options);
    } catch {
      line += lineFeedsIn(text.split('\ufffd', 1)[0]);
      throw new Failure(EXIT_INVALID, `${name}:${line}: not valid ${encoding}; try another --encoding`);
    }
    line += lineFeedsIn(text);
    return Buffer.from(text);
  };
  let isInDoubt = !encoding.startsWith('utf-16');
  for await (const chunk of chunks) {
    if (isInDoubt && !isAscii(chunk)) {
      isInDoubt = false;
      if (looksLikeUtf8(chunk)) warn(`${name} looks like UTF-8, and reading it as ${encoding} may garble it`);
    }
    yield decode(chunk);
  }
  yield decode();
}
