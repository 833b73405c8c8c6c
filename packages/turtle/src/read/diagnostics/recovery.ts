import { isBetweenStatements, State, takesVerb } from '../grammar/frame.js';
import type { Restartable } from '../grammar/grammar.js';
import type { ParseError } from '../parse-error.js';
import { Token } from '../scan/token.js';
import type { Scene } from './scene.js';
import { Skipper, Verdict } from './skipper.js';

/** Takes the reader from a fault to the next statement, and tells a new fault from a mere consequence of the last. */
export class Recovery {
  readonly #scene: Scene<Restartable>;
  #skipper: Skipper | undefined;
  /** How sure the start of the statement is. It stays in doubt until the statement has an object. */
  #start = Verdict.Next;

  constructor(scene: Scene<Restartable>) {
    this.#scene = scene;
  }

  /** Whether the reader has to call `skips` and `noteAccepted`. */
  get isUnderWay(): boolean {
    return this.#skipper !== undefined || this.#start !== Verdict.Next;
  }

  /** Whether a fault may only come of the one before. */
  excuses({ code }: ParseError, token: Token): boolean {
    if (this.#skipper) return true;
    if (this.#start === Verdict.NextOrAnyText) return code.startsWith('UNEXPECTED');
    return this.#start === Verdict.NextOrGoodTokens && code === 'UNEXPECTED_TOKEN' && token !== Token.Word;
  }

  /** Starts to skip the statement under way. */
  begin(): void {
    this.#start = Verdict.Next;
    this.#skipper = new Skipper(this.#scene);
  }

  /** Whether the token belongs to a bad statement. */
  skips(token: Token): boolean {
    const verdict = this.#skipper?.judge(token) ?? this.#start;
    if (verdict === Verdict.Skipped) return true;
    this.#skipper = undefined;
    this.#start = verdict;
    return false;
  }

  noteAccepted(): void {
    const { position } = this.#scene.grammar;
    const { state } = position;
    const lacksObject = state === State.Subject || takesVerb(state) || state === State.Object;
    if (!lacksObject || isBetweenStatements(position)) this.#start = Verdict.Next;
  }
}
