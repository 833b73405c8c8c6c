import { Gap, Output } from '../layout/output.js';

/** A comment, and how it stood in its surroundings. */
export interface Comment {
  readonly text: string;
  /** The number of line breaks before it: none after a token on its line, and two or more after a blank line. */
  readonly breaks: number;
}

/** What stood between two tokens. */
export interface Trivia {
  readonly comments: readonly Comment[];
  /** The number of line breaks right before the second token. */
  readonly breaks: number;
}

/** Puts each comment and blank line back before the token that it stood before, whatever the layout. */
export class CommentedOutput extends Output {
  /** One entry for each token that is still to be printed. */
  readonly #queue: Trivia[] = [];
  #next = 0;
  #isEmpty = true;

  expect(trivia: Trivia): void {
    if (this.#next === this.#queue.length) this.#queue.length = this.#next = 0;
    this.#queue.push(trivia);
  }

  override add(piece: string): void {
    this.#isEmpty = false;
    super.add(piece);
  }

  override token(gap: Gap, depth: number, token: string): void {
    const { comments, breaks } = this.#queue[this.#next++];
    const isClosing = /^(?:[\])}]|\|\})$/.test(token);
    // A comment ends its line. Where the layout had no break, the rest goes on one level deeper.
    const lineDepth = gap === Gap.Line || isClosing ? depth : depth + 1;
    for (const comment of comments) {
      if (comment.breaks === 0 && !this.#isEmpty) this.add(` ${comment.text}`);
      else this.#line(comment.breaks, isClosing ? depth + 1 : lineDepth, comment.text);
    }
    if (gap === Gap.Line || comments.length) this.#line(gap === Gap.Line ? breaks : 1, lineDepth, token);
    else super.token(gap, depth, token);
  }

  /** Prints the comments at the end of the document, and the last line break. */
  finish(comments: readonly Comment[]): string {
    this.expect({ comments, breaks: 1 });
    this.token(Gap.Line, 0, '');
    return this.text();
  }

  #line(breaks: number, depth: number, text: string): void {
    this.add(this.#isEmpty ? text : (breaks > 1 ? '\n' : '') + this.lineStart(depth) + text);
  }
}
