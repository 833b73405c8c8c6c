import { DatasetBuilder } from '@rdfx/dataset';
import type { IRI } from '@rdfx/iri';
import { prefixMap } from '@rdfx/prefixmap';
import type { SyntaxOptions } from '@rdfx/turtle';
import type { Input } from '../io/input.js';
import type { Pieces } from '../io/output.js';
import { outputPrefixes } from '../output-prefixes.js';
import { prettyPieces } from '../pretty.js';
import { MergedPrefixes } from './prefixes.js';
import type { Sources } from './sources.js';

/** Each allows all that those before it do. */
const VERSIONS = ['1.1', '1.2-basic', '1.2'];

function wider(a: string | undefined, b: string): string {
  return a !== undefined && VERSIONS.indexOf(a) >= VERSIONS.indexOf(b) ? a : b;
}

/** New names are made last, so that they take none that a later input declares. */
function merged(given: ReadonlyMap<string, string>, byInput: ReadonlyMap<Input, Map<string, IRI>>): Map<string, IRI> {
  const prefixes = new MergedPrefixes(given);
  const contested: [string, IRI, Input][] = [];
  for (const [input, own] of byInput) {
    for (const [prefix, namespace] of own) {
      if (prefixes.isFree(prefix)) prefixes.add(prefix, namespace, input);
      else contested.push([prefix, namespace, input]);
    }
  }
  for (const claim of contested) prefixes.add(...claim);
  return prefixes.declared;
}

/** Reads all inputs into memory, and gives them pretty, sorted or with stable labels. */
export async function convertedWhole(sources: Sources, syntax: SyntaxOptions): Promise<Pieces> {
  const { flags, given, standIn } = sources;
  const builder = new DatasetBuilder();
  const declared = new Map<Input, Map<string, IRI>>();
  let base: IRI | undefined;
  let version: string | undefined;
  const steps = sources.inSteps((input, options) => {
    const own = new Map<string, IRI>();
    declared.set(input, own);
    return sources.quadsOf(input, {
      ...options,
      onQuad: (quad) => builder.add(quad),
      onPrefix: (prefix, namespace) => own.set(prefix, namespace),
      onBase: (stated) => (base = stated),
      onVersion: (stated) => (version = wider(version, stated)),
    });
  });
  while (!(await steps.next()).done) await sources.settle();

  const dataset = builder.build({ base });
  const hasOwn = [...declared.values()].some(({ size }) => size > 0);
  return prettyPieces(dataset, dataset, flags.base, standIn, {
    ...syntax,
    prefixes: outputPrefixes(given, prefixMap(merged(given, declared)), !hasOwn && !syntax.unusedPrefixes),
    order: flags.sort ? 'sorted' : 'source',
    blankNodes: flags.stableLabels ? 'stable' : 'fresh',
    declareVersion: version,
  });
}
