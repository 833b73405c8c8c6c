import { describe, type Graph, graph, includes, match, put, remove, subjects, union } from '@rdfx/graph';
import { type Quad } from '@rdfx/term';
import { TermSet } from '@rdfx/term/internal';
import type { Input } from '../io/input.js';
import { byPlace, type Finding, type Report, type Visit } from '../validate/finding.js';
import { checkSyntax } from '../validate/syntax.js';
import { type Placed, readPlaced } from './placed.js';
import { faultOf, isDeactivated } from './support.js';
import { targets } from './targets.js';
import { sh } from './vocabulary.js';

/** What stands below a fault, such as the query of `sh:sparql`, is not one more. */
function outermost(faulty: readonly Quad[], shapes: Graph): Quad[] {
  const heads = faulty.filter(({ object }) => object.termType === 'BlankNode');
  const below = new TermSet(heads.flatMap(({ object }) => subjects(describe(shapes, object))));
  const outer = faulty.filter(({ subject }) => !below.has(subject));
  // On a cycle each is below another.
  return outer.length ? outer : [...faulty];
}

function reportFaults(file: Placed, shapes: Graph, report: Report): Quad[] {
  const faults = new Map([...file.graph].map((triple) => [triple, faultOf(triple, shapes)]));
  const faulty = [...faults.keys()].filter((triple) => faults.get(triple) !== undefined);
  const reported = outermost(faulty, shapes).filter(({ subject }) => !isDeactivated(shapes, subject));
  const findings = reported.map((triple): Finding => ({
    severity: 'error',
    code: 'UNSUPPORTED_SHAPE',
    message: `Not checked: ${faults.get(triple)}`,
    location: file.placeOf(triple, 'predicate'),
  }));
  findings.sort(byPlace).forEach(report);
  return faulty;
}

/** A shape whose path is at fault has been reported, and its constraints would apply to the wrong nodes. */
function withoutBrokenPaths(sound: Graph, all: Graph): Graph {
  let shapes = sound;
  for (const triple of match(all, null, sh('path'))) {
    const { subject, object } = triple;
    const parts = [triple, ...(object.termType === 'BlankNode' ? describe(all, object) : [])];
    if (parts.every((part) => includes(sound, part))) continue;
    // The engine wants some path even in a shape that is turned off.
    shapes = put(shapes, [
      [subject, sh('path'), sh('path')],
      [subject, sh('deactivated'), true],
    ]);
  }
  return shapes;
}

/** The shapes of some files as one graph, less what is reported as unsupported. There is none if a file does not parse. */
export async function loadShapes(inputs: readonly Input[], visit: Visit): Promise<Graph | undefined> {
  const files: Placed[] = [];
  for (const input of inputs) {
    await visit(input, async (report) => {
      const bytes = await input.whole();
      if (await checkSyntax(input, report, bytes)) files.push(await readPlaced(input, bytes, `shapes${files.length}`));
    });
  }
  if (files.length < inputs.length) return undefined;

  const all = files.reduce((merged, file) => union(merged, file.graph), graph());
  let shapes = all;
  for (const [index, file] of files.entries()) {
    await visit(inputs[index], (report) => {
      shapes = remove(shapes, reportFaults(file, all, report));
      if (index > 0 || !targets(all, graph()).next().done) return;
      const message = 'No shape has a target, such as sh:targetClass, so no data is checked';
      report({ severity: 'warning', code: 'NO_TARGET', message, location: undefined });
    });
  }
  return withoutBrokenPaths(shapes, all);
}
