import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runWorker, takeTurns } from '../processes.js';
import { figure, printTable } from '../table.js';
import type { Setting } from './job.js';

/** `decodeAll` beside LDO's proxies over its own dataset, with every field read. */
export function mapper({ sources, folder, rounds }: Setting): void {
  const source = sources.find(({ name }) => name === 'qudt-units.ttl');
  if (!source) {
    console.log('\nThe mapper is measured on the units of QUDT, so it needs the corpus.');
    return;
  }
  const path = join(folder, source.name);
  writeFileSync(path, source.text);
  const [rdfx, ldo] = takeTurns(['rdfx', 'ldo'], rounds, (name) => runWorker('mapper', name, path));
  printTable(
    `${rdfx['units']} units with ${rdfx['count']} values as plain objects, ms`,
    ['', 'rdfx', 'LDO', 'lead'],
    ['first', 'later'].map((pass) => [
      `${pass} pass`,
      figure(rdfx[pass]),
      figure(ldo[pass]),
      `${figure(ldo[pass] / rdfx[pass])}×`,
    ]),
  );
}
