// Joins and paths: node query.js <rdfx|n3|oxigraph> <path> <rounds>
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { answer, median } from '../measure.js';
import { type Answer, ENGINES, LIMIT_MS } from '../query/engines.js';
import { JOINS, WALKS } from '../query/questions.js';

/** A question is asked `rounds` times, or more while that is quick, but not again once it has taken long. */
const [QUICK_MS, LONG_MS] = [300, 3000];

const [library, path, rounds] = process.argv.slice(2);
const figures: Record<string, number> = {};

function digestOf(rows: NonNullable<Answer>): number {
  const lines = rows.map((row) => JSON.stringify(row)).sort();
  return createHash('sha256').update(lines.join()).digest().readUIntBE(0, 6);
}

/** Notes the median time and what the answer was. Of a question that runs out of time, it notes only the limit. */
async function measure(name: string, ask: () => Answer | Promise<Answer>): Promise<void> {
  const times: number[] = [];
  let rows: Answer;
  for (let spent = 0; spent < (times.length < Number(rounds) ? LONG_MS : QUICK_MS); spent += times[times.length - 1]) {
    const start = performance.now();
    rows = await ask();
    times.push(performance.now() - start);
  }
  figures[name] = rows ? median(times) : LIMIT_MS;
  if (rows) Object.assign(figures, { [`${name}: rows`]: rows.length, [`${name}: digest`]: digestOf(rows) });
}

const text = readFileSync(path, 'utf8');
const start = performance.now();
const engine = ENGINES[library](text);
figures['load'] = performance.now() - start;
await engine.join([...JOINS.values()][0], false);
figures['first query'] = performance.now() - start - figures['load'];

for (const [name, patterns] of JOINS) {
  await measure(name, () => engine.join(patterns, false));
  if (name.includes('best')) await measure(`${name}, first row`, () => engine.join(patterns, true));
}
const { walks } = engine;
if (walks) for (const name of WALKS) await measure(name, () => walks[name]().map(({ value }) => [value]));
answer(figures);
