// Prepares a statement's `;` and `,` for a layout in which they end lines.
import type { Layout } from '../layout/settings.js';
import { isClosing, Token } from '../read/listen.js';
import type { Lexeme } from './lexeme.js';

function isMark({ token }: Lexeme): boolean {
  return token === Token.Semicolon || token === Token.Comma;
}

/** Hands the comments and line breaks before a token on to the next one. */
function handOn(from: Lexeme, to: Lexeme): void {
  const first = to.comments.at(0) ?? to;
  first.breaks = Math.max(first.breaks, from.breaks);
  // In place, since a run of marks hands the same comments on again and again.
  for (const comment of to.comments) from.comments.push(comment);
  to.comments = from.comments;
  from.comments = [];
  from.breaks = 0;
}

/** A `;` with no predicate after it goes, unless it is the last and a comment hangs on it. */
function withoutSpareSemicolons(lexemes: readonly Lexeme[], { trailingSemicolon }: Layout): Lexeme[] {
  const kept: Lexeme[] = [];
  for (const [index, lexeme] of lexemes.entries()) {
    const previous = kept.at(-1);
    const endsRows = lexeme.token === Token.Dot || isClosing(lexeme.token);
    if (previous?.token !== Token.Semicolon) kept.push(lexeme);
    else if (lexeme.token === Token.Semicolon) handOn(lexeme, lexemes[index + 1]);
    else if (endsRows && !lexeme.comments.length) {
      lexeme.comments = previous.comments;
      if (!trailingSemicolon) lexeme.breaks = 1;
      kept[kept.length - 1] = lexeme;
    } else kept.push(lexeme);
  }
  return kept;
}

/** Whether most marks start the line of what follows them. */
function hasLeadingMarks(lexemes: readonly Lexeme[]): boolean {
  let lead = 0;
  lexemes.forEach((lexeme, index) => {
    if (!isMark(lexeme)) return;
    const next = lexemes[index + 1];
    lead += lexeme.breaks > 0 && next.breaks === 0 ? 1 : -1;
  });
  return lead > 0;
}

/** Whether a comment stands before a token in the middle of its triple. Such comments are about single tokens. */
function isPartedByComment(lexemes: readonly Lexeme[], index: number): boolean {
  const { comments, token } = lexemes[index];
  return index > 0 && comments.length > 0 && (isClosing(token) || !isMark(lexemes[index - 1]));
}

/**
 * Sees that no comment leaves a `;` alone on a line. Where leading marks are the statement's style, they move up past
 * comments as they do past line breaks. An odd one keeps its order with the comments, and so its place. Between two comments
 * it moves up, unless the comments are about single tokens.
 */
function placeMark(lexemes: readonly Lexeme[], index: number, isLeadingStyle: boolean): void {
  const [mark, next] = [lexemes[index], lexemes[index + 1]];
  const isSemicolon = mark.token === Token.Semicolon;
  if (next.comments.length) {
    if (!mark.comments.length) return;
    if (!isPartedByComment(lexemes, index - 1)) handOn(mark, next);
    else if (isSemicolon) next.comments[0].breaks = 0;
  } else if (!mark.comments.length || (next.breaks ? isSemicolon : isLeadingStyle)) handOn(mark, next);
  else next.staysBesideMark = next.breaks === 0;
}

/** The tokens of a statement, with its marks in their places. */
export function tidyPunctuation(statement: readonly Lexeme[], layout: Layout): Lexeme[] {
  const lexemes = withoutSpareSemicolons(statement, layout);
  const isLeadingStyle = hasLeadingMarks(lexemes);
  lexemes.forEach((lexeme, index) => {
    if (isMark(lexeme)) placeMark(lexemes, index, isLeadingStyle);
  });
  return lexemes;
}
