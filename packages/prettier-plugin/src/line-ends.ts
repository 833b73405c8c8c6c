// A line end inside a long string is part of a literal's value. Prettier turns every line end into LF before a plugin sees
// the text, so those are taken from the saved file.
import { createTokenParser, Token } from '@rdfx/turtle/internal';
import type { Syntax } from './format.js';

const LINE_END = /\r\n?|\n/g;

interface LongString {
  readonly start: number;
  readonly text: string;
}

/** The strings of several lines. A saved file may have faults that the editor's text has not, so those are passed over. */
function longStringsOf(text: string, format: Syntax): LongString[] {
  const found: LongString[] = [];
  if (!text.includes('"""') && !text.includes("'''")) return found;
  const parser = createTokenParser({
    format,
    base: 'http://base.invalid/',
    onError: () => undefined,
    onToken(token) {
      if (token.kind === Token.LongString && token.endLine > token.line)
        found.push({ start: token.start, text: token.text() });
    },
  });
  parser.write(text);
  parser.end();
  return found;
}

/** How each string is spelled, by its text with LF. Strings that differ only in line ends are listed last first. */
function spellingsOf(strings: readonly LongString[]): Map<string, string[]> {
  const spellings = new Map<string, string[]>();
  for (const { text } of strings.toReversed()) {
    const key = text.replace(LINE_END, '\n');
    const known = spellings.get(key);
    if (known) known.push(text);
    else spellings.set(key, [text]);
  }
  return spellings;
}

/** Gives text with LF another line end. A long string that the saved file also has keeps the line ends that it has there. */
export function withLineEnds(text: string, syntax: Syntax, lineEnd: string, saved: () => string): string {
  const converted = (part: string): string => part.replaceAll('\n', lineEnd);
  const strings = longStringsOf(text, syntax);
  const spellings = spellingsOf(strings.length ? longStringsOf(saved(), syntax) : []);
  let result = '';
  let done = 0;
  for (const string of strings) {
    result += converted(text.slice(done, string.start)) + (spellings.get(string.text)?.pop() ?? converted(string.text));
    done = string.start + string.text.length;
  }
  return result + converted(text.slice(done));
}
