import { type Dataset, dataset } from '@rdfx/dataset';
import { commonPrefixes } from '@rdfx/prefixmap';
import { type Chunk, readDocument, type Source, write } from '@rdfx/turtle';
import example from '../../../examples/library.ttl?raw';
import { byId, messageOf, plural, showResult } from './dom.js';
import { Editing, showPatch } from './editing.js';
import { editor, showProblems } from './editor.js';
import { read, type Reading, STEADY_LABELS } from './reading.js';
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
let editing: Editing | undefined;
let base = LOCAL_BASE;
let underWay = new AbortController();
let typingTimer = 0;

function showOutput(): void {
  const prefixes = data.prefixes.size ? data.prefixes : commonPrefixes;
  const order = sorted.checked ? 'sorted' : 'source';
  const options = {
    format: to.value,
    prefixes,
    order,
    base: data.base?.value === LOCAL_BASE ? null : undefined,
  } as const;
  showResult(byId('output', HTMLPreElement), () => write(data, options));
}

function showData(shown: Dataset): void {
  data = shown;
  showOutput();
  showResources(data, editing);
  showPatch(editing);
}

function showFindings({ data: { size }, problems }: Reading, source: Chunk): void {
  showProblems(problems, source);
  status.textContent = `${plural(size, 'statement')}, ${plural(problems.length, 'problem')}`;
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

function showEdited(): void {
  if (!editing) return;
  const { text, dataset: edited } = editing.document;
  showData(edited);
  // Warnings may have moved, or gone.
  start(async (signal) => showFindings(await read([text], from.value, base, signal), text));
}

/** Nothing can be edited while there are errors, since the text would hold more than the data does. */
function startEditing({ problems }: Reading): Editing | undefined {
  if (problems.some(({ severity }) => severity === 'error')) return undefined;
  // The editor has its own line ends, and places must be those in its text.
  return new Editing(readDocument(editor.value, { format: from.value, base, ...STEADY_LABELS }), showEdited);
}

async function show(source: Source, whole: () => Promise<Chunk> | Chunk, signal: AbortSignal): Promise<void> {
  const reading = await read(source, from.value, base, signal);
  const text = await whole();
  signal.throwIfAborted();
  showFindings(reading, text);
  editing = startEditing(reading);
  showData(editing?.document.dataset ?? reading.data);
}

function encodingOf([firstByte]: Uint8Array): string {
  if (firstByte === 0xff) return 'utf-16le';
  return firstByte === 0xfe ? 'utf-16be' : 'utf-8';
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
    editor.value = new TextDecoder(encodingOf(bytes)).decode(bytes);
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
  // What is typed starts a new document, with no edits to undo.
  showPatch(undefined);
  underWay.abort();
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
