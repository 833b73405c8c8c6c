import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { EXIT_TROUBLE, exitWith } from './failure.js';
import { examples } from './flags.js';
import { joinSupervisorsTerminal } from './memory/supervised-terminal.js';
import { standardStream } from './terminal/streams.js';

/** Each is loaded only if it is the one to run, or to be listed. */
const COMMANDS = new Map<string, () => Promise<(program: Command) => void>>([
  ['convert', async () => (await import('./commands/convert.js')).addConvert],
  ['validate', async () => (await import('./commands/validate.js')).addValidate],
  ['fmt', async () => (await import('./commands/fmt.js')).addFmt],
  ['diff', async () => (await import('./commands/diff.js')).addDiff],
  ['describe', async () => (await import('./commands/describe.js')).addDescribe],
  ['vocab', async () => (await import('./commands/vocab.js')).addVocab],
]);

function version(): string {
  const manifest: unknown = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  return typeof manifest === 'object' && manifest && 'version' in manifest ? String(manifest.version) : 'unknown';
}

/** Runs any command line, given without the program's own name. */
export async function runProgram(args: readonly string[]): Promise<void> {
  joinSupervisorsTerminal();
  const program = new Command('rdfx')
    .description('Convert, check, format and compare RDF in Turtle, TriG, N-Triples and N-Quads.')
    .version(version())
    .addHelpText(
      'after',
      `${examples('rdfx convert data.nt -o data.ttl')}\n\nExit codes: 0 success, 1 invalid data or a difference, 2 wrong usage or I/O.`,
    )
    .showHelpAfterError('(add --help for usage)')
    .configureOutput({
      writeOut: (text) => standardStream('stdout').write(text),
      writeErr: (text) => standardStream('stderr').write(text),
    })
    .exitOverride();
  const named = COMMANDS.get(args[0]);
  for (const load of named ? [named] : COMMANDS.values()) (await load())(program);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    exitWith(error.exitCode === 0 ? 0 : EXIT_TROUBLE);
  }
}
