import { isAbsolute } from '@rdfx/iri';
import { isValidIriRef, isValidPrefix } from '@rdfx/prefixmap';
import { coerceFormat, type Format } from '@rdfx/turtle';
import { type Command, InvalidArgumentError } from 'commander';
import { encodingNamed } from './io/encodings.js';
import { foreignFormatOfExtension, FORMAT_NAMES, formatOfExtension, type Syntax } from './io/formats.js';
import type { InputFlags } from './io/input.js';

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

export function repeatedFlag(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function syntaxFlag(value: string): Syntax {
  const name = value.toLowerCase();
  if (/^(?:rdf[/-]?xml|application\/rdf\+xml)$/.test(name)) return 'rdfxml';
  if (/^(?:json-ld|application\/ld\+json)$/.test(name)) return 'jsonld';
  try {
    return foreignFormatOfExtension(name) ?? formatFlag(value);
  } catch {
    throw new InvalidArgumentError(`Use ${FORMAT_NAMES}, or else rdfxml or jsonld.`);
  }
}

/** The last `=` divides, since a URL may have a query. */
function contextFlag(value: string, earlier?: ReadonlyMap<string, string>): ReadonlyMap<string, string> {
  const match = /^(.+)=(.+)$/s.exec(value);
  if (!match) throw new InvalidArgumentError('Use URL=FILE, such as https://schema.org/=context.jsonld.');
  return new Map(earlier).set(match[1], match[2]);
}

/** Adds the flags of `InputFlags`. A command that `isTextOnly` makes no triples, and so has no base or other formats. */
export function withInputFlags(command: Command, { isTextOnly = false } = {}): Command {
  const formats = isTextOnly ? 'turtle or trig' : 'turtle, trig, ntriples, nquads, rdfxml or jsonld';
  command
    .option('--from <format>', `${formats} (default: by extension or content, else turtle)`, syntaxFlag)
    .option('--encoding <name>', 'the encoding of input that is not UTF-8, such as windows-1252')
    // The list of encodings is loaded on demand, which a flag's own parser cannot wait for.
    .hook('preAction', async () => {
      const { encoding } = command.opts<InputFlags>();
      if (encoding !== undefined) command.setOptionValue('encoding', await encodingNamed(encoding));
    });
  if (isTextOnly) return command;
  return command
    .option('--base <iri>', "the base for relative IRI references (default: the file's URL)", iriFlag)
    .option('--context <url=file>', 'a file that stands for a remote JSON-LD context; may be repeated', contextFlag);
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  $ ${line}`).join('\n')}`;
}
