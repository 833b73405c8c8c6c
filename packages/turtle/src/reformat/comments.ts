import { Gap, Output } from '../layout/output.js';
import type { Trivia } from './lexeme.js';

const CLOSERS = [']', ')', '}', '|}'];

/** Puts each comment and blank line back before the token that it stood before, whatever the layout. */
export class CommentedOutput extends Output {
  /** One entry for each token that is still to be printed. */
  #queue: readonly Trivia[] = [];
  #next = 0;
  #isEmpty = true;
  #lineDepth = 0;

  /** Takes what stood before each of the next tokens. */
  expect(trivia: readonly Trivia[]): void {
    this.#queue = trivia;
    this.#next = 0;
  }

  override token(gap: Gap, depth: number, token: string): number {
    const { comments, breaks, staysBesideMark } = this.#queue[this.#next++];
    const isClosing = CLOSERS.includes(token) || (token === '.' && gap === Gap.Line);
    // A comment ends its line. Where the layout had no break, the rest goes on one level deeper.
    const lineDepth = gap === Gap.Line || isClosing ? depth : depth + 1;
    for (const comment of comments) {
      if (comment.breaks === 0 && !this.#isEmpty) this.add(` ${comment.text}`);
      else this.#line(comment.breaks, isClosing ? depth + 1 : lineDepth, comment.text);
    }
    if (staysBesideMark) super.token(Gap.Space, depth, token);
    else if (gap === Gap.Line) this.#line(breaks, lineDepth, token);
    else if (comments.length) this.#line(1, lineDepth, token);
    else super.token(gap, depth, token);
    return Math.max(depth, this.#lineDepth);
  }

  override nextRow(depth: number, predicate: string): void {
    this.token(Gap.Space, depth - 1, ';');
    this.token(Gap.Line, depth, predicate);
  }

  /** Prints the comments at the end of the document, and the last line break. */
  finish({ comments }: Trivia): void {
    this.expect([{ comments, breaks: 1 }]);
    this.token(Gap.Line, 0, '');
    this.flush();
  }

  #line(breaks: number, depth: number, text: string): void {
    if (!this.#isEmpty) this.add((breaks > 1 ? this.layout.lineEnd : '') + this.lineStart(depth));
    this.add(text);
    this.#isEmpty = false;
    this.#lineDepth = depth;
  }
}
