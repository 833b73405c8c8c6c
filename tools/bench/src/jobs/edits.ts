import { rmSync } from 'node:fs';
import { scale } from '../data.js';
import { runWorker, takeTurns } from '../processes.js';
import { figure, printTable } from '../table.js';
import type { Setting } from './job.js';

const VERBS = ['edit', 'replace', 'rename', 'removeResource'];

/** The same edits in a small graph and a large one. After the first, which builds indexes, they should cost the same. */
export function edits({ sources, folder, rounds }: Setting): void {
  const [small, large] = [1, 55].map((megabytes) => {
    const { path } = scale(sources[2], megabytes, folder);
    const [figures] = takeTurns(['rdfx'], rounds, () => runWorker('edits', path));
    rmSync(path);
    return figures;
  });
  printTable(
    'Edits of nested data',
    [
      '',
      `in ${small['count']} triples, µs`,
      `in ${large['count']} triples, µs`,
      'ratio',
      'the first in the large graph, ms',
    ],
    VERBS.map((verb) => [
      verb,
      figure(small[verb] * 1000),
      figure(large[verb] * 1000),
      `${figure(large[verb] / small[verb])}×`,
      figure(large[`first ${verb}`]),
    ]),
  );
}
