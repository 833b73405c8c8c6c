/** The kinds of token. A symbol is numbered by its own bytes. */
export const enum Token {
  /** No token yet: more input is needed to tell. */
  Incomplete,
  End,
  /** Only in line-based formats. */
  LineBreak,
  Comment,
  /** A short string in double quotes. */
  String,
  SingleQuotedString,
  LongString,
  Iri,
  PrefixedName,
  BlankNode,
  /** `@` and a word: a language tag or a directive. */
  AtWord,
  /** A name with no colon, such as `PREFIX`, or a control character. */
  Word,
  A,
  Integer,
  Decimal,
  Double,
  Boolean,
  /** An ASCII symbol that has no place in any format. */
  Stray,
  /** What git leaves at the start of a line where a merge failed, such as `<<<<<<<`. */
  ConflictMarker,

  OpenParen = 0x28,
  CloseParen = 0x29,
  Comma = 0x2c,
  Dot = 0x2e,
  Semicolon = 0x3b,
  OpenBracket = 0x5b,
  CloseBracket = 0x5d,
  OpenBrace = 0x7b,
  CloseBrace = 0x7d,
  Tilde = 0x7e,
  OpenReified = 0x3c3c,
  CloseReified = 0x3e3e,
  DatatypeMark = 0x5e5e,
  OpenAnnotation = 0x7b7c,
  CloseAnnotation = 0x7c7d,
  CloseTripleTerm = 0x293e3e,
  OpenTripleTerm = 0x3c3c28,
}

/** The literals that need no quotes. */
export type BareLiteral = Token.Integer | Token.Decimal | Token.Double | Token.Boolean;

const OPENING = [
  Token.OpenParen,
  Token.OpenBracket,
  Token.OpenBrace,
  Token.OpenReified,
  Token.OpenAnnotation,
  Token.OpenTripleTerm,
];
const CLOSING = [
  Token.CloseParen,
  Token.CloseBracket,
  Token.CloseBrace,
  Token.CloseReified,
  Token.CloseAnnotation,
  Token.CloseTripleTerm,
];

/** Whether it is an opening bracket of any kind. */
export function isOpening(token: Token): boolean {
  return OPENING.includes(token);
}

/** Whether it is a closing bracket of any kind. */
export function isClosing(token: Token): boolean {
  return CLOSING.includes(token);
}

export function isIri(token: Token): boolean {
  return token === Token.PrefixedName || token === Token.Iri;
}

export function isString(token: Token): boolean {
  return token === Token.String || token === Token.LongString || token === Token.SingleQuotedString;
}

/** How many quotes a string has at each end. */
export function quotesOf(token: Token): number {
  return token === Token.LongString ? 3 : 1;
}

export function isBareLiteral(token: Token): token is BareLiteral {
  return token === Token.Integer || token === Token.Decimal || token === Token.Double || token === Token.Boolean;
}

/** Whether it is an IRI or a name of any kind, right or wrong. */
export function isName(token: Token): boolean {
  return isIri(token) || token === Token.BlankNode || token === Token.AtWord || token === Token.Word;
}

/** Whether it is made of text, and so neither a symbol nor an end. */
export function isTextual(token: Token): boolean {
  return isName(token) || token === Token.A || isString(token) || isBareLiteral(token);
}

export function mayStartStatement(token: Token): boolean {
  return isName(token) || isOpening(token);
}

export function endsLine(token: Token): boolean {
  return token === Token.LineBreak || token === Token.End;
}

/** Whether N-Triples and N-Quads have the token. */
export function isInLineFormats(token: Token): boolean {
  return (
    token === Token.Iri ||
    token === Token.Dot ||
    endsLine(token) ||
    token === Token.String ||
    token === Token.BlankNode ||
    token === Token.AtWord ||
    token === Token.DatatypeMark ||
    token === Token.Word ||
    token === Token.OpenTripleTerm ||
    token === Token.CloseTripleTerm
  );
}

/** A symbol as it is typed. */
export function symbolText(symbol: Token): string {
  return String.fromCharCode(...[symbol >> 16, (symbol >> 8) & 0xff, symbol & 0xff].filter(Boolean));
}
