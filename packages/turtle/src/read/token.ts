/** The kinds of token. A symbol is numbered by its own bytes, so any other ASCII symbol is a token that fits nowhere. */
export const enum Token {
  End,
  /** Only in line-based formats. */
  LineBreak,
  Comment,
  /** A short string in double quotes. */
  String,
  Iri,
  BlankNode,
  /** `@` and a word: a language tag or a directive. */
  AtWord,
  /** A name with no colon, such as `PREFIX`, or a control character. */
  Word,
  PrefixedName,
  A,
  SingleQuotedString,
  LongString,
  Integer,
  Decimal,
  Double,
  Boolean,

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

export const PAIRS = [
  Token.DatatypeMark,
  Token.OpenReified,
  Token.CloseReified,
  Token.OpenAnnotation,
  Token.CloseAnnotation,
];
export const OPENING = [
  Token.OpenParen,
  Token.OpenBracket,
  Token.OpenBrace,
  Token.OpenReified,
  Token.OpenAnnotation,
  Token.OpenTripleTerm,
];
export const CLOSING = [
  Token.CloseParen,
  Token.CloseBracket,
  Token.CloseBrace,
  Token.CloseReified,
  Token.CloseAnnotation,
  Token.CloseTripleTerm,
];

export function isIri(token: Token): boolean {
  return token === Token.PrefixedName || token === Token.Iri;
}

/** Whether N-Triples and N-Quads lack the token. */
export function isTerse(token: Token): boolean {
  return token > Token.Word && token !== Token.Dot && token !== Token.DatatypeMark && token < Token.CloseTripleTerm;
}

export function isString(token: Token): boolean {
  return token === Token.String || token === Token.SingleQuotedString || token === Token.LongString;
}

/** Whether it is an opening bracket of any kind. */
export function isOpening(token: Token): boolean {
  return OPENING.includes(token);
}

/** Whether it is a closing bracket of any kind. */
export function isClosing(token: Token): boolean {
  return CLOSING.includes(token);
}
