import { isLineBased } from '../format.js';
import { State } from './frame.js';
import type { Grammar } from './grammar.js';
import type { Lexer } from './lexer.js';
import { Fault, quote } from './parse-error.js';
import type { Terms } from './terms.js';
import { isClosing, Token } from './token.js';

function closerOf({ frame: { closer } }: Grammar): string {
  return `'${closer === Token.Dot ? '.' : closer === Token.CloseTripleTerm ? ')>>' : [']', ')', '>>', '|}'][closer - Token.CloseBracket]}'`;
}

function expectation(grammar: Grammar): string {
  const { frame, format } = grammar;
  const closer = closerOf(grammar);
  switch (frame.state) {
    case State.Subject:
      return grammar.blockIndent < 0 || frame.parent ? 'a subject' : "a subject or '}'";
    case State.VerbOrGraph:
    case State.Verb:
      return 'a predicate';
    case State.OptionalVerb:
    case State.NextVerb:
      return `a predicate or ${closer}`;
    case State.Object:
    case State.Member:
      return frame.closer === Token.CloseParen ? "an object or ')'" : 'an object';
    case State.AfterObject:
      if (frame.isQuoted || format === 'ntriples') return closer;
      return `${format === 'nquads' ? 'a graph name' : "',', ';'"} or ${closer}`;
    case State.Closing:
      return closer;
    case State.GraphOpening:
      return "'{'";
    case State.PrefixName:
      return "a prefix such as 'ex:'";
    case State.VersionString:
      return 'a version such as "1.2"';
    case State.LineEnd:
      return 'the end of the line';
    case State.PrefixIri:
    case State.BaseIri:
      return 'an IRI between < and >';
    default:
      return 'an IRI';
  }
}

/** The usual cause of a token that is out of place. */
function cureFor(token: Token, text: string, grammar: Grammar, lexer: Lexer): string {
  const { frame, format } = grammar;
  if (isLineBased(format)) {
    if (token > Token.Version ? token !== Token.Unknown : /^@(?:prefix|base)$/.test(text))
      return "this is Turtle syntax, so use the format 'turtle' or 'trig'";
    const isFourthTerm =
      frame.state === State.AfterObject && !frame.parent && (token === Token.Iri || token === Token.BlankNode);
    return isFourthTerm ? "for a graph name, use the format 'nquads'" : '';
  }
  if ((token === Token.OpenBrace || token === Token.Graph) && frame.state <= State.VerbOrGraph) {
    return format === 'trig' ? "a '}' is missing before this graph" : "graph blocks need the format 'trig'";
  }
  if (text === '/' && lexer.previousEnd === lexer.start)
    return "write '/' in a prefixed name as '\\/', or use the whole IRI";
  if (frame.state === State.Object && token === Token.Unknown && /^\p{L}/u.test(text))
    return 'put text in quotes, and give a name its prefix';
  if (token === Token.End || token === Token.Unknown || token === Token.Dot || isClosing(token) || frame.isQuoted)
    return '';
  if (frame.state !== State.AfterObject && frame.state !== State.Closing) return '';
  if (!lexer.startsLine)
    return frame.followsComma && frame.object.termType === 'NamedNode'
      ? "to start a new predicate, write ';' instead of the ',' before it"
      : '';
  if (frame.state === State.Closing || (!frame.parent && lexer.indent <= grammar.statementIndent))
    return `${closerOf(grammar)} is missing at the end of this line`;
  return `'${token === Token.A || token === Token.Iri || token === Token.PrefixedName ? ';' : ','}' is missing at the end of this line`;
}

/** Explains why the grammar had no place for the token. */
export function unexpected(token: Token, grammar: Grammar, lexer: Lexer, terms: Terms): Fault {
  // A fault inside the token says more than its being out of place.
  const text = terms.text();
  const foreign = token === Token.Unknown || token === Token.PrefixedName ? terms.foreignCharacter() : undefined;
  if (foreign) return foreign;

  const found =
    token === Token.End ? 'the end of the input' : token === Token.LineBreak ? 'the end of the line' : quote(text);
  const cure = cureFor(token, text, grammar, lexer);
  const isMissingAtEnd = token === Token.End || token === Token.LineBreak || cure.endsWith('line');
  return new Fault(
    token === Token.End ? 'UNEXPECTED_END' : 'UNEXPECTED_TOKEN',
    `Expected ${expectation(grammar)}, found ${found}${cure && `: ${cure}`}`,
    isMissingAtEnd ? lexer.previousPlace : lexer.start,
  );
}
