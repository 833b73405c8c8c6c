import { rmSync } from 'node:fs';
import { type Figures, runWorker } from '../processes.js';
import { writeCopies } from '../query/data.js';
import { JOINS, WALKS } from '../query/questions.js';
import { figure, printTable } from '../table.js';
import type { Setting } from './job.js';

/** A rival's time and rdfx's lead. It throws if their answers differ. */
function against(ours: Figures, theirs: Figures, name: string): string {
  const isAnswered = `${name}: rows` in theirs;
  const check = `${name}: ${name.endsWith('first row') ? 'rows' : 'digest'}`;
  if (isAnswered && ours[check] !== theirs[check]) throw new Error(`The answers differ for ${name}`);
  const over = isAnswered ? '' : 'over ';
  return `${over}${figure(theirs[name])} (${over}${figure(theirs[name] / ours[name])}×)`;
}

/** Joins beside Comunica and Oxigraph, and paths beside grapoi, in a million triples. */
export function query({ sources, folder, rounds }: Setting): void {
  const { path, size } = writeCopies(sources[0], 1e6, folder);
  const all = ['rdfx', 'n3', 'oxigraph'].map((name) => runWorker('query', name, path, String(rounds)));
  rmSync(path);
  const [rdfx, n3, oxigraph] = all;
  const row = (name: string, rivals: Figures[]): string[] => [
    name,
    String(rdfx[`${name}: rows`]),
    figure(rdfx[name]),
    ...rivals.map((rival) => against(rdfx, rival, name)),
  ];
  const joins = [...JOINS.keys()];
  const firstRows = joins.map((name) => `${name}, first row`).filter((name) => name in rdfx);
  printTable(
    `Joins in ${size} triples, copies of ${sources[0].name}: milliseconds (and rdfx's lead)`,
    ['', 'rows', 'rdfx', "Comunica over N3.js's Store", 'Oxigraph'],
    [
      ...[...joins, ...firstRows].map((name) => row(name, [n3, oxigraph])),
      ['loading', '', ...all.map((figures) => figure(figures['load']))],
      ['the first star after loading, indexes included', '', ...all.map((figures) => figure(figures['first query']))],
    ],
  );
  printTable(
    "Paths in the same triples: milliseconds (and rdfx's lead)",
    ['', 'terms', 'rdfx', "grapoi over N3.js's Store"],
    WALKS.map((name) => row(name, [n3])),
  );
}
