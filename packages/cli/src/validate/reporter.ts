import { ParseError } from '@rdfx/turtle';
import { EXIT_INVALID, exitWith, messageOf } from '../failure.js';
import type { Input } from '../io/input.js';
import { writeOutput } from '../io/output.js';
import { type Excerpt, reportFailure, say, showExcerpt } from '../terminal/report.js';
import { plural, printable } from '../terminal/style.js';
import type { Finding, Visit } from './finding.js';

export interface ReportFlags {
  readonly json?: boolean;
  readonly strict?: boolean;
  readonly hints?: boolean;
  readonly maxErrors?: number;
}

/** How many findings wait, to keep their order, behind one whose count is not yet known. */
const MAX_WAITING = 1000;
const NOWHERE = { line: 0, column: 0, offset: 0 };

interface Entry {
  readonly file: string;
  readonly finding: Finding;
  readonly excerpt: Excerpt;
  count: number;
}

/** Thrown through the reader when there are more errors than were asked for. */
class LimitReached extends Error {}

function* jsonArray(records: readonly string[]): Generator<string> {
  for (const [index, record] of records.entries()) yield `${index ? ',' : '['}\n  ${record}`;
  yield records.length ? '\n]\n' : '[]\n';
}

/** Shows findings, counts them, and sets the exit code. */
export class Reporter {
  #hasStopped = false;
  readonly #flags: ReportFlags;
  readonly #counts = { error: 0, warning: 0, hint: 0, failure: 0 };
  readonly #files = new Set<string>();
  readonly #records: string[] = [];
  /** The findings of the present file that are shown once, by their message. */
  readonly #counted = new Map<string, Entry>();
  #waiting: Entry[] = [];

  constructor(flags: ReportFlags) {
    this.#flags = flags;
  }

  /** Runs work on one input, unless there have been too many errors. */
  readonly visit: Visit = async (input, work) => {
    if (this.#hasStopped) return;
    this.#files.add(input.name);
    try {
      await work((finding) => this.#add(input, finding));
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error;
    } finally {
      for (const entry of this.#waiting.splice(0)) this.#show(entry);
      this.#counted.clear();
    }
  };

  #add(input: Input, finding: Finding): void {
    const earlier = this.#counted.get(finding.message);
    if (earlier) {
      earlier.count++;
      return;
    }
    this.#count(finding);
    const { location, severity, code, message, details } = finding;
    if (this.#flags.json) return this.#record({ file: input.name, ...location, severity, code, message, ...details });
    const entry = { file: input.name, finding, excerpt: input.recent.around(location?.offset ?? 0), count: 1 };
    if (finding.countedIn) this.#counted.set(message, entry);
    else if (this.#counted.size === 0) return this.#show(entry);
    if (this.#waiting.push(entry) > this.#counted.size + MAX_WAITING) {
      for (const waiting of this.#waiting) if (!waiting.finding.countedIn) this.#show(waiting);
      this.#waiting = [...this.#counted.values()];
    }
  }

  unreadable(error: unknown, file: string): void {
    reportFailure(error);
    this.#record({ file, severity: 'error', code: 'UNREADABLE', message: messageOf(error) });
  }

  async end(): Promise<void> {
    const files = this.#files.size;
    const { error, warning, hint } = this.#counts;
    if (this.#hasStopped) say(`rdfx: stopped at --max-errors ${this.#flags.maxErrors}; there are more`);
    if (this.#flags.json) return writeOutput(jsonArray(this.#records));
    if (error + warning + hint === 0 && !(process.stderr.isTTY && files > 0)) return;
    const [errors, warnings] = [plural(error, 'error'), plural(warning, 'warning')];
    const total = hint ? `${errors}, ${warnings} and ${plural(hint, 'hint')}` : `${errors} and ${warnings}`;
    say(`${total} in ${plural(files, 'file')}`);
  }

  #count({ severity }: Finding): void {
    const { strict, hints, maxErrors } = this.#flags;
    if (severity === 'error' || (strict && (severity === 'warning' || hints))) {
      this.#hasStopped = this.#counts.failure === maxErrors;
      if (this.#hasStopped) throw new LimitReached();
      this.#counts.failure++;
      exitWith(EXIT_INVALID);
    }
    this.#counts[severity]++;
  }

  #record(record: object): void {
    this.#records.push(printable(JSON.stringify(record)));
  }

  #show({ file, finding, excerpt, count }: Entry): void {
    const { message, location = NOWHERE, severity, countedIn = '' } = finding;
    const tally = count > 1 ? ` (in ${this.#hasStopped ? 'at least ' : ''}${plural(count, countedIn)})` : '';
    // Only the reason and the place of this error are shown.
    showExcerpt(file, new ParseError('UNEXPECTED_TOKEN', message + tally, location), excerpt, severity);
  }
}
