import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { folderWith, PREFIX, success } from './run.ts';

const ILL_TYPED = `${PREFIX}:s :p "x"^^<http://www.w3.org/2001/XMLSchema#integer> .\n`;

describe('validate', () => {
  const files = {
    'data/a.ttl': `${PREFIX}:s :p .\n:s no:p 1 .\n`,
    'data/deep/b.TTL': ILL_TYPED,
    'data/good.nq': '<urn:s> <urn:p> <urn:o> <urn:g> .',
    'data/notes.txt': 'not RDF',
  };

  it('reports every fault of every file in a folder', () => {
    const { status, stdout, stderr } = folderWith(files).rdfx('validate data');
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr.match(/^\S+:\d+:\d+:( warning)?/gm)).toEqual([
      'data/a.ttl:2:7:',
      'data/a.ttl:3:4:',
      'data/deep/b.TTL:2:12: warning',
    ]);
    expect(stderr).toContain('2 errors and 1 warning in 3 files');
  });

  it('fails on warnings only with --strict', () => {
    const { rdfx } = folderWith(files);
    expect(rdfx('validate data/good.nq --strict')).toEqual(success(''));
    expect(['', ' --strict'].map((flag) => rdfx(`validate data/deep${flag}`).status)).toEqual([0, 1]);
  });

  it('gives JSON', () => {
    expect(JSON.parse(folderWith(files).rdfx('validate data --json').stdout)).toMatchObject([
      { file: 'data/a.ttl', line: 2, column: 7, severity: 'error', code: 'UNEXPECTED_TOKEN' },
      { code: 'UNDEFINED_PREFIX', message: expect.stringContaining("'no:'") },
      { severity: 'warning', code: 'ILL_TYPED_LITERAL' },
    ]);
  });

  it('has files that cannot be read in its JSON too', () => {
    const { stdout } = folderWith({ 'cut.nt.gz': gzipSync('').subarray(0, -4) }).rdfx(
      'validate no.ttl cut.nt.gz --json',
    );
    expect(JSON.parse(stdout)).toMatchObject([
      { file: 'no.ttl', severity: 'error', code: 'UNREADABLE' },
      { file: 'cut.nt.gz', code: 'UNREADABLE', message: expect.stringContaining('cut off') },
    ]);
  });

  it('goes on after a file that is missing', () => {
    const { status, stderr } = folderWith(files).rdfx('validate missing.ttl data/a.ttl');
    expect([status, stderr]).toEqual([2, expect.stringMatching(/missing.ttl[^]*a.ttl:3:4/)]);
  });

  it('says once that a file is in another format', () => {
    const { stderr } = folderWith().rdfx('validate -', '<?xml version="1.0"?>\n<rdf:RDF>\n</rdf:RDF>\n');
    expect(stderr).toMatch(/looks like RDF\/XML[^]*1 error and/);
  });
});

describe('fmt', () => {
  const [messy, tidy] = ['# why\n<#s>   <#p>  01. # one', '# why\n<#s> <#p> 01 . # one\n'];

  it('prints, checks and writes', () => {
    const { rdfx, read } = folderWith({ 'a.ttl': messy, 'b.ttl': tidy, 'c.nt': 'left alone' });
    expect(rdfx('fmt a.ttl')).toEqual(success(tidy));
    expect(rdfx('fmt --check .')).toEqual({ status: 1, stdout: '', stderr: 'a.ttl: not formatted\n' });
    expect(read('a.ttl')).toBe(messy);
    expect(rdfx('fmt --write .')).toEqual(success(''));
    expect(rdfx('fmt --check .')).toEqual(success(''));
    expect([read('a.ttl'), read('c.nt')]).toEqual([tidy, 'left alone']);
  });

  it('leaves a file with a syntax error alone, and formats the others', () => {
    const { rdfx, read } = folderWith({ 'a.ttl': '<#s> <#p>', 'b.ttl': messy });
    expect(rdfx('fmt --write .')).toMatchObject({ status: 1, stderr: expect.stringContaining('a.ttl:1:10:') });
    expect([read('a.ttl'), read('b.ttl')]).toEqual(['<#s> <#p>', tidy]);
  });
});

describe('diff', () => {
  const before = `${PREFIX}:s :p [ :q "old" ; :r :kept ], <#relative> .`;

  it('sees through layout, prefixes, format, labels and the place of the file', () => {
    const same = 'PREFIX e: <http://e.org/>\n{ _:z e:r e:kept ; e:q "old" . e:s e:p <#relative>, _:z }';
    expect(folderWith({ 'a.ttl': before, 'sub/b.trig': same }).rdfx('diff a.ttl sub/b.trig')).toEqual(success(''));
  });

  it.each([
    ['a.nq', '<urn:s> <urn:p> <urn:o> <urn:g> .'],
    ['a.trig', '<urn:g> { <urn:s> <urn:p> 1 }'],
  ])('reads another version of %s from a pipe', (name, text) => {
    expect(folderWith({ [name]: text }).rdfx(`diff - ${name}`, text)).toEqual(success(''));
  });

  it('shows just what changed, and where', () => {
    const { status, stdout } = folderWith({ 'a.ttl': before }).rdfx('diff a.ttl -', before.replace('old', 'new'));
    expect([status, stdout]).toEqual([
      1,
      '- _:a-0 <http://e.org/q> "old" . # in <http://e.org/s>\n+ _:a-0 <http://e.org/q> "new" . # in <http://e.org/s>\n',
    ]);
  });
});

describe('describe', () => {
  const files = { 'a.ttl': `${PREFIX}:s :p [ :q ( 1 ) ], :other . :other :p 2 .` };

  it.each([':s', 'http://e.org/s', '<http://e.org/s>'])('prints %s with its blank nodes', (name) => {
    expect(folderWith(files).rdfx(`describe a.ttl ${name}`)).toEqual(
      success(`${PREFIX}\n:s :p [ :q ( 1 ) ], :other .\n`),
    );
  });

  it('prints annotations', () => {
    const text = `${PREFIX}\n:s :p :o {| :since 2020 |} .\n`;
    expect(folderWith().rdfx('describe - :s', `${text}:t :p :o {| :since 1 |} .`)).toEqual(success(text));
  });

  it('finds a relative reference by any name of its file', () => {
    const text = '<#me> <urn:p> </root> .\n';
    const { rdfx, path } = folderWith({ 'a.ttl': text });
    for (const name of ['#me', '<a.ttl#me>', `${pathToFileURL(path('a.ttl'))}#me`]) {
      expect(rdfx(['describe', 'a.ttl', name])).toEqual(success(text));
    }
  });

  it('fails where there is nothing to say', () => {
    expect(folderWith(files).rdfx('describe a.ttl :x')).toEqual({
      status: 1,
      stdout: '',
      stderr: 'rdfx: a.ttl says nothing about :x\n',
    });
  });
});
