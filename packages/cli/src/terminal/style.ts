const COLORS = { red: 31, green: 32, yellow: 33 };

export type Color = keyof typeof COLORS;

export function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && process.env['TERM'] !== 'dumb';
}

function hasColor(stream: NodeJS.WriteStream): boolean {
  return isTerminal(stream) && !process.env['NO_COLOR'];
}

export function paint(stream: NodeJS.WriteStream, color: Color, text: string): string {
  return hasColor(stream) ? `\x1b[${COLORS[color]}m${text}\x1b[39m` : text;
}

/** Text from a file or its name, with all that could steer a terminal spelled out as escapes. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
