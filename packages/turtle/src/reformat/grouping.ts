import { block, type Item, list, type Row, sequence } from '../layout/tree.js';
import { isClosing, isOpening, Token } from '../read/listen.js';
import { type Member, packingOf, shapeOf, type Spacing } from './choices.js';
import type { Lexeme } from './lexeme.js';

function gapBefore({ comments, breaks, staysBesideMark }: Lexeme): Spacing {
  if (comments.length || staysBesideMark) return 'comment';
  if (breaks > 1) return 'blankLine';
  return breaks ? 'line' : 'space';
}

/** The items between two semicolons. */
interface Draft {
  /** They are cut at each `,`. The first part starts with the predicate. */
  readonly parts: Member[][];
  hasComment: boolean;
}

function toRow({ parts, hasComment }: Draft, lineWidth: number): Row {
  const predicate = parts[0].shift()?.item;
  if (typeof predicate !== 'string') return { predicate: '', objects: [] };
  const objects = parts.map((part) => ({ item: sequence(part.map(({ item }) => item)), gap: part[0].gap }));
  return {
    predicate,
    objects: objects.map(({ item }) => item),
    hasComment,
    shape: shapeOf(objects, lineWidth),
    packing: objects.length > 1 ? packingOf(objects, ', ') : undefined,
  };
}

/** The items between two brackets, or of a whole statement, cut at the punctuation. */
class Group {
  hasComment = false;
  readonly #rows: Draft[] = [{ parts: [[]], hasComment: false }];
  /** How many of the next tokens belong to the literal before them. */
  #glued = 0;
  #followsCommentedComma = false;

  constructor(readonly open: Lexeme | undefined) {}

  get #row(): Draft {
    return this.#rows[this.#rows.length - 1];
  }

  get #members(): Member[] {
    const { parts } = this.#row;
    return parts[parts.length - 1];
  }

  noteComment(): void {
    this.hasComment = true;
    // One before the predicate is not inside the row.
    const beforePredicate = this.open || this.#rows.length > 1 ? 0 : 1;
    if (this.#row.parts[0].length > beforePredicate) this.#row.hasComment = true;
  }

  /** Adds a token that is no bracket. */
  addToken(lexeme: Lexeme): void {
    const { token, text } = lexeme;
    if (token === Token.Semicolon) this.#rows.push({ parts: [[]], hasComment: false });
    else if (token === Token.Comma) {
      this.#row.parts.push([]);
      this.#followsCommentedComma = lexeme.comments.length > 0;
    } else {
      if (token === Token.AtWord) this.#glued = 1;
      if (token === Token.DatatypeMark) this.#glued = 2;
      const literal = this.#glued-- > 0 ? this.#members.pop() : undefined;
      if (literal) this.#members.push({ item: sequence([literal.item, text], false), gap: literal.gap });
      else this.add(text, lexeme);
    }
  }

  /** Adds an item that starts with `first`. */
  add(item: Item, first: Lexeme): void {
    this.#members.push({ item, gap: this.#followsCommentedComma ? 'comment' : gapBefore(first) });
    this.#followsCommentedComma = false;
  }

  /** Takes out the first item, which is a statement's subject. */
  shift(): Item {
    return this.#rows[0].parts[0].splice(0, 1)[0].item;
  }

  toRows(lineWidth: number): Row[] {
    if (this.#rows.length === 1 && !this.#members.length) return [];
    return this.#rows.map((row) => toRow(row, lineWidth));
  }

  toItem(open: Lexeme, close: Lexeme, lineWidth: number): Item {
    const members = this.#rows[0].parts[0];
    const isOpen = this.hasComment || (members.length > 0 && members[0].gap !== 'space');
    if (close.token === Token.CloseBracket || close.token === Token.CloseAnnotation)
      return block(open.text, close.text, this.toRows(lineWidth), isOpen);
    const items = members.map(({ item }) => item);
    if (close.token === Token.CloseParen) return list(items, isOpen, packingOf(members, ' '));
    return sequence([open.text, ...items, close.text]);
  }
}

/** Groups the tokens of one valid statement, less its final dot, by their brackets and punctuation. */
export function groupStatement(lexemes: readonly Lexeme[], lineWidth: number): { subject: Item; rows: Row[] } {
  const enclosing: Group[] = [];
  let group = new Group(undefined);
  for (const lexeme of lexemes) {
    if (lexeme.comments.length) group.noteComment();
    const { open } = group;
    if (isOpening(lexeme.token)) {
      enclosing.push(group);
      group = new Group(lexeme);
    } else if (open && isClosing(lexeme.token)) {
      const inner = group;
      group = enclosing.pop() ?? group;
      if (inner.hasComment) group.noteComment();
      group.add(inner.toItem(open, lexeme, lineWidth), open);
    } else {
      group.addToken(lexeme);
    }
  }
  return { subject: group.shift(), rows: group.toRows(lineWidth) };
}
