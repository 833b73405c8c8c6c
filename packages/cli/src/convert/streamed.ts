import type { IRI } from '@rdfx/iri';
import { prefixMap } from '@rdfx/prefixmap';
import { type Converter, createConverter, createWriter, type ReadOptions, type Writer } from '@rdfx/turtle';
import { isForeign, isLineBased } from '../io/formats.js';
import type { Input } from '../io/input.js';
import type { Chunks } from '../io/lookahead.js';
import { outputPrefixes } from '../output-prefixes.js';
import { explainingErrors, feedInSteps } from '../reading.js';
import { relativeTo } from '../stand-in-base.js';
import { MergedPrefixes } from './prefixes.js';
import type { Sources, Steps } from './sources.js';
import type { OutputSyntax } from './target.js';

/** Writes as it reads, in constant memory. */
export class StreamedConversion implements Chunks {
  readonly #sources: Sources;
  readonly #syntax: OutputSyntax;
  readonly #isLineBased: boolean;
  readonly #prefixes: MergedPrefixes;
  readonly #pieces: Uint8Array[] = [];
  /** Made at the first quad, when it is known whether the input has prefixes of its own. */
  #writer: Writer | undefined;
  #hasOwnPrefixes = false;
  #leadingVersion: string | undefined;

  constructor(sources: Sources, syntax: OutputSyntax) {
    this.#sources = sources;
    this.#syntax = syntax;
    this.#isLineBased = isLineBased(syntax.format);
    this.#prefixes = new MergedPrefixes(sources.given);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    const steps = this.#sources.inSteps((input, options) => this.#read(input, options));
    try {
      while (!(await steps.next()).done) {
        this.#writer?.flush();
        yield* this.#pieces.splice(0);
        await this.#sources.settle();
      }
    } finally {
      await steps.return(undefined);
    }
    // Turtle without statements still has its directives.
    (this.#isLineBased ? this.#writer : this.#started())?.end();
    yield* this.#pieces;
  }

  /** Makes terms only if something has to be done to them. */
  async *#read(input: Input, options: ReadOptions): Steps {
    const { endOfLine, languageTags } = this.#syntax;
    const isCanonical = this.#isLineBased && endOfLine !== 'crlf' && languageTags !== 'conventional';
    const canCopy = isCanonical && !this.#sources.graphChoice && !isForeign(await input.syntax());
    return yield* canCopy ? this.#throughBytes(input, options) : this.#throughQuads(input, options);
  }

  async *#throughBytes(input: Input, options: ReadOptions): Steps {
    const converter: Converter = createConverter({
      ...options,
      format: input.format,
      to: this.#syntax.format,
      reuseBuffer: true,
      onBytes: (piece) => this.#pieces.push(piece),
      onVersion: (version) => {
        converter.flush();
        this.#declareVersion(version);
        this.#writer?.flush();
      },
    });
    yield* explainingErrors(input, feedInSteps(input, converter));
    return converter.count;
  }

  #throughQuads(input: Input, options: ReadOptions): Steps {
    return this.#sources.quadsOf(input, {
      ...options,
      onQuad: (quad) => this.#started().write(quad),
      onPrefix: (prefix, namespace) => this.#addPrefix(prefix, namespace, input),
      onVersion: (version) => this.#declareVersion(version),
    });
  }

  #declareVersion(version: string): void {
    if (this.#writer || this.#isLineBased) this.#started().declareVersion(version);
    else this.#leadingVersion = version;
  }

  #addPrefix(prefix: string, namespace: IRI, input: Input): void {
    this.#hasOwnPrefixes = true;
    const name = this.#prefixes.add(prefix, namespace, input);
    if (name !== undefined) this.#writer?.addPrefix(name, namespace);
  }

  #started(): Writer {
    if (this.#writer) return this.#writer;
    const { given, keepsRelative, standIn, flags } = this.#sources;
    const unusedPrefixes = this.#hasOwnPrefixes || this.#syntax.unusedPrefixes;
    return (this.#writer = createWriter({
      ...this.#syntax,
      // Without named graphs, it is Turtle.
      format: this.#syntax.format ?? 'trig',
      prefixes: outputPrefixes(given, prefixMap(this.#prefixes.declared), !unusedPrefixes),
      unusedPrefixes,
      ...(keepsRelative ? relativeTo(standIn) : { base: flags.base }),
      declareVersion: this.#leadingVersion,
      onBytes: (piece) => this.#pieces.push(piece),
    }));
  }
}
