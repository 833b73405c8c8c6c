import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { preview } from 'vite';
import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest';

const PREFIX = '@prefix : <http://e.org/> .\n';
const QUIET = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map((name) => `--disable-${name}`);

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const found = process.env.RDFX_CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error('Install chromium, or set RDFX_CHROMIUM to the path of a Chromium or Chrome.');
  return found;
}

let server, browser, page, origin, onStreamRequest;

beforeAll(async () => {
  const streaming = {
    name: 'streaming',
    configurePreviewServer: ({ middlewares }) =>
      void middlewares.use('/stream.ttl', (_, response) => onStreamRequest(response)),
  };
  server = await preview({
    preview: { host: '127.0.0.1', port: 0 },
    plugins: [streaming],
    appType: 'mpa',
    logLevel: 'warn',
  });
  [origin] = server.resolvedUrls.local;
  browser = await chromium.launch({ executablePath: findChromium(), args: [...QUIET, '--no-first-run'] });
});

afterAll(() => Promise.all([browser?.close(), server?.close()]));

beforeEach(async () => {
  const faults = [];
  page = await browser.newPage({ viewport: { width: 1360, height: 820 } });
  page.on('pageerror', (error) => faults.push(error));
  await page.goto(origin);
  await shown('#status').toBe('23 statements, 0 problems');
  return async () => {
    await page.close();
    expect(faults).toEqual([]);
  };
});

function shown(selector) {
  return expect.poll(() => page.textContent(selector), { timeout: 30_000 });
}

async function fetchInPage(path) {
  await page.fill('#url', origin + path);
  await page.click('text=Fetch');
}

it('writes what is typed in each format', async () => {
  await page.fill('#text', `${PREFIX}:s :p _:x. _:x :q 1.`);
  await shown('#output').toBe(`${PREFIX}\n:s :p [ :q 1 ] .\n`);
  await page.selectOption('#to', 'ntriples');
  await shown('#output').toContain('<http://e.org/s> <http://e.org/p> _:b0 .\n');
});

it('shows errors at their place, and keeps the good statements', async () => {
  const text = await page.inputValue('#text');
  await page.fill(
    '#text',
    text.replace('"Mary Shelley" ;', '"Mary 🌲" , no:name ;').replace('1818-01-01', '1818-02-30'),
  );
  await shown('#status').toMatch(/2 problems/);
  expect(await page.locator('#gutter b').allTextContents()).toEqual(['10', '19']);
  await page.click('#problems .error');
  expect(await page.$eval('#text', ({ value, selectionStart }) => value.slice(selectionStart))).toMatch(/^no:name/);
  await shown('#output').toContain(':frankenstein a schema:Book');
  await page.screenshot({ path: 'temp/playground.png' });
});

it('follows links between resources, and back', async () => {
  await page.click('#description a:text(":shelley")');
  await shown('#description').toMatch(/^:shelley.*"Mary Shelley".*used by:frankenstein$/s);
  await page.goBack();
  await shown('#description h3').toBe(':frankenstein');
});

it('takes a dropped file, in the format of its extension', async () => {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'data.TRIG'));
    return transfer;
  }, `${PREFIX}:g { :s :p "é" }`);
  await page.dispatchEvent('#text', 'drop', { dataTransfer });
  await shown('#output').toMatch(/named graph .* use trig/);
  await page.selectOption('#to', 'trig');
  await shown('#output').toBe(`${PREFIX}\n:g {\n    :s :p "é" .\n}\n`);
});

it('streams a fetch body that is cut inside a character', async () => {
  const bytes = Buffer.from(`${PREFIX}<#s> :p "🌲" .`);
  const requested = new Promise((resolve) => (onStreamRequest = resolve));
  await fetchInPage('stream.ttl');
  const response = await requested;
  response
    .writeHead(200, { 'content-type': 'text/turtle', 'content-encoding': 'identity' })
    .write(bytes.subarray(0, -5));
  await shown('#status').toBe('Reading…');
  response.end(bytes.subarray(-5));
  await shown('#output').toBe(`@base <${origin}stream.ttl> .\n${PREFIX}\n<#s> :p "🌲" .\n`);
});

it('says why a fetch failed', async () => {
  await fetchInPage('missing.ttl');
  await shown('#status').toBe('Could not load it: the server answered 404');
});

it('keeps text from the document as text', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  await page.fill('#text', `<javascript:alert(1)> <urn:p> "${markup}", <javascript:alert(1)> .\n"${markup}" oops`);
  for (const part of ['#description', '#output', '#problems']) await shown(part).toContain(markup);
  expect(await page.locator('img, a:not([href^="#"])').count()).toBe(0);
});

async function edit(value, text) {
  await page.getByLabel(`Edit ${value}`, { exact: true }).click();
  await page.getByLabel('Value', { exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

function remove(value) {
  return page.getByLabel(`Remove ${value}`, { exact: true }).click();
}

function source() {
  return page.inputValue('#text');
}

function selection() {
  return page.$eval('#text', ({ value, selectionStart, selectionEnd }) => value.slice(selectionStart, selectionEnd));
}

async function type(text, status) {
  await page.fill('#text', PREFIX + text);
  await shown('#status').toBe(status);
}

it('shows nested nodes, lists and annotations inside their resource', async () => {
  expect(await page.locator('#subjects a').allTextContents()).toEqual([':frankenstein', ':shelley']);
  expect(await page.locator('#description li').allTextContents()).toEqual([':volume1', ':volume2', ':volume3']);
  await shown('#description .nested dl').toContain('schema:priceCurrency"EUR"');
  await shown('#description .annotation').toBe('dcterms:source:catalogue');
  await shown('.browser').not.toContain('_:');
});

it('lists blank nodes that are shared or only point at each other, and links to what is nested deep', async () => {
  const deep = `${'[ :p '.repeat(8)}"end"${' ]'.repeat(8)}`;
  await type(`:s :p _:x, ${deep} ; :q _:x . _:x :p 1 . _:y :p _:z . _:z :p _:y .`, '14 statements, 0 problems');
  expect(await page.locator('#subjects a').count()).toBe(4);
  await page.click('#description .nested a');
  await shown('#description').toMatch(/"end".*used by:s$/);
});

it('selects the text of a chosen triple', async () => {
  for (const [value, text] of [
    ['schema:Book', ':frankenstein a schema:Book'],
    ['"EUR"', 'schema:priceCurrency "EUR"'],
    ['"Frankenstein ou le Prométhée moderne"@fr', '"Frankenstein ou le Prométhée moderne"@fr'],
    [':volume1', ':volume1'],
  ]) {
    await page.locator('#description').getByText(value, { exact: true }).click();
    expect(await selection()).toBe(text);
  }
});

it('changes an edited value in that one place, and shows the patch', async () => {
  const before = await source();
  expect(await page.isVisible('#patch')).toBe(false);
  await edit('"7.50"^^xsd:decimal', '8.25');
  expect(await source()).toBe(before.replace('7.50', '8.25'));
  expect(await selection()).toBe('schema:price 8.25');
  await shown('#patch').toMatch(/^DELETE \{.*7\.50.*INSERT \{.*8\.25.*WHERE \{/s);
  await shown('#output').toContain('schema:price 8.25');
  await page.getByLabel('Edit "Frankenstein"@en').click();
  await page.screenshot({ path: 'temp/editing.png' });
  await page.click('#undo');
  expect(await source()).toBe(before);
  expect(await page.isVisible('#patch')).toBe(false);
});

it('keeps the language, annotation or place in a list of an edited value', async () => {
  const before = await source();
  await edit('"Frankenstein"@en', 'The "Monster"');
  await edit('"1818-01-01"^^xsd:date', '1831-10-31');
  await edit(':volume2', ':middle');
  await shown('#description').toContain('"The "Monster""@en');
  expect((await source()).replace(/\S*The .*Monster\S*@en/, '"Frankenstein"@en')).toBe(
    before.replace('1818-01-01', '1831-10-31').replace(':volume2', ':middle'),
  );
});

it('removes a value, a member of a list, and a nested node', async () => {
  const before = await source();
  await remove(':shelley');
  await shown('#patch').toMatch(/^DELETE DATA \{\n.*author.*\n\}\n$/);
  await remove(':volume1');
  await remove('what is nested in schema:offers');
  expect(await source()).toBe(
    before
      .replace('    schema:author :shelley ;\n', '')
      .replace(':volume1 ', '')
      .replace(/ ;\n {4}schema:offers \[.*?\]/s, ''),
  );
  await shown('#status').toBe('16 statements, 0 problems');
});

it('edits a file with Windows line ends, and empties a list', async () => {
  const buffer = Buffer.from(`\ufeff${PREFIX}:s :p 1 ;\n  :q ( [ :r 2 ] ) .\n`.replaceAll('\n', '\r\n'));
  await page.setInputFiles('#file', { name: 'data.ttl', mimeType: 'text/turtle', buffer });
  await shown('#status').toBe('5 statements, 0 problems');
  await edit('"2"^^xsd:integer', '3');
  expect(await selection()).toBe(':r 3');
  await remove('what is nested in rdf:first');
  expect(await source()).toMatch(/:s :p 1 ;\n {2}:q \( ?\) \.\n$/);
});

it('edits in a named graph', async () => {
  await page.selectOption('#from', 'trig');
  await type(':g { :s :p "🌲", 1 } # kept', '2 statements, 0 problems');
  await edit('"1"^^xsd:integer', '2');
  expect(await source()).toBe(`${PREFIX}:g { :s :p "🌲", 2 } # kept`);
  await shown('#patch').toContain('GRAPH <http://e.org/g>');
});

it('says why a value is refused, and leaves the source alone', async () => {
  const before = await source();
  await edit('"7.50"^^xsd:decimal', 'cheap');
  await shown('[role=alert]').toBe('"cheap" is not a value of xsd:decimal');
  await page.keyboard.press('Escape');
  await edit(':shelley', 'no:body');
  await shown('[role=alert]').toMatch(/known prefix/);
  expect(await source()).toBe(before);
});

it('offers no edits while the source has errors', async () => {
  await type(':s :p 1 . :s :q oops .', '1 statement, 1 problem');
  expect(await page.locator('#description button').count()).toBe(0);
  expect(await page.isVisible('#read-only')).toBe(true);
});
