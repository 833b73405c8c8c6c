import { spawnSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { folderWith, manyTriples, PREFIX, success } from './run.ts';

const A = '<urn:a> <urn:p> "1" .\n';
const B = '<urn:b> <urn:p> "2" .\n';
const MANY = manyTriples(3000);
const failure = (status, message) => expect.objectContaining({ status, stderr: expect.stringMatching(message) });

for (const [program, extension] of Object.entries({ gzip: 'gz', bzip2: 'bz2', xz: 'xz', zstd: 'zst' })) {
  const pack = (input) => spawnSync(program, ['-c'], { input }).stdout;
  const unpack = (input) => spawnSync(program, ['-dc'], { input, encoding: 'utf8', maxBuffer: Infinity }).stdout;

  describe.skipIf(spawnSync(program, ['--help']).error)(program, () => {
    it('is read by its content, from files and pipes, with several streams', () => {
      const archive = Buffer.concat([pack(A), pack(''), pack(B)]);
      const { rdfx } = folderWith({ [`a.nt.${extension}`]: archive, 'plain.nt': archive });
      expect(rdfx(`convert a.nt.${extension} plain.nt - --to nt`, archive)).toEqual(success((A + B).repeat(3)));
    });

    it('is written by its extension', () => {
      const { rdfx, read } = folderWith({ 'a.nt': MANY });
      expect(rdfx(`convert a.nt -o o.nt.${extension}`)).toEqual(success(''));
      expect(unpack(read(`o.nt.${extension}`, null))).toBe(MANY);
    });

    it('fails when it is cut off, damaged or followed by other data, and leaves the output alone', () => {
      const whole = pack(MANY);
      const damaged = Buffer.from(whole);
      damaged[whole.length >> 1] ^= 0x55;
      const cuts = [0, 3, whole.length >> 1, whole.length - 1].map((length) => whole.subarray(0, length));
      for (const archive of [...cuts, damaged, Buffer.concat([whole, Buffer.from(A)])]) {
        const { rdfx, read, list } = folderWith({ [`a.nt.${extension}`]: archive, 'out.nt': 'old' });
        expect(rdfx(`convert a.nt.${extension} --skip-errors -o out.nt`)).toEqual(failure(1, /damaged or cut off/));
        expect([read('out.nt'), list().length]).toEqual(['old', 2]);
      }
    });

    it('is read past a zero byte between streams, or fails', () => {
      const archive = Buffer.concat([pack(A), Buffer.of(0), pack(B)]);
      expect(folderWith().rdfx('convert --to nt', archive)).toEqual(
        program === 'gzip' ? success(A + B) : failure(1, /damaged/),
      );
    });

    it('stays packed after fmt --write, whatever the name', () => {
      const archive = pack(`${PREFIX}:s   :p 1.`);
      const { rdfx, read } = folderWith({ 'a.ttl': archive, [`b.ttl.${extension}`]: archive });
      expect(rdfx('fmt --write .')).toEqual(success(''));
      for (const name of ['a.ttl', `b.ttl.${extension}`]) expect(unpack(read(name, null))).toBe(`${PREFIX}:s :p 1 .\n`);
    });

    it('leaves the old archive whole after a syntax error', () => {
      const { rdfx, read, list } = folderWith({ 'a.nt': `${MANY}oops`, [`o.nt.${extension}`]: 'old' });
      expect(rdfx(`convert a.nt -o o.nt.${extension}`).status).toBe(1);
      expect([read(`o.nt.${extension}`), list().length]).toEqual(['old', 2]);
    });
  });
}

it('names the program to install', () => {
  const { shell, list } = folderWith({ 'a.nt': A, 'a.nt.xz': Buffer.from('\xfd7zXZ\0 and more', 'latin1') });
  expect(shell('PATH=$PWD $RDFX convert a.nt.xz')).toEqual(failure(2, /a.nt.xz needs the xz program: install xz/));
  expect(shell('PATH=$PWD $RDFX convert a.nt -o o.nt.zst')).toEqual(failure(2, /install zstd/));
  expect(list()).toEqual(['a.nt', 'a.nt.xz']);
});

it.each([
  ['a zip archive', Buffer.from(`PK\x03\x04\x14\0\n${A}`)],
  ['a tar archive', gzipSync(`${'a.nt'.padEnd(257, '\0')}${'ustar'.padEnd(255, '\0')}\n${A}`)],
  ['gzip data inside another archive', gzipSync(gzipSync(A))],
  ['a binary file', Buffer.from(Array.from({ length: 4000 }, (_, n) => (n * 167 + 1) % 256))],
])('refuses %s by name, even with --skip-errors', (what, content) => {
  const { rdfx, read } = folderWith({ 'a.nt': content, 'out.nt': 'old' });
  expect(rdfx('convert a.nt --skip-errors -o out.nt')).toEqual(failure(1, `^rdfx: a.nt is ${what}`));
  expect(read('out.nt')).toBe('old');
});

it('takes control characters in a string for text', () => {
  expect(folderWith().rdfx('convert --to nt', '<urn:a> <urn:p> "\x01\x02\x03\x04" .')).toEqual(
    success('<urn:a> <urn:p> "\\u0001\\u0002\\u0003\\u0004" .\n'),
  );
});

it('does not write plain text under the name of an archive', () => {
  const { rdfx, list } = folderWith({ 'a.nt': A });
  expect(rdfx('convert a.nt --to nt -o o.nt.zip')).toEqual(failure(2, /end the name in \.gz/));
  expect(list()).toEqual(['a.nt']);
});
