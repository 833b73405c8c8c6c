import { formatOfExtension } from '../io/formats.js';
import type { ConvertFlags } from './flags.js';

const FORMAT_FLAGS = new Map<string, 'from' | 'to'>([
  ['--from', 'from'],
  ['--to', 'to'],
]);

function isOperand(arg: string): boolean {
  return arg === '-' || !arg.startsWith('-');
}

/**
 * Understands a `convert` with only files, formats and `-o`, since loading the parser of command lines takes as long as
 * converting several megabytes. All else, and every mistake, is left to that parser.
 */
export function plainConversion([command, ...args]: readonly string[]):
  { paths: string[]; flags: ConvertFlags } | undefined {
  if (command !== 'convert') return undefined;
  const paths: string[] = [];
  let flags: ConvertFlags = {};
  for (let arg; (arg = args.shift()) !== undefined;) {
    if (isOperand(arg)) {
      paths.push(arg);
      continue;
    }
    const value = args.shift();
    if (value === undefined) return undefined;
    const [key, format] = [FORMAT_FLAGS.get(arg), formatOfExtension(value)];
    if (key && format) flags = { ...flags, [key]: format };
    else if (arg === '-o' || arg === '--output') flags = { ...flags, output: value };
    else return undefined;
  }
  return { paths, flags };
}
