import { once } from 'node:events';
import { chmodSync, existsSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { folderWith, manyTriples, PREFIX, success } from './run.ts';

const MESSY = `${PREFIX}\n:s   :p 1.`;
const TIDY = `${PREFIX}\n:s :p 1 .\n`;

describe.each(['convert link.ttl -o link.ttl', 'fmt --write link.ttl'])('%s', (command) => {
  it('replaces its own input, through a symlink and with its permissions', () => {
    const { rdfx, path, read, list } = folderWith({ 'a.ttl': MESSY });
    chmodSync(path('a.ttl'), 0o640);
    symlinkSync('a.ttl', path('link.ttl'));
    expect(rdfx(command)).toEqual(success(''));
    expect([read('a.ttl'), list()]).toEqual([TIDY, ['a.ttl', 'link.ttl']]);
    expect(lstatSync(path('link.ttl')).isSymbolicLink()).toBe(true);
    expect(statSync(path('a.ttl')).mode & 0o777).toBe(0o640);
  });
});

describe('the old file stays whole, and no other is left,', () => {
  it('after a syntax error late in a stream', () => {
    const { rdfx, read, list } = folderWith({ 'a.nt': `${manyTriples(5000)}oops`, 'out.nt': 'old' });
    expect(rdfx('convert a.nt -o out.nt').status).toBe(1);
    expect([read('out.nt'), list()]).toEqual(['old', ['a.nt', 'out.nt']]);
  });

  it('when there is no room for the new one', () => {
    const { shell, read, list } = folderWith({ 'a.nt': manyTriples(5000), 'out.nt': 'old' });
    const { status, stderr } = shell('ulimit -f 16; $RDFX convert a.nt -o out.nt');
    expect([status, stderr]).toEqual([2, 'rdfx: cannot write out.nt: file too large\n']);
    expect([read('out.nt'), list()]).toEqual(['old', ['a.nt', 'out.nt']]);
  });

  it.each(['SIGINT', 'SIGTERM'])('after %s', async (signal) => {
    const { start, read, list } = folderWith({ 'out.nt': 'old' });
    const child = start('convert - -o out.nt');
    child.stdin.write(manyTriples(10));
    await vi.waitUntil(() => list().length === 2, { timeout: 60_000 });
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect([read('out.nt'), list()]).toEqual(['old', ['out.nt']]);
  });
});

describe('devices and pipes', () => {
  it('are written to, not replaced', () => {
    const { rdfx, shell } = folderWith({ 'a.ttl': MESSY });
    expect(rdfx('convert a.ttl -o /dev/null')).toEqual(success(''));
    expect(statSync('/dev/null').isCharacterDevice()).toBe(true);
    expect(shell('mkfifo pipe; cat pipe & $RDFX convert <(cat a.ttl) -o pipe; wait')).toEqual(success(TIDY));
  });

  it.skipIf(!existsSync('/dev/full'))('report a full disk', () => {
    const { status, stderr } = folderWith({ 'a.ttl': MESSY }).shell('$RDFX convert a.ttl > /dev/full');
    expect([status, stderr]).toEqual([2, 'rdfx: cannot write to standard output: no space left on device\n']);
  });

  it.each(['ntriples', 'turtle'])('end quietly after | head in %s', (format) => {
    const { shell } = folderWith({ 'a.nt': manyTriples(50_000) });
    expect(shell(`$RDFX convert a.nt --to ${format} | head -n 1`)).toEqual(success(manyTriples(1)));
  });

  it('hold up the input while nobody reads the output', async () => {
    const child = folderWith().start('convert --to ntriples');
    const chunk = manyTriples(1000);
    let taken = 0;
    const feed = () => child.stdin.write(chunk, (error) => !error && (taken += chunk.length) < 5e7 && feed());
    child.stdin.on('error', () => undefined);
    feed();
    await once(child.stdout, 'readable');
    for (let before = -1; before < taken; await new Promise((resolve) => setTimeout(resolve, 300))) before = taken;
    child.kill();
    expect(taken).toBeLessThan(5e6);
  });
});
