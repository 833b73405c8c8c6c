import { isAscii, isUtf8 } from 'node:buffer';
import { usageFailure } from '../failure.js';
import { isValidIn, markedEncoding } from '../io/encodings.js';
import { Input } from '../io/input.js';
import { warn } from '../terminal/say.js';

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
/** In these, a common character may be the same bytes as another in UTF-8. */
const MULTI_BYTE = ['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'shift_jis'];

/** Text in UTF-16 or ISO-2022-JP may also be valid UTF-8, and is known by its zero bytes or escapes. */
function isReallyUtf8(stored: Buffer, encoding: string): boolean {
  if (encoding.startsWith('utf-16') && stored.includes(0)) return false;
  if (encoding === 'iso-2022-jp' && stored.includes(ESCAPE)) return false;
  return isUtf8(stored);
}

/** Says that a file is read as UTF-8 in spite of the flag, or fails where that would be a guess. */
async function overrule(encoding: string, stored: Buffer, { name }: Input): Promise<void> {
  if (MULTI_BYTE.includes(encoding) && (await isValidIn(encoding, stored)))
    throw usageFailure(
      `${name} is valid both as ${encoding} and as UTF-8. If it is UTF-8, leave out --encoding; if not, give it on standard input`,
    );
  warn(`${name} is valid UTF-8, and is read as that and not as ${encoding}`);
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
  if (!wasDecoded && !markedEncoding(stored) && !isAscii(stored)) await overrule(encoding, stored, input);
  const chosen = wasDecoded ? input : new Input(input.path, { ...input.flags, encoding: 'utf-8' });
  return { input: chosen, bytes: await chosen.whole(), wasDecoded };
}
