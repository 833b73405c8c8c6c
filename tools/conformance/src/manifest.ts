import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { first } from '@rdfx/description';
import * as Graph from '@rdfx/graph';
import { namespace } from '@rdfx/iri';
import { RDF } from '@rdfx/term';
import { coerceFormat, type Format, readGraph } from '@rdfx/turtle';

const MF = namespace('http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#');

export interface W3cTest {
  readonly name: string;
  readonly format: Format;
  /** `Eval`, `PositiveSyntax`, `NegativeSyntax`, `NegativeEval` or `PositiveC14N`. */
  readonly kind: string;
  readonly base: string;
  readonly input: Uint8Array;
  readonly expected: string | undefined;
}

function testsIn(manifestUrl: string, seen: Set<string>): W3cTest[] {
  if (seen.has(manifestUrl)) return [];
  seen.add(manifestUrl);
  const graph = readGraph(readFileSync(new URL(manifestUrl)), { base: manifestUrl });
  const members = (predicate: string): ReturnType<typeof Graph.listValues> =>
    [...Graph.match(graph, null, MF(predicate))].flatMap(({ object }) => Graph.listValues(graph, object));
  const assumedBase = [...Graph.match(graph, null, MF.assumedTestBase)].at(0)?.object.value;

  const own = members('entries').map((entry): W3cTest => {
    const test = Graph.get(graph, entry.value);
    const type = test && /#Test(Turtle|Trig|NTriples|NQuads)(\w+)$/.exec(first(test, RDF.type)?.value ?? '');
    const action = test && first(test, MF.action)?.value;
    if (!type || !action) throw new Error(`${manifestUrl}: cannot make sense of the test ${entry.value}`);
    const result = first(test, MF.result)?.value;
    return {
      name: action.slice(action.lastIndexOf('/rdf/') + 5),
      format: coerceFormat(type[1]),
      kind: type[2],
      base: assumedBase === undefined ? action : assumedBase + action.slice(action.lastIndexOf('/') + 1),
      input: readFileSync(new URL(action)),
      expected: result === undefined ? undefined : readFileSync(new URL(result), 'utf8'),
    };
  });
  return [...own, ...members('include').flatMap((included) => testsIn(included.value, seen))];
}

/** Every test of the four formats in a clone of w3c/rdf-tests. */
export function loadTests(root: string): W3cTest[] {
  const seen = new Set<string>();
  return ['rdf11', 'rdf12'].flatMap((version) =>
    ['rdf-turtle', 'rdf-trig', 'rdf-n-triples', 'rdf-n-quads'].flatMap((suite) =>
      testsIn(pathToFileURL(join(root, 'rdf', version, suite, 'manifest.ttl')).href, seen),
    ),
  );
}
