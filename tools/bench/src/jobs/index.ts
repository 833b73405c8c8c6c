import { commands } from './commands.js';
import { convert, peak } from './convert.js';
import { edits } from './edits.js';
import { documents } from './documents.js';
import type { Job } from './job.js';
import { latency } from './latency.js';
import { mapper } from './mapper.js';
import { match } from './match.js';
import { query } from './query.js';
import { graph, others, parse, stream, write } from './throughput.js';

export const JOBS = new Map<string, Job>(
  Object.entries({
    stream,
    parse,
    graph,
    write,
    convert,
    peak,
    commands,
    match,
    edits,
    query,
    documents,
    mapper,
    latency,
    others,
  }),
);
