import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { addConvert } from './commands/convert.js';
import { addDescribe } from './commands/describe.js';
import { addDiff } from './commands/diff.js';
import { addFmt } from './commands/fmt.js';
import { addValidate } from './commands/validate.js';
import { addVocab } from './commands/vocab.js';
import { EXIT_TROUBLE, exitWith } from './failure.js';
import { examples } from './flags.js';
import { joinSupervisor } from './memory/supervised.js';
import { clearProgress } from './terminal/progress.js';
import { reportFailure } from './terminal/report.js';

function version(): string {
  const manifest: unknown = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  return typeof manifest === 'object' && manifest && 'version' in manifest ? String(manifest.version) : 'unknown';
}

joinSupervisor();

// A failed write reaches its caller through the write's callback. Without a listener it would also crash the process.
process.stdout.on('error', () => undefined);
process.stderr.on('error', () => undefined);

const program = new Command('rdfx')
  .description('Convert, check, format and compare RDF in Turtle, TriG, N-Triples and N-Quads.')
  .version(version())
  .addHelpText(
    'after',
    `${examples('rdfx convert data.nt -o data.ttl')}\n\nExit codes: 0 success, 1 invalid data or a difference, 2 wrong usage or I/O.`,
  )
  .showHelpAfterError('(add --help for usage)')
  .exitOverride();
for (const addCommand of [addConvert, addValidate, addFmt, addDiff, addDescribe, addVocab]) addCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) exitWith(error.exitCode === 0 ? 0 : EXIT_TROUBLE);
  else reportFailure(error);
} finally {
  clearProgress();
}
