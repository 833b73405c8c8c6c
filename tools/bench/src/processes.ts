import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from './measure.js';

/** Named figures, as a worker prints them. */
export type Figures = Record<string, number>;

export const RDFX = fileURLToPath(new URL('../node_modules/@rdfx/cli/bin/rdfx.js', import.meta.url));

export function workerUrl(name: string): URL {
  return new URL(`workers/${name}.js`, import.meta.url);
}

export function checked(result: SpawnSyncReturns<string>): SpawnSyncReturns<string> {
  if (result.status !== 0) throw result.error ?? new Error(`A contestant failed:\n${result.stderr}`);
  return result;
}

export function parseFigures(json: string): Figures {
  const parsed: unknown = JSON.parse(json);
  return Object.fromEntries(Object.entries(parsed ?? {}).map(([name, value]) => [name, Number(value)]));
}

export function runWorker(name: string, ...args: string[]): Figures {
  const flags = ['--expose-gc', '--max-old-space-size=8192'];
  return parseFigures(
    checked(spawnSync(process.execPath, [...flags, fileURLToPath(workerUrl(name)), ...args], { encoding: 'utf8' }))
      .stdout,
  );
}

/** Runs the contestants in turn, round after round, and gives each one's medians. All must report the same count. */
export function takeTurns<Name extends string>(
  names: readonly Name[],
  rounds: number,
  run: (name: Name) => Figures,
): Figures[] {
  const results = Array.from({ length: rounds }, () => names.map((name) => run(name)));
  const counts = new Set(results.flat().map(({ count }) => count));
  if (counts.size > 1) throw new Error(`${names.join(', ')} disagree on the count: ${[...counts].join(', ')}`);
  return names.map((_, index) =>
    Object.fromEntries(
      Object.keys(results[0][index]).map((key) => [key, median(results.map((round) => round[index][key]))]),
    ),
  );
}
