import { checkNameCharacters } from './characters.js';
import { State } from './frame.js';
import type { Grammar } from './grammar.js';
import { quote } from './parse-error.js';
import { isIri, Token } from './token.js';

/** What each state waits for, in their order. `$` stands for the token that closes the frame. */
const EXPECTED = [
  'a subject',
  'a predicate',
  'a predicate',
  'a predicate or $',
  'a predicate or $',
  'an object',
  '',
  'an IRI',
  "',', ';' or $",
  '',
  'an object or $',
  '$',
  'an IRI',
  "'{'",
  "a prefix such as 'ex:'",
  'an IRI between < and >',
  'an IRI between < and >',
  'a version such as "1.2"',
  'the end of the line',
];

/** The usual cause of a token that is out of place. */
function cureFor(token: Token, text: string, grammar: Grammar): string {
  const { state, parent, isQuoted } = grammar.frame;
  if (grammar.isLineBased) {
    if ((token > Token.Word && token <= Token.Boolean) || /^(?:[,;[(]|@?prefix|@?base)$/i.test(text))
      return "use the format 'turtle'";
    return state === State.AfterObject && (token === Token.Iri || token === Token.BlankNode)
      ? "for a graph name, use the format 'nquads'"
      : '';
  }
  if (state <= State.VerbOrGraph && /^(?:\{|graph)$/i.test(text)) {
    return grammar.format === 'trig' ? "'}' is missing before this graph" : "for a graph block, use the format 'trig'";
  }
  if (text === '/') return "write '/' in a prefixed name as '\\/'";
  if (token === Token.Word && state === State.Object) return 'put text in quotes, and give a name its prefix';
  if (
    token < Token.String ||
    token > Token.Boolean ||
    isQuoted ||
    (state !== State.AfterObject && state !== State.Closing)
  )
    return '';
  if (grammar.lineStart <= grammar.previousEnd) {
    if (grammar.doubtfulMark === Token.Comma) return "before a new predicate, write ';' instead of ','";
    return grammar.doubtfulMark && !parent ? "before a new subject, write '.' instead of ';'" : '';
  }
  const missing =
    state === State.Closing || (!parent && grammar.isOutdented)
      ? '$'
      : token === Token.A || isIri(token)
        ? "';'"
        : "','";
  return `${missing} is missing at the end of this line`;
}

/** Explains why the grammar had no place for the token. */
export function failUnexpected(token: Token, grammar: Grammar): never {
  const { state, closer, isQuoted } = grammar.frame;
  // A fault inside the token says more than its being out of place.
  const text = grammar.text();
  if (token === Token.Word || token === Token.PrefixedName) checkNameCharacters(grammar);

  const closing = `'${String.fromCharCode(closer >> 16, (closer >> 8) & 0xff, closer & 0xff).replaceAll('\0', '')}'`;
  const isOver = state === State.AfterObject && (isQuoted || grammar.isLineBased);
  const expected =
    EXPECTED[isOver ? State.Closing : state === State.Object && closer === Token.CloseParen ? State.Member : state];
  const found = token <= Token.LineBreak ? `the end of the ${token === Token.End ? 'input' : 'line'}` : quote(text);
  const cure = cureFor(token, text, grammar);
  return grammar.fail(
    token === Token.End ? 'UNEXPECTED_END' : 'UNEXPECTED_TOKEN',
    `Expected ${expected.replace('$', closing)}, found ${found}${cure && `: ${cure.replace('$', closing)}`}`,
    token <= Token.LineBreak || cure.endsWith('line') ? grammar.previousPlace() : grammar.start,
  );
}
