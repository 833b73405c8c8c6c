import type { PrefixMapInit } from '@rdfx/prefixmap';
import { coerceFormat, type FormatLike, isLineBased } from '../format.js';
import { Gap } from '../layout/output.js';
import { Printer } from '../layout/printer.js';
import { invalidOption } from '../options.js';
import type { Chunk } from '../read/index.js';
import { createTokenParser, type CurrentToken, isClosing, Token } from '../read/listen.js';
import { type Comment, CommentedOutput, type Trivia } from './comments.js';
import { groupStatement, type Lexeme } from './grouping.js';

/** The options of {@link reformat}. */
export interface ReformatOptions {
  /** `'turtle'`, the default, or `'trig'`. */
  readonly format?: FormatLike | undefined;
  /** Prefixes that the document uses without declaring them. */
  readonly prefixes?: PrefixMapInit | undefined;
  /** A number of spaces, 4 by default, or the text of one indent such as `'\t'`. */
  readonly indent?: number | string | undefined;
  /** As for reading. */
  readonly maxDepth?: number | undefined;
  /** As for reading. */
  readonly maxTokenBytes?: number | undefined;
}

/** Terms stay as they were typed, so any base will do for checking them. */
const ANY_BASE = 'http://base.invalid/';

const DIRECTIVES = [Token.AtWord, Token.Word];

/** Gathers the tokens of each statement, and prints it once the grammar says that it is over. */
class Formatter {
  readonly #output: CommentedOutput;
  readonly #printer: Printer;
  #statement: (Lexeme & Trivia)[] = [];
  #comments: Comment[] = [];
  #depth = 0;

  constructor(indent: ReformatOptions['indent']) {
    this.#output = new CommentedOutput(indent);
    this.#printer = new Printer(this.#output);
  }

  comment(text: string, breaks: number): void {
    this.#comments.push({ text: text.trimEnd(), breaks });
  }

  token(token: Token, text: string, breaks: number, endsStatement: boolean): void {
    let comments = this.#comments;
    this.#comments = [];
    // A `;` with no predicate after it goes, unless a comment hangs on it.
    const previous = this.#statement.at(-1);
    if (
      previous?.token === Token.Semicolon &&
      !comments.length &&
      (token === Token.Semicolon || token === Token.Dot || isClosing(token))
    ) {
      this.#statement.pop();
      comments = [...previous.comments];
      breaks = 1;
    }
    this.#statement.push({ token, text, comments, breaks, followsComment: comments.length > 0 });
    if (endsStatement) this.#print(this.#statement.splice(0));
  }

  finish(): string {
    return this.#output.finish(this.#comments);
  }

  #print(lexemes: (Lexeme & Trivia)[]): void {
    const output = this.#output;
    for (const lexeme of lexemes) output.expect(lexeme);
    const last = lexemes[lexemes.length - 1];
    if (last.token === Token.OpenBrace || DIRECTIVES.includes(lexemes[0].token)) {
      lexemes.forEach(({ token, text }, index) =>
        output.token(index ? (token === Token.CloseBracket ? Gap.None : Gap.Space) : Gap.Line, 0, text),
      );
      this.#depth = last.token === Token.OpenBrace ? 1 : 0;
      return;
    }
    if (lexemes.length > 1) {
      const { subject, rows } = groupStatement(lexemes.slice(0, -1));
      this.#printer.statement(subject, rows, this.#depth);
    }
    if (last.token === Token.Dot) output.token(Gap.Space, this.#depth, '.');
    else output.token(Gap.Line, (this.#depth = 0), '}');
  }
}

/**
 * Lays a Turtle or TriG document out again in the style of {@link write}. Comments, the order of statements, blank lines
 * and the spelling of terms stay, so it needs no base. It throws a {@link ParseError} on a syntax error.
 */
export function reformat(input: Chunk, options: ReformatOptions = {}): string {
  const { format = 'turtle', prefixes, maxDepth, maxTokenBytes } = options;
  if (isLineBased(coerceFormat(format))) throw invalidOption('format', format, 'turtle or trig');
  const formatter = new Formatter(options.indent);
  let lastLine = 1;

  const onToken = (token: CurrentToken): void => {
    const breaks = token.line - lastLine;
    lastLine = token.endLine;
    if (token.kind === Token.Comment) formatter.comment(token.text(), breaks);
    else formatter.token(token.kind, token.text(), breaks, token.endsStatement);
  };
  const parser = createTokenParser({ format, prefixes, maxDepth, maxTokenBytes, base: ANY_BASE, onToken });
  parser.write(input);
  parser.end();
  return formatter.finish();
}
