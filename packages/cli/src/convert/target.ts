import type { Format, SyntaxOptions } from '@rdfx/turtle';
import { usageFailure } from '../failure.js';
import { markedEncoding } from '../io/encodings.js';
import { extensionOf, FORMAT_NAMES, formatOfExtension } from '../io/formats.js';
import type { Input } from '../io/input.js';
import { isSameDestination, isStandardOutput, outputStats } from '../io/output.js';
import { isSameFile } from '../io/paths.js';
import { layoutFor } from '../layout/settings.js';
import type { ConvertFlags } from './flags.js';

/** The writer's options, other than those that depend on the data. */
export interface OutputSyntax extends SyntaxOptions {
  readonly format: Format | undefined;
}

/** How far the first line end is looked for. */
const HEAD_BYTES = 1 << 16;

export function outputFormat({ to, output }: ConvertFlags): Format | undefined {
  const extension = extensionOf(output ?? '');
  const format = to ?? formatOfExtension(extension);
  if (extension && !format)
    throw usageFailure(`cannot tell a format from ".${extension}": add --to with ${FORMAT_NAMES}`);
  return format;
}

/** Refuses, before anything is read, destinations that would destroy an input or each other. */
export function checkDestinations(inputs: readonly Input[], { output = '-', rejects }: ConvertFlags): void {
  const inputAt = (path: string): Input | undefined => {
    const stats = outputStats(path);
    return inputs.find((input) => isSameFile(input.stats, stats));
  };
  // `>` has emptied it already, and after `>>` it would never end.
  const redirected = inputAt(output);
  if (redirected && isStandardOutput(output))
    throw usageFailure(`${redirected.name} is also standard output: to replace a file, use -o`);
  if (rejects === undefined) return;
  if (inputAt(rejects)) throw usageFailure(`--rejects ${rejects} would replace an input`);
  if (isSameDestination(rejects, output)) throw usageFailure(`--rejects ${rejects} is also the output`);
}

async function lineEndOf(input: Input): Promise<'lf' | 'crlf'> {
  const head = await input.head(HEAD_BYTES);
  return /^[^\n]*\r\n/.test(new TextDecoder(markedEncoding(head)).decode(head)) ? 'crlf' : 'lf';
}

export async function outputSyntax(inputs: readonly Input[], flags: ConvertFlags): Promise<OutputSyntax> {
  const { output = '-', directives, unusedPrefixes, languageTags } = flags;
  const layout = await layoutFor(isStandardOutput(output) ? undefined : output, flags);
  const endOfLine = layout.endOfLine === 'keep' ? await lineEndOf(inputs[0]) : layout.endOfLine;
  return { ...layout, format: outputFormat(flags), endOfLine, directives, unusedPrefixes, languageTags };
}
