import { type Dataset, DatasetBuilder, match } from '@rdfx/dataset';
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

/** What the user may have meant, most likely first. `<…>` is never a prefixed name. */
function candidates(
  resource: string,
  dataset: Dataset,
  base: string | undefined,
  fileUrl: string | undefined,
): (IRI | undefined)[] {
  const reference = resource.replace(/^<(.*)>$/, '$1');
  const names = reference === resource ? [expand(dataset.prefixes, resource), expand(commonPrefixes, resource)] : [];
  // The IRIs that `convert --to ntriples` prints start with the file's real URL, which `base` stands in for.
  const real = resolve(reference, fileUrl);
  const byUrl = real && fileUrl ? [resolve(relativize(real, fileUrl), base)] : [];
  return [...names, resolve(reference, dataset.base), resolve(reference, base), ...byUrl];
}

/** One walk finds them. A `match` on the whole dataset would first index every object in it. */
function reifyingQuads(dataset: Dataset): Dataset {
  const found = new DatasetBuilder();
  for (const quad of dataset)
    if (quad.object.termType === 'Quad' && RDF.reifies.equals(quad.predicate)) found.add(quad);
  return found.build();
}

/** The quads about a resource, and about each blank node and reifier that they lead to. */
function withBlankNodes(dataset: Dataset, start: Resource): Quad[] {
  const reifying = reifyingQuads(dataset);
  const quads: Quad[] = [];
  const reached = new Map([[String(start), start]]);
  for (const subject of reached.values()) {
    for (const quad of match(dataset, subject)) {
      quads.push(quad);
      const claim = triple(quad.subject, quad.predicate, quad.object);
      for (const { subject: reifier } of match(reifying, null, RDF.reifies, claim, quad.graph)) {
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
  const meant = candidates(resource, dataset, base, standIn && input.url).find(
    (iri) => iri && [...match(dataset, iri)].length > 0,
  );
  if (!meant) throw new Failure(EXIT_INVALID, `${input.name} says nothing about ${resource}`);
  const quads = withBlankNodes(dataset, meant);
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
