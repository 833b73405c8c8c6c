import type { GrammarView } from '../grammar/grammar.js';
import type { Lexeme } from '../scan/lexeme.js';
import type { Cues } from './cues.js';

/** All that diagnostics go by. */
export interface Scene<View extends GrammarView = GrammarView, Scan extends Lexeme = Lexeme> {
  readonly lexeme: Scan;
  readonly grammar: View;
  readonly cues: Cues;
}
