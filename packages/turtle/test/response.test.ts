import { spawnSync } from 'node:child_process';
import { loadDataset, loadGraph, parseStream } from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';
import { bytesOf, short } from './reading.js';

async function streamed(source, options) {
  const quads = [];
  for await (const quad of parseStream(source, options)) quads.push(quad);
  return quads;
}

function responseOf(body, { type, url = '', status = 200 } = {}) {
  const response = new Response(body, { status, headers: type ? { 'content-type': type } : {} });
  return Object.defineProperty(response, 'url', { value: url });
}

/** A body that gives one chunk and then waits. */
function openBody(text = '') {
  const state = { isCancelled: false };
  const body = new ReadableStream({
    start: (controller) => controller.enqueue(bytesOf(text)),
    cancel: () => void (state.isCancelled = true),
  });
  return { state, body };
}

describe.each([loadGraph, loadDataset, streamed])('a Response in %o', (load) => {
  const shown = async (...args) => [...(await load(...args))].map(short);

  it('gives the base, unless the options do', async () => {
    const response = () => responseOf('<#s> <p> <x:o> .', { type: 'text/turtle; charset=utf-8', url: 'x:/d?a|b' });
    expect(await shown(response())).toEqual(['/d?a%7Cb#s /p o']);
    expect(await shown(response(), { base: 'x:/e' })).toEqual(['/e#s /p o']);
  });

  it('gives the format, unless the options do', async () => {
    const response = () => responseOf('<x:s> a <x:o> .', { type: 'application/n-triples' });
    await expect(load(response())).rejects.toMatchObject({ likelyFormat: 'turtle' });
    expect(await shown(response(), { format: 'turtle' })).toEqual(['s type o']);
  });

  it.each(['text/plain', 'application/octet-stream', undefined])(
    'goes by the extension for the type %s',
    async (type) => {
      const response = (url) => responseOf(bytesOf('<x:s> a <x:o> .'), { type, url });
      await expect(load(response('x:/d.nt?v=1'))).rejects.toMatchObject({ likelyFormat: 'turtle' });
      expect(await shown(response('x:/d'))).toEqual(['s type o']);
    },
  );

  it('is empty without a body, and refused once that has been read', async () => {
    expect(await shown(responseOf(null, { status: 204 }))).toEqual([]);
    const response = responseOf('<x:s> a <x:o> .');
    await load(response);
    await expect(load(response)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  });

  it.each([
    ['HTTP_ERROR', { status: 404, type: 'text/turtle' }, {}],
    ['UNKNOWN_FORMAT', { type: 'text/html' }, {}],
    ['INVALID_ARGUMENT', {}, { base: 'relative' }],
    ['UNEXPECTED_TOKEN', {}, {}],
  ])('is cancelled on %s, and its clone is not waited for', async (code, init, options) => {
    const { state, body } = openBody('! .\n');
    await expect(load(responseOf(body, init), options)).rejects.toMatchObject({ code });
    expect(state.isCancelled).toBe(true);
    const cloned = responseOf(openBody('! .\n').body, init);
    cloned.clone();
    await expect(load(cloned, options)).rejects.toMatchObject({ code });
  });

  it('or a stream is cancelled when the format is unknown', async () => {
    const { state, body } = openBody();
    await expect(load(body, { format: 'rdfa' })).rejects.toMatchObject({ code: 'UNKNOWN_FORMAT' });
    expect(state.isCancelled).toBe(true);
  });
});

it('a Node stream that fails when no one reads it leaves no uncaught error', () => {
  const script = `
    import { createReadStream } from 'node:fs';
    import { setTimeout } from 'node:timers/promises';
    import { loadGraph, parseStream } from '@rdfx/turtle';
    const missing = () => createReadStream('no-such-file.ttl');
    const show = (error) => console.log(error.code ?? error);
    await loadGraph(missing(), { format: 'rdfa' }).catch(show);
    await loadGraph(missing(), { signal: AbortSignal.abort('early') }).catch(show);
    const late = parseStream(missing());
    await setTimeout(100);
    await late.next().catch(show);`;
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' });
  expect(stdout + stderr).toBe('UNKNOWN_FORMAT\nearly\nENOENT\n');
});
