import { type Dataset, graphs } from '@rdfx/dataset';
import { add, type Description } from '@rdfx/description';
import { descriptions } from '@rdfx/graph';
import { commonPrefixes, isValidPrefix, namespace as namespaceOf, prefix, prefixes } from '@rdfx/prefixmap';
import { type Command, InvalidArgumentError } from 'commander';
import { EXIT_INVALID, Failure, usageFailure } from '../failure.js';
import { examples, iriFlag, withInputFlags } from '../flags.js';
import { Input, type InputFlags } from '../io/input.js';
import { writeOutput } from '../io/output.js';
import { guardMemory } from '../memory/guard.js';
import { loadInputs } from '../loading.js';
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

/** The prefix in `foaf` or `foaf:`. */
function prefixIn(value: string): string | undefined {
  const name = value.replace(/:$/, '');
  return value !== '' && isValidPrefix(name) ? name : undefined;
}

function namespaceFlag(value: string): string {
  return prefixIn(value) === undefined ? iriFlag(value) : value;
}

/** The IRI that `--namespace` stands for. What looks like a prefix can also be a scheme, as `urn:` is. */
function namespaceIn(dataset: Dataset, given: string, file: string): string {
  const name = prefixIn(given);
  if (name === undefined) return given;
  const found = namespaceOf(dataset.prefixes, name) ?? namespaceOf(commonPrefixes, name);
  if (found) return found.value;
  if (given.endsWith(':') && termsIn(dataset, given).size > 0) return given;
  const declared = prefixes(dataset.prefixes).map((other) => `${other}:`);
  throw usageFailure(`${file} has no prefix ${name}: so give --namespace ${['an IRI', ...declared].join(' or ')}`);
}

/** Without its last character a namespace would give names such as `#Person`. */
function checkEnd(namespace: string, names: readonly string[]): void {
  const hasEnd = /[#/:]$/.test(namespace);
  for (const end of ['#', '/']) {
    const count = names.filter((name) => name.startsWith(end)).length;
    if (count === names.length || (count > 0 && !hasEnd))
      throw usageFailure(`the namespace ${namespace} lacks its '${end}': use --namespace '${namespace}${end}'`);
  }
}

/** The subjects in a namespace, by their local names. */
function termsIn(dataset: Dataset, namespace: string): Map<string, Description> {
  const terms = new Map<string, Description>();
  for (const described of graphs(dataset).flatMap(descriptions)) {
    const { termType, value } = described.subject;
    if (termType !== 'NamedNode' || !value.startsWith(namespace) || value === namespace) continue;
    const local = value.slice(namespace.length);
    terms.set(local, add(terms.get(local) ?? described, described));
  }
  return terms;
}

async function vocab(path: string, flags: Flags): Promise<void> {
  await guardMemory([path], 'vocab holds the whole file, so give it the vocabulary without its data');
  const input = new Input(path, flags);
  const dataset = await loadInputs([input], () => ({ base: flags.base ?? input.url }));
  const namespace = namespaceIn(dataset, flags.namespace, input.name);
  const terms = termsIn(dataset, namespace);
  if (!terms.size) throw new Failure(EXIT_INVALID, `${input.name} describes no term in ${namespace}`);
  checkEnd(namespace, [...terms.keys()]);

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
    .requiredOption('--namespace <iri>', 'what the IRIs of the terms start with, or a prefix for that', namespaceFlag)
    .option('--name <name>', "the name to export (default: the namespace's prefix in capitals)", nameFlag)
    .option('-o, --output <file>', 'write to a file')
    .addHelpText('after', examples('rdfx vocab schemaorg.ttl --namespace schema -o schema.ts'))
    .action(vocab);
}
