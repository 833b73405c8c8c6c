import { graphs } from '@rdfx/dataset';
import { add, type Description } from '@rdfx/description';
import { descriptions } from '@rdfx/graph';
import { commonPrefixes, prefix } from '@rdfx/prefixmap';
import { type Command, InvalidArgumentError } from 'commander';
import { EXIT_INVALID, Failure } from '../failure.js';
import { examples, iriFlag, withInputFlags } from '../flags.js';
import { Input, type InputFlags } from '../io/input.js';
import { writeOutput } from '../io/output.js';
import { loadInputs } from '../reading.js';
import { vocabularyModule } from '../vocabulary-module.js';

interface Flags extends InputFlags {
  readonly namespace: string;
  readonly name?: string;
  readonly output?: string;
}

/** Reserved in a module, and the name that the module imports under. */
const TAKEN_NAMES = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public rdfx
  return static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

function isName(value: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(value) && !TAKEN_NAMES.has(value);
}

function nameFlag(value: string): string {
  if (!isName(value)) throw new InvalidArgumentError('Use a JavaScript identifier, such as FOAF.');
  return value;
}

async function vocab(path: string, flags: Flags): Promise<void> {
  const { namespace } = flags;
  const input = new Input(path, flags);
  const dataset = await loadInputs([input], () => ({ base: flags.base ?? input.url }));
  const terms = new Map<string, Description>();
  for (const described of graphs(dataset).flatMap(descriptions)) {
    const { termType, value } = described.subject;
    if (termType !== 'NamedNode' || !value.startsWith(namespace) || value === namespace) continue;
    const local = value.slice(namespace.length);
    terms.set(local, add(terms.get(local) ?? described, described));
  }
  if (!terms.size) throw new Failure(EXIT_INVALID, `${input.name} describes no term in ${namespace}`);

  const usual = (prefix(dataset.prefixes, namespace) || prefix(commonPrefixes, namespace) || '')
    .toUpperCase()
    .replace(/[.-]/g, '_');
  await writeOutput([vocabularyModule(flags.name ?? (isName(usual) ? usual : 'NS'), namespace, terms)], flags.output);
}

export function addVocab(program: Command): void {
  withInputFlags(program.command('vocab'))
    .summary('generate a typed namespace for TypeScript')
    .description(
      'Generate a TypeScript module with a closed namespace of the terms that a file describes, documented by their comments.',
    )
    .argument('<file>', 'the vocabulary, or - for standard input')
    .requiredOption('--namespace <iri>', 'what the IRIs of the terms start with', iriFlag)
    .option('--name <name>', "the name to export (default: the namespace's prefix in capitals)", nameFlag)
    .option('-o, --output <file>', 'write to a file')
    .addHelpText('after', examples('rdfx vocab schemaorg.ttl --namespace https://schema.org/ -o schema.ts'))
    .action(vocab);
}
