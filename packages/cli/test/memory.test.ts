import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, vi } from 'vitest';
import { folderWith, manyTriples, PREFIX, success } from './run.ts';

const SMALL_HEAP = 'NODE_OPTIONS=--max-old-space-size=16';
const LARGE = manyTriples(200_000);

describe('data that outgrows the heap', () => {
  it.each([
    ['convert a.nt -o out.ttl', /add --stream/],
    ['convert a.nt --sort --to nt -o out.ttl', /^(?!.*--stream).*--sort holds/],
    ['convert -o out.ttl < a.nt.gz', /add --stream/],
    ['convert <(cat a.nt) -o out.ttl', /add --stream/],
    ['fmt --write list.ttl', /^(?!.*--stream).*longest statement/],
  ])('ends %s with advice, and leaves the files alone', (line, advice) => {
    const files = {
      'a.nt': LARGE,
      'a.nt.gz': gzipSync(LARGE),
      'list.ttl': `${PREFIX}:s :p (${' 1'.repeat(5e5)}).`,
      'out.ttl': 'old',
    };
    const { shell, read, list } = folderWith(files);
    const { status, stdout, stderr } = shell(`${SMALL_HEAP} $RDFX ${line}`);
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(advice)]);
    expect(stderr).toMatch(/^rdfx: out of memory: .*--max-old-space-size=\d+\n$/);
    expect([read('out.ttl'), list()]).toEqual(['old', Object.keys(files)]);
  });

  it.each(['convert a.ttl --to nt', 'convert a.ttl --stream', 'fmt a.ttl'])('is no limit to %s', (line) => {
    const { shell } = folderWith({ 'a.ttl': LARGE });
    expect(shell(`${SMALL_HEAP} $RDFX ${line} | grep -c value`)).toEqual(success('200000\n'));
  });
});

describe('a command that runs under the guard, and fits,', () => {
  const text = manyTriples(30_000);

  it('gives the same output, messages and exit code', () => {
    const { shell } = folderWith({ 'a.nt': text, 'bad.nt': `${text}oops` });
    expect(shell('cat a.nt | $RDFX convert --sort --to nt | LC_ALL=C sort').stdout).toBe(
      shell('LC_ALL=C sort a.nt').stdout,
    );
    expect(shell('cat bad.nt | $RDFX convert')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^<stdin>:30001:1: /),
    });
  });

  it('leaves no file behind after a signal', async () => {
    const { start, list } = folderWith();
    const child = start('convert - --rejects bad.nt -o out.ttl');
    child.stdin.on('error', () => undefined).write(text);
    await vi.waitUntil(() => list().length > 0, { timeout: 60_000 });
    child.kill('SIGTERM');
    expect(await once(child, 'exit')).toEqual([null, 'SIGTERM']);
    expect(list()).toEqual([]);
  });
});
