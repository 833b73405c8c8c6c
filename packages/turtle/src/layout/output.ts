import { Pieces } from './pieces.js';
import { type Layout, lineStart } from './settings.js';

/** What comes before a token. */
export const enum Gap {
  None,
  Space,
  Line,
}

/** Deeper levels are indented no further, which keeps the output's size linear. */
const MAX_INDENTED_DEPTH = 40;

/** Turns printed tokens into text. */
export class Output extends Pieces {
  readonly layout: Layout;
  readonly #lineStarts: string[];
  readonly #rowStarts: string[];

  constructor(layout: Layout, onText: (text: string) => void) {
    super(onText);
    this.layout = layout;
    this.#lineStarts = Array.from({ length: MAX_INDENTED_DEPTH + 1 }, (_, depth) => lineStart(layout, depth));
    this.#rowStarts = this.#lineStarts.map((start) => ` ;${start}`);
  }

  /** A line break and the indent of `depth`. */
  lineStart(depth: number): string {
    return this.#lineStarts[Math.min(depth, MAX_INDENTED_DEPTH)];
  }

  /** Prints a token, and gives the depth at which it came to stand. */
  token(gap: Gap, depth: number, token: string): number {
    if (gap !== Gap.None) this.add(gap === Gap.Line ? this.lineStart(depth) : ' ');
    this.add(token);
    return depth;
  }

  /** Prints the `;` that ends a row, and the next predicate on a new line. Fewer parts are quicker to join. */
  nextRow(depth: number, predicate: string): void {
    this.add(this.#rowStarts[Math.min(depth, MAX_INDENTED_DEPTH)]);
    this.add(predicate);
  }
}
