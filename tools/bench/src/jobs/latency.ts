import { scale, smallFile } from '../data.js';
import { type Figures, runWorker, takeTurns } from '../processes.js';
import { figure, printTable } from '../table.js';
import type { Setting } from './job.js';

export function latency({ sources, files, folder, rounds }: Setting): void {
  const names = ['rdfx', 'n3'];
  const small = smallFile(sources[0], folder);
  const large = scale(sources[2], 55, folder);
  const cold = takeTurns(names, 5 * rounds, (name) => runWorker('cold-start', name, small.path));
  const edits = takeTurns(names, rounds, (name) => runWorker('large-graph', name, large.path));
  const kept = takeTurns(names, 1, (name) => runWorker('kept-term', name, files[0].path));
  const row = (label: string, results: Figures[], key: string, factor = 1): string[] => [
    label,
    ...results.map((result) => figure(result[key] * factor)),
  ];
  printTable(
    'Single operations',
    ['', ...names],
    [
      row('import and parse 10 KB, ms', cold, 'seconds', 1000),
      row(`one edit of a graph of ${edits[0]['count']} triples, µs`, edits, 'edit', 1000),
      row('memory held by one term of a 10 MB document, MB', kept, 'heldBytes', 1e-6),
    ],
  );
}
