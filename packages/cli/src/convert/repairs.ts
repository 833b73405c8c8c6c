import type { Repair } from '@rdfx/turtle';
import type { Input } from '../io/input.js';
import { say } from '../terminal/say.js';
import { plural } from '../terminal/style.js';

const WORDING: Record<Repair['kind'], (count: number) => string> = {
  'iri-space': (count) => `${plural(count, 'IRI')} with a space`,
  'iri-character': (count) => `${plural(count, 'IRI')} with another forbidden character`,
  'surrogate-pair': (count) => `${plural(count, 'term')} with an escaped surrogate pair`,
};

/** Counts repairs by kind, and remembers where to find one of each. */
export class Repairs {
  readonly #kinds = new Map<Repair['kind'], { count: number; readonly first: string }>();

  add(input: Input, { kind, line, column }: Repair): void {
    const tally = this.#kinds.get(kind) ?? { count: 0, first: `${input.name}:${line}:${column}` };
    tally.count++;
    this.#kinds.set(kind, tally);
  }

  report(): void {
    if (!this.#kinds.size) say('rdfx: repaired nothing');
    for (const [kind, { count, first }] of this.#kinds)
      say(`rdfx: repaired ${WORDING[kind](count)}, first at ${first}`);
  }
}
