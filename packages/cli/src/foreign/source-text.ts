import { ParseError, type ParseErrorCode, type SourceLocation } from '@rdfx/turtle';

/** Short, so that a place is found quickly even in a file of one line. */
const BLOCK_LENGTH = 512;
const BYTE_ORDER_MARK = '\ufeff';

export type Bytes = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

interface Block {
  readonly text: string;
  /** The index of its first character in the whole text. */
  readonly start: number;
  readonly location: SourceLocation;
}

function after({ line, column, offset }: SourceLocation, text: string): SourceLocation {
  const lines = (offset === 0 && text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text).split(/\r\n?|\n/);
  const width = Array.from(lines[lines.length - 1]).length;
  return {
    line: line + lines.length - 1,
    column: (lines.length > 1 ? 1 : column) + width,
    offset: offset + Buffer.byteLength(text),
  };
}

/** The text before the first bad byte. The chunk may start inside a character. */
function validStart(chunk: Uint8Array): string {
  const lenient = new TextDecoder('utf-8', { ignoreBOM: true }).decode(chunk);
  return lenient.split('\ufffd', 1)[0];
}

/** Decodes a document, and turns indexes into its text into lines, columns and byte offsets. */
export class SourceText {
  #blocks: Block[] = [];
  #length = 0;
  #end: SourceLocation = { line: 1, column: 1, offset: 0 };

  /** The length of the text so far. */
  get length(): number {
    return this.#length;
  }

  /** The text of each chunk. A byte that is not UTF-8 is an error, never U+FFFD. */
  async *decode(chunks: Bytes): AsyncGenerator<string> {
    const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    const decode = (chunk?: Uint8Array): string => {
      try {
        return decoder.decode(chunk, { stream: chunk !== undefined });
      } catch {
        if (chunk) this.#add(validStart(chunk));
        throw this.error('INVALID_ENCODING', 'The text is not valid UTF-8', this.#length);
      }
    };
    // A carriage return waits for what follows, so that CRLF counts as one line break.
    let held = '';
    for await (const chunk of chunks) {
      const text = held + decode(chunk);
      held = text.endsWith('\r') ? '\r' : '';
      yield this.#add(text.slice(0, text.length - held.length));
    }
    yield this.#add(held + decode());
  }

  #add(text: string): string {
    for (let start = 0; start < text.length;) {
      let end = start + BLOCK_LENGTH;
      if (/[\n\udc00-\udfff]/.test(text.charAt(end))) end++;
      const part = text.slice(start, end);
      this.#blocks.push({ text: part, start: this.#length, location: this.#end });
      this.#length += part.length;
      this.#end = after(this.#end, part);
      start = end;
    }
    return text;
  }

  #blockAt(index: number): number {
    let [low, high] = [0, this.#blocks.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#blocks[middle].start <= index) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The index of the last `character` before `index`, or 0. */
  lastIndexOf(character: string, index: number): number {
    for (let block = this.#blockAt(index - 1); block >= 0; block--) {
      const { text, start } = this.#blocks[block];
      const found = text.lastIndexOf(character, index - 1 - start);
      if (found >= 0) return start + found;
    }
    return 0;
  }

  /** Lets go of the text before `index`. */
  release(index: number): void {
    this.#blocks = this.#blocks.slice(this.#blockAt(index));
  }

  locate(index: number): SourceLocation {
    const block = this.#blocks.at(this.#blockAt(index));
    return block ? after(block.location, block.text.slice(0, Math.max(0, index - block.start))) : this.#end;
  }

  error(code: ParseErrorCode, reason: string, index: number): ParseError {
    return new ParseError(code, reason, this.locate(index));
  }
}
