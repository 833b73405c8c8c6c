import { type Command, InvalidArgumentError } from 'commander';
import { examples, repeatedFlag, withInputFlags } from '../flags.js';
import { forEachInput } from '../io/folders.js';
import { Input, type InputFlags, orStandardInput } from '../io/input.js';
import { guardMemory } from '../memory/guard.js';
import { say } from '../terminal/report.js';
import type { Report } from '../validate/finding.js';
import { Reporter, type ReportFlags } from '../validate/reporter.js';
import { checkSyntax } from '../validate/syntax.js';

interface Flags extends InputFlags, ReportFlags {
  readonly shapes?: string[];
}

function countFlag(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError('Use a whole number from 1, such as 20.');
  return Number(value);
}

type Check = (input: Input, report: Report) => Promise<unknown>;

/** The check against shapes. If those cannot be read, that is reported, and only the syntax is checked. */
async function shapesCheck(
  files: readonly string[],
  paths: readonly string[],
  flags: Flags,
  reporter: Reporter,
): Promise<Check> {
  const { checkConformance, loadShapes } = await import('../shacl/index.js');
  await guardMemory([...files, ...orStandardInput(paths)], '--shapes holds each file whole, so split the data');
  // The flags that say how the data is written do not hold for the shapes.
  const { base, context } = flags;
  const inputs = files.map((path) => new Input(path, { ...(base && { base }), ...(context && { context }) }));
  const shapes = await loadShapes(inputs, reporter.visit);
  if (shapes) return (input, report) => checkConformance(input, shapes, report);
  say('rdfx: the shapes do not parse, so only the syntax of the data is checked');
  return checkSyntax;
}

async function validate(paths: string[], flags: Flags): Promise<void> {
  const reporter = new Reporter(flags);
  const check = flags.shapes ? await shapesCheck(flags.shapes, paths, flags, reporter) : checkSyntax;
  await forEachInput(
    paths,
    flags,
    () => true,
    (input) => reporter.visit(input, (report) => check(input, report)),
    (error, file) => reporter.unreadable(error, file),
  );
  await reporter.end();
}

export function addValidate(program: Command): void {
  withInputFlags(program.command('validate'))
    .summary('report every error and warning')
    .description(
      'Report every syntax error, warn of invalid IRIs, invalid language tags and ill-typed literals, and hint at likely slips.',
    )
    .argument('[paths...]', 'files or folders, or - for standard input')
    .option('--shapes <file>', 'check each file against these SHACL shapes; may be repeated', repeatedFlag)
    .option('--json', 'print the findings as a JSON array on standard output')
    .option('--strict', 'fail on warnings too')
    .option('--hints', 'with --strict, fail on hints too')
    .option('--max-errors <n>', 'stop after this many findings that fail the check', countFlag)
    .addHelpText('after', examples('rdfx validate ontology/ --strict', 'rdfx validate data.ttl --shapes shapes.ttl'))
    .action(validate);
}
