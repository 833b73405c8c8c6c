// A gap is what stands between two tokens: white space and comments.

export function breaksLine(gap: string): boolean {
  return gap.includes('\n') || gap.includes('\r');
}

export function hasComment(gap: string): boolean {
  return gap.includes('#');
}

export function hasBlankLine(gap: string): boolean {
  return /(?:\n|\r(?!\n))[ \t]*[\r\n]/.test(gap);
}

/** Where the gap's last line break starts, or -1. */
function lastBreak(gap: string): number {
  const at = Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r'));
  return at > 0 && gap.startsWith('\r\n', at - 1) ? at - 1 : at;
}

/** The gap without its comments and blank lines: the white space that lays out the next token. */
export function spacingOf(gap: string): string {
  return gap.slice(Math.max(0, lastBreak(gap)));
}

/** The indent of the token after the gap, if that token starts a line. */
export function indentIn(gap: string): string | undefined {
  const start = Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r')) + 1;
  return start ? gap.slice(start) : undefined;
}

export function lineEndIn(text: string): string | undefined {
  return text.startsWith('\n') ? '\n' : /\r\n?|\n/.exec(text)?.[0];
}

/** What the gap has on the line of the token before it, and the rest. */
export function splitRemark(gap: string): [remark: string, rest: string] {
  const at = gap.search(/[\r\n]|$/);
  return [gap.slice(0, at), gap.slice(at)];
}

/** The gap to the end of its last comment, and the white space after that. */
export function splitComments(gap: string): [comments: string, rest: string] {
  const start = gap.lastIndexOf('#');
  const end = start < 0 ? 0 : start + splitRemark(gap.slice(start))[0].length;
  return [gap.slice(0, end), gap.slice(end)];
}

/** The gap with one indent in place of another, at the start of each line that has it. */
export function reindent(gap: string, from: string, to: string): string {
  return gap.replace(/(?<=[\r\n])[ \t]*(?=[^ \t\r\n]|$)/g, (indent) =>
    indent.startsWith(from) ? to + indent.slice(from.length) : indent,
  );
}

/** Whether removed lines were the first or the last inside their brackets, or in the document. */
export interface Edges {
  readonly isFirst: boolean;
  readonly isLast: boolean;
}

/** The gap that is left when whole lines go from between two gaps. Two blank lines that would meet become one. */
export function withoutLines(before: string, after: string, { isFirst, isLast }: Edges): string {
  const head = before.slice(0, lastBreak(before));
  const [, tail] = splitRemark(after);
  const blankAfter = /^(?:\r\n|\n|\r(?!\n))[ \t]*(?=[\r\n])/.exec(tail)?.[0];
  const hasBlankBefore = breaksLine(head) && !hasComment(spacingOf(head));
  if (hasBlankBefore && (blankAfter || (isLast && !hasComment(tail)))) return head.slice(0, lastBreak(head)) + tail;
  return head + (isFirst && !head ? tail.slice(blankAfter?.length) : tail);
}
