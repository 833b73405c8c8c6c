import { createFormatter, type LayoutOptions } from '@rdfx/turtle';
import { type Command, Option } from 'commander';
import { EXIT_INVALID, exitWith, usageFailure } from '../failure.js';
import { examples, repeatedFlag, withInputFlags } from '../flags.js';
import { readSource, type Source } from '../fmt/source.js';
import { unifiedDiff } from '../fmt/unified-diff.js';
import { isFormatted, textOf, verdictOn } from '../fmt/verdict.js';
import { forEachInput } from '../io/folders.js';
import type { Syntax } from '../io/formats.js';
import type { Input, InputFlags } from '../io/input.js';
import { writeOutput } from '../io/output.js';
import { withLayoutFlags } from '../layout/flags.js';
import { type LayoutFlags, layoutFor } from '../layout/settings.js';
import { guardMemory } from '../memory/guard.js';
import { explained, say } from '../terminal/report.js';

interface Flags extends InputFlags, LayoutFlags {
  readonly check?: boolean;
  readonly diff?: boolean;
  readonly write?: boolean;
  readonly ignorePath?: string[];
}

function isFormattable(syntax: Syntax): boolean {
  return syntax === 'turtle' || syntax === 'trig';
}

/** Kept as bytes, which neither the heap nor the longest string limits. */
function formattedBytes({ input, bytes }: Source, layout: LayoutOptions): Buffer {
  const pieces: Buffer[] = [];
  const onText = (text: string): void => void pieces.push(Buffer.from(text));
  const formatter = createFormatter({ ...layout, format: input.format, onText });
  try {
    formatter.write(bytes);
    formatter.end();
  } catch (error) {
    throw explained(input, error);
  }
  return Buffer.concat(pieces);
}

async function format(input: Input, flags: Flags): Promise<void> {
  if (flags.write && !input.isRepeatable) throw usageFailure(`${input.name}: --write needs a file`);
  const syntax = await input.syntax();
  if (!isFormattable(syntax))
    throw usageFailure(`${input.name}: fmt is for Turtle and TriG; to tidy ${syntax}, use convert`);
  const source = await readSource(input);
  const formatted = formattedBytes(source, await layoutFor(input.isRepeatable ? input.path : undefined, flags));

  if (!flags.check && !flags.diff && !flags.write) return writeOutput([formatted]);
  if (isFormatted(source, formatted)) return;
  if (flags.write) return writeOutput([formatted], input.path, source.input.compression ?? 'none');
  exitWith(EXIT_INVALID);
  say(`${input.name}: ${verdictOn(source, formatted)}`);
  if (flags.diff) await writeOutput(unifiedDiff(input.name, textOf(source), formatted.toString()));
}

async function fmt(paths: string[], flags: Flags): Promise<void> {
  const isIgnored = flags.ignorePath && (await import('../fmt/ignoring.js')).ignoredBy(flags.ignorePath);
  await guardMemory(paths, flags.diff ? 'use --check in place of --diff' : 'split the longest statement');
  await forEachInput(paths, flags, isFormattable, async (input) => {
    if (!isIgnored?.(input.path)) await format(input, flags);
  });
}

export function addFmt(program: Command): void {
  const command = program
    .command('fmt')
    .summary('format Turtle and TriG, keeping comments')
    .description(
      'Lay Turtle and TriG out again. Comments, order and the spelling of terms stay. Prints the result, unless --check, --diff or --write is given.',
    )
    .argument('[paths...]', 'files or folders, or - for standard input')
    .addOption(
      new Option('--check', 'name the files that are not formatted, and fail if there are any').conflicts('write'),
    )
    .addOption(new Option('--diff', 'as --check, and print what would change').conflicts('write'))
    .option('--write', 'replace each file with its formatted text')
    .option('--ignore-path <file>', 'skip what a file in the syntax of .gitignore names; may be repeated', repeatedFlag)
    .addHelpText('after', examples('rdfx fmt --write ontology/', 'rdfx fmt --check --editorconfig .'))
    .action(fmt);
  withInputFlags(withLayoutFlags(command), { isTextOnly: true });
}
