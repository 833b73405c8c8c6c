// What must hold for any edit of any document. The tests, the W3C runner and the fuzzer all check these.
import assert from 'node:assert/strict';
import * as Dataset from '@rdfx/dataset';
import { isomorphic } from '@rdfx/graph';
import { isBlankNode, isIri, isQuad, type Quad, quad, RDF, triple } from '@rdfx/term';
import { locate, parse, type RdfDocument, readDocument, rewrite } from '@rdfx/turtle';
import { createTokenParser, Token } from '@rdfx/turtle/internal';
import { Editor } from './edits.js';
import { readWithN3 } from './peers.js';
import type { Document } from './properties.js';
import type { Random } from './random.js';

function readsAlikeInN3(text: string, { format, base }: Document, quads: Iterable<Quad>): boolean {
  try {
    return isomorphic(readWithN3(text.replace(/^\ufeff/, ''), format, base), quads);
  } catch {
    return false;
  }
}

function commentsIn(text: string, { format, base }: Document): string[] {
  const comments: string[] = [];
  parse(text, { format, base, onComment: (comment) => comments.push(comment) });
  return comments.sort();
}

function explained<Result>(before: RdfDocument, data: Dataset.Dataset, check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    const shown = (quads: Iterable<Quad>): string => [...quads].slice(0, 20).join('\n');
    const [removed, added] = [Dataset.difference(before.dataset, data), Dataset.difference(data, before.dataset)];
    const text = before.text.slice(0, 3000);
    throw new Error(`${String(error)}\n--- from\n${text}\n--- without\n${shown(removed)}\n--- with\n${shown(added)}`, {
      cause: error,
    });
  }
}

/** Rewrites, and checks that the text reads back as the data: in rdfx and, if it could read the old text, in N3.js. */
function checkedRewrite(before: RdfDocument, data: Dataset.Dataset, source: Document): RdfDocument {
  const { format, base } = source;
  const after = rewrite(before, data);
  const shown = after.text.slice(0, 3000);
  assert.ok(after.dataset.equals(data), 'The document holds other data');
  const { quads } = parse(after.text, {
    format,
    base,
    onError: (error) => assert.fail(`${error.message} in:\n${shown}`),
  });
  assert.ok(isomorphic(quads, data), `rdfx reads other quads from:\n${shown}`);
  if (!readsAlikeInN3(after.text, source, data))
    assert.ok(!readsAlikeInN3(before.text, source, before.dataset), `N3.js reads other quads from:\n${shown}`);
  assert.equal(rewrite(after, data), after);
  if (Dataset.includes(data, before.dataset))
    assert.deepEqual(commentsIn(after.text, source), commentsIn(before.text, source), `Comments differ in:\n${shown}`);
  return after;
}

/** A sequence of edits, each saved into the result of the one before. */
export function checkEditsReadBack(source: Document, random: Random, saves: number): void {
  const { input, format, base } = source;
  const hasGraphs = format === 'trig' || format === 'nquads';
  let document = readDocument(input, {
    format,
    base,
    blankNodePrefix: 'b',
    blankNodes: random.pick(['fresh', 'keep']),
  });
  for (let left = saves; left; left--) {
    const before = document;
    let data = before.dataset;
    for (let edits = random.pick([1, 1, 1, 2, 4]); edits; edits--) data = new Editor(random, data, hasGraphs).edit();
    document = explained(before, data, () => {
      const after = checkedRewrite(before, data, source);
      const { target } = new Editor(random, data, hasGraphs);
      assert.ok(!data.size || locate(after, target).length, `No place for ${String(target)}`);
      return after;
    });
  }
}

interface Span {
  readonly start: number;
  readonly end: number;
}

/** Where the text's terms stand, and the brackets that open graphs. */
function landmarksIn(text: string, { format, base }: Document): (Span & { opensGraph: boolean })[] {
  const landmarks: (Span & { opensGraph: boolean })[] = [];
  const parser = createTokenParser({
    format,
    base,
    onToken({ kind, start, end, term }) {
      if (term || kind === Token.OpenBrace) landmarks.push({ start, end, opensGraph: kind === Token.OpenBrace });
    },
  });
  parser.write(text);
  parser.end();
  return landmarks;
}

/** The stretch between the terms around a triple, which holds its punctuation, and what it may leave empty. */
function surroundings(document: RdfDocument, target: Quad, source: Document): Span {
  const [{ subject, predicate, object }] = locate(document, target);
  const landmarks = landmarksIn(document.text, source);
  const earlier = landmarks.filter(({ end }) => end <= predicate.start);
  while ((earlier.at(-1)?.start ?? -1) >= subject.start && (earlier.at(-1)?.end ?? 0) <= subject.end) earlier.pop();
  if (earlier.at(-1)?.opensGraph) earlier.splice(-2);
  const later = landmarks.filter(({ start }) => start >= object.end).at(source.format === 'nquads' ? 1 : 0);
  return { start: earlier.at(-1)?.end ?? 0, end: later?.start ?? document.text.length };
}

function checkChangedWithin(before: string, after: string, { start, end }: Span): void {
  const isKept = after.startsWith(before.slice(0, start)) && after.endsWith(before.slice(end));
  assert.ok(isKept, `Text outside ${start} to ${end} changed:\n${after.slice(0, 3000)}`);
}

/** A dot does not count: the last statement of a graph may need one. */
function changedLineCount(before: string, after: string): number {
  const [old, next] = [before, after].map((text) => text.replaceAll(' .', '').split(/\r\n?|\n/));
  while (old.length && old.at(-1) === next.at(-1)) [old, next].forEach((lines) => lines.pop());
  const start = old.findIndex((line, index) => line !== next[index]);
  return start < 0 ? 0 : old.length - start;
}

/** Whether a triple is stated once, outside `( )` and `<< >>`, and nothing is nested in it. */
function standsAlone(document: RdfDocument, target: Quad): boolean {
  const { subject, predicate, object, graph } = target;
  const isSugar = [RDF.first, RDF.rest, RDF.reifies].some((term) => term.equals(predicate));
  const reifiers = Dataset.match(document.dataset, null, RDF.reifies, triple(subject, predicate, object), graph);
  const places = locate(document, target);
  if (isSugar || isBlankNode(object) || [...reifiers].length || places.length !== 1) return false;
  return !/^<<(?!\()/.test(document.text.slice(places[0].object.start, places[0].object.end));
}

/** Adding, changing or removing one triple changes the text only at its place. */
export function checkEditsAreLocal(source: Document, random: Random): void {
  const { input, format, base } = source;
  const document = readDocument(input, { format, base });
  const { text, dataset } = document;
  const editor = new Editor(random, dataset, false);
  const { target } = editor;
  const { subject, predicate, graph } = target;
  const check = (data: Dataset.Dataset, checkText: (saved: string) => void): void =>
    explained(document, data, () => checkText(checkedRewrite(document, data, source).text));

  const added = quad(
    isIri(subject) && random.below(4) ? subject : editor.iri(),
    editor.predicate(),
    editor.groundObject(),
    graph,
  );
  check(Dataset.add(dataset, added), (saved) =>
    assert.ok(changedLineCount(text, saved) <= 1, `Lines changed:\n${saved.slice(0, 3000)}`),
  );
  if (!standsAlone(document, target)) return;

  const without = Dataset.remove(dataset, target);
  check(without, (saved) => checkChangedWithin(text, saved, surroundings(document, target, source)));
  const changed = quad(subject, predicate, editor.groundObject(), graph);
  if (Dataset.includes(dataset, changed) || isQuad(target.object)) return;
  const { start, end } = locate(document, target)[0].object;
  // A name before a dot that touches the next statement needs a space after that dot.
  const span = { start, end: /^\.\S/.test(text.slice(end, end + 2)) ? end + 1 : end };
  check(Dataset.add(without, changed), (saved) => checkChangedWithin(text, saved, span));
}
