import { match } from '@rdfx/dataset';
import { type IRI, relativize, resolve } from '@rdfx/iri';
import { commonPrefixes, expand } from '@rdfx/prefixmap';
import type { Command } from 'commander';
import { descriptionOf } from '../describe/description.js';
import { type Declarations, excerpt } from '../describe/excerpt.js';
import { EXIT_INVALID, Failure } from '../failure.js';
import { examples, withInputFlags } from '../flags.js';
import { Input, type InputFlags } from '../io/input.js';
import { writeOutput } from '../io/output.js';
import { guardMemory } from '../memory/guard.js';
import { outputPrefixes } from '../output-prefixes.js';
import { prettyPieces } from '../pretty.js';
import { standInBase } from '../stand-in-base.js';

/** What the user may have meant, most likely first. `<…>` is never a prefixed name. */
function candidates(
  resource: string,
  declared: Declarations,
  base: string | undefined,
  fileUrl: string | undefined,
): IRI[] {
  const reference = resource.replace(/^<(.*)>$/, '$1');
  const names = reference === resource ? [expand(declared.prefixes, resource), expand(commonPrefixes, resource)] : [];
  // The IRIs that `convert --to ntriples` prints start with the file's real URL, which `base` stands in for.
  const real = resolve(reference, fileUrl);
  const byUrl = real && fileUrl ? [resolve(relativize(real, fileUrl), base)] : [];
  return [...names, resolve(reference, declared.base), resolve(reference, base), ...byUrl].filter(
    (iri) => iri !== undefined,
  );
}

async function describe(path: string, resource: string, flags: InputFlags): Promise<void> {
  await guardMemory(
    [path],
    'describe holds all of a pipe, of RDF/XML and of JSON-LD, so give it a file of another format',
  );
  const input = new Input(path, flags);
  const standIn = flags.base === undefined ? standInBase(input) : undefined;
  const base = flags.base ?? standIn;
  const meanings = (declared: Declarations): IRI[] => candidates(resource, declared, base, standIn && input.url);
  const dataset = await excerpt(input, base, meanings);
  const meant = meanings(dataset).find((iri) => [...match(dataset, iri)].length > 0);
  if (!meant) throw new Failure(EXIT_INVALID, `${input.name} says nothing about ${resource}`);
  const quads = descriptionOf(dataset, meant);
  await writeOutput(
    prettyPieces(quads, dataset, flags.base, standIn, { prefixes: outputPrefixes([], dataset.prefixes) }),
  );
}

export function addDescribe(program: Command): void {
  withInputFlags(program.command('describe'))
    .summary('print one resource as Turtle')
    .description(
      'Print one resource, its blank nodes and its annotations as pretty Turtle, or as TriG if it is described in named graphs.',
    )
    .argument('<file>', 'the file to read, or - for standard input')
    .argument('<resource>', 'an IRI or a prefixed name')
    .addHelpText('after', examples('rdfx describe schemaorg.ttl schema:Person'))
    .action(describe);
}
