import { type Command, InvalidArgumentError, Option } from 'commander';

const MAX_INDENT = 16;

function indentFlag(value: string): number | string {
  if (/^tabs?$/i.test(value)) return '\t';
  if (/^\d+$/.test(value) && Number(value) <= MAX_INDENT) return Number(value);
  throw new InvalidArgumentError(`Use a number from 0 to ${MAX_INDENT}, or tab.`);
}

function widthFlag(value: string): number {
  if (/^[1-9]\d*$/.test(value)) return Number(value);
  throw new InvalidArgumentError('Use a number of columns, such as 80.');
}

export function withLayoutFlags(command: Command): Command {
  return command
    .option('--indent <n|tab>', 'a number of spaces, or tab (default: 4)', indentFlag)
    .option('--width <columns>', 'the width at which lists are broken (default: 100)', widthFlag)
    .addOption(
      new Option('--end-of-line <kind>', 'the line ends to write; lf by default').choices(['lf', 'crlf', 'keep']),
    )
    .option('--trailing-semicolon', 'end the last line of a statement in ; too')
    .option('--editorconfig', 'take indent, width and line ends from .editorconfig files; flags outrank them');
}
