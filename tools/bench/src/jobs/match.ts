import { rmSync } from 'node:fs';
import { scale } from '../data.js';
import { runWorker, takeTurns } from '../processes.js';
import { figure, geometricMean, printTable } from '../table.js';
import type { Setting } from './job.js';

const NAMES = ['n3', 'rdfx', 'toRdfJs'];
const PATTERNS = ['subject and predicate', 'predicate and object', 'object', 'predicate'];

/** Look-ups beside N3.js's `Store.readQuads`, and what the index costs that the first of them builds. */
export function match({ sources, folder, rounds }: Setting): void {
  const turtle = sources.filter(({ format }) => format === 'turtle');
  const results = turtle.map((source) => {
    const { path } = scale(source, 20, folder);
    const figures = takeTurns(NAMES, rounds, (name) => runWorker('match', name, path));
    rmSync(path);
    return figures;
  });
  const row = (label: string, ratios: number[]): string[] => [
    label,
    ...[...ratios, geometricMean(ratios)].map((ratio) => `${figure(ratio)}×`),
  ];
  const leads = (name: string, pattern: string): number[] =>
    results.map((result) => result[0][pattern] / result[NAMES.indexOf(name)][pattern]);
  printTable(
    'Look-ups in 20 MB, times as fast as N3.js',
    ['', ...turtle.map(({ name }) => name), 'mean'],
    [
      ...PATTERNS.flatMap((pattern) => [
        row(`by ${pattern}`, leads('rdfx', pattern)),
        row(`by ${pattern}, through toRdfJs`, leads('toRdfJs', pattern)),
      ]),
      ...['an IRI', 'a literal'].map((kind) =>
        row(
          `first match by ${kind} as the object, as a share of the time to read`,
          results.map(([, rdfx]) => rdfx[kind] / rdfx['read']),
        ),
      ),
    ],
  );
}
