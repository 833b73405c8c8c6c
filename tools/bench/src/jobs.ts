import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import type { ContestantName } from './contestants.js';
import { type DataFile, scale, smallFile, type Source } from './data.js';
import { checked, type Figures, parseFigures, RDFX, runWorker, takeTurns, workerUrl } from './processes.js';
import { figure, geometricMean, printTable } from './table.js';

export interface Setting {
  readonly sources: readonly Source[];
  /** The sources, each scaled past 10 MB. */
  readonly files: readonly DataFile[];
  readonly folder: string;
  readonly rounds: number;
}

/** Passes to warm the compiler up, then passes to time. The very first is reported as well, as a script feels it. */
type Passes = readonly [warmUps: number, timed: number];

/** Prints each contestant's speed on each file, and how many times as fast the first one is. */
function race(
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

function graph(setting: Setting): void {
  const names = ['rdfx readGraph', 'n3 Store'] as const;
  const results = race('Bytes to graph', names, setting, [2, 3]);
  const rows = names.map((name, index) => {
    const sizes = results.map((result) => result[index]['heldBytes'] / result[index]['count']);
    return [name, ...sizes.map(figure), figure(geometricMean(sizes))];
  });
  printTable('Memory held by that graph, bytes a triple', ['', ...setting.files.map(({ name }) => name), 'mean'], rows);
}

function conversion(command: 'rdfx' | 'serdi', path: string): string[] {
  return command === 'rdfx'
    ? [process.execPath, RDFX, 'convert', path, '--to', 'ntriples']
    : ['serdi', '-i', 'turtle', '-o', 'ntriples', path];
}

function convert({ sources, folder, rounds }: Setting): void {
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

function peak({ sources, folder }: Setting): void {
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

function latency({ sources, files, folder, rounds }: Setting): void {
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
      row(`first match by object in ${edits[0]['count']} triples, ms`, edits, 'firstMatch'),
      row('the next match, ms', edits, 'nextMatch'),
      row('one edit of that graph, µs', edits, 'edit', 1000),
      row('memory held by one term of a 10 MB document, MB', kept, 'heldBytes', 1e-6),
    ],
  );
}

/** These peers take seconds for each pass, so one will do. */
function others(setting: Setting): void {
  race('Bytes to quads, one pass', ['rdfx createParser', 'oxigraph'], { ...setting, rounds: 1 }, [0, 1]);
  // pretty-turtle takes minutes on the scaled files, so it gets single copies of the two smallest sources.
  const files = [setting.sources[0], setting.sources[3]].map((source) => scale(source, 0, setting.folder));
  race(
    'Pretty Turtle, one pass, not scaled',
    ['rdfx write', 'pretty-turtle'],
    { ...setting, files, rounds: 1 },
    [0, 1],
  );
}

export const JOBS = new Map<string, (setting: Setting) => unknown>([
  [
    'stream',
    (setting) => race('Bytes to quads', ['rdfx createParser', 'rdfx parseStream', 'n3 stream', 'graphy'], setting),
  ],
  ['parse', (setting) => race('String to array', ['rdfx parse', 'n3 parse'], setting)],
  ['graph', graph],
  ['write', (setting) => race('Writing Turtle, by size of source', ['rdfx write', 'n3 Writer'], setting)],
  ['convert', convert],
  ['peak', peak],
  ['latency', latency],
  ['others', others],
]);
