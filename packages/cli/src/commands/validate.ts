import { ParseError } from '@rdfx/turtle';
import type { Command } from 'commander';
import { EXIT_INVALID, exitWith, messageOf } from '../failure.js';
import { examples, withInputFlags } from '../flags.js';
import { forEachInput } from '../io/folders.js';
import type { Input, InputFlags } from '../io/input.js';
import { writeOutput } from '../io/output.js';
import { parseInSteps } from '../reading.js';
import { reasonOf, reportFailure, say, type Severity, showDiagnostic } from '../terminal/report.js';
import { plural, printable } from '../terminal/style.js';

interface Flags extends InputFlags {
  readonly json?: boolean;
  readonly strict?: boolean;
}

type Report = (error: ParseError, severity: Severity) => void;

async function check(input: Input, base: string | undefined, report: Report): Promise<void> {
  const steps = parseInSteps(input, {
    base: base ?? input.url,
    onQuad: () => undefined,
    onWarning: (warning) => report(warning, 'warning'),
    onError: (error) => {
      // In a file of another format, every line would be one more error.
      if (error.code === 'WRONG_FORMAT') throw error;
      report(error, 'error');
    },
  });
  try {
    while (!(await steps.next()).done);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    report(error, 'error');
  }
}

function asJsonArray(records: readonly object[]): string {
  const lines = records.map((record) => `  ${printable(JSON.stringify(record))}`);
  return lines.length ? `[\n${lines.join(',\n')}\n]\n` : '[]\n';
}

async function validate(paths: string[], flags: Flags): Promise<void> {
  const counts = { file: 0, error: 0, warning: 0 };
  const records: object[] = [];
  await forEachInput(
    paths,
    flags,
    () => true,
    async (input) => {
      counts.file++;
      await check(input, flags.base, (error, severity) => {
        counts[severity]++;
        if (severity === 'error' || flags.strict) exitWith(EXIT_INVALID);
        const { line, column, offset, code } = error;
        if (!flags.json) showDiagnostic(input, error, severity);
        else records.push({ file: input.name, line, column, offset, severity, code, message: reasonOf(error) });
      });
    },
    (error, file) => {
      reportFailure(error);
      records.push({ file, severity: 'error', code: 'UNREADABLE', message: messageOf(error) });
    },
  );
  if (flags.json) await writeOutput([asJsonArray(records)]);
  else if (counts.error + counts.warning > 0 || (process.stderr.isTTY && counts.file > 0)) {
    say(`${plural(counts.error, 'error')} and ${plural(counts.warning, 'warning')} in ${plural(counts.file, 'file')}`);
  }
}

export function addValidate(program: Command): void {
  withInputFlags(program.command('validate'))
    .summary('report every error and warning')
    .description('Report every syntax error, and warn of invalid IRIs, invalid language tags and ill-typed literals.')
    .argument('[paths...]', 'files or folders, or - for standard input')
    .option('--json', 'print the findings as a JSON array on standard output')
    .option('--strict', 'fail on warnings too')
    .addHelpText('after', examples('rdfx validate ontology/ --strict'))
    .action(validate);
}
