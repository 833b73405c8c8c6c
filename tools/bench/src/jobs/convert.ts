import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { scale } from '../data.js';
import { checked, parseFigures, RDFX, takeTurns, workerUrl } from '../processes.js';
import { figure, geometricMean, printTable } from '../table.js';
import type { Setting } from './job.js';

/** serdi runs in its fast mode: output in bulk, and no attempt to shorten IRIs. */
function conversion(command: 'rdfx' | 'serdi', path: string): string[] {
  return command === 'rdfx'
    ? [process.execPath, RDFX, 'convert', path, '--to', 'ntriples']
    : ['serdi', '-b', '-f', '-i', 'turtle', '-o', 'ntriples', path];
}

export function convert({ sources, folder, rounds }: Setting): void {
  const names = spawnSync('serdi', ['-v']).error ? (['rdfx'] as const) : (['rdfx', 'serdi'] as const);
  if (names.length === 1) console.log('\nserdi is not installed (Debian package: serdi), so rdfx convert runs alone.');
  const turtle = sources.filter(({ format }) => format === 'turtle');
  const speeds = turtle.map((source) => {
    const { path, megabytes } = scale(source, 100, folder);
    const counts = new Map(
      names.map((name) => [
        name,
        checked(spawnSync('sh', ['-c', '"$@" | wc -l', 'sh', ...conversion(name, path)], { encoding: 'utf8' })).stdout,
      ]),
    );
    const results = takeTurns(names, rounds, (name) => {
      const [program, ...args] = conversion(name, path);
      const start = performance.now();
      checked(spawnSync(program, args, { encoding: 'utf8', stdio: ['ignore', 'ignore', 'pipe'] }));
      return { count: Number(counts.get(name)), speed: (megabytes * 1000) / (performance.now() - start) };
    });
    rmSync(path);
    return results.map(({ speed }) => speed);
  });
  const rows = names.map((name, index) => [
    name,
    ...speeds.map((speed) => figure(speed[index])),
    index ? `${figure(geometricMean(speeds.map((speed) => speed[0] / speed[index])))}×` : '',
  ]);
  printTable(
    '100 MB of Turtle to N-Triples, whole process, MB/s',
    ['', ...turtle.map(({ name }) => name), 'lead'],
    rows,
  );
}

export function peak({ sources, folder }: Setting): void {
  const rows = [100, 1000].map((megabytes) => {
    const { path } = scale(sources[2], megabytes, folder);
    const [program, ...args] = conversion('rdfx', path);
    const run = spawnSync(program, ['--import', workerUrl('report-peak').href, ...args], {
      encoding: 'utf8',
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    rmSync(path);
    return [`${megabytes} MB`, figure(parseFigures(checked(run).stderr)['peakBytes'] / 1e6)];
  });
  printTable('Peak memory of rdfx convert', [sources[2].name, 'resident MB'], rows);
}
