/** The kinds of token. Those up to `Version` are all that N-Triples and N-Quads have. */
export const enum Token {
  /** The token goes on in the next chunk. */
  Incomplete,
  End,
  Comment,
  /** Only in line-based formats. */
  LineBreak,
  Iri,
  BlankNode,
  /** A short string in double quotes. */
  String,
  /** `@` and a word: a language tag or a directive. */
  AtWord,
  DatatypeMark,
  Dot,
  OpenTripleTerm,
  CloseTripleTerm,
  Version,

  PrefixedName,
  SingleQuotedString,
  LongString,
  Integer,
  Decimal,
  Double,
  Boolean,
  A,
  Prefix,
  Base,
  Graph,
  Comma,
  Semicolon,
  Tilde,
  OpenBracket,
  OpenParen,
  OpenReified,
  OpenAnnotation,
  OpenBrace,
  CloseBracket,
  CloseParen,
  CloseReified,
  CloseAnnotation,
  CloseBrace,
  /** A word that is no keyword, or a character that starts no token. */
  Unknown,
}

export function isOpening(token: Token): boolean {
  return token === Token.OpenTripleTerm || (token >= Token.OpenBracket && token <= Token.OpenBrace);
}

export function isClosing(token: Token): boolean {
  return token === Token.CloseTripleTerm || (token >= Token.CloseBracket && token <= Token.CloseBrace);
}

export function startsStatement(token: Token): boolean {
  return [
    Token.Iri,
    Token.PrefixedName,
    Token.BlankNode,
    Token.AtWord,
    Token.Prefix,
    Token.Base,
    Token.Version,
    Token.Graph,
    Token.OpenBracket,
    Token.OpenParen,
    Token.OpenReified,
  ].includes(token);
}
