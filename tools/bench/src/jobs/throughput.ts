import { scale } from '../data.js';
import { figure, geometricMean, printTable } from '../table.js';
import type { Setting } from './job.js';
import { race } from './race.js';

export function stream(setting: Setting): void {
  race('Bytes to quads', ['rdfx createParser', 'rdfx parseStream', 'n3 stream', 'graphy'], setting);
}

export function parse(setting: Setting): void {
  race('String to array', ['rdfx parse', 'n3 parse'], setting);
}

export function write(setting: Setting): void {
  race('Writing Turtle, by size of source', ['rdfx write', 'n3 Writer'], setting);
}

export function graph(setting: Setting): void {
  const names = ['rdfx readGraph', 'n3 Store'] as const;
  const results = race('Bytes to graph', names, setting, [2, 3]);
  const rows = names.map((name, index) => {
    const sizes = results.map((result) => result[index]['heldBytes'] / result[index]['count']);
    return [name, ...sizes.map(figure), figure(geometricMean(sizes))];
  });
  printTable('Memory held by that graph, bytes a triple', ['', ...setting.files.map(({ name }) => name), 'mean'], rows);
}

/** These peers take seconds for each pass, so one will do. */
export function others(setting: Setting): void {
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
