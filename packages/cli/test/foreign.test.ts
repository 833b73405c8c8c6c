import { writeFileSync } from 'node:fs';
import { diffQuads } from '@rdfx/graph';
import { parse, write } from '@rdfx/turtle';
import oxigraph from 'oxigraph';
import { describe, expect, it } from 'vitest';
import { readJsonLd } from '../dist/foreign/jsonld.js';
import { readRdfXml } from '../dist/foreign/rdfxml.js';
import { folderWith } from './run.ts';

const base = 'http://e.org/dir/doc';
const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
const NAMESPACES = `xmlns:rdf="${RDF}" xmlns:e="http://e.org/"`;
const rdfXml = (body) => `<rdf:RDF ${NAMESPACES}>\n${body}\n</rdf:RDF>`;
const node = (body) => rdfXml(`<rdf:Description rdf:about="s">${body}</rdf:Description>`);

async function read(reader, text, options = {}, size = Infinity) {
  const bytes = Buffer.from(text);
  async function* chunks() {
    for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
  }
  const quads = [];
  const steps = reader(chunks(), { base, onQuad: (quad) => quads.push(quad), ...options });
  while (!(await steps.next()).done);
  return quads;
}

function expectSame(quads, expected) {
  const { added, removed } = diffQuads(expected, quads);
  const text = (side) => write(side, { format: 'nquads' });
  expect.assert(added.length + removed.length === 0, `Extra:\n${text(added)}Missing:\n${text(removed)}`);
}

const trig = (text) => parse(`PREFIX e: <http://e.org/> PREFIX rdf: <${RDF}> ${text}`, { base, format: 'trig' }).quads;
const byOxigraph = (text, format) => oxigraph.parse(text, { format, base_iri: base });

describe('RDF/XML', () => {
  it.each([
    node('<e:p>é😀</e:p><e:q/><e:r rdf:datatype="t">1</e:r><e:l xml:lang="en-GB">x</e:l>'),
    `<e:T ${NAMESPACES} rdf:about="s" e:name="root"><e:p rdf:resource="o"/></e:T>`,
    rdfXml('<e:T e:name="n" xml:lang="de" rdf:type="U" rdf:ID="i" xml:base="http://other.org/a/b"/>'),
    node('<e:p xml:base="http://other.org/" rdf:resource="o"/><e:q rdf:resource=".hidden"/>'),
    node('<e:q rdf:type="T" rdf:resource="o"/><e:r e:a="1" rdf:nodeID="n"/>'),
    node(
      '<e:p rdf:ID="r"><e:T rdf:about="o" e:a="1"/></e:p><e:q rdf:parseType="Resource" rdf:ID="q"><e:a>1</e:a></e:q>',
    ),
    node(
      '<e:p rdf:parseType="Collection"><e:T/><e:T rdf:about="b"/></e:p><e:q rdf:ID="r" rdf:parseType="Collection"/>',
    ),
    rdfXml(
      '<rdf:Seq><rdf:li>a</rdf:li><rdf:li rdf:nodeID="a."/></rdf:Seq><e:T rdf:nodeID="a."/>'.replaceAll('a.', 'a.b'),
    ),
  ])('agrees with Oxigraph, whole and byte by byte: %s', async (text) => {
    for (const size of [Infinity, 1]) expectSame(await read(readRdfXml, text, {}, size), byOxigraph(text, 'rdf'));
  });

  it.each([
    [rdfXml('<rdf:Description about="s"><e:p resource="o"/></rdf:Description>'), '<s> e:p <o> .'],
    [node('<e:p>a<![CDATA[<b>]]>c<!-- note -->d</e:p>'), '<s> e:p "a<b>cd" .'],
    [node('<e:p rdf:type="T"/>'), '<s> e:p [ a <T> ] .'],
    [node('<e:p rdf:resource="http://e.org/a/../b"/>'), '<s> e:p <http://e.org/a/../b> .'],
    [
      node('<e:p rdf:parseType="Other">1 &lt; 2 <e:b z="&quot;" a="1"><e:i/><!--c--></e:b></e:p>'),
      `<s> e:p '1 &lt; 2 <e:b xmlns:e="http://e.org/" a="1" z="&quot;"><e:i></e:i><!--c--></e:b>'^^rdf:XMLLiteral .`,
    ],
    [
      `<!DOCTYPE r [ <!-- <!ENTITY a "no"> --> <!ENTITY b "&a;it's&#35;"> <!ENTITY a "http://e.org/"> <!ENTITY a "no"> ]>
      ${node('<e:p rdf:resource="&b;x"/>')}`,
      "<s> e:p <http://e.org/it's#x> .",
    ],
    [
      node('<e:p rdf:version="1.2" rdf:parseType="Triple"><rdf:Description rdf:about="a" e:b="c"/></e:p>'),
      '<s> e:p <<( <a> e:b "c" )>> .',
    ],
    [node('<e:p rdf:annotation="r"><e:T rdf:about="o"/></e:p>'), '<s> e:p <o> ~ <r> . <o> a e:T .'],
  ])('reads %s', async (text, expected) => {
    expectSame(await read(readRdfXml, text), trig(expected));
  });

  const entities = (declarations) => `<!DOCTYPE r [${declarations}]>${node('<e:p>&a;</e:p>')}`;
  it.each([
    [node('stray'), /"stray" has no meaning/],
    [node('<e:p>text<e:T/></e:p>'), /has its value already/],
    [node('<e:p><e:T/>text</e:p>'), /"text" has no meaning/],
    [node('<e:p rdf:resource="o">text</e:p>'), /"text" has no meaning/],
    [node('<e:p rdf:resource="o" rdf:datatype="t"/>'), /both rdf:datatype/],
    [node('<e:p lang="en">x</e:p>'), /lang has no namespace/],
    [node('<e:p rdf:about="o"/>'), /rdf:about has no meaning/],
    [node('<e:p rdf:resource="a b"/>'), /an IRI cannot contain/],
    [node('<e:p xml:lang="en_GB">x</e:p>'), /Expected a language tag/],
    [node(`<e:p rdf:datatype="${RDF}langString">x</e:p>`), /Expected a language tag/],
    [node('<e:p rdf:parseType="Triple"><e:T/></e:p>'), /needs rdf:version/],
    ['<project>\n<name>x</name></project>', /not RDF\/XML/],
    [entities('<!ENTITY a SYSTEM "other.txt">'), /is external/],
    [entities('<!ENTITY a "&a;">'), /refers to itself/],
    [entities('<!ENTITY a "<e:T/>">'), /holds markup/],
    [entities('<!ATTLIST e:p xml:lang CDATA "en">'), /Default values/],
    [
      entities(
        [...'abcdefghi'].map((name, n) => `<!ENTITY ${name} "${`&${'bcdefghij'[n]};`.repeat(10)}">`).join('') +
          '<!ENTITY j "x">',
      ),
      /too much text/,
    ],
  ])('refuses %s', async (text, reason) => {
    await expect(read(readRdfXml, text)).rejects.toMatchObject({ reason: expect.stringMatching(reason) });
  });

  it('places a fault, and goes on after a bad term', async () => {
    const text = node('\r\n<e:p>é</e:p><e:p rdf:resource="a b"/>\r\n<e:p>2</e:p>');
    for (const size of [Infinity, 1]) {
      const errors = [];
      expect(await read(readRdfXml, text, { onError: (error) => errors.push(error) }, size)).toHaveLength(2);
      expect(errors).toMatchObject([{ line: 3, column: 13, offset: Buffer.from(text).indexOf('<e:p rdf:res') }]);
    }
  });
});

describe('JSON-LD', () => {
  const context = { e: 'http://e.org/', '@vocab': 'http://e.org/v#', id: '@id', type: '@type' };
  const json = (body, more = {}) => JSON.stringify({ ...body, '@context': { ...context, ...more } }, null, 1);

  it.each([
    json({ p: ['é😀', 1, 1.5, true, null, { '@value': 'x', '@language': 'en' }], type: ['A', 'e:B'], id: '#s' }),
    json({ id: 'g', '@graph': [{ id: 's', p: { '@list': [1, { q: 2 }, { '@list': [3] }] } }], r: { '@list': [] } }),
    json({ '@graph': [{ p: { q: { id: '_:a' } } }, { id: '_:a', '@reverse': { p: { id: 's' } } }] }),
    json({ name: 'n', type: 'T' }, { T: { '@id': 'e:T', '@context': { name: 'e:scoped' } } }),
    json({ p: { '@value': 5, type: 'e:int' }, q: { '@value': false, type: 'e:flag' }, r: { '@set': [1, 2] } }),
    json({ j: { b: [1], a: { 'no key': null } } }, { j: { '@type': '@json' } }),
    json(
      { l: { en: 'a', de: ['b', 'c'] }, o: [1, 2] },
      { l: { '@container': '@language' }, o: { '@container': '@list' } },
    ),
    json({ p: [{ '@context': { q: 'e:inner' }, q: 1 }, { q: 2 }], '@included': [{ id: 'i', p: 3 }] }),
    json({ id: 's', g: { id: 'a', p: { '@list': [1] } } }, { g: { '@container': '@graph' } }),
    json(
      { id: 's', o: 0, f: false, t: '' },
      Object.fromEntries([...'oft'].map((key) => [key, { '@container': '@list' }])),
    ),
    json({ id: 's', p: { '@list': 0 }, q: [[1, 2], [3]], r: { '@list': ['', 0, false] } }),
    json({ id: '.hidden', p: { id: '.well-known/x' } }),
    json({ id: 's', p: { '@value': { a: [1] }, type: '@json' }, '@nest': { q: 1 } }),
    json(
      { id: 's', m: { 'e:a': { p: 1 } }, i: { x: { p: 2 }, y: 'v' } },
      { m: { '@container': '@id' }, i: { '@container': '@index' } },
    ),
    json(
      {
        id: 's',
        type: 'Credential',
        proof: [
          { type: 'Proof', by: { p: 1 } },
          { type: 'Credential', proof: { p: 2 } },
        ],
      },
      {
        '@protected': true,
        Credential: { '@context': { '@protected': true, proof: { '@type': '@id', '@container': '@graph' } } },
      },
    ),
    json({ id: 's', p: { '@list': [1], '@index': 'i' } }),
    '[{ "@id": "urn:a", "urn:p": [{ "@id": "urn:b" }, {}] }, { "@id": "urn:g", "@graph": { "urn:p": 1 } }]',
  ])('agrees with Oxigraph: %s', async (text) => {
    expectSame(await read(readJsonLd, text, {}, 3), byOxigraph(text, 'jsonld'));
  });

  const terms = {
    list: '@list',
    set: { '@id': '@set' },
    nest: '@nest',
    l: { '@id': 'e:p', '@container': '@list', '@type': '@id' },
    languages: { '@id': 'e:p', '@container': '@language' },
    indexed: { '@id': 'e:p', '@container': '@index', '@index': 'e:key', '@type': '@id' },
    scoped: { '@id': 'e:p', '@context': { list: 'e:list' } },
    T: { '@id': 'e:T', '@context': { q: 'e:ofType' } },
  };
  it.each([
    [{ 'e:p': { '@set': { id: 'o' } } }, 'e:p <o>'],
    [{ 'e:p': { set: { 'e:q': 1 } } }, 'e:p [ e:q 1 ]'],
    [{ 'e:p': { set: [{ list: [1, 2] }, [[3]]] } }, 'e:p (1 2), 3'],
    [{ 'e:p': { '@list': { 'e:q': 1 } } }, 'e:p ([ e:q 1 ])'],
    [{ 'e:p': { list: [[1, 2], [3, 4], null, []] } }, 'e:p ((1 2) (3 4) ())'],
    [{ 'e:p': { list: [{ set: [1, 2] }] } }, 'e:p ((1 2))'],
    [{ 'e:p': { list: [1, { id: 's', 'e:p': 2 }, 3] } }, 'e:p (1 <s> 3), 2'],
    [{ l: { set: [1, 2] } }, 'e:p (1 2)'],
    [{ l: ['a', ['b', { list: ['c'] }]] }, 'e:p (<a> (<b> (<c>)))'],
    [{ languages: { en: [null, 'a'], de: null, '@none': 'b' } }, 'e:p "a"@en, "b"'],
    [{ indexed: { k: { set: ['a'] } } }, 'e:p <a> . <a> e:key "k"'],
    [{ 'e:p': { nest: [{ 'e:q': 1 }, { nest: { id: 'o' } }] } }, 'e:p <o> . <o> e:q 1'],
    [{ scoped: { list: 1 }, 'e:q': { list: 1 } }, 'e:p [ e:list 1 ] ; e:q (1)'],
    [{ type: 'T', q: 1, scoped: { q: 2 } }, 'a e:T ; e:ofType 1 ; e:p [ <http://e.org/v#q> 2 ]'],
  ])('reads the sets, lists, maps and nests of %j', async (body, expected) => {
    expectSame(await read(readJsonLd, json({ id: 's', ...body }, terms)), trig(`<s> ${expected} .`));
  });

  it('keeps the digits of a long integer', async () => {
    const text = '{ "@id": "s", "urn:p": [12345678901234567891, -9007199254740993] }';
    expectSame(await read(readJsonLd, text), trig('<s> <urn:p> 12345678901234567891, -9007199254740993 .'));
  });

  it.each([
    ['{ "@id": "s", "name": 1 }', /"name" stands for no IRI/],
    ['{ "@id": "s", "@lable": 1 }', /"@lable" stands for no IRI/],
    ['{ "@id": "s", "_:p": 1 }', /cannot be a predicate/],
    ['{ "@id": "a b", "urn:p": 1 }', /an IRI cannot contain/],
    ['{ "urn:p": 1, "urn:p": 2 }', /stands twice/],
    ['{ "urn:p": "\\ud800" }', /lone surrogate/],
    ['{ "urn:p": { "@value": "x", "@language": "en_GB" } }', /language/],
    ['{ "urn:p": { "@value": "x", "@direction": "rtl" } }', /direction/],
    ['{ "urn:p": { "@value": "x", "urn:q": 1 } }', /urn:q/],
    ['{ "@graph": [{ "@value": "x" }] }', /belongs to no property/],
    ['{ "urn:p": { "@graph": ["x"] } }', /belongs to no property/],
    ['{ "urn:p": { "@id": "@foo" } }', /form of a keyword/],
    ['{ "@type": ["urn:T", "@foo"] }', /form of a keyword/],
    ['{ "urn:p": { "@list": [], "urn:q": 1 } }', /"urn:q" cannot stand beside "@list"/],
    ['{ "urn:p": { "@set": [], "@context": {} } }', /move it to the node/],
    ['{ "@reverse": { "urn:p": { "@list": [{}] } } }', /reverse property/],
    ['{ "@context": { "p": { "@id": "urn:p", "@container": "@lists" } } }', /@container/],
    ['{ "@context": { "p": { "@id": "urn:p", "@container": "@id" } }, "p": { "urn:a": 1 } }', /Only a node/],
    ['["x"]', /belongs to no property/],
    ['{} {}', /Expected the end/],
    ['{ "urn:p": [1,] }', /Expected a JSON value/],
    ['['.repeat(600), /nest more than/],
    ['{ "@context": "https://e.org/c" }', /--context https:\/\/e.org\/c=FILE/],
    ['{ "@context": { "@import": "https://e.org/c" } }', /--context https:\/\/e.org\/c=FILE/],
    ['{ "@context": { "p": { "@id": "urn:p", "@context": "https://e.org/c" } } }', /--context https:\/\/e.org\/c=FILE/],
  ])('refuses %s', async (text, reason) => {
    await expect(read(readJsonLd, text)).rejects.toMatchObject({ reason: expect.stringMatching(reason) });
  });

  it('reports a key once, at its place, and goes on', async () => {
    const errors = [];
    const text = '{\n "name": [{ "urn:p": 1 }, 2],\n "urn:p": 3 }';
    expect(await read(readJsonLd, text, { onError: (error) => errors.push(error) })).toHaveLength(1);
    expect(errors).toMatchObject([{ line: 2, column: 2, offset: 3 }]);
  });

  it('takes a context from its file, with its prefixes', async () => {
    const file = folderWith().path('context.json');
    writeFileSync(file, json({}));
    const prefixes = [];
    const quads = await read(readJsonLd, '{ "p": 1, "id": "e:s", "@context": "http://schema.org" }', {
      contexts: new Map([['http://schema.org', file]]),
      onPrefix: (prefix) => prefixes.push(prefix),
    });
    expectSame(quads, trig('e:s <http://e.org/v#p> 1 .'));
    expect(prefixes).toEqual(['e', '']);
  });
});

it.each([
  [readRdfXml, `<?xml version="1.0"?>${node('<e:p>é</e:p><e:q rdf:parseType="Literal"><b/></e:q>')}`],
  [readJsonLd, '{ "@id": "s", "urn:p": ["é", 12, { "urn:q": true }] }'],
])('fails wherever a document is cut off', async (reader, text) => {
  const bytes = Buffer.from(text);
  for (let length = 0; length < bytes.length; length++) {
    await expect(read(reader, bytes.subarray(0, length))).rejects.toMatchObject({ name: 'ParseError' });
  }
});
