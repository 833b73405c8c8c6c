import { isBetweenStatements, State } from '../grammar/frame.js';
import type { Directives } from '../grammar/output.js';
import { tailOf } from '../scan/lines.js';
import type { Scene } from './scene.js';

const LIKE_PREFIX = /^@?p[refix]{4,6}$/i;
const LIKE_BASE = /^@?b[ase]{2,4}$/i;

/** A bad declaration was meant to replace the one before, so names must not go on with their old meaning. */
export class LostDeclarations {
  readonly #scene: Scene;
  readonly #directives: Directives;
  /** The position of a misspelt `@prefix`, until the token after it. */
  #keyword: number | undefined;

  constructor(scene: Scene, directives: Directives) {
    this.#scene = scene;
    this.#directives = directives;
  }

  /** Has to be called while the grammar is still where it failed. */
  noteFault(): void {
    const { position, prefix, isLineBased } = this.#scene.grammar;
    const keyword = isBetweenStatements(position) && !isLineBased ? this.#text : '';
    this.#keyword = LIKE_PREFIX.test(keyword) ? this.#position : undefined;
    if (position.state === State.BaseIri || LIKE_BASE.test(keyword)) this.#directives.undeclareBase();
    if (position.state === State.PrefixIri) this.#directives.undeclarePrefix(prefix);
    if (position.state === State.PrefixName) this.#undeclareToken();
  }

  noteSkipped(): void {
    if (this.#keyword === undefined || this.#keyword === this.#position) return;
    this.#keyword = undefined;
    this.#undeclareToken();
  }

  #undeclareToken(): void {
    this.#directives.undeclarePrefix(this.#text.split(':')[0]);
  }

  get #position(): number {
    const { input, start } = this.#scene.lexeme;
    return input.dropped + start;
  }

  get #text(): string {
    const { input, start, end } = this.#scene.lexeme;
    return tailOf(input, start, end);
  }
}
