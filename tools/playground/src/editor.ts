import { type Chunk, type SourceLocation, renderError } from '@rdfx/turtle';
import { byId, element } from './dom.js';
import type { Problem } from './reading.js';

const MAX_PROBLEMS = 100;

export const editor = byId('text', HTMLTextAreaElement);
const gutter = byId('gutter', HTMLPreElement);

editor.onscroll = () => (gutter.scrollTop = editor.scrollTop);

/** Selects a stretch of the source, and scrolls to its line if that is out of view. */
export function select(start: number, end: number): void {
  const lineHeight = parseFloat(getComputedStyle(editor).lineHeight);
  const top = editor.value.slice(0, start).split('\n').length * lineHeight;
  editor.setSelectionRange(start, end);
  editor.focus();
  const isInView = top > editor.scrollTop + lineHeight && top < editor.scrollTop + editor.clientHeight - lineHeight;
  if (!isInView) editor.scrollTop = top - editor.clientHeight / 3;
}

function goTo({ line, column }: SourceLocation): void {
  const lines = editor.value.split('\n', line);
  // Columns count code points, and a selection counts UTF-16 units.
  const before = Array.from(lines.pop() ?? '').slice(0, column - 1);
  const start = lines.reduce((sum, { length }) => sum + length + 1, before.join('').length);
  select(start, start + 1);
}

function numberLines(problems: readonly Problem[]): void {
  const marks = new Map(problems.map(({ error, severity }) => [error.line, severity]));
  const parts: (Node | string)[] = [];
  let plain = '';
  for (let line = 1, count = editor.value.split('\n').length; line <= count; line++) {
    const className = marks.get(line);
    if (className) parts.push(plain, element('b', { className }, String(line)));
    plain = className ? '\n' : `${plain}${line}\n`;
  }
  gutter.replaceChildren(...parts, plain);
  gutter.scrollTop = editor.scrollTop;
}

/** Marks the lines that have problems, and lists each with its excerpt. A click on one goes to its place. */
export function showProblems(problems: readonly Problem[], source: Chunk): void {
  const shown = problems.slice(0, MAX_PROBLEMS);
  const bytes = typeof source === 'string' ? new TextEncoder().encode(source) : source;
  numberLines(shown);
  byId('problems', HTMLUListElement).replaceChildren(
    ...shown.map(({ error, severity }) => {
      const [heading, ...excerpt] = renderError(error, bytes).split('\n');
      const title = element('b', { className: severity }, heading);
      return element('li', {}, element('button', { onclick: () => goTo(error) }, title, excerpt.join('\n')));
    }),
  );
}
