import type { IRI } from '@rdfx/iri';
import { prefixMap } from '@rdfx/prefixmap';
import type { Quad } from '@rdfx/term';
import { createWriter, type Format, type ReadOptions, type Writer } from '@rdfx/turtle';
import { type Command, Option } from 'commander';
import { usageFailure } from '../failure.js';
import { examples, FORMAT_NAMES, formatFlag, prefixFlag, withInputFlags } from '../flags.js';
import { extensionOf, formatOfExtension, isLineBased } from '../io/formats.js';
import { firstWithBase, Input, type InputFlags, orStandardInput } from '../io/input.js';
import { writeOutput } from '../io/output.js';
import { outputPrefixes, prettyText } from '../pretty.js';
import { loadInputs, readInSteps } from '../reading.js';
import { relativeTo, standInBase } from '../stand-in-base.js';
import { say, showDiagnostic } from '../terminal/report.js';
import { plural } from '../terminal/style.js';

interface Flags extends InputFlags {
  readonly to?: Format;
  readonly output?: string;
  readonly prefix?: [string, string][];
  readonly sort?: boolean;
  readonly stream?: boolean;
  readonly skipErrors?: boolean;
}

function outputFormat({ to, output }: Flags): Format | undefined {
  const extension = extensionOf(output ?? '');
  const format = to ?? formatOfExtension(extension);
  if (extension && !format)
    throw usageFailure(`cannot tell a format from ".${extension}": add --to with ${FORMAT_NAMES}`);
  return format;
}

class Conversion {
  skipped = 0;
  readonly #inputs: readonly Input[];
  readonly #flags: Flags;
  readonly #format: Format | undefined;
  readonly #given: Map<string, string>;
  readonly #keepsRelative: boolean;
  /** The file that the output's references are relative to. */
  readonly #first: Input | undefined;
  readonly #standIn: string | undefined;

  constructor(paths: readonly string[], flags: Flags) {
    this.#flags = flags;
    this.#format = outputFormat(flags);
    this.#inputs = orStandardInput(paths).map((path) => new Input(path, flags));
    this.#given = new Map(flags.prefix);
    this.#keepsRelative = flags.base === undefined && !isLineBased(this.#format);
    this.#first = firstWithBase(this.#inputs);
    this.#standIn = this.#first && this.#keepsRelative ? standInBase(this.#first) : undefined;
  }

  async run(): Promise<void> {
    const { sort, stream, output } = this.#flags;
    const streams = !sort && (stream === true || isLineBased(this.#format));
    await writeOutput(streams ? this.#streamed() : [await this.#whole()], output);
  }

  #readOptions(input: Input, index: number): ReadOptions {
    const isAlone = this.#inputs.length === 1;
    return {
      base: this.#keepsRelative ? standInBase(input, this.#first) : (this.#flags.base ?? input.url),
      prefixes: this.#given,
      // Labels are the same on every run, and those of different files stay apart.
      blankNodes: isAlone ? 'keep' : 'fresh',
      blankNodePrefix: isAlone ? 'b' : `b${index + 1}`,
      onError: this.#flags.skipErrors
        ? (error) => {
            // Skipping all of a file that is no Turtle would only lose it.
            if (error.code === 'WRONG_FORMAT') throw error;
            this.skipped++;
            showDiagnostic(input, error);
          }
        : undefined,
    };
  }

  async #whole(): Promise<string> {
    const dataset = await loadInputs(this.#inputs, (input, index) => this.#readOptions(input, index));
    return prettyText(dataset, dataset, this.#flags.base, this.#standIn, {
      format: this.#format,
      prefixes: outputPrefixes(this.#given, dataset.prefixes),
      order: this.#flags.sort ? 'sorted' : 'source',
    });
  }

  async *#streamed(): AsyncGenerator<Uint8Array> {
    const mayHaveGraphs = this.#inputs.some(({ format }) => format === 'trig' || format === 'nquads');
    const leading = new Map<string, IRI>();
    const pieces: Uint8Array[] = [];
    let writer: Writer | undefined;
    // Made at the first quad, when it is known whether the input has prefixes of its own.
    const start = (): Writer =>
      createWriter({
        format: this.#format ?? (mayHaveGraphs ? 'trig' : 'turtle'),
        prefixes: outputPrefixes(this.#given, prefixMap(leading)),
        unusedPrefixes: leading.size > 0,
        ...(this.#keepsRelative ? relativeTo(this.#standIn) : { base: this.#flags.base }),
        onBytes: (piece) => pieces.push(piece),
      });
    const onQuad = (quad: Quad): void => (writer ??= start()).write(quad);
    const onPrefix = (prefix: string, namespace: IRI): void => {
      if (!writer) leading.set(prefix, namespace);
      else if (!this.#given.has(prefix)) writer.addPrefix(prefix, namespace);
    };

    for (const [index, input] of this.#inputs.entries()) {
      const steps = readInSteps(input, { ...this.#readOptions(input, index), onQuad, onPrefix });
      try {
        while (!(await steps.next()).done) {
          writer?.flush();
          yield* pieces.splice(0);
        }
      } finally {
        await steps.return(undefined);
      }
    }
    (writer ?? start()).end();
    yield* pieces;
  }
}

export function addConvert(program: Command): void {
  withInputFlags(program.command('convert'))
    .summary('convert between Turtle, TriG, N-Triples and N-Quads')
    .description('Convert between the four formats. Several files are merged, their blank nodes kept apart.')
    .argument('[files...]', 'files to read, or - for standard input')
    .option('--to <format>', `${FORMAT_NAMES} (default: by -o, else turtle or trig)`, formatFlag)
    .option('-o, --output <file>', 'write to a file, which is replaced only once the new one is complete')
    .option('--prefix <p=iri>', 'a prefix to use; may be repeated', prefixFlag)
    .option('--sort', 'sort, so that the same graph gives the same bytes; holds all of it in memory')
    .addOption(new Option('--stream', 'write Turtle or TriG in constant memory, without nesting').conflicts('sort'))
    .option('--skip-errors', 'report each bad statement, skip the rest of it and go on')
    .addHelpText(
      'after',
      examples('rdfx convert data.ttl -o data.nt.gz', 'cat dump.nq | rdfx convert --from nquads --sort'),
    )
    .action(async (paths: string[], flags: Flags) => {
      const conversion = new Conversion(paths, flags);
      await conversion.run();
      if (flags.skipErrors) say(`rdfx: skipped ${plural(conversion.skipped, 'statement')}`);
    });
}
