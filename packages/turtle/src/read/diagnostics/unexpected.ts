import { State } from '../grammar/frame.js';
import type { GrammarView } from '../grammar/grammar.js';
import { quote } from '../parse-error.js';
import { endsLine, symbolText, Token } from '../scan/token.js';
import { checkNameCharacters } from './characters.js';
import { cureFor } from './cures.js';
import type { Scene } from './scene.js';

function expectedBy({ position: { state, closer, isQuoted }, isLineBased }: GrammarView): string {
  const closing = `'${symbolText(closer)}'`;
  switch (state) {
    case State.Subject:
      return 'a subject';
    case State.VerbOrGraph:
    case State.Verb:
      return 'a predicate';
    case State.OptionalVerb:
    case State.NextVerb:
      return `a predicate or ${closing}`;
    case State.Object:
    case State.Member:
      return closer === Token.CloseParen ? `an object or ${closing}` : 'an object';
    case State.Datatype:
    case State.GraphLabel:
      return 'an IRI';
    case State.LiteralSuffix:
    case State.Reifier:
    case State.AfterObject:
      return isQuoted || isLineBased ? closing : `',', ';' or ${closing}`;
    case State.Closing:
      return closing;
    case State.GraphOpening:
      return "'{'";
    case State.PrefixName:
      return "a prefix such as 'ex:'";
    case State.PrefixIri:
    case State.BaseIri:
      return 'an IRI between < and >';
    case State.VersionString:
      return 'a version such as "1.2"';
    case State.LineEnd:
      return 'the end of the line';
  }
}

function nameOf(token: Token, text: string): string {
  if (token === Token.End) return 'the end of the input';
  return token === Token.LineBreak ? 'the end of the line' : quote(text);
}

/** Explains why the grammar had no place for the token. */
export function failUnexpected(token: Token, scene: Scene): never {
  const { lexeme } = scene;
  // A fault inside the token says more than its being out of place.
  const text = lexeme.text();
  if (token === Token.Word || token === Token.PrefixedName) checkNameCharacters(lexeme);

  const cure = cureFor(token, text, scene);
  return lexeme.fail(
    token === Token.End ? 'UNEXPECTED_END' : 'UNEXPECTED_TOKEN',
    `Expected ${expectedBy(scene.grammar)}, found ${nameOf(token, text)}${cure ? `: ${cure.advice}` : ''}`,
    endsLine(token) || cure?.isAtPrevious ? lexeme.locatePrevious() : lexeme.start,
    cure?.likelyFormat && { likelyFormat: cure.likelyFormat },
  );
}
