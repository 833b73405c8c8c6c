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
