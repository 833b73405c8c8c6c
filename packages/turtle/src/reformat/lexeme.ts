import type { Token } from '../read/listen.js';

/** A comment, and how it stood in its surroundings. */
export interface Comment {
  readonly text: string;
  /** The number of line breaks before it: none after a token on its line, and two or more after a blank line. */
  breaks: number;
}

/** What stood between two tokens. */
export interface Trivia {
  comments: Comment[];
  /** The number of line breaks right before the second token. */
  breaks: number;
  /** Whether the second token stays beside a `;` or `,` that a comment has put at the start of a line. */
  staysBesideMark?: boolean;
}

/** A token that the grammar has accepted, and what stood before it. */
export interface Lexeme extends Trivia {
  readonly token: Token;
  readonly text: string;
}
