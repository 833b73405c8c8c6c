// A gap is what stands between two tokens: white space and comments.

export function breaksLine(gap: string): boolean {
  return gap.includes('\n') || gap.includes('\r');
}

export function hasComment(gap: string): boolean {
  return gap.includes('#');
}

/** Where the gap's last line starts. */
function lastLineStart(gap: string): number {
  return Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r')) + 1;
}

/** The indent of the token after the gap, if that token starts a line. */
export function indentIn(gap: string): string | undefined {
  return breaksLine(gap) ? gap.slice(lastLineStart(gap)) : undefined;
}
