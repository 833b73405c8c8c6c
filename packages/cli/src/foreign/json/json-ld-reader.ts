import { coerceBase } from '@rdfx/iri';
import { Quad } from '@rdfx/term';
import { showValue } from '@rdfx/term/internal';
import { ParseError } from '@rdfx/turtle';
import { JsonLdParser } from 'jsonld-streaming-parser';
import { Failure, messageOf } from '../../failure.js';
import { say } from '../../terminal/report.js';
import type { ForeignOptions } from '../options.js';
import type { SourceText } from '../source-text.js';
import { hideContainers } from './containers.js';
import { Contexts } from './contexts.js';
import { definitionAt, NO_DEFINITION } from './definitions.js';
import { disguised, JsonTermFactory, undisguised } from './json-terms.js';
import type { JsonNode } from './json-tree.js';
import { ListMover } from './lists.js';
import { isMap, plainForm, type Setting } from './plain-forms.js';

/**
 * The library streams, and knows a literal's keys, only if these come first. What came after `@graph` it would put into
 * that graph.
 */
const URGENCY = new Map<unknown, number>(Object.entries({ '@value': 3, '@type': 2, '@id': 1, '@graph': -1 }));
const HOLDS_NODES: readonly unknown[] = [undefined, '@graph', '@included'];

interface Step {
  node: JsonNode;
  readonly setting: Setting;
  /** The members that are still to be read, last first. */
  waiting: JsonNode[];
}

/** Hands a JSON tree to the library value by value, so that each fault has a place and none is passed over. */
export class JsonLdReader {
  readonly #source: SourceText;
  readonly #terms: JsonTermFactory;
  readonly #contexts: Contexts;
  readonly #lists: ListMover;
  readonly #parser: JsonLdParser;
  readonly #outermost: Setting;
  readonly #path: Step[] = [];
  readonly #ignoredKeys = new Set<string>();
  readonly #quads: Quad[] = [];
  /** What the library found wrong, in order. It wraps what a loader throws, so that is kept here too. */
  readonly #faults: unknown[] = [];

  constructor(source: SourceText, options: ForeignOptions) {
    const base = options.base ? coerceBase(options.base).value : undefined;
    const terms = new JsonTermFactory(source, options);
    this.#source = source;
    this.#terms = terms;
    this.#contexts = new Contexts(options.contexts ?? new Map(), base, (prefix, iri) => terms.declare(prefix, iri));
    this.#lists = new ListMover(terms, options.onQuad);
    this.#outermost = {
      property: undefined,
      definition: NO_DEFINITION,
      mapContainers: [],
      keywordOf: (key) => this.#contexts.keywordOf(key),
      isIgnored: (key) => this.#contexts.isIgnored(key),
      newLabel: () => terms.newLabel(),
    };
    this.#parser = new JsonLdParser({
      dataFactory: terms,
      baseIRI: disguised(base),
      documentLoader: { load: (url) => this.#load(undisguised(url)) },
      streamingProfile: true,
      streamingProfileAllowOutOfOrderPlainType: true,
      // With these two, what the library would drop is reported or reaches the factory.
      strictValues: true,
      produceGeneralizedRdf: true,
    });
    this.#parser.on('error', (error: unknown) => this.#faults.push(error));
    this.#parser.push = (quad: unknown): boolean => {
      if (quad instanceof Quad && terms.isSound(quad)) this.#quads.push(quad);
      return true;
    };
  }

  /** Pauses after each value. */
  async *read(root: JsonNode): AsyncGenerator<void> {
    await this.#enter(root);
    for (let step = this.#path.at(-1); step; step = this.#path.at(-1)) {
      const member = step.waiting.pop();
      if (member) {
        await this.#enter(member);
      } else {
        await this.#handOver(step.node);
        this.#path.pop();
        yield;
      }
    }
    this.#lists.end();
  }

  async #enter(given: JsonNode): Promise<void> {
    const setting = await this.#settingOf(given);
    const step: Step = { node: given, setting, waiting: [] };
    this.#path.push(step);
    const context = given.members?.find(({ key }) => key === '@context');
    if (context) {
      this.#contexts.note(context.value);
      this.#path.push({ node: context, setting, waiting: [] });
      await this.#handOver({ ...context, value: hideContainers(context.value) });
      this.#path.pop();
    }
    if (!this.#isInLiteral()) {
      step.node = plainForm(given, setting);
      this.#reportStrays(step.node);
    }
    const urgency = ({ key }: JsonNode): number => URGENCY.get(this.#contexts.keywordOf(key)) ?? 0;
    const others = (step.node.members ?? []).filter((member) => member !== context);
    step.waiting = others.reverse().sort((a, b) => urgency(a) - urgency(b));
  }

  #keys(): JsonNode['key'][] {
    return this.#path.map(({ node }) => node.key);
  }

  async #settingOf({ key }: JsonNode): Promise<Setting> {
    const parent = this.#path.at(-1);
    if (!parent) return this.#outermost;
    if (typeof key === 'number') return parent.setting;
    const { definition } = parent.setting;
    if (isMap(parent.node, definition))
      return {
        ...this.#outermost,
        definition: { ...definition, containers: [] },
        mapContainers: definition.containers,
      };
    return { ...this.#outermost, property: key, definition: await definitionAt(this.#parser, [...this.#keys(), key]) };
  }

  #isInLiteral(): boolean {
    return this.#path.some(
      ({ node, setting }) => setting.definition.type === '@json' || this.#contexts.keywordOf(node.key) === '@value',
    );
  }

  /** The library would drop a literal or list that stands where only nodes count, and a property of a literal. */
  #reportStrays({ value, members, start }: JsonNode): void {
    const keywords = members?.map(({ key }) => this.#contexts.keywordOf(key));
    const isValue = keywords ? keywords.includes('@value') || keywords.includes('@list') : value !== null;
    const holder = this.#keys().findLast((key) => typeof key !== 'number');
    if (isValue && HOLDS_NODES.includes(this.#contexts.keywordOf(holder)))
      this.#terms.report('UNEXPECTED_TOKEN', 'This value belongs to no property', start);
    const stray = keywords?.includes('@value') && members?.find((_, index) => !String(keywords[index]).startsWith('@'));
    if (stray)
      this.#terms.report(
        'UNEXPECTED_TOKEN',
        `The key ${showValue(stray.key)} cannot stand beside "@value"`,
        stray.start,
      );
  }

  async #handOver({ key, value, start, digits }: JsonNode): Promise<void> {
    const terms = this.#terms;
    const { iriCount } = terms;
    terms.place = start;
    terms.digits = digits ?? terms.digits;
    try {
      await this.#parser.newOnValueJob(this.#keys(), value, this.#path.length - 1, true);
    } catch (error) {
      this.#faults.push(error);
    }
    for (const fault of this.#faults.splice(0)) this.#report(fault);
    if (typeof key === 'string' && terms.iriCount === iriCount && this.#contexts.isIgnored(key)) this.#noteIgnored(key);
    for (const quad of this.#quads.splice(0)) this.#lists.add(quad);
  }

  #report(fault: unknown): void {
    if (fault instanceof ParseError || fault instanceof Failure) throw fault;
    const message = undisguised(messageOf(fault));
    // The factory is asked for these next, and has the last word.
    if (/^Invalid (?:resource|term) IRI: /.test(message)) return;
    const key = /^Invalid predicate IRI: (.*)$/s.exec(message)?.[1] ?? /^Unknown keyword '(.*?)'/s.exec(message)?.[1];
    if (key === undefined) throw this.#source.error('UNEXPECTED_TOKEN', message, this.#terms.place);
    const member = this.#path.findLast(({ node }) => node.key === key)?.node;
    const reason = `The key ${showValue(key)} stands for no IRI, so its value would be lost: define it in "@context"`;
    this.#terms.report('INVALID_IRI', reason, member?.start);
  }

  /** The author means such a key to be left out, so it is no fault. */
  #noteIgnored(key: string): void {
    if (this.#ignoredKeys.has(key)) return;
    this.#ignoredKeys.add(key);
    say(`rdfx: the values of ${showValue(key)} are left out, as the JSON-LD context maps that key to null`);
  }

  async #load(url: string): Promise<Record<string, unknown>> {
    try {
      const document = await this.#contexts.load(url);
      if (document) return { '@context': hideContainers(document['@context']) };
      const name = this.#contexts.nameOf(url);
      const reason = `The context ${name} is not fetched: save it to a file, and give that as --context ${name}=FILE`;
      throw this.#source.error('UNEXPECTED_TOKEN', reason, this.#terms.place);
    } catch (error) {
      this.#faults.push(error);
      throw error;
    }
  }
}
