import type { ParseError, ReadOptions } from '@rdfx/turtle';
import { EXIT_INVALID, Failure, usageFailure } from '../failure.js';
import type { Input } from '../io/input.js';
import { say, showDiagnostic } from '../terminal/report.js';
import { plural } from '../terminal/style.js';
import type { Rejects } from './rejects.js';

/** Reads past errors, and keeps the account of what that cost. */
export class Skipping {
  readonly #rejects: Rejects | undefined;
  #kept = 0;
  #skipped = 0;
  #lines = 0;
  /** How many errors looked like another format, by its name. */
  readonly #lookalikes = new Map<string, number>();
  /** The first input that gave errors and nothing else. */
  #allBad: Input | undefined;
  /** Of the current input. 0 before its first error. */
  #lastLine = 0;

  constructor(rejects: Rejects | undefined) {
    this.#rejects = rejects;
  }

  optionsFor(input: Input, isForeign: boolean): ReadOptions {
    return {
      onError: (error) => {
        // Skipping all of a file that is no Turtle would only lose it.
        if (error.code === 'WRONG_FORMAT') throw error;
        this.#show(input, error);
        if (!isForeign) return;
        if (this.#rejects) throw usageFailure(`${input.name}: --rejects cannot save parts of RDF/XML or JSON-LD`);
        this.#count(error.line, error.line);
      },
      onSkip: ({ bytes, line, endLine }) => {
        this.#count(line, endLine);
        this.#rejects?.add(bytes);
      },
    };
  }

  endInput(input: Input, kept: number): void {
    this.#kept += kept;
    if (!kept && this.#lastLine) this.#allBad ??= input;
    this.#lastLine = 0;
  }

  checkKept(): void {
    if (!this.#allBad) return;
    this.report();
    throw new Failure(EXIT_INVALID, `${this.#allBad.name} has errors and not one good statement`);
  }

  report(): void {
    for (const [format, count] of this.#lookalikes)
      say(`rdfx: ${plural(count, 'statement')} looked like ${format}: add --from ${format} to read that format`);
    const span = this.#skipped ? `, on ${plural(this.#lines, 'line')},` : '';
    say(`rdfx: kept ${plural(this.#kept, 'statement')} and${span} skipped ${plural(this.#skipped, 'statement')}`);
  }

  /** In a file of another format every line is the same error, so it is shown once. */
  #show(input: Input, error: ParseError): void {
    const { likelyFormat } = error;
    const earlier = likelyFormat ? (this.#lookalikes.get(likelyFormat) ?? 0) : 0;
    if (likelyFormat) this.#lookalikes.set(likelyFormat, earlier + 1);
    if (!earlier) showDiagnostic(input, error);
  }

  /** A line that two statements share counts once. */
  #count(line: number, endLine: number): void {
    this.#skipped++;
    this.#lines += Math.max(0, endLine - Math.max(line - 1, this.#lastLine));
    this.#lastLine = Math.max(this.#lastLine, endLine, 1);
  }
}
