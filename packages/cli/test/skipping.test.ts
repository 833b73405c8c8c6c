import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { folderWith, manyTriples, PREFIX, success } from './run.ts';

const GOOD = '<urn:s> <urn:p> "good" .\n';
const QUADS = manyTriples(50).replaceAll(' .\n', ' <urn:g> .\n');
const MODES = ['--to ntriples', '--to ntriples --union', '--to turtle', '--stream'];
const lastLine = (text) => text.trimEnd().split('\n').at(-1);

describe('a long string that never closes', () => {
  it.each([
    ['at the end', manyTriples(1000)],
    ['before the next one', `${manyTriples(999)}<urn:s> <urn:p> """later""" .\n`],
  ])('costs only its line, %s', (_, rest) => {
    const { status, stdout, stderr } = folderWith().rdfx(
      'convert --skip-errors --to nt',
      `<a:1> <a:p> """x" .\n${rest}`,
    );
    expect([status, stdout]).toEqual([0, rest.replaceAll('"""', '"')]);
    expect(stderr).toMatch(/^<stdin>:1:13: .*\n 1 \| <a:1> <a:p> """x" \.\n/);
    expect(lastLine(stderr)).toBe('rdfx: kept 1000 statements and, on 1 line, skipped 1 statement');
  });
});

describe('N-Quads read as Turtle', () => {
  it.each(['', ' --skip-errors', ' --from ntriples'])('fail and name the flag%s', (flag) => {
    const { status, stdout, stderr } = folderWith().rdfx(`convert --to nquads${flag}`, QUADS);
    expect([status, stdout, stderr]).toEqual([1, '', expect.stringContaining('--from nquads')]);
  });

  it('are shown once and counted, among good triples', () => {
    const { status, stderr } = folderWith().rdfx('convert --to nquads --skip-errors', GOOD + QUADS);
    expect([status, stderr.match(/^<stdin>:/gm).length]).toEqual([0, 1]);
    expect(stderr).toContain('50 statements looked like nquads: add --from nquads');
  });
});

describe.each(MODES)('with %s', (mode) => {
  const bad = [':b :p "é" "é" ;\r\n    :q 2 .\r\n', ':d no:p 4 .'];
  const text = `${PREFIX}:a :p 1 .\n${bad[0]}:c :p 3, 4 .\n${bad[1]}`;

  it('the summary counts statements and lines, and --rejects has the text', () => {
    const { rdfx, read } = folderWith({ 'a.ttl': text, 'b.nt': `oops\n${GOOD}` });
    const { status, stderr } = rdfx(`convert a.ttl b.nt --rejects bad.ttl ${mode}`);
    expect([status, lastLine(stderr)]).toEqual([0, 'rdfx: kept 4 statements and, on 4 lines, skipped 3 statements']);
    expect(read('bad.ttl')).toBe(`${bad.join('')}\noops\n`);
  });

  it('an input without one good statement fails, and the output stays', () => {
    const { rdfx, read, list } = folderWith({ 'a.nt': GOOD, 'b.ttl': `${PREFIX}just words`, out: 'old' });
    expect(rdfx(`convert a.nt b.ttl --skip-errors -o out ${mode}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('b.ttl has errors and not one good statement'),
    });
    expect([read('out'), list().length]).toEqual(['old', 3]);
  });
});

it('takes an empty input for a good one', () => {
  expect(folderWith().rdfx('convert --skip-errors', '# nothing')).toEqual({
    status: 0,
    stdout: '',
    stderr: 'rdfx: kept 0 statements and skipped 0 statements\n',
  });
});

describe('--rejects', () => {
  it('keeps bytes that are not UTF-8, and packs by the name', () => {
    const bad = Buffer.from('<urn:s> <urn:p> "\xe9" .\n'.repeat(3000), 'latin1');
    const { rdfx, read } = folderWith({ 'a.nt': Buffer.concat([bad, Buffer.from(GOOD)]) });
    expect(rdfx('convert a.nt --to nt --rejects bad.nt.gz')).toMatchObject({ status: 0, stdout: GOOD });
    expect(gunzipSync(read('bad.nt.gz', null)).equals(bad)).toBe(true);
  });

  it('is emptied by a clean run, and left alone by one that fails', () => {
    const { rdfx, read, list } = folderWith({ 'a.nt': GOOD, 'b.nq': `oops\n${QUADS}`, 'bad.nt': 'old' });
    expect(rdfx('convert b.nq --to nt --rejects bad.nt').status).toBe(1);
    expect([read('bad.nt'), list().length]).toEqual(['old', 3]);
    expect(rdfx('convert a.nt --rejects bad.nt').status).toBe(0);
    expect(read('bad.nt')).toBe('');
  });

  it('has to be saved before the output replaces anything', () => {
    const text = `${GOOD}${'oops, a bad line\n'.repeat(2000)}`;
    const { shell, read, list } = folderWith({ 'a.nt': text });
    const { status, stderr } = shell('ulimit -f 16; $RDFX convert a.nt --rejects bad.nt -o a.nt');
    expect([status, lastLine(stderr)]).toEqual([2, 'rdfx: cannot write bad.nt: file too large']);
    expect([read('a.nt'), list()]).toEqual([text, ['a.nt']]);
  });
});

describe('--repair', () => {
  const dirty = '<urn:a b> <urn:p> <urn:{x}|y> .\n<urn:c d> <urn:p> "\\uD83D\\uDE00" .\n';

  it.each(MODES)('mends and counts with %s', (mode) => {
    const { rdfx } = folderWith({ 'a.nt': dirty });
    const { status, stdout, stderr } = rdfx(`convert a.nt --repair ${mode}`);
    expect([status, rdfx('convert --to nt', stdout)]).toEqual([
      0,
      success('<urn:a%20b> <urn:p> <urn:%7Bx%7D%7Cy> .\n<urn:c%20d> <urn:p> "😀" .\n'),
    ]);
    expect(stderr.replace(/:\d+$/gm, '').split('\n')).toEqual([
      'rdfx: repaired 2 IRIs with a space, first at a.nt:1',
      'rdfx: repaired 1 IRI with another forbidden character, first at a.nt:1',
      'rdfx: repaired 1 term with an escaped surrogate pair, first at a.nt:2',
      '',
    ]);
  });

  it('leaves other faults to fail', () => {
    expect(folderWith().rdfx('convert --repair', '<urn:s> <urn:p> "\\uD83D" .').status).toBe(1);
  });
});

it.each(['ttl', 'trig', 'nt', 'nq'])('loses no other line to one random slip in .%s', (extension) => {
  const slip = fc.record({
    line: fc.nat(5),
    at: fc.nat(60),
    dropped: fc.nat(2),
    added: fc.constantFrom('', ' ', '"', '""', '"""', "'''", '<', '>', '<<', '\\', '.', ';', ',', '(', '[', '#', '@'),
  });
  const objects = ['"text"', '<urn:o>', '"é"@fr', '"1"^^<urn:t>', '"a . b"', '<http://e.org/#x>'];
  const graph = extension === 'nq' ? ' <urn:g>' : '';
  const cases = fc.sample(slip, 200).map(({ line, at, dropped, added }, file) => {
    const lines = objects.map((object, n) => `<urn:s${file}-${n}> <urn:p> ${object}${graph} .`);
    const cut = at % (lines[line].length + 1);
    const slipped = lines[line].slice(0, cut) + added + lines[line].slice(cut + dropped);
    return { name: `${file}.${extension}`, lines: lines.with(line, slipped), others: lines.toSpliced(line, 1) };
  });
  const { rdfx } = folderWith(Object.fromEntries(cases.map(({ name, lines }) => [name, `${lines.join('\n')}\n`])));
  const { status, stdout } = rdfx(['convert', '--skip-errors', '--to', 'nq', ...cases.map(({ name }) => name)]);
  const arrived = new Set(stdout.split('\n'));
  expect(cases.filter(({ others }) => !others.every((line) => arrived.has(line))).map(({ lines }) => lines)).toEqual(
    [],
  );
  expect(status).toBe(0);
});
