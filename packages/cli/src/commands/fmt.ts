import { reformat } from '@rdfx/turtle';
import { type Command, Option } from 'commander';
import { EXIT_INVALID, exitWith, usageFailure } from '../failure.js';
import { examples, withInputFlags } from '../flags.js';
import { forEachInput } from '../io/folders.js';
import { isLineBased } from '../io/formats.js';
import type { Input, InputFlags } from '../io/input.js';
import { writeOutput } from '../io/output.js';
import { explained, say } from '../terminal/report.js';

interface Flags extends InputFlags {
  readonly check?: boolean;
  readonly write?: boolean;
}

async function format(input: Input, flags: Flags): Promise<void> {
  if (isLineBased(input.format))
    throw usageFailure(`${input.name}: fmt is for Turtle and TriG; to tidy ${input.format}, use convert`);
  if (flags.write && input.url === undefined) throw usageFailure(`${input.name}: --write needs a file`);
  const source = await input.whole();
  let text: string;
  try {
    text = reformat(source, { format: input.format });
  } catch (error) {
    throw explained(input, error);
  }

  if (!flags.check && !flags.write) await writeOutput([text]);
  else if (source.equals(Buffer.from(text))) return;
  else if (flags.write) await writeOutput([text], input.path, input.compression ?? 'none');
  else {
    say(`${input.name}: not formatted`);
    exitWith(EXIT_INVALID);
  }
}

export function addFmt(program: Command): void {
  withInputFlags(program.command('fmt'), { isTextOnly: true })
    .summary('format Turtle and TriG, keeping comments')
    .description(
      'Lay Turtle and TriG out again. Comments, order and the spelling of terms stay. Prints the result, unless a flag is given.',
    )
    .argument('[paths...]', 'files or folders, or - for standard input')
    .addOption(
      new Option('--check', 'name the files that are not formatted, and fail if there are any').conflicts('write'),
    )
    .option('--write', 'replace each file with its formatted text')
    .addHelpText('after', examples('rdfx fmt --write ontology/', 'rdfx fmt --check .'))
    .action((paths: string[], flags: Flags) =>
      forEachInput(
        paths,
        flags,
        (candidate) => !isLineBased(candidate),
        (input) => format(input, flags),
      ),
    );
}
