import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { expect, it, onTestFinished } from 'vitest';
import { folderWith, success } from './run.ts';

const TURTLE = '@prefix e: <http://e.org/> .\n\ne:s a e:T ;\n    e:p "é", <#here> .\n';
const XML = `<?xml version="1.0"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:e="http://e.org/">
  <e:T rdf:about="http://e.org/s"><e:p>é</e:p><e:p rdf:resource="#here"/></e:T>
</rdf:RDF>`;
const NODE = { '@id': 'e:s', '@type': 'e:T', 'e:p': ['é', { '@id': '#here' }] };
const JSON_LD = JSON.stringify({ '@context': { e: 'http://e.org/' }, ...NODE });

it.each([
  ['a.rdf', XML],
  ['a.owl', XML],
  ['a.xml.gz', gzipSync(XML)],
  ['a.rdf', Buffer.from(XML.replace('?>', ' encoding="ISO-8859-1"?>'), 'latin1')],
  ['a.jsonld', JSON_LD],
  ['a.owl', TURTLE],
])('converts %s, with its namespaces as prefixes', (name, text) => {
  expect(folderWith({ [name]: text }).rdfx(`convert ${name}`)).toEqual(success(TURTLE));
});

it.each([
  ['a.rdf', XML],
  ['a.jsonld', JSON_LD],
])('reads %s in every command', (name, text) => {
  const { rdfx } = folderWith({ [name]: text, 'a.ttl': TURTLE });
  expect(rdfx(`diff ${name} a.ttl`)).toEqual(success(''));
  expect(rdfx('diff - a.ttl', text)).toEqual(success(''));
  expect(rdfx(`describe ${name} e:s`)).toEqual(success(TURTLE));
  expect(rdfx(`validate ${name}`)).toEqual(success(''));
  expect(rdfx(`vocab ${name} --namespace http://e.org/`).stdout).toContain('export const E:');
});

it.each([
  ['a.rdf', XML.replace('</rdf:RDF>', '')],
  ['a.jsonld', JSON_LD.slice(0, -1)],
])('fails on %s if it is cut off, and leaves the output alone', (name, text) => {
  const { rdfx, read } = folderWith({ [name]: text, 'out.nt': 'old' });
  for (const command of ['validate', 'convert -o out.nt', 'convert --skip-errors -o out.nt']) {
    expect(rdfx(`${command} ${name}`)).toMatchObject({ status: 1, stderr: expect.stringMatching(/^a\.\w+:\d+:\d+: /) });
  }
  expect(read('out.nt')).toBe('old');
});

it.each([
  ['a.rdf', XML.replace('#here', 'urn:a b|c')],
  ['a.jsonld', JSON_LD.replace('#here', 'urn:a b|c')],
])('repairs an IRI in %s on request', (name, text) => {
  const { rdfx } = folderWith({ [name]: text });
  expect(rdfx(`convert ${name}`).status).toBe(1);
  expect(rdfx(`convert ${name} --repair`)).toEqual({
    status: 0,
    stdout: expect.stringContaining('<urn:a%20b%7Cc>'),
    stderr: expect.stringContaining('repaired'),
  });
});

it('reads no file that a document names', () => {
  const { rdfx } = folderWith({
    'other.txt': 'unasked',
    'context.json': '{ "@context": { "e": "urn:unasked:" } }',
    'a.rdf': XML.replace('?>', '?><!DOCTYPE r [<!ENTITY x SYSTEM "other.txt">]>').replace('é', '&x;'),
    'a.jsonld': JSON.stringify({ '@context': 'context.json', ...NODE }),
  });
  expect(rdfx('convert a.rdf')).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('external') });
  expect(rdfx('convert a.jsonld')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('--context context.json=FILE'),
  });
  expect(rdfx('convert a.jsonld --context context.json=context.json').stdout).toContain('urn:unasked:');
});

it('fetches no context, and takes a file in its place', async () => {
  const context = JSON.stringify({ '@context': { e: 'http://e.org/' } });
  let requests = 0;
  const server = createServer((_, response) => {
    requests++;
    response.setHeader('content-type', 'application/ld+json').end(context);
  });
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/context`;
  const { rdfx, start } = folderWith({ 'a.jsonld': JSON.stringify({ '@context': url, ...NODE }), 'c.json': context });

  const child = start('convert a.jsonld');
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
  expect([status, stderr.join(''), requests]).toEqual([1, expect.stringContaining(`--context ${url}=FILE`), 0]);
  expect(rdfx(`convert a.jsonld --context ${url}=c.json`)).toEqual(success(TURTLE));
});

it('says that a direction is left out where RDF/XML has no version', () => {
  const xml = (version) => `<rdf:Description xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:e="urn:"
    xmlns:its="http://www.w3.org/2005/11/its" rdf:about="urn:s" its:dir="rtl" xml:lang="ar" ${version}>
    <e:p>a</e:p></rdf:Description>`;
  const { rdfx } = folderWith();
  expect(rdfx('convert', xml('')).stderr).toContain('its:dir is left out, first on line 3');
  expect(rdfx('convert --to nt', xml('rdf:version="1.2"'))).toMatchObject({
    stdout: expect.stringContaining('@ar--rtl'),
    stderr: '',
  });
});

it.each([' ontologyIRI="urn:o">', '><Declaration><Class IRI="urn:c"/></Declaration>'])(
  'refuses OWL/XML by name: %s',
  (rest) => {
    const { rdfx } = folderWith({ 'a.owl': `<Ontology xmlns="http://www.w3.org/2002/07/owl#"${rest}</Ontology>` });
    for (const command of ['convert a.owl', 'convert a.owl --skip-errors', 'validate a.owl'])
      expect(rdfx(command)).toMatchObject({
        status: 1,
        stdout: '',
        stderr: expect.stringContaining('This is OWL/XML'),
      });
  },
);
