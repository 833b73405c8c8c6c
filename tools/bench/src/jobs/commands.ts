import { spawnSync } from 'node:child_process';
import { appendFileSync, copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from '@rdfx/turtle';
import { scale, type Source } from '../data.js';
import { type Figures, parseFigures, RDFX, takeTurns, workerUrl } from '../processes.js';
import { figure, printTable } from '../table.js';
import type { Setting } from './job.js';

const TRIPLES = 1e6;
const COMMANDS = ['convert', 'diff', 'describe'] as const;
/** The statements that only the second file has. */
const ADDED = Array.from({ length: 100 }, (_, index) => `<urn:added> <urn:number> "${index}" .\n`);

/** Runs a command. On large input it starts a second process, and the peak is that of the larger. */
function measure(args: readonly string[], expectedStatus: number): Figures {
  const start = performance.now();
  const run = spawnSync(process.execPath, ['--import', workerUrl('report-peak').href, RDFX, ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== expectedStatus) throw run.error ?? new Error(`rdfx ${args[0]} failed:\n${run.stderr}`);
  const peaks = run.stderr.match(/\{.*?\}/g)?.map((json) => parseFigures(json)['peakBytes']) ?? [];
  return { seconds, megabytes: Math.max(...peaks) / 1e6 };
}

function row(source: Source, { folder, rounds }: Setting): string[] {
  const { name, format, text } = source;
  const { quads } = parse(text, { format, base: 'http://example.org/' });
  const { path } = scale(source, ((TRIPLES / quads.length) * Buffer.byteLength(text)) / 1e6, folder);
  const changed = join(folder, `changed-${name}`);
  // Not through memory, since a child's peak starts from the size of this process.
  copyFileSync(path, changed);
  appendFileSync(changed, ADDED.join(''));
  const runs = {
    convert: () => measure(['convert', path, '--to', 'turtle'], 0),
    diff: () => measure(['diff', path, changed], 1),
    describe: () => measure(['describe', changed, 'urn:added'], 0),
  };
  const [convert, diff, describe] = takeTurns(COMMANDS, rounds, (command) => runs[command]());
  for (const file of [path, changed]) rmSync(file);
  const blank = quads.filter(({ subject, object }) => [subject, object].some((it) => it.termType === 'BlankNode'));
  return [
    name,
    `${Math.round((100 * blank.length) / quads.length)}%`,
    figure(convert['seconds']),
    `${figure(diff['seconds'] / convert['seconds'])}×`,
    figure(diff['megabytes']),
    `${figure(describe['seconds'] / convert['seconds'])}×`,
    figure(describe['megabytes']),
  ];
}

export function commands(setting: Setting): void {
  printTable(
    'Commands on a million triples, whole process: time against convert to Turtle, and peak resident memory',
    ['', 'with blank nodes', 'convert, s', 'diff', 'MB', 'describe', 'MB'],
    setting.sources.map((source) => row(source, setting)),
  );
}
