// One contestant on one file: node contest.js <contestant> <path> <format> <warm-up passes> <timed passes>
import { coerceFormat } from '@rdfx/turtle';
import { CONTESTANTS } from '../contestants.js';
import { answer, liveBytes, median } from '../measure.js';

const [name, path, format, warmUps, timed] = process.argv.slice(2);
const contestant = new Map(Object.entries(CONTESTANTS)).get(name);
if (!contestant) throw new Error(`No contestant is called ${name}`);
const pass = await contestant(path, coerceFormat(format));

const passes = Number(warmUps) + Number(timed);
const before = liveBytes();
const seconds: number[] = [];
let count = 0;
let heldBytes = 0;
for (let index = 1; index <= passes; index++) {
  const start = performance.now();
  const result = await pass();
  seconds.push((performance.now() - start) / 1000);
  if (index === passes) heldBytes = liveBytes() - before;
  count = result.count;
}
answer({ count, heldBytes, seconds: median(seconds.slice(Number(warmUps))), firstSeconds: seconds[0] });
