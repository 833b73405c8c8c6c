import { readdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import { isomorphic } from '@rdfx/graph';
import { sharedFolder } from '@rdfx/test-data';
import { Parser } from 'n3';
import { describe, expect, it } from 'vitest';
import { folderWith, PREFIX, success } from './run.ts';

const TRIPLE = '<http://e.org/s> <http://e.org/p> "é" .\n';
const QUAD = '<http://e.org/s> <http://e.org/p> "é" <http://e.org/g> .\n';
const PRETTY = `${PREFIX}\n:s :p "é" .\n`;
const n3 = (text, format, baseIRI) => new Parser({ format, baseIRI }).parse(text);

describe('formats', () => {
  it('writes pretty Turtle by default, and N-Triples when asked', () => {
    const { rdfx } = folderWith({ 'a.ttl': `${PREFIX}:s :p _:b. _:b :q (1 2). :s a :T.` });
    expect(rdfx('convert a.ttl')).toEqual(success(`${PREFIX}\n:s a :T ;\n    :p [ :q ( 1 2 ) ] .\n`));
    expect(n3(rdfx('convert a.ttl --to ntriples').stdout, 'N-Triples')).toHaveLength(7);
  });

  it('takes them from extensions in any letter case, through .gz', () => {
    const { rdfx, read } = folderWith({ 'A.NQ.GZ': gzipSync(QUAD) });
    expect(rdfx('convert A.NQ.GZ -o b.TriG.gz --prefix =http://e.org/')).toEqual(success(''));
    expect(gunzipSync(read('b.TriG.gz', null)).toString()).toBe(`${PREFIX}\n:g {\n    :s :p "é" .\n}\n`);
    expect(rdfx('convert b.TriG.gz --to nquads')).toEqual(success(QUAD));
  });

  it.each(['turtle', 'ntriples', 'turtle --stream'])('refuses to drop a named graph in %s', (format) => {
    const { status, stderr } = folderWith({ 'a.nq': QUAD }).rdfx(`convert a.nq --to ${format}`);
    expect([status, stderr]).toEqual([1, expect.stringContaining('named graph <http://e.org/g>')]);
  });

  it('uses the common prefixes that apply where the input has none', () => {
    const { rdfx } = folderWith({ 'a.nt': '<urn:s> <http://xmlns.com/foaf/0.1/name> "A" .' });
    const expected = success('@prefix foaf: <http://xmlns.com/foaf/0.1/> .\n\n<urn:s> foaf:name "A" .\n');
    expect(rdfx('convert a.nt')).toEqual(expected);
    expect(rdfx('convert a.nt --stream')).toEqual(expected);
  });

  it('sorts', () => {
    const { rdfx } = folderWith({
      'a.ttl': `${PREFIX}:b :p 2, 1. :a :p _:x.`,
      'b.ttl': `${PREFIX}:a :p []. :b :p 1, 2.`,
    });
    expect(rdfx('convert a.ttl --sort')).toEqual(success(`${PREFIX}\n:a :p [] .\n\n:b :p 1, 2 .\n`));
    expect(rdfx('convert a.ttl --sort --to nt')).toEqual(rdfx('convert b.ttl --sort --to nt'));
  });
});

describe('input', () => {
  it('comes from a pipe, packed or not', () => {
    const { rdfx } = folderWith();
    expect(rdfx('convert', PRETTY)).toEqual(success(PRETTY));
    expect(rdfx('convert - --to ntriples', gzipSync(PRETTY))).toEqual(success(TRIPLE));
    expect(rdfx('convert', '')).toEqual(success(''));
  });

  it.each(['turtle', 'ntriples', 'turtle --stream'])('keeps the blank nodes of files apart in %s', (format) => {
    const { rdfx } = folderWith({ 'a.ttl': `${PREFIX}_:x :p [] .`, 'b.nt': '_:x <http://e.org/p> _:y .' });
    const quads = n3(rdfx(`convert a.ttl b.nt --to ${format}`).stdout, 'Turtle');
    expect(new Set(quads.flatMap(({ subject, object }) => [subject.value, object.value])).size).toBe(4);
  });

  it('reads a legacy code page when told, and says so when not', () => {
    const { rdfx } = folderWith({ 'a.ttl': Buffer.from('<urn:s> <urn:p> "\xe9\x80" .', 'latin1') });
    expect(rdfx('convert a.ttl --encoding windows-1252')).toEqual(success('<urn:s> <urn:p> "é€" .\n'));
    expect(rdfx('convert a.ttl')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^a.ttl:1:18: .*--encoding/),
    });
  });

  it('refuses a gzip file that is cut off', () => {
    const { rdfx } = folderWith({ 'a.nt.gz': gzipSync(TRIPLE).subarray(0, -4) });
    expect(rdfx('convert a.nt.gz')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('cut off'),
    });
  });
});

describe('relative references', () => {
  const references = [
    ...['', '.', '..', '?q', 'a.ttl', 'a.ttl#me', '../friend', '../sub/y', './a:b', '../../../../../../x'],
    ...['/', `${tmpdir()}/x`, '//cdn.example/x', 'file:///etc/hosts'],
  ];
  const text = `@prefix x: <vocabulary#> . @prefix up: <../> . @prefix here: <./> . @prefix cdn: <//cdn.example/v#> .
    <#me> x:knows up:a, here:b, cdn:c, ${references.map((reference) => `<${reference}>`).join()} .`;

  it.each(['', ' --stream', ' --sort'])('stay relative from Turtle to Turtle%s', (flag) => {
    const { rdfx, path } = folderWith({ 'sub/a.ttl': text });
    const { stdout } = rdfx(`convert sub/a.ttl${flag}`);
    expect(stdout).not.toContain(path());
    for (const base of ['http://elsewhere.org/x/y/z?query', 'https://e.org/1/2/3/4/5/6/7/8/9']) {
      expect(isomorphic(n3(stdout, 'Turtle', base), n3(text, 'Turtle', base))).toBe(true);
    }
  });

  it('of several files are relative to the first', () => {
    const { rdfx } = folderWith({ 'x/a.ttl': '<#s> <urn:p> 1 .', 'y/b c.ttl': '<#s> <urn:p> </o> .' });
    expect(rdfx(['convert', 'x/a.ttl', 'y/b c.ttl'])).toEqual(
      success('<#s> <urn:p> 1 .\n\n<../y/b%20c.ttl#s> <urn:p> </o> .\n'),
    );
  });

  it('never show the base that stands in for the real one', () => {
    const { rdfx } = folderWith({ 'a.ttl': '@prefix : <> . :x <urn:p> </.//y> . @prefix : <urn:other:> .' });
    expect(rdfx('convert a.ttl')).toEqual(success('<./a.ttlx> <urn:p> </.//y> .\n'));
  });

  it("resolve against the file's URL, or --base", () => {
    const { rdfx, path } = folderWith({ 'a b.ttl': text });
    expect(rdfx(['convert', 'a b.ttl', '--to', 'nt']).stdout).toContain(`<${pathToFileURL(path('a b.ttl'))}#me>`);
    expect(rdfx('convert --to nt --base http://e.org/d', text).stdout).toContain('<http://e.org/d#me>');
    expect(rdfx('convert --to nt', text)).toMatchObject({ status: 1, stderr: expect.stringContaining('--base') });
  });
});

describe('a syntax error', () => {
  const files = { 'a.ttl': `${PREFIX}:a :p 1 .\n:b :p "open .\n:c :p 3 .\n` };

  it('is shown in its line, with no stack trace', () => {
    expect(folderWith({ 'a.ttl': `${PREFIX}:s :p .` }).rdfx('convert a.ttl')).toEqual({
      status: 1,
      stdout: '',
      stderr: "a.ttl:2:7: Expected an object, found '.'\n 2 | :s :p .\n   |       ^\n",
    });
  });

  it('is skipped and counted with --skip-errors', () => {
    const { status, stdout, stderr } = folderWith(files).rdfx('convert a.ttl --skip-errors');
    expect([status, stdout]).toEqual([0, `${PREFIX}\n:a :p 1 .\n\n:c :p 3 .\n`]);
    expect(stderr).toMatch(/^a.ttl:3:7: [^]*skipped 1 statement\n$/);
  });

  it('points to --from where the format is the cause', () => {
    expect(folderWith().rdfx('convert', `${PREFIX}:g { :s :p :o }`).stderr).toMatch(/'trig' \(see --from\)/);
  });
});

const corpus = sharedFolder('corpus');

describe.skipIf(!corpus)('the corpus', () => {
  const names = corpus ? readdirSync(corpus).filter((name) => /\.(ttl|nt)$/.test(name)) : ['a file'];

  it.each(names)('%s converts to what N3.js reads as the same graph', (name) => {
    const base = 'http://e.org/base/';
    const original = n3(readFileSync(join(corpus, name), 'utf8'), 'Turtle', base);
    for (const [to, format] of Object.entries({ turtle: 'Turtle', ntriples: 'N-Triples' })) {
      const { stdout } = folderWith().rdfx(['convert', join(corpus, name), '--to', to, '--base', base]);
      expect(isomorphic(n3(stdout, format), original)).toBe(true);
    }
  });
});
