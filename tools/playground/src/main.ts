import { type Dataset, dataset } from '@rdfx/dataset';
import { commonPrefixes } from '@rdfx/prefixmap';
import { type Chunk, type Source, write } from '@rdfx/turtle';
import example from '../../../examples/library.ttl?raw';
import { byId, plural } from './dom.js';
import { editor, showProblems } from './editor.js';
import { read } from './reading.js';
import { showResources } from './resources.js';

const FORMATS = [
  { name: 'turtle', label: 'Turtle', file: /\.ttl$/i },
  { name: 'trig', label: 'TriG', file: /\.trig$/i },
  { name: 'ntriples', label: 'N-Triples', file: /\.nt$/i },
  { name: 'nquads', label: 'N-Quads', file: /\.nq$/i },
];
const LOCAL_BASE = 'http://example.org/document';
const TYPING_PAUSE_MS = 150;

const from = byId('from', HTMLSelectElement);
const to = byId('to', HTMLSelectElement);
const sorted = byId('sorted', HTMLInputElement);
const status = byId('status', HTMLElement);
const chooser = byId('file', HTMLInputElement);

let data: Dataset = dataset();
let base = LOCAL_BASE;
let underWay = new AbortController();
let typingTimer = 0;

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function showOutput(): void {
  const output = byId('output', HTMLPreElement);
  const prefixes = data.prefixes.size ? data.prefixes : commonPrefixes;
  const order = sorted.checked ? 'sorted' : 'source';
  try {
    output.textContent = write(data, {
      format: to.value,
      prefixes,
      order,
      base: data.base?.value === LOCAL_BASE ? null : undefined,
    });
    output.className = '';
  } catch (error) {
    output.textContent = messageOf(error);
    output.className = 'error';
  }
}

/** Runs a job in place of the one under way, and shows why if it fails. */
function start(job: (signal: AbortSignal) => Promise<void>): void {
  clearTimeout(typingTimer);
  underWay.abort();
  const { signal } = (underWay = new AbortController());
  job(signal).catch((error: unknown) => {
    if (!signal.aborted) status.textContent = `Could not load it: ${messageOf(error)}`;
  });
}

async function show(source: Source, whole: () => Promise<Chunk> | Chunk, signal: AbortSignal): Promise<void> {
  const reading = await read(source, from.value, base, signal);
  showProblems(reading.problems, await whole());
  ({ data } = reading);
  status.textContent = `${plural(data.size, 'statement')}, ${plural(reading.problems.length, 'problem')}`;
  showOutput();
  showResources(data);
}

function showTyped(): void {
  const text = editor.value;
  start((signal) => show([text], () => text, signal));
}

/** Reads a stream as it arrives, and puts a copy of it in the editor. */
async function showStream(stream: ReadableStream<Uint8Array>, name: string, signal: AbortSignal): Promise<void> {
  from.value = (FORMATS.find(({ file }) => file.test(name)) ?? FORMATS[0]).name;
  status.textContent = 'Reading…';
  const [forReader, forEditor] = stream.tee();
  const whole = async (): Promise<Chunk> => {
    const bytes = new Uint8Array(await new Response(forEditor).arrayBuffer());
    signal.throwIfAborted();
    editor.value = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8').decode(
      bytes,
    );
    return bytes;
  };
  await show(forReader, whole, signal);
}

function showFile(file: File | undefined): void {
  if (!file) return;
  base = LOCAL_BASE;
  start((signal) => showStream(file.stream(), file.name, signal));
}

async function showUrl(url: string, signal: AbortSignal): Promise<void> {
  const response = await fetch(url, { headers: { accept: 'text/turtle, */*;q=0.1' }, signal });
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  base = response.url;
  await showStream(response.body, new URL(base).pathname, signal);
}

for (const select of [from, to]) select.append(...FORMATS.map(({ label, name }) => new Option(label, name)));
from.onchange = showTyped;
to.onchange = sorted.onchange = showOutput;
chooser.onchange = () => showFile(chooser.files?.[0]);
editor.oninput = () => {
  clearTimeout(typingTimer);
  typingTimer = setTimeout(showTyped, TYPING_PAUSE_MS);
};
byId('fetch', HTMLFormElement).onsubmit = (event) => {
  event.preventDefault();
  start((signal) => showUrl(byId('url', HTMLInputElement).value, signal));
};
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  const file = event.dataTransfer?.files[0];
  if (file) event.preventDefault();
  showFile(file);
});

editor.value = example;
showTyped();
