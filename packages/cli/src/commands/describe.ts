import { type Dataset, match } from '@rdfx/dataset';
import { type IRI, relativize, resolve } from '@rdfx/iri';
import { commonPrefixes, expand } from '@rdfx/prefixmap';
import { type Quad, RDF, type Resource, triple } from '@rdfx/term';
import type { Command } from 'commander';
import { EXIT_INVALID, Failure } from '../failure.js';
import { examples, withInputFlags } from '../flags.js';
import { Input, type InputFlags } from '../io/input.js';
import { writeOutput } from '../io/output.js';
import { outputPrefixes, prettyText } from '../pretty.js';
import { loadInputs } from '../reading.js';
import { standInBase } from '../stand-in-base.js';

const BRACKETS = /^<(.*)>$/;

/** What the user may have meant, most likely first. `<…>` is never a prefixed name. */
function candidates(resource: string, dataset: Dataset, base: string | undefined): (IRI | undefined)[] {
  const reference = resource.replace(BRACKETS, '$1');
  const names = reference === resource ? [expand(dataset.prefixes, resource), expand(commonPrefixes, resource)] : [];
  return [...names, resolve(reference, dataset.base), resolve(reference, base)];
}

/** The quads about a resource, and about each blank node and reifier that they lead to. */
function withBlankNodes(dataset: Dataset, start: Resource): Quad[] {
  const quads: Quad[] = [];
  const reached = new Map([[String(start), start]]);
  for (const subject of reached.values()) {
    for (const quad of match(dataset, subject)) {
      quads.push(quad);
      const claim = triple(quad.subject, quad.predicate, quad.object);
      for (const { subject: reifier } of match(dataset, null, RDF.reifies, claim, quad.graph)) {
        reached.set(String(reifier), reifier);
      }
      let { object } = quad;
      for (; object.termType === 'Quad'; object = object.object) {
        if (object.subject.termType === 'BlankNode') reached.set(String(object.subject), object.subject);
      }
      if (object.termType === 'BlankNode') reached.set(String(object), object);
    }
  }
  return quads;
}

async function describe(path: string, resource: string, flags: InputFlags): Promise<void> {
  const input = new Input(path, flags);
  const standIn = flags.base === undefined ? standInBase(input) : undefined;
  const base = flags.base ?? standIn;
  const dataset = await loadInputs([input], () => ({ base }));
  const meanings = candidates(resource, dataset, base);
  // The IRIs that `convert --to ntriples` prints start with the file's real URL.
  const real = resolve(resource.replace(BRACKETS, '$1'), input.url);
  if (standIn && real && input.url) meanings.push(resolve(relativize(real, input.url), standIn));
  const quads = meanings.map((iri) => (iri ? withBlankNodes(dataset, iri) : [])).find(({ length }) => length > 0);
  if (!quads) throw new Failure(EXIT_INVALID, `${input.name} says nothing about ${resource}`);
  await writeOutput([
    prettyText(quads, dataset, flags.base, standIn, { prefixes: outputPrefixes([], dataset.prefixes) }),
  ]);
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
