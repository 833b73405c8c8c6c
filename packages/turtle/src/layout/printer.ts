import { Gap, type Output } from './output.js';
import { type Block, type Item, type List, type Row, rowWidth, type Sequence, widthOf } from './tree.js';

/** Printing that yields the printing of what is nested in it, so that any depth needs no call stack. */
type Job = Generator<Job, void, void>;

/** How the objects of a row are spread over lines. Blocks that hug read `[ … ], [ … ]`, with no extra indent. */
type Shape = 'inline' | 'hugging' | 'hanging' | 'open';

/** The columns kept for the punctuation that ends a row. */
const PUNCTUATION = ' ;'.length;

/** Decides where lines break. It prints every token once and in order, which lets the formatter put comments back. */
export class Printer {
  readonly #output: Output;
  readonly #indentWidth: number;

  constructor(output: Output) {
    this.#output = output;
    this.#indentWidth = output.layout.indent.replaceAll('\t', '    ').length;
  }

  /** Prints a subject and its rows from a new line, and gives the gap to leave before the final dot. */
  statement(subject: Item, rows: readonly Row[], depth: number): Gap {
    run(this.#item(subject, Gap.Line, depth, this.#room(depth)));
    if (!rows.length) return Gap.Space;
    const sharesLine = widthBesideSubject(rows) + PUNCTUATION <= this.#room(depth) - widthOf(subject) - 1;
    run(this.#rows(rows, sharesLine ? Gap.Space : Gap.Line, depth + 1));
    const isOneLine = sharesLine && rows.length === 1 && !rows[0].shape;
    return !isOneLine && this.#endRows(rows) ? Gap.Line : Gap.Space;
  }

  #room(depth: number): number {
    return this.#output.layout.width - depth * this.#indentWidth;
  }

  /** Ends rows that took several lines, and says whether they are to end in a `;`. */
  #endRows(rows: readonly Row[]): boolean {
    const { trailingSemicolon } = this.#output.layout;
    if (trailingSemicolon && rows.at(-1)?.predicate) this.#output.add(' ;');
    return trailingSemicolon;
  }

  /** Prints rows at once while each has one token as its object, as most do, and returns the job for the rest. */
  #rows(rows: readonly Row[], firstGap: Gap, depth: number, from = 0): Job | undefined {
    for (let index = from; index < rows.length; index++) {
      const row = rows[index];
      this.#startRow(row, index === 0 ? firstGap : undefined, depth);
      if (!row.predicate) continue;
      const first = row.objects[0];
      if (row.objects.length !== 1 || typeof first !== 'string' || row.shape)
        return this.#rowsFromObjects(rows, firstGap, depth, index);
      this.#output.token(Gap.Space, depth, first);
    }
    return undefined;
  }

  /** Only the first row has a gap before it. The others have a `;`. */
  #startRow({ predicate }: Row, gap: Gap | undefined, depth: number): void {
    const output = this.#output;
    if (gap === undefined) {
      if (predicate) output.nextRow(depth, predicate);
      else output.token(Gap.Space, depth - 1, ';');
    } else if (predicate) {
      // A predicate that shares a line is at the depth of that line, which matters if a comment breaks it.
      output.token(gap, gap === Gap.Line ? depth : depth - 1, predicate);
    }
  }

  /** Goes on with the objects of the row at `index`. A first row that starts no line is known to fit. */
  *#rowsFromObjects(rows: readonly Row[], firstGap: Gap, depth: number, index: number): Job {
    const startsLine = index > 0 || firstGap === Gap.Line;
    yield this.#objects(rows[index], depth, startsLine ? this.#room(depth) - PUNCTUATION : Infinity);
    const rest = this.#rows(rows, firstGap, depth, index + 1);
    if (rest) yield rest;
  }

  *#objects(row: Row, depth: number, room: number): Job {
    const shape = shapeOf(row, room);
    const roomBeside = shape === 'hugging' ? 0 : room - row.predicate.length - 1;
    const roomBelow = this.#room(depth + 1) - PUNCTUATION;
    const packed = shape === 'open' ? row.packing?.(roomBelow) : undefined;
    for (let at = 0; at < row.objects.length; at++) {
      if (at) this.#output.token(Gap.None, depth, ',');
      const isBelow = shape === 'open' || (shape === 'hanging' && at > 0);
      const nested = isBelow
        ? this.#item(row.objects[at], packed?.[at] === false ? Gap.Space : Gap.Line, depth + 1, roomBelow)
        : this.#item(row.objects[at], Gap.Space, depth, roomBeside);
      if (nested) yield nested;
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

  *#block({ open, close, rows, width }: Block, gap: Gap, outerDepth: number, room: number): Job {
    const fits = width <= room;
    const depth = this.#output.token(gap, outerDepth, open);
    const rest = fits ? this.#rows(rows, Gap.Space, depth) : this.#rows(rows, Gap.Line, depth + 1);
    if (rest) yield rest;
    if (!fits) this.#endRows(rows);
    this.#output.token(closingGap(rows.length, width, fits), depth, close);
  }

  *#list({ items, width, packing }: List, gap: Gap, outerDepth: number, room: number): Job {
    const fits = width <= room;
    const depth = this.#output.token(gap, outerDepth, '(');
    const roomInside = fits ? Infinity : this.#room(depth + 1);
    const packed = fits ? undefined : packing?.(roomInside);
    for (let at = 0; at < items.length; at++) {
      const sharesLine = fits || packed?.[at] === false;
      const nested = this.#item(items[at], sharesLine ? Gap.Space : Gap.Line, depth + 1, roomInside);
      if (nested) yield nested;
    }
    this.#output.token(closingGap(items.length, width, fits), depth, ')');
  }

  *#sequence({ items, isSpaced }: Sequence, gap: Gap, depth: number, room: number): Job {
    for (const item of items) {
      const nested = this.#item(item, gap, depth, room);
      if (nested) yield nested;
      gap = isSpaced ? Gap.Space : Gap.None;
      const width = widthOf(item);
      room = width < room ? room - width - 1 : 0;
    }
  }
}

function run(job: Job | undefined): void {
  if (!job) return;
  const jobs = [job];
  while (jobs.length) {
    const step = jobs[jobs.length - 1].next();
    if (step.done) jobs.pop();
    else jobs.push(step.value);
  }
}

/** What the first row would add to the line of its subject. Only `a` and an only row may stand there. */
function widthBesideSubject(rows: readonly Row[]): number {
  const row = rows[0];
  if (row.predicate !== 'a') return rows.length === 1 ? rowWidth(row) : Infinity;
  return row.shape === 'hanging' ? 'a '.length + widthOf(row.objects[0]) : rowWidth(row);
}

function shapeOf(row: Row, room: number): Shape {
  if (row.shape) return row.shape;
  if (row.objects.length === 1 || rowWidth(row) <= room) return 'inline';
  return isRunOfBlocks(row.objects) ? 'hugging' : 'open';
}

function isRunOfBlocks(objects: readonly Item[]): boolean {
  return (
    objects.every((object) => typeof object !== 'string' && object.kind === 'block' && object.rows.length > 0) &&
    objects.some((object) => widthOf(object) === Infinity)
  );
}

function closingGap(count: number, width: number, fits: boolean): Gap {
  if (count === 0 && width < Infinity) return Gap.None;
  return fits ? Gap.Space : Gap.Line;
}
