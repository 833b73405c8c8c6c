import { Gap, type Output } from './output.js';
import { LINE_WIDTH } from './sizes.js';
import { type Block, type Item, type List, type Row, rowWidth, type Sequence, widthOf } from './tree.js';

/** Printing that yields the printing of what is nested in it, so that any depth needs no call stack. */
type Job = Generator<Job, void, void>;

/** Decides where lines break. It prints every token once and in order, which lets the formatter put comments back. */
export class Printer {
  readonly #output: Output;

  constructor(output: Output) {
    this.#output = output;
  }

  /** Prints a subject and its rows from a new line, without the final dot. */
  statement(subject: Item, rows: readonly Row[], depth: number): void {
    const jobs = [this.#statement(subject, rows, depth)];
    while (jobs.length) {
      const step = jobs[jobs.length - 1].next();
      if (step.done) jobs.pop();
      else jobs.push(step.value);
    }
  }

  #room(depth: number): number {
    return LINE_WIDTH - depth * this.#output.indentWidth;
  }

  *#statement(subject: Item, rows: readonly Row[], depth: number): Job {
    const nested = this.#item(subject, Gap.Line, depth, this.#room(depth));
    if (nested) yield nested;
    const room = this.#room(depth) - widthOf(subject) - 1;
    const sharesLine = (rows.length === 1 || rows.at(0)?.predicate === 'a') && rowWidth(rows[0]) <= room - 2;
    yield this.#rows(rows, sharesLine ? Gap.Space : Gap.Line, depth + 1, sharesLine ? Infinity : this.#room(depth + 1));
  }

  /** `room` is what the first row has left of its line. */
  *#rows(rows: readonly Row[], firstGap: Gap, depth: number, firstRoom: number): Job {
    const output = this.#output;
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      const { predicate, objects } = row;
      if (index) output.token(Gap.Space, depth - 1, ';');
      if (!predicate) continue;
      // A predicate that shares a line is at the depth of that line, which matters if a comment breaks it.
      const gap = index ? Gap.Line : firstGap;
      output.token(gap, gap === Gap.Line ? depth : depth - 1, predicate);

      // Two columns are kept for the punctuation that ends the line.
      const room = (index ? this.#room(depth) : firstRoom) - 2;
      const fits = objects.length === 1 || rowWidth(row) <= room;
      const hugs = !fits && isRunOfBlocks(objects);
      const wraps = !fits && !hugs;
      for (let at = 0; at < objects.length; at++) {
        if (at) output.token(Gap.None, depth, ',');
        const nested = wraps
          ? this.#item(objects[at], Gap.Line, depth + 1, this.#room(depth + 1) - 2)
          : this.#item(objects[at], Gap.Space, depth, hugs ? 0 : room - predicate.length - 1);
        if (nested) yield nested;
      }
    }
  }

  /** Prints a token at once, since most items are one, or returns the job for a group. */
  #item(item: Item, gap: Gap, depth: number, room: number): Job | undefined {
    if (typeof item === 'string') {
      this.#output.token(gap, depth, item);
      return undefined;
    }
    if (item.kind === 'sequence') return this.#sequence(item, gap, depth, room);
    return item.kind === 'block' ? this.#block(item, gap, depth, room) : this.#list(item, gap, depth, room);
  }

  *#block({ open, close, rows, width }: Block, gap: Gap, depth: number, room: number): Job {
    const fits = width <= room;
    this.#output.token(gap, depth, open);
    yield fits
      ? this.#rows(rows, Gap.Space, depth, Infinity)
      : this.#rows(rows, Gap.Line, depth + 1, this.#room(depth + 1));
    this.#output.token(closingGap(rows.length, width, fits), depth, close);
  }

  *#list({ items, width }: List, gap: Gap, depth: number, room: number): Job {
    const fits = width <= room;
    this.#output.token(gap, depth, '(');
    for (const item of items) {
      const nested = fits
        ? this.#item(item, Gap.Space, depth, Infinity)
        : this.#item(item, Gap.Line, depth + 1, this.#room(depth + 1));
      if (nested) yield nested;
    }
    this.#output.token(closingGap(items.length, width, fits), depth, ')');
  }

  *#sequence({ items, isSpaced }: Sequence, gap: Gap, depth: number, room: number): Job {
    for (const item of items) {
      const nested = this.#item(item, gap, depth, room);
      if (nested) yield nested;
      gap = isSpaced ? Gap.Space : Gap.None;
      room = Math.max(0, room - Math.min(widthOf(item), LINE_WIDTH) - 1);
    }
  }
}

function closingGap(count: number, width: number, fits: boolean): Gap {
  if (count === 0 && width < Infinity) return Gap.None;
  return fits ? Gap.Space : Gap.Line;
}

/** Blocks of several lines read best as `[ … ], [ … ]`, with no extra indent. */
function isRunOfBlocks(objects: readonly Item[]): boolean {
  return (
    objects.every((object) => typeof object !== 'string' && object.kind === 'block' && object.rows.length > 0) &&
    objects.some((object) => widthOf(object) === Infinity)
  );
}
