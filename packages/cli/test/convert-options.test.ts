import { describe, expect, it } from 'vitest';
import { folderWith, PREFIX, success } from './run.ts';

const MODES = ['--to turtle', '--stream', '--to ntriples', '--to nquads --sort'];

describe('graphs', () => {
  const files = { 'a.trig': `${PREFIX}:a :p "0" . :g { :b :p "1" } :h { :b :p "1". :c :p "2" }` };
  const triple = (subject, value) => `<http://e.org/${subject}> <http://e.org/p> "${value}" .\n`;

  it.each([
    ['--graph http://e.org/g', triple('b', 1)],
    ['--graph <http://e.org/g>', triple('b', 1)],
    ['--graph :h', triple('b', 1) + triple('c', 2)],
    ['--graph e:g --prefix e=http://e.org/', triple('b', 1)],
    ['--graph default', triple('a', 0)],
    ['--union --sort', triple('a', 0) + triple('b', 1) + triple('c', 2)],
  ])('become triples with %s', (flags, expected) => {
    expect(folderWith(files).rdfx(`convert a.trig --to nt ${flags}`)).toEqual(success(expected));
  });

  it('become Turtle with --union', () => {
    expect(folderWith(files).rdfx('convert a.trig --union --to turtle')).toEqual(
      success(`${PREFIX}\n:a :p "0" .\n\n:b :p "1" .\n\n:c :p "2" .\n`),
    );
  });

  it.each(MODES)('are listed when --graph finds none, with %s', (mode) => {
    const { rdfx, read } = folderWith({ ...files, out: 'old' });
    expect(rdfx(`convert a.trig --graph urn:typo -o out ${mode}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('urn:typo; it has default, <http://e.org/g>, <http://e.org/h>\n'),
    });
    expect(read('out')).toBe('old');
  });

  it.each(['turtle', 'ntriples'])('bring up both flags where %s has no room for them', (format) => {
    expect(folderWith(files).rdfx(`convert a.trig --to ${format}`).stderr).toMatch(/--graph.*--union/);
  });
});

describe('a prefix with two meanings', () => {
  const file = (prefix, namespace) => `@prefix ${prefix}: <${namespace}> . ${prefix}:s ${prefix}:p 1 .`;
  const files = {
    'a.ttl': file('ex', 'urn:a:'),
    'b.ttl': file('ex', 'urn:b:'),
    'c.ttl': file('ex2', 'urn:c:'),
    'd.ttl': file('', 'urn:d:'),
    'e.ttl': file('', 'urn:e:'),
  };
  const declared = (args) =>
    folderWith(files)
      .rdfx(`convert ${args}`)
      .stdout.match(/\w*: <.*>|^\S+:s/gm);

  it.each(['', ' --stream'])('gets a second name%s', (flag) => {
    expect(declared(`a.ttl b.ttl b.ttl d.ttl e.ttl${flag}`).filter((part) => part.includes('<'))).toEqual(
      expect.arrayContaining(['ex: <urn:a:>', 'ex2: <urn:b:>', ': <urn:d:>', 'ns2: <urn:e:>']),
    );
    expect(declared(`a.ttl --prefix ex=urn:other:${flag}`)).toEqual(expect.arrayContaining(['ex2: <urn:a:>', 'ex2:s']));
  });

  it('leaves a later file its own names', () => {
    expect(declared('a.ttl b.ttl c.ttl').slice(-3)).toEqual(['ex:s', 'ex3:s', 'ex2:s']);
  });
});

describe('other formats', () => {
  const xml = `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:e="urn:e:">
    <rdf:Description rdf:about="urn:xml" e:p="1"/></rdf:RDF>`;
  const json = '{ "@id": "urn:g", "@graph": { "@id": "urn:json", "urn:e:p": "1" } }';
  const line = (subject, graph = '') => `<urn:${subject}> <urn:e:p> "1" ${graph}.\n`;

  it('merge with Turtle in order, from files and a pipe, whatever a .owl holds', () => {
    const { rdfx } = folderWith({ 'a.owl': line('turtle'), 'b.owl': xml, 'c.jsonld': json });
    expect(rdfx('convert a.owl b.owl a.owl c.jsonld - --to nq', xml)).toEqual(
      success(line('turtle') + line('xml') + line('turtle') + line('json', '<urn:g> ') + line('xml')),
    );
  });

  it('keep their named graphs in a stream', () => {
    expect(folderWith().rdfx('convert --stream', json).stdout).toMatch(/^<urn:g> \{\n/);
  });
});

describe('VERSION', () => {
  const text = (version) => `@version "${version}" .\n<urn:s> <urn:p> "o" .\n`;

  it.each(MODES)('is kept with %s', (mode) => {
    const { rdfx } = folderWith({ 'a.ttl': text('1.2') });
    const { stdout } = rdfx(`convert a.ttl a.ttl ${mode}`);
    expect(stdout).toMatch(/^VERSION "1.2"\n+<urn:s> <urn:p> "o"/);
    expect(stdout.match(/VERSION/g)).toHaveLength(1);
  });

  it('stands between the lines that it stood between', () => {
    const lines = ['<urn:a> <urn:p> "a long first line" .', 'VERSION "1.2"', '<urn:b> <urn:p> "second" .', ''].join(
      '\n',
    );
    expect(folderWith().rdfx('convert --to nt', lines)).toEqual(success(lines));
  });

  it('is the widest of merged files, or in a stream stands before what it covers', () => {
    const { rdfx } = folderWith({ 'a.ttl': text('1.2-basic'), 'b.ttl': text('1.2') });
    expect(rdfx('convert b.ttl a.ttl').stdout).toMatch(/^VERSION "1.2"\n/);
    expect(rdfx('convert a.ttl b.ttl --to nt')).toEqual(
      success('VERSION "1.2-basic"\n<urn:s> <urn:p> "o" .\nVERSION "1.2"\n<urn:s> <urn:p> "o" .\n'),
    );
  });
});

describe.each(['', ' --stream'])('directives%s', (flag) => {
  const stdout = (args, text) => folderWith().rdfx(`convert ${args}${flag}`, text).stdout;

  it("can be SPARQL's", () => {
    expect(stdout('--directives sparql', `${PREFIX}:s :p 1 .`)).toBe('PREFIX : <http://e.org/>\n\n:s :p 1 .\n');
  });

  it('can stay though unused, but none are made up', () => {
    expect(stdout('--unused-prefixes', `${PREFIX}<urn:s> <urn:p> 1 .`)).toBe(`${PREFIX}\n<urn:s> <urn:p> 1 .\n`);
    expect(stdout('--unused-prefixes', '<urn:s> <urn:p> 1 .')).toBe('<urn:s> <urn:p> 1 .\n');
  });
});

it.each(MODES)('gives language tags their usual case, and lines their ends, with %s', (mode) => {
  const convert = (flags) => folderWith().rdfx(`convert ${mode} ${flags}`, '<urn:s> <urn:p> "x"@EN-gb .');
  expect(convert('--language-tags conventional')).toEqual(success('<urn:s> <urn:p> "x"@en-GB .\n'));
  expect(convert('--end-of-line crlf')).toEqual(success('<urn:s> <urn:p> "x"@en-gb .\r\n'));
});

it.each(['turtle', 'ntriples'])('adds only new lines to %s with --stable-labels', (format) => {
  const shared = (name) => `:${name} :p _:${name} . :z :q [ :r _:${name} ] . _:${name} :label "${name}" .\n`;
  const labelLines = (text) =>
    folderWith()
      .rdfx(`convert --sort --stable-labels --to ${format}`, PREFIX + text)
      .stdout.split('\n')
      .filter((line) => line.includes('label'));
  const before = labelLines(shared('m') + shared('n'));
  expect(before).toHaveLength(2);
  expect(labelLines(shared('a') + shared('m') + shared('b') + shared('n'))).toEqual(expect.arrayContaining(before));
});
