import { block, type Item, list, type Row, sequence } from '../layout/tree.js';
import { isClosing, isOpening, Token } from '../read/listen.js';

/** A token that the grammar has accepted. */
export interface Lexeme {
  readonly token: Token;
  readonly text: string;
  /** Whether a comment stands right before it. */
  readonly followsComment: boolean;
}

/** The items between two brackets, or of a whole statement, cut at the punctuation. */
class Group {
  hasComment = false;
  /** Rows, which are cut at `;`, of objects, which are cut at `,`, of items. */
  readonly rows: { parts: Item[][]; hasComment: boolean }[] = [{ parts: [[]], hasComment: false }];
  /** How many of the next tokens belong to the literal before them. */
  #glued = 0;

  constructor(readonly open: Lexeme | undefined) {}

  get #items(): Item[] {
    const { parts } = this.rows[this.rows.length - 1];
    return parts[parts.length - 1];
  }

  noteComment(): void {
    this.hasComment = true;
    const row = this.rows[this.rows.length - 1];
    // One before the predicate is not inside the row.
    if (row.parts[0].length > (this.open || this.rows.length > 1 ? 0 : 1)) row.hasComment = true;
  }

  add(item: Item, token?: Token): void {
    if (token === Token.Semicolon) this.rows.push({ parts: [[]], hasComment: false });
    else if (token === Token.Comma) this.rows[this.rows.length - 1].parts.push([]);
    else {
      const items = this.#items;
      if (token === Token.AtWord && items.length) this.#glued = 1;
      if (token === Token.DatatypeMark) this.#glued = 2;
      items.push(this.#glued-- > 0 ? sequence([...items.splice(-1), item], false) : item);
    }
  }

  /** Takes out the first item, which is a statement's subject. */
  shift(): Item {
    return this.rows[0].parts[0].splice(0, 1)[0];
  }

  toRows(): Row[] {
    if (this.rows.length === 1 && !this.#items.length) return [];
    return this.rows.map(({ parts: [[predicate, ...first], ...others], hasComment }) =>
      typeof predicate === 'string'
        ? { predicate, objects: [first, ...others].map((items) => sequence(items)), hasComment }
        : { predicate: '', objects: [] },
    );
  }

  toItem(close: Lexeme): Item {
    const open = this.open?.text ?? '';
    if (close.token === Token.CloseParen) return list(this.#items, this.hasComment);
    if (close.token === Token.CloseBracket || close.token === Token.CloseAnnotation)
      return block(open, close.text, this.toRows(), this.hasComment);
    return sequence([open, ...this.#items, close.text]);
  }
}

/** Groups the tokens of one valid statement, less its final dot, by their brackets and punctuation. */
export function groupStatement(lexemes: readonly Lexeme[]): { subject: Item; rows: Row[] } {
  const enclosing: Group[] = [];
  let group = new Group(undefined);
  for (const lexeme of lexemes) {
    if (lexeme.followsComment) group.noteComment();
    if (isOpening(lexeme.token)) {
      enclosing.push(group);
      group = new Group(lexeme);
    } else if (isClosing(lexeme.token)) {
      const inner = group;
      group = enclosing.pop() ?? group;
      if (inner.hasComment) group.noteComment();
      group.add(inner.toItem(lexeme));
    } else {
      group.add(lexeme.text, lexeme.token);
    }
  }
  return { subject: group.shift(), rows: group.toRows() };
}
