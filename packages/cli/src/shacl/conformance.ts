import type { Graph } from '@rdfx/graph';
import { coerceObject, type ObjectTerm, termToString } from '@rdfx/term';
import { messageOf } from '../failure.js';
import type { Input } from '../io/input.js';
import { say, type Severity } from '../terminal/report.js';
import { byPlace, type Finding, type Report } from '../validate/finding.js';
import { checkSyntax } from '../validate/syntax.js';
import { Engine, type Violation } from './engine.js';
import { offendingPlace, placeOfNode } from './offending-place.js';
import { type Placed, readPlaced } from './placed.js';
import { targets } from './targets.js';
import { shaclName } from './vocabulary.js';
import { Wording } from './wording.js';

/** Any other severity is an error. */
const SEVERITIES = new Map<string | undefined, Severity>([
  ['Warning', 'warning'],
  ['Info', 'hint'],
]);

function findingsIn(data: Placed, shapes: Graph, base: string | undefined): Finding[] {
  const engine = new Engine(shapes, data.graph);
  const wording = new Wording(engine, shapes, data.graph.prefixes, base);
  const findingOf = (violation: Violation): Finding => {
    const { constraint, focus, path, value } = violation;
    return {
      severity: SEVERITIES.get(shaclName(constraint.shape.severity)) ?? 'error',
      code: 'SHAPE_VIOLATION',
      message: wording.message(violation),
      location: offendingPlace(violation, data, shapes),
      details: {
        focusNode: termToString(focus),
        path: path && (path.termType === 'NamedNode' ? termToString(path) : wording.path(path)),
        value: value && termToString(value),
        shape: termToString(coerceObject(constraint.shape.shapeNode)),
        constraint: termToString(constraint.component.node),
      },
    };
  };
  const check = (node: ObjectTerm, shape: ObjectTerm): Finding[] => {
    try {
      return engine.violations(node, shape).map(findingOf);
    } catch (error) {
      const reason = error instanceof RangeError ? 'the shapes lead too deep into the data' : messageOf(error);
      const message = `${wording.term(node)} could not be checked against ${wording.term(shape)}: ${reason}`;
      return [{ severity: 'error', code: 'UNSUPPORTED_SHAPE', message, location: placeOfNode(data, node) }];
    }
  };
  return [...targets(shapes, data.graph)].flatMap(([shape, nodes]) => [...nodes].flatMap((node) => check(node, shape)));
}

/** Checks an input's syntax and then, if it parses, its data. With statements missing, violations would mislead. */
export async function checkConformance(input: Input, shapes: Graph, report: Report): Promise<void> {
  const bytes = await input.whole();
  if (!(await checkSyntax(input, report, bytes))) {
    say(`rdfx: ${input.name} does not parse, so it is not checked against the shapes`);
    return;
  }
  const base = input.flags.base === undefined ? input.url : undefined;
  findingsIn(await readPlaced(input, bytes, 'b'), shapes, base)
    .sort(byPlace)
    .forEach(report);
}
