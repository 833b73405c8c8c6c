import { isUtf8 } from 'node:buffer';
import { markedEncoding } from '../io/encodings.js';
import { Input } from '../io/input.js';

/** A document that is to be formatted. */
export interface Source {
  /** What it was read through, which can show the line of an error. */
  readonly input: Input;
  /** In UTF-8, or in UTF-16 with a mark. */
  readonly bytes: Buffer;
  /** Whether `bytes` are not what the file holds, since they were decoded. */
  readonly wasDecoded: boolean;
}

const ESCAPE = 0x1b;

/** Text in UTF-16 or ISO-2022-JP may also be valid UTF-8, and is known by its zero bytes or escapes. */
function isReallyUtf8(stored: Buffer, encoding: string): boolean {
  if (encoding.startsWith('utf-16') && stored.includes(0)) return false;
  if (encoding === 'iso-2022-jp' && stored.includes(ESCAPE)) return false;
  return isUtf8(stored);
}

/**
 * Formatted files are UTF-8. So that a second run with the same `--encoding` does not garble them, and a folder may be
 * mixed, a file that is valid UTF-8 is read as that.
 */
export async function readSource(input: Input): Promise<Source> {
  const { encoding = 'utf-8' } = input.flags;
  if (encoding === 'utf-8' || !input.isRepeatable)
    return { input, bytes: await input.whole(), wasDecoded: encoding !== 'utf-8' };

  const stored = await input.undecoded();
  const wasDecoded = !markedEncoding(stored) && !isReallyUtf8(stored, encoding);
  const chosen = wasDecoded ? input : new Input(input.path, { ...input.flags, encoding: 'utf-8' });
  return { input: chosen, bytes: await chosen.whole(), wasDecoded };
}
