import type { Stats } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Format } from '@rdfx/turtle';
import { EXIT_INVALID, Failure, ioFailure, usageFailure } from '../failure.js';
import { knownBinary, unknownBinary } from './binary.js';
import {
  type Compression,
  compressionOfContent,
  compressionOfName,
  SIGNATURE_BYTES,
  unpacked,
} from './compression/kinds.js';
import { declaredEncoding, markedEncoding, transcoded } from './encodings.js';
import {
  extensionOf,
  foreignFormatOfExtension,
  formatOfExtension,
  isForeign,
  isLineBased,
  type Syntax,
} from './formats.js';
import { type Chunks, joined, Lookahead } from './lookahead.js';
import { absolutePath } from './paths.js';
import { nameOf, rawBytes, statsOf } from './raw-bytes.js';
import { RecentBytes } from './recent-bytes.js';
import { sniff } from './sniffing.js';

/** The flags that say how to read. */
export interface InputFlags {
  readonly from?: Syntax;
  readonly base?: string;
  readonly encoding?: string;
  /** The files that stand for remote JSON-LD contexts, by URL. */
  readonly context?: ReadonlyMap<string, string>;
}

/** A document whose start has been looked at. */
interface Opened {
  readonly syntax: Syntax;
  readonly bytes: Lookahead;
}

/** A file, or standard input for `-`. Nothing is opened until its content is asked for. */
export class Input {
  readonly path: string;
  /** For messages. */
  readonly name: string;
  readonly flags: InputFlags;
  readonly stats: Stats;
  /** The format for the library's reader, which is the one to use unless `syntax()` is foreign. */
  readonly format: Format;
  /** The file's own URL. A pipe has none. */
  readonly url: string | undefined;
  /** How it is packed. Known once reading has begun. */
  compression: Compression | undefined;
  recent = new RecentBytes();
  #syntax: Syntax | undefined;
  #opened: Opened | undefined;

  /** `fallback` is the format if neither a flag, the extension nor the content gives one. */
  constructor(path: string, flags: InputFlags, fallback: Format = 'turtle') {
    this.path = path;
    this.name = nameOf(path);
    this.flags = flags;
    const stated = flags.from ?? formatOfExtension(extensionOf(path));
    this.#syntax = stated;
    this.format = stated === undefined || isForeign(stated) ? fallback : stated;
    try {
      this.stats = statsOf(path);
      if (this.stats.isDirectory()) throw usageFailure(`cannot read ${this.name}: it is a folder`);
      this.url = this.isRepeatable
        ? pathToFileURL(absolutePath(path)).href.replace(/[|^[\]]/g, encodeURIComponent)
        : undefined;
    } catch (error) {
      throw ioFailure(`read ${this.name}`, error);
    }
  }

  /** Whether it can be read more than once. */
  get isRepeatable(): boolean {
    return this.path !== '-' && this.stats.isFile();
  }

  /** The format: by `--from`, by the extension of one of the library's formats, or else by the content. */
  async syntax(): Promise<Syntax> {
    if (this.#syntax) return this.#syntax;
    if (this.#opened) return this.#opened.syntax;
    const opened = await this.#open();
    // There may be more files than can be open at once.
    if (this.isRepeatable) opened.bytes.close();
    else this.#opened = opened;
    return (this.#syntax = opened.syntax);
  }

  /** The start of `chunks()`: at least `length` bytes, unless there are fewer. */
  async head(length: number): Promise<Buffer> {
    this.#opened ??= await this.#open();
    return this.#opened.bytes.peek(length);
  }

  /** The document's bytes, unpacked, and in UTF-8 unless the library's reader can tell the encoding by its mark. */
  async *chunks(): Chunks {
    const { bytes, syntax } = this.#opened ?? (await this.#open());
    this.#opened = undefined;
    this.#syntax = syntax;
    this.release();
    for await (const chunk of bytes) {
      this.recent.add(chunk);
      yield chunk;
    }
  }

  /** All of `chunks()`, kept so that a message can show any line. */
  async whole(): Promise<Buffer> {
    const bytes = await joined(this.chunks());
    this.release();
    this.recent.add(bytes);
    return bytes;
  }

  /** The whole of a file that `isRepeatable`: unpacked, but in its own encoding. */
  async undecoded(): Promise<Buffer> {
    return joined(await this.#unpack(rawBytes(this.path)));
  }

  /** Lets go of the bytes kept for messages. */
  release(): void {
    this.recent = new RecentBytes();
  }

  async #open(): Promise<Opened> {
    let bytes = rawBytes(this.path);
    try {
      bytes = await this.#unpack(bytes);
      const head = await bytes.peek(SIGNATURE_BYTES);
      const marked = markedEncoding(head);
      // As in the Encoding standard, a mark outranks a name.
      const given = marked ? undefined : this.flags.encoding;
      this.#refuseBinary(head, marked ?? given);
      bytes = this.#decode(bytes, given);
      const syntax =
        this.#syntax ?? (await sniff(bytes, foreignFormatOfExtension(extensionOf(this.path)))) ?? this.format;
      if (isForeign(syntax) && !given) bytes = this.#decode(bytes, marked ?? (await declaredEncoding(head)));
      return { syntax, bytes };
    } catch (error) {
      bytes.close();
      throw error;
    }
  }

  /** Goes by the content, whatever the name, so that pipes work too. */
  async #unpack(raw: Lookahead): Promise<Lookahead> {
    const head = await raw.peek(SIGNATURE_BYTES);
    this.compression = compressionOfContent(head);
    if (this.compression) return new Lookahead(unpacked(raw, this.compression, this.name));
    const named = compressionOfName(this.path);
    if (named && head.length < SIGNATURE_BYTES)
      throw new Failure(EXIT_INVALID, `${this.name}: the ${named} data is damaged or cut off`);
    return raw;
  }

  #refuseBinary(head: Buffer, encoding: string | undefined): void {
    const inner = compressionOfContent(head);
    const what =
      (inner && `${inner} data inside another archive: unpack that first`) ??
      knownBinary(head) ??
      (encoding?.startsWith('utf-16') ? undefined : unknownBinary(head));
    if (what) throw new Failure(EXIT_INVALID, `${this.name} is ${what}`);
  }

  /** The readers decode UTF-8 themselves, and give each fault a position. */
  #decode(bytes: Lookahead, encoding = 'utf-8'): Lookahead {
    return encoding === 'utf-8' ? bytes : new Lookahead(transcoded(bytes, encoding, this.name));
  }
}

/** The first input that can both hold relative references and give them a base. */
export function firstWithBase(inputs: readonly Input[]): Input | undefined {
  return inputs.find(({ url, format }) => url !== undefined && !isLineBased(format));
}

/** The paths given, or standard input if there are none and something is piped in. */
export function orStandardInput(paths: readonly string[]): readonly string[] {
  if (paths.filter((path) => path === '-').length > 1) throw usageFailure('standard input can be read only once');
  if (paths.length) return paths;
  if (process.stdin.isTTY) throw usageFailure('no input: name a file or pipe one in (see --help)');
  return ['-'];
}
