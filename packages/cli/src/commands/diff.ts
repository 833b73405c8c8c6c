import { type Command, Option } from 'commander';
import { changedStatements, statementLines } from '../diff/statement-lines.js';
import { readVersions } from '../diff/versions.js';
import { EXIT_INVALID, exitWith } from '../failure.js';
import { examples, withInputFlags } from '../flags.js';
import { extensionOf, formatOfExtension } from '../io/formats.js';
import { firstWithBase, Input, type InputFlags, orStandardInput } from '../io/input.js';
import { writeOutput } from '../io/output.js';
import { guardMemory } from '../memory/guard.js';

interface Flags extends InputFlags {
  readonly pretty?: boolean;
  readonly to?: 'sparql';
}

const ADVICE = 'diff holds both files, so compare them in parts, or convert both to N-Triples for sort and comm';

/** The output in pieces, or `undefined` if the files hold the same. */
async function differences(older: Input, newer: Input, flags: Flags): Promise<Iterable<string> | undefined> {
  // One base for both, or two copies of a file would differ in every relative reference.
  const base = flags.base ?? firstWithBase([older, newer])?.url;
  if (flags.to) return (await import('../diff/update.js')).sparqlUpdate(older, newer, base);
  const versions = await readVersions(older, newer, base);
  if (flags.pretty) {
    const { reviewLines } = await import('../diff/review.js');
    const lines = reviewLines(versions, flags.base === undefined ? base : undefined);
    return lines.length ? lines : undefined;
  }
  const changes = changedStatements(versions);
  return changes.length ? statementLines(changes) : undefined;
}

async function diff(first: string, second: string, flags: Flags): Promise<void> {
  const paths = orStandardInput([first, second]);
  await guardMemory(paths, ADVICE);
  // What is piped in is most often another version of the other file. TriG also reads Turtle and N-Triples.
  const piped = paths.some((path) => formatOfExtension(extensionOf(path)) === 'nquads') ? 'nquads' : 'trig';
  const [older, newer] = paths.map((path) => new Input(path, flags, path === '-' ? piped : 'turtle'));
  const output = await differences(older, newer, flags);
  if (!output) return;
  exitWith(EXIT_INVALID);
  await writeOutput(output);
}

export function addDiff(program: Command): void {
  withInputFlags(program.command('diff'))
    .summary('show the triples added and removed')
    .description(
      'Show the triples removed (-) and added (+), whatever the layout, prefixes, format or blank node labels. Exits with 1 if there are any.',
    )
    .argument('<a>', 'the old file, or - for standard input')
    .argument('<b>', 'the new file, or - for standard input')
    .option('--pretty', 'for review: with prefixes, by resource, and nested changes in context')
    .addOption(
      new Option('--to <format>', 'print the update that turns the old into the new')
        .choices(['sparql'])
        .conflicts('pretty'),
    )
    .addHelpText(
      'after',
      examples('rdfx diff old.ttl new.nt', 'git show HEAD:shapes.ttl | rdfx diff --pretty - shapes.ttl'),
    )
    .action(diff);
}
