import { PassThrough, Readable } from 'node:stream';
import { loadDataset, loadGraph, parseStream } from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';
import { bytesOf, cut } from './reading.js';

const LINE = '<x:s> <x:p> "é" .\n';

function endless() {
  const state = { pulls: 0, isCancelled: false };
  const stream = new ReadableStream(
    {
      pull: (controller) => controller.enqueue(`<x:s> <x:p> ${++state.pulls} .\n`),
      cancel: () => void (state.isCancelled = true),
    },
    { highWaterMark: 0 },
  );
  return { state, stream };
}

async function drain(quads, values = []) {
  for await (const { object } of quads) values.push(object.value);
  return values;
}

describe.each([
  ['a web stream', (chunks) => ReadableStream.from(chunks)],
  ['a Node stream', (chunks) => Readable.from(chunks)],
  [
    'an async generator',
    async function* (chunks) {
      yield* chunks;
    },
  ],
])('%s', (_, sourceOf) => {
  const chunks = cut(bytesOf(LINE + LINE), 1);

  it('is read by each entry point', async () => {
    expect(await drain(parseStream(sourceOf(chunks)))).toEqual(['é', 'é']);
    expect((await loadGraph(sourceOf(chunks))).size).toBe(1);
    expect((await loadDataset(sourceOf([`<x:g> { ${LINE} }`]))).size).toBe(1);
  });

  it('passes on its error', async () => {
    const fault = new Error('connection lost');
    function* failing() {
      yield LINE;
      throw fault;
    }
    await expect(drain(parseStream(sourceOf(failing())))).rejects.toBe(fault);
    await expect(loadGraph(sourceOf(failing()))).rejects.toBe(fault);
  });

  it.each([
    ['! .\n', 'UNEXPECTED_TOKEN'],
    ['<x:s> <x:p>', 'UNEXPECTED_END'],
  ])('gives the quads before %j', async (rest, code) => {
    const values = [];
    await expect(drain(parseStream(sourceOf([LINE + rest])), values)).rejects.toMatchObject({ code });
    expect(values).toEqual(['é']);
  });
});

describe('parseStream', () => {
  it('pulls only as it is asked, and cancels when left', async () => {
    const { state, stream } = endless();
    for await (const { object } of parseStream(stream)) if (object.value === '3') break;
    expect([state, stream.locked]).toEqual([{ pulls: 3, isCancelled: true }, false]);
  });

  it('cancels when left before its first step', async () => {
    const { state, stream } = endless();
    await parseStream(stream).return();
    expect(state.isCancelled).toBe(true);
  });

  it('destroys a Node stream when left, or on a syntax error', async () => {
    const [left, invalid] = [new PassThrough(), new PassThrough()];
    left.write(LINE);
    invalid.write('! .\n');
    const quads = parseStream(left);
    await quads.next();
    await quads.return();
    await expect(drain(parseStream(invalid))).rejects.toThrow();
    expect([left.destroyed, invalid.destroyed, (await quads.next()).done]).toEqual([true, true, true]);
  });

  it('answers calls that overlap in their order', async () => {
    const quads = parseStream(['<x:s> <x:p> 1, 2,', ' 3 .']);
    const steps = await Promise.all([1, 2, 3, 4].map(() => quads.next()));
    expect(steps.map(({ value }) => value?.object.value)).toEqual(['1', '2', '3', undefined]);
  });
});

describe.each([loadGraph, loadDataset, (source, options) => drain(parseStream(source, options))])(
  'aborting %o',
  (load) => {
    it('rejects and cancels while the source is silent', async () => {
      const controller = new AbortController();
      const source = new PassThrough();
      const loading = load(source, { signal: controller.signal });
      setImmediate(() => controller.abort('enough'));
      await expect(loading).rejects.toBe('enough');
      expect(source.destroyed).toBe(true);
    });

    it('reads nothing if it came first', async () => {
      const { state, stream } = endless();
      await expect(load(stream, { signal: AbortSignal.abort('early') })).rejects.toBe('early');
      expect(state).toEqual({ pulls: 0, isCancelled: true });
    });
  },
);
