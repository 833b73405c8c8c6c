// What recovery guesses about the braces of TriG.
import { State } from '../grammar/frame.js';
import type { Restartable } from '../grammar/grammar.js';
import { lineEnd, tailOf } from '../scan/lines.js';
import { LOOKBACK, TAIL_BYTES } from '../scan/sizes.js';
import { isOpening, isTextual, Token } from '../scan/token.js';
import type { Scene } from './scene.js';

const LONE_NAME = /^\s*(?:graph\s+)?(?:<[^\s<>]*>|[^\s<#]*:[^\s<#]*)\s*(?:#.*)?$/i;

/** Gives a way back into the graph that was opened last. */
export function wayBackToGraph({ grammar, cues }: Scene<Restartable>): () => void {
  const steps = [grammar.rememberGraph(), cues.rememberBlock()];
  return () => steps.forEach((step) => step());
}

/** Whether the token, which starts a line, stands where the contents or the end of the last block would. */
export function goesOnWithBlock(token: Token, { cues }: Scene): boolean {
  return token === Token.CloseBrace || (token !== Token.End && cues.isDeeperThanBlock);
}

/** The position of the end of the failed statement's first line, if that may be the name of a graph without its `{`. */
export function endOfLoneName(token: Token, { lexeme, grammar, cues }: Scene): number | undefined {
  const { input } = lexeme;
  const start = cues.statementStart - input.dropped;
  const { state, depth } = grammar.position;
  if (grammar.format !== 'trig' || grammar.isInBlock || depth > 0 || state === State.Subject) return undefined;
  if (!(isTextual(token) || isOpening(token)) || cues.hasSeparator || lexeme.end - start >= LOOKBACK) return undefined;
  const end = lineEnd(input, start, lexeme.start);
  const isLone = end < lexeme.start && end - start < TAIL_BYTES && LONE_NAME.test(tailOf(input, start, end));
  return isLone ? input.dropped + end : undefined;
}
