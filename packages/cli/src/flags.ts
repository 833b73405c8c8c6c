import { isAbsolute } from '@rdfx/iri';
import { isValidIriRef, isValidPrefix } from '@rdfx/prefixmap';
import { coerceFormat, type Format } from '@rdfx/turtle';
import { type Command, InvalidArgumentError } from 'commander';
import { formatOfExtension } from './io/formats.js';

export const FORMAT_NAMES = 'turtle, trig, ntriples or nquads';

export function formatFlag(value: string): Format {
  try {
    return formatOfExtension(value.toLowerCase()) ?? coerceFormat(value);
  } catch {
    throw new InvalidArgumentError(`Use ${FORMAT_NAMES}.`);
  }
}

export function iriFlag(value: string): string {
  const text = value.replace(/^<(.*)>$/, '$1');
  if (!isAbsolute(text) || !isValidIriRef(text))
    throw new InvalidArgumentError('Use an absolute IRI, such as http://example.org/.');
  return text;
}

export function prefixFlag(value: string, earlier: [string, string][] = []): [string, string][] {
  const match = /^([^=]*?):?=(.*)$/s.exec(value);
  if (!match || !isValidPrefix(match[1]))
    throw new InvalidArgumentError('Use prefix=IRI, such as ex=http://example.org/.');
  return [...earlier, [match[1], iriFlag(match[2])]];
}

function encodingFlag(value: string): string {
  try {
    return new TextDecoder(value).encoding;
  } catch {
    throw new InvalidArgumentError('Use the name of an encoding, such as windows-1252, iso-8859-2 or shift_jis.');
  }
}

/** Adds the flags of `InputFlags`. */
export function withInputFlags(command: Command, { hasBase = true } = {}): Command {
  command
    .option('--from <format>', `${FORMAT_NAMES} (default: by extension, else turtle)`, formatFlag)
    .option('--encoding <name>', 'the encoding of input that is not UTF-8, such as windows-1252', encodingFlag);
  return hasBase
    ? command.option('--base <iri>', "the base for relative IRI references (default: the file's URL)", iriFlag)
    : command;
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  $ ${line}`).join('\n')}`;
}
