import type { ContestantName } from '../contestants.js';
import { type Figures, runWorker, takeTurns } from '../processes.js';
import { figure, geometricMean, printTable } from '../table.js';
import type { Setting } from './job.js';

/** Passes to warm the compiler up, then passes to time. The very first is reported as well, as a script feels it. */
type Passes = readonly [warmUps: number, timed: number];

/** Prints each contestant's speed on each file, and how many times as fast the first one is. */
export function race(
  title: string,
  names: readonly ContestantName[],
  { files, rounds }: Setting,
  passes: Passes = [3, 5],
): Figures[][] {
  const results = files.map(({ path, format }) =>
    takeTurns(names, rounds, (name) => runWorker('contest', name, path, format, ...passes.map(String))),
  );
  const lead = (index: number, key: string): string =>
    index ? `${figure(geometricMean(results.map((result) => result[index][key] / result[0][key])))}×` : '';
  printTable(
    `${title}, MB/s`,
    ['', ...files.map(({ name }) => name), 'lead', 'lead, first pass'],
    names.map((name, index) => [
      name,
      ...files.map(({ megabytes }, file) => figure(megabytes / results[file][index]['seconds'])),
      lead(index, 'seconds'),
      lead(index, 'firstSeconds'),
    ]),
  );
  return results;
}
