import * as Graph from '@rdfx/graph';
import { iri, namespace } from '@rdfx/iri';
import { toN3Patch, toSparqlUpdate } from '@rdfx/patch';
import { literal, RDF } from '@rdfx/term';
import { readGraph } from '@rdfx/turtle';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startServer } from './server.js';

const EX = namespace('http://example.org/');
const PROFILE = `@prefix : <http://example.org/> .
<#me> :name "Ada"@en-GB, "Ada"@de ; :born 1815 ; :height 1.650 ;
  :email [ :kind :home ; :value <mailto:ada@example.org> ], [ :kind :work ; :value <mailto:aal@example.org> ] ;
  :home [ :city "London" ; :place [ :latitude 51.5 ] ] ;
  :likes ( "maths" "poetry" "maths" ) ;
  :knows <#mary> .
<#mary> :email [ :kind :home ; :value <mailto:mary@example.org> ] .`;
const TEXT = 'a "quote" \\ \\u0022 \\U00000022\n\r\t\u0001 """ } ; DROP ALL # ?v0 _:b0 😀';

const SPARQL = { type: 'application/sparql-update', toPatch: toSparqlUpdate };
const N3 = { type: 'text/n3', toPatch: toN3Patch };

let server;
let documents = 0;
beforeAll(async () => {
  server = await startServer();
}, 300_000);
afterAll(() => server?.stop());

async function send(url, method, type, body) {
  const response = await fetch(url, { method, headers: { 'content-type': type }, body });
  await response.arrayBuffer();
  return response.status;
}

async function load(url) {
  const response = await fetch(url, { headers: { accept: 'text/turtle' } });
  return readGraph(await response.text(), { base: url });
}

async function newProfile() {
  const url = `${server.root}profile${documents++}`;
  expect(await send(url, 'PUT', 'text/turtle', PROFILE)).toBe(201);
  return { url, me: iri(`${url}#me`), graph: await load(url) };
}

/** Patches the document, and gives what the server then has. */
async function save(url, { type, toPatch }, before, after) {
  const patch = toPatch(before, after);
  expect(await send(url, 'PATCH', type, patch), patch).toBe(205);
  const saved = await load(url);
  expect(Graph.isomorphic(saved, after), `${patch}\n${saved}`).toBe(true);
  return saved;
}

const workEmail = (graph) => Graph.subjectsWith(graph, EX.kind, EX.work)[0];
const place = (graph, me) => Graph.first(graph, Graph.first(graph, me, EX.home), EX.place);
const likes = (graph, me) => Graph.listValues(graph, Graph.first(graph, me, EX.likes));

const EDITS = Object.entries({
  'a name': (graph, me) => Graph.replace(graph, me, EX.name, literal('Augusta', 'en-GB')),
  'numbers as they are spelt': (graph, me) =>
    Graph.put(graph, { [me.value]: { [EX.born.value]: 1816, [EX.height.value]: 1.7 } }),
  'a label on a nested node': (graph) => Graph.add(graph, [workEmail(graph), EX.label, 'Office']),
  'a value two levels down': (graph, me) => Graph.replace(graph, place(graph, me), EX.latitude, 51.3),
  "users' text": (graph, me) =>
    Graph.add(graph, [
      [me, EX.note, TEXT],
      [place(graph, me), EX.note, TEXT],
    ]),
  'the order of a list': (graph, me) => Graph.replace(graph, me, EX.likes, Graph.list(likes(graph, me).toSorted())),
  'the removal of a nested node': (graph) => Graph.removeResource(graph, workEmail(graph)),
  'the removal of a friend': (graph, me) => Graph.removeResource(graph, Graph.first(graph, me, EX.knows)),
  'the removal of a list': (graph, me) => Graph.replace(graph, me, EX.likes, RDF.nil),
});
const withPhone = (graph, subject) => Graph.add(graph, [subject, EX.phone, Graph.node([[EX.value, iri('tel:1')]])]);

describe.each([SPARQL, N3])('$type', (syntax) => {
  it.each(EDITS)('saves %s', async (_, edit) => {
    const { url, me, graph } = await newProfile();
    await save(url, syntax, graph, edit(graph, me));
  });

  it('saves one edit after another, and then the removal of all', async () => {
    const { url, me, graph } = await newProfile();
    let current = graph;
    for (const [, edit] of EDITS) current = await save(url, syntax, current, edit(current, me));
    await save(url, syntax, current, Graph.graph());
  });
});

describe('a new blank node', () => {
  it('is saved by a SPARQL Update, again and again, also inside an old one', async () => {
    const { url, me, graph } = await newProfile();
    let current = graph;
    for (const subjectIn of [() => me, () => me, workEmail, (now) => place(now, me)]) {
      current = await save(url, SPARQL, current, withPhone(current, subjectIn(current)));
    }
    await save(
      url,
      SPARQL,
      current,
      Graph.replace(current, me, EX.likes, Graph.list([...likes(current, me), 'horses'])),
    );
  });

  it('gets 422 in an N3 Patch, and nothing changes', async () => {
    const { url, me, graph } = await newProfile();
    expect(await send(url, 'PATCH', N3.type, toN3Patch(graph, withPhone(graph, me)))).toBe(422);
    expect(Graph.isomorphic(await load(url), graph)).toBe(true);
  });
});

describe('after a change by someone else', () => {
  const moved = (graph, me, city) => Graph.replace(graph, Graph.first(graph, me, EX.home), EX.city, city);

  it('an N3 Patch that matches twice gets 409', async () => {
    const { url, me, graph } = await newProfile();
    const theirs = await save(url, SPARQL, graph, Graph.add(graph, [me, EX.home, Graph.node([[EX.city, 'London']])]));
    expect(await send(url, 'PATCH', N3.type, toN3Patch(graph, moved(graph, me, 'Ockham')))).toBe(409);
    expect(Graph.isomorphic(await load(url), theirs)).toBe(true);
  });

  it.each([
    [N3, 409],
    [SPARQL, 205],
  ])('a patch that does not match changes nothing: %#', async ({ type, toPatch }, status) => {
    const { url, me, graph } = await newProfile();
    const theirs = await save(url, SPARQL, graph, moved(graph, me, 'Paris'));
    expect(await send(url, 'PATCH', type, toPatch(graph, moved(graph, me, 'Ockham')))).toBe(status);
    expect(Graph.isomorphic(await load(url), theirs)).toBe(true);
  });

  it('if-match turns a stale update into 412', async () => {
    const { url, me, graph } = await newProfile();
    const etag = (await fetch(url, { method: 'HEAD' })).headers.get('etag');
    // The server's tags count whole seconds.
    await new Promise((resolve) => setTimeout(resolve, 1100));
    await save(url, SPARQL, graph, moved(graph, me, 'Paris'));
    const headers = { 'content-type': SPARQL.type, 'if-match': etag };
    const body = toSparqlUpdate(graph, moved(graph, me, 'Ockham'));
    expect((await fetch(url, { method: 'PATCH', headers, body })).status).toBe(412);
  });
});
