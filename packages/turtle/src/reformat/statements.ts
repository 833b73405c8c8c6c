import { Gap } from '../layout/output.js';
import { Printer } from '../layout/printer.js';
import type { Layout } from '../layout/settings.js';
import { Token } from '../read/listen.js';
import { CommentedOutput } from './comments.js';
import { groupStatement } from './grouping.js';
import type { Lexeme, Trivia } from './lexeme.js';
import { tidyPunctuation } from './punctuation.js';

/** The tokens that start a directive. */
const KEYWORDS = [Token.AtWord, Token.Word];

/** Puts a blank line before the next statement, and before the comments above it. */
function leaveBlankLine(next: Trivia): void {
  const first = next.comments.find(({ breaks }) => breaks > 0) ?? next;
  first.breaks = 2;
}

/** Prints a document's statements, directives and graph braces, each from its tokens. */
export class StatementPrinter {
  readonly #output: CommentedOutput;
  readonly #printer: Printer;
  #depth = 0;

  constructor(layout: Layout, onText: (text: string) => void) {
    this.#output = new CommentedOutput(layout, onText);
    this.#printer = new Printer(this.#output);
  }

  /** `next` is what stands before the token that follows, which `endsBlock` if it is a `}`. */
  print(lexemes: readonly Lexeme[], next: Trivia, endsBlock: boolean): void {
    const last = lexemes[lexemes.length - 1];
    if (last.token === Token.OpenBrace || KEYWORDS.includes(lexemes[0].token)) {
      this.#oneLine(lexemes);
      this.#depth = last.token === Token.OpenBrace ? 1 : 0;
      return;
    }
    const dotStartedLine = last.breaks > 0;
    const gap = this.#triples(tidyPunctuation(lexemes, this.#output.layout));
    if (last.token === Token.CloseBrace) {
      this.#depth = 0;
      this.#output.token(Gap.Line, 0, '}');
      return;
    }
    if (gap === Gap.Line) {
      last.breaks = 1;
      // A comment after the dot is about the line that the dot now leaves.
      if (!dotStartedLine && !last.comments.length && next.comments.at(0)?.breaks === 0)
        last.comments = next.comments.splice(0, 1);
    } else if (dotStartedLine && !last.comments.length && !endsBlock) {
      // The line of the dot was what set the statements apart.
      leaveBlankLine(next);
    }
    this.#output.token(gap, this.#depth, '.');
  }

  finish(rest: Trivia): void {
    this.#output.finish(rest);
  }

  #oneLine(lexemes: readonly Lexeme[]): void {
    this.#output.expect(lexemes);
    this.#output.token(Gap.Line, 0, lexemes[0].text);
    for (const { token, text } of lexemes.slice(1))
      this.#output.token(token === Token.CloseBracket ? Gap.None : Gap.Space, 0, text);
  }

  /** Prints all but the last token, and gives the gap that a dot is to have. */
  #triples(lexemes: readonly Lexeme[]): Gap {
    this.#output.expect(lexemes);
    if (lexemes.length === 1) return Gap.Line;
    const { subject, rows } = groupStatement(lexemes.slice(0, -1), this.#output.layout.width);
    return this.#printer.statement(subject, rows, this.#depth);
  }
}
