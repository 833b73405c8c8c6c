import { type CurrentToken, Token } from '../read/listen.js';
import type { Comment, Lexeme } from './lexeme.js';
import type { StatementPrinter } from './statements.js';

/** Gathers tokens into statements. One is printed when the next begins, since the space between them may change. */
export class Gatherer {
  /** The statements that are still to be printed. The last may be under way. */
  #statements: Lexeme[][] = [];
  #comments: Comment[] = [];
  #isBetweenStatements = true;
  #lastLine = 1;

  add(current: CurrentToken): void {
    const breaks = current.line - this.#lastLine;
    this.#lastLine = current.endLine;
    if (current.kind === Token.Comment) {
      this.#comments.push({ text: current.text().trimEnd(), breaks });
      return;
    }
    const lexeme = { token: current.kind, text: current.text(), comments: this.#comments, breaks };
    this.#comments = [];
    if (this.#isBetweenStatements) this.#statements.push([lexeme]);
    else this.#statements[this.#statements.length - 1].push(lexeme);
    this.#isBetweenStatements = current.endsStatement;
  }

  /** Prints the statements that have another after them. */
  printComplete(printer: StatementPrinter): void {
    const statements = this.#statements;
    if (statements.length < 2) return;
    this.#statements = statements.slice(-1);
    for (let index = 1; index < statements.length; index++) {
      const next = statements[index][0];
      printer.print(statements[index - 1], next, next.token === Token.CloseBrace);
    }
  }

  printRest(printer: StatementPrinter): void {
    this.printComplete(printer);
    const rest = { comments: this.#comments, breaks: 1 };
    for (const statement of this.#statements) printer.print(statement, rest, false);
    printer.finish(rest);
  }
}
