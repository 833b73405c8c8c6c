// From nothing loaded to the quads of one small file: node cold-start.js <rdfx|n3> <path>
import { readFileSync } from 'node:fs';
import { answer } from '../measure.js';

const [library, path] = process.argv.slice(2);
const text = readFileSync(path, 'utf8');
const start = performance.now();
const quads =
  library === 'rdfx' ? (await import('@rdfx/turtle')).parse(text).quads : new (await import('n3')).Parser().parse(text);
answer({ count: quads.length, seconds: (performance.now() - start) / 1000 });
