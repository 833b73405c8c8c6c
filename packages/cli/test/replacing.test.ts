import { linkSync, symlinkSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { folderWith, PREFIX, success } from './run.ts';

const MESSY = `${PREFIX}\n:s   :p 1.`;
const TIDY = `${PREFIX}\n:s :p 1 .\n`;
const OTHER = '<urn:other>   <urn:p> 2.';

describe('a path with .. after a link', () => {
  it.each(['fmt --write l.ttl', 'fmt --write ly/../t.ttl', 'fmt --write ly/..', 'convert l.ttl -o l.ttl'])(
    'leads where the system says in %s',
    (command) => {
      const { rdfx, read, path } = folderWith({ 't.ttl': OTHER, 'x/t.ttl': MESSY, 'x/y/keep.txt': '' });
      symlinkSync('x/y', path('ly'));
      symlinkSync('ly/../t.ttl', path('l.ttl'));
      expect(rdfx(command)).toEqual(success(''));
      expect([read('t.ttl'), read('x/t.ttl')]).toEqual([OTHER, TIDY]);
    },
  );

  it('does so for a file that does not exist yet', () => {
    const { rdfx, read, path, list } = folderWith({ 'a.ttl': MESSY, 'x/y/keep.txt': '' });
    symlinkSync('x/y', path('ly'));
    symlinkSync('ly/../new.ttl', path('l.ttl'));
    expect(rdfx('convert a.ttl -o l.ttl')).toEqual(success(''));
    expect([read('x/new.ttl'), list()]).toEqual([TIDY, ['a.ttl', 'l.ttl', 'ly', 'x']]);
  });
});

it('says that a second hard link keeps the old text', () => {
  const { rdfx, read, path } = folderWith({ 'a.ttl': MESSY });
  linkSync(path('a.ttl'), path('b.ttl'));
  expect(rdfx('fmt --write a.ttl')).toMatchObject({ status: 0, stderr: expect.stringContaining('1 other hard link') });
  expect([read('a.ttl'), read('b.ttl')]).toEqual([TIDY, MESSY]);
});

it.each([
  ['convert a.ttl -o out/', /name a file, not a folder/],
  ['convert a.ttl -o sub', /name a file, not a folder/],
  ['convert a.ttl -o o.ttl/', /name a file, not a folder|not a directory/],
  ["convert a.ttl -o ''", /name a file/],
  ['convert -o o.ttl < sub', /<stdin>: it is a folder/],
  ['fmt < sub', /<stdin>: it is a folder/],
  ['convert a.ttl --to nt >> a.ttl', /a.ttl is also standard output/],
  ['convert a.ttl --rejects a.ttl', /would replace an input/],
  ['convert a.ttl --rejects o.ttl -o ./o.ttl', /is also the output/],
  ['convert a.ttl --rejects new.ttl -o sub/../new.ttl', /is also the output/],
  ['convert a.ttl --rejects missing/bad.ttl -o o.ttl', /cannot write missing\/bad.ttl/],
])('touches nothing for %s', (line, message) => {
  const { shell, read, list } = folderWith({ 'a.ttl': MESSY, 'o.ttl': 'old', 'sub/keep.txt': '' });
  expect(shell(`$RDFX ${line}`)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  expect([read('a.ttl'), read('o.ttl'), list()]).toEqual([MESSY, 'old', ['a.ttl', 'o.ttl', 'sub']]);
});

describe('comments', () => {
  const text = '# one\n<urn:s> <urn:p> "# none" . # two\n';

  it.each(['x.ttl --sort -o x.ttl', 'x.ttl --to nt -o ./x.ttl', '--stream -o x.ttl < x.ttl'])(
    'are missed aloud in convert %s',
    (args) => {
      expect(folderWith({ 'x.ttl': text }).shell(`$RDFX convert ${args}`)).toMatchObject({
        status: 0,
        stderr: expect.stringMatching(/^rdfx: warning: .* without its 2 comments; rdfx fmt .*\n$/),
      });
    },
  );

  it('need no word where the input stays', () => {
    expect(folderWith({ 'x.ttl': text }).rdfx('convert x.ttl -o y.ttl')).toEqual(success(''));
  });
});

describe('a local path in the output', () => {
  const relative = '<www.example.org/x> <urn:p> <y>, <z> .';

  it.each(['--to nt', '--to nq --sort', '--to nt --union'])('gets one warning with %s', (flags) => {
    const { rdfx } = folderWith({ 'a.ttl': relative, 'b.ttl.gz': gzipSync(relative) });
    expect(rdfx(`convert a.ttl b.ttl.gz ${flags}`)).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^<file:.*\/www.example.org\/x>/),
      stderr: expect.stringMatching(/^rdfx: warning: \S+ .*local path.*--base\n$/),
    });
  });

  it.each([
    ['--base is given', relative, '--to nt --base http://e.org/'],
    ['references stay relative', relative, '--to turtle'],
    ['the file has a base', `@base <http://e.org/> . ${relative}`, '--to nt'],
    ['the IRI was spelled out', '<urn:s> <urn:p> <file:///etc/hosts> .', '--to nt'],
    ['a relative namespace is not used', '@prefix : <#> . <urn:s> <urn:p> 1 .', '--to nt'],
  ])('gets none where %s', (_, text, flags) => {
    expect(folderWith({ 'a.ttl': text }).rdfx(`convert a.ttl ${flags}`)).toMatchObject({ status: 0, stderr: '' });
  });
});
