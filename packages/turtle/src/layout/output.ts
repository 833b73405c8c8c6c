import { invalidOption } from '../options.js';
import { BATCH, MAX_INDENTED_DEPTH } from './sizes.js';

/** What comes before a token. */
export const enum Gap {
  None,
  Space,
  Line,
}

/** Collects printed tokens as text. */
export class Output {
  readonly indentWidth: number;
  readonly #lineStarts: string[];
  /** Never empty: V8 takes an empty array for one of numbers, and adding to it is then slower. */
  #pieces = [''];
  #joined = '';

  constructor(indent: number | string = 4) {
    const isValid =
      typeof indent === 'string' ? /^[ \t]*$/.test(indent) : Number.isInteger(indent) && indent >= 0 && indent <= 16;
    if (!isValid) throw invalidOption('indent', indent, 'a number from 0 to 16, or spaces and tabs');
    const unit = typeof indent === 'string' ? indent : ' '.repeat(indent);
    this.indentWidth = unit.replaceAll('\t', '    ').length;
    this.#lineStarts = Array.from({ length: MAX_INDENTED_DEPTH + 1 }, (_, depth) => `\n${unit.repeat(depth)}`);
  }

  /** A line break and the indent of `depth`. */
  lineStart(depth: number): string {
    return this.#lineStarts[Math.min(depth, MAX_INDENTED_DEPTH)];
  }

  token(gap: Gap, depth: number, token: string): void {
    if (gap !== Gap.None) this.add(gap === Gap.Line ? this.lineStart(depth) : ' ');
    this.add(token);
  }

  add(piece: string): void {
    if (this.#pieces.push(piece) > BATCH) this.text();
  }

  text(): string {
    this.#joined += this.#pieces.join('');
    this.#pieces = [''];
    return this.#joined;
  }
}
