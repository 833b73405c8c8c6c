import type { IRI } from '@rdfx/iri';
import type { Format, ParserOptions, ReadOptions } from '@rdfx/turtle';
import { isForeign, isLineBased } from '../io/formats.js';
import { firstWithBase, type Input } from '../io/input.js';
import { outputStats } from '../io/output.js';
import { isSameFile } from '../io/paths.js';
import { readInSteps } from '../reading.js';
import { standInBase } from '../stand-in-base.js';
import { warn } from '../terminal/say.js';
import { plural } from '../terminal/style.js';
import type { ConvertFlags } from './flags.js';
import { GraphChoice } from './graph-choice.js';
import { LocalPaths } from './local-paths.js';
import type { Rejects } from './rejects.js';
import { Repairs } from './repairs.js';
import { Skipping } from './skipping.js';

/** Pauses after each chunk of an input, and in the end gives the number of statements that were read. */
export type Steps = AsyncGenerator<void, number>;

/** Reads the inputs of a conversion as the flags say, and keeps note of all that does not reach the output. */
export class Sources {
  readonly flags: ConvertFlags;
  /** The prefixes of `--prefix`. */
  readonly given: ReadonlyMap<string, string>;
  readonly keepsRelative: boolean;
  /** The base that the output's references are relative to, if they stay relative. */
  readonly standIn: string | undefined;
  readonly graphChoice: GraphChoice | undefined;
  readonly localPaths = new LocalPaths();
  readonly #inputs: readonly Input[];
  readonly #first: Input | undefined;
  /** The input whose place the output takes. */
  readonly #replaced: Input | undefined;
  readonly #rejects: Rejects | undefined;
  readonly #skipping: Skipping | undefined;
  readonly #repairs: Repairs | undefined;
  #lostComments = 0;

  constructor(inputs: readonly Input[], flags: ConvertFlags, format: Format | undefined, rejects: Rejects | undefined) {
    this.flags = flags;
    this.given = new Map(flags.prefix);
    this.keepsRelative = flags.base === undefined && !isLineBased(format);
    this.#inputs = inputs;
    this.#first = firstWithBase(inputs);
    this.standIn = this.#first && this.keepsRelative ? standInBase(this.#first) : undefined;
    this.graphChoice = flags.union || flags.graph !== undefined ? new GraphChoice(flags) : undefined;
    const old = outputStats(flags.output);
    this.#replaced = inputs.find(({ stats }) => isSameFile(stats, old));
    this.#rejects = rejects;
    this.#skipping = flags.skipErrors ? new Skipping(rejects) : undefined;
    this.#repairs = flags.repair ? new Repairs() : undefined;
  }

  /** Has `read` take each input in turn. It throws, before any output is final, if the result would be empty in error. */
  async *inSteps(read: (input: Input, options: ReadOptions) => Steps): AsyncGenerator<void> {
    for (const [index, input] of this.#inputs.entries()) {
      const kept = yield* read(input, await this.#optionsFor(input, index));
      this.#skipping?.endInput(input, kept);
    }
    await this.#rejects?.close();
    this.#skipping?.checkKept();
    this.graphChoice?.checkFound();
  }

  /** Call this after each step, so that skipped text does not pile up. */
  async settle(): Promise<void> {
    await this.#rejects?.flush();
  }

  /** Reads an input as quads, of the chosen graphs. */
  async *quadsOf(input: Input, options: ParserOptions): Steps {
    const choice = this.graphChoice;
    let count = 0;
    yield* readInSteps(input, {
      ...options,
      onQuad(quad) {
        count++;
        const picked = choice ? choice.pick(quad) : quad;
        if (picked) options.onQuad(picked);
      },
      onPrefix(prefix, namespace) {
        choice?.addPrefix(prefix, namespace);
        options.onPrefix?.(prefix, namespace);
      },
    });
    return count;
  }

  /** Says what was changed or left out. */
  report(): void {
    this.localPaths.report();
    if (this.#replaced && this.#lostComments) {
      const lost = plural(this.#lostComments, 'comment');
      warn(`${this.#replaced.name} was replaced without its ${lost}; rdfx fmt lays Turtle out and keeps comments`);
    }
    this.#repairs?.report();
    this.#skipping?.report();
  }

  async #optionsFor(input: Input, index: number): Promise<ReadOptions> {
    const isAlone = this.#inputs.length === 1;
    const foreign = isForeign(await input.syntax());
    const repairs = this.#repairs;
    return {
      ...this.#baseOptions(input, foreign),
      prefixes: this.given,
      // Labels are the same on every run, and those of different files stay apart.
      blankNodes: isAlone ? 'keep' : 'fresh',
      blankNodePrefix: isAlone ? 'b' : `b${index + 1}`,
      onComment: input === this.#replaced ? () => this.#lostComments++ : undefined,
      onRepair: repairs && ((repair) => repairs.add(input, repair)),
      ...this.#skipping?.optionsFor(input, foreign),
    };
  }

  #baseOptions(input: Input, foreign: boolean): ReadOptions {
    if (this.keepsRelative) return { base: standInBase(input, this.#first) };
    if (this.flags.base !== undefined || input.url === undefined) return { base: this.flags.base };
    // The readers of other formats do not tell when they resolve a reference.
    if (foreign) this.localPaths.suspect = input.name;
    const onRelative = ({ value }: IRI): void => {
      if (value.startsWith('file:')) this.localPaths.suspect = input.name;
    };
    return { base: input.url, onRelative };
  }
}
