import { codeOf, EXIT_INVALID, Failure, messageOf } from '../failure.js';
import { isForeign, isLineBased } from '../io/formats.js';
import { Input, orStandardInput } from '../io/input.js';
import { writeOutput } from '../io/output.js';
import type { ConvertFlags } from './flags.js';
import { Sources } from './sources.js';
import { StreamedConversion } from './streamed.js';
import { checkDestinations, outputFormat, outputSyntax } from './target.js';

const FOREIGN_ADVICE = 'RDF/XML and JSON-LD are held in memory; split the input';

function memoryAdvice({ sort, stableLabels }: ConvertFlags): string {
  if (sort) return '--sort holds all the data; leave it out, or pipe --to nquads through sort -u';
  if (stableLabels) return '--stable-labels holds all the data; leave it out';
  return 'pretty output holds all the data; add --stream, or write --to ntriples or nquads';
}

/** A pipe is not looked into, since a child process could then no longer have all of it. */
async function hasForeign(inputs: readonly Input[]): Promise<boolean> {
  for (const input of inputs) if (isForeign(input.isRepeatable ? await input.syntax() : input.flags.from)) return true;
  return false;
}

function withGraphAdvice(error: unknown): unknown {
  if (codeOf(error) !== 'NAMED_GRAPH') return error;
  return new Failure(EXIT_INVALID, `${messageOf(error)}; or pick one with --graph, or merge them with --union`);
}

export async function convert(paths: string[], flags: ConvertFlags): Promise<void> {
  const inputs = orStandardInput(paths).map((path) => new Input(path, flags));
  checkDestinations(inputs, flags);
  const format = outputFormat(flags);
  const streams = !flags.sort && !flags.stableLabels && (flags.stream === true || isLineBased(format));
  if (!streams || (await hasForeign(inputs)))
    await (await import('../memory/guard.js')).guardMemory(paths, streams ? FOREIGN_ADVICE : memoryAdvice(flags));

  const syntax = await outputSyntax(inputs, flags);
  const rejects = flags.rejects === undefined ? undefined : new (await import('./rejects.js')).Rejects(flags.rejects);
  const sources = new Sources(inputs, flags, format, rejects);
  try {
    const pieces = streams
      ? new StreamedConversion(sources, syntax)
      : await (await import('./whole.js')).convertedWhole(sources, syntax);
    await writeOutput(sources.localPaths.watched(pieces), flags.output);
  } catch (error) {
    await rejects?.abandon();
    throw withGraphAdvice(error);
  }
  sources.report();
}
