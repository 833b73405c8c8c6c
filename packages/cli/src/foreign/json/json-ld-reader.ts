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
import { flatValues, itemsOf } from './flat-values.js';
import { disguised, JsonTermFactory, undisguised } from './json-terms.js';
import { arrayOf, isRecord, type JsonNode, nodeOf } from './json-tree.js';
import { ListBuilder } from './lists.js';
import { HOLDS_NODES, Losses } from './losses.js';
import { isNodeAtTop, keepingDot, unnested } from './plain-forms.js';
import { type Scope, scopeAt } from './scope.js';

/**
 * The library streams, and knows a literal's keys, only if these come first. What came after `@graph` it would put into
 * that graph.
 */
const URGENCY = new Map<unknown, number>(Object.entries({ '@value': 3, '@type': 2, '@id': 1, '@graph': -1 }));
/** The keywords whose objects hold more properties of the node around them. */
const NOT_NODES: readonly unknown[] = ['@reverse', '@nest'];

interface Step {
  node: JsonNode;
  /** The keyword for its key, or for that of the array that it is in. The top counts as `@graph`. */
  readonly keyword: string | undefined;
  /** That of its keys, if it is an object. */
  scope?: Scope;
  /** The members that are still to be read, last first. */
  waiting: JsonNode[];
}

/** Hands a JSON tree to the library value by value, so that each fault has a place and none is passed over. */
export class JsonLdReader {
  readonly #source: SourceText;
  readonly #terms: JsonTermFactory;
  readonly #contexts: Contexts;
  readonly #lists: ListBuilder;
  readonly #losses: Losses;
  readonly #parser: JsonLdParser;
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
    this.#lists = new ListBuilder(terms, options.onQuad);
    this.#losses = new Losses(terms);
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
  }

  async #enter(given: JsonNode): Promise<void> {
    const parent = this.#path.at(-1);
    const inherited = parent ? parent.keyword : '@graph';
    const keyword = parent?.scope ? parent.scope.keywordOf(given.key) : inherited;
    const step: Step = { node: given, keyword, waiting: [] };
    this.#path.push(step);
    if (keyword === '@value' || parent?.scope?.isIgnored(given.key)) return;
    if (typeof given.key !== 'number') step.node = await this.#flattened(step, parent?.scope);
    if (isRecord(step.node.value)) return this.#enterObject(step);
    if (!step.node.members && step.node.value !== null) this.#losses.checkValue(step.node, keyword);
    step.waiting = step.node.members?.toReversed() ?? [];
  }

  /** The value of a key, or the whole document, as a flat array. */
  async #flattened({ node, keyword }: Step, outer: Scope | undefined): Promise<JsonNode> {
    const inner = outer && !node.members ? outer : await scopeAt(this.#parser, this.#keys());
    if (keyword !== undefined || !outer) {
      const isFlattened = HOLDS_NODES.includes(keyword) && (outer ?? Array.isArray(node.value));
      return isFlattened ? arrayOf(node.key, node.start, itemsOf(node, inner)) : node;
    }
    const definition = outer.definitionOf(node.key);
    const given = flatValues(node, { definition, outer, inner, terms: this.#terms });
    const areNames = definition.type === '@id' || definition.type === '@vocab';
    const sound = areNames ? given.filter((value) => this.#losses.checkName(value)) : given;
    const values = definition.type === '@id' ? sound.map(keepingDot) : sound;
    return values.length === 1 && values[0] === node ? node : arrayOf(node.key, node.start, values);
  }

  async #enterObject(step: Step): Promise<void> {
    const { key, start, members = [] } = step.node;
    const { scope, handed } = await this.#openScope(step);
    const all = unnested(members, scope);
    const id = all.find((member) => scope.keywordOf(member.key) === '@id');
    step.scope = scope;
    if (!this.#losses.checkObject(step.node, step.keyword, scope) || (id && !this.#losses.checkName(id))) {
      step.node = { key, start, value: null };
      return;
    }
    const isNode = !scope.memberOf(step.node, '@value') && !NOT_NODES.includes(step.keyword);
    // The library loses track of a node without a label in many places: it drops the link to it, or links to another.
    if (!id && isNode && (key !== undefined || isNodeAtTop(all, scope)))
      all.unshift({ key: '@id', start, value: `_:${this.#terms.newLabel(start)}` });
    const plain = all.map((member) => (member === id ? keepingDot(member) : member));
    const urgency = (member: JsonNode): number => URGENCY.get(scope.keywordOf(member.key)) ?? 0;
    step.node = nodeOf(start, plain, key);
    step.waiting = plain.filter((member) => !handed.includes(member)).reverse();
    step.waiting.sort((a, b) => urgency(a) - urgency(b));
  }

  /** Hands over the members by which the other keys of an object are read: its context, and then its types. */
  async #openScope(step: Step): Promise<{ scope: Scope; handed: JsonNode[] }> {
    const { members = [] } = step.node;
    await this.#inheritContext(step);
    const contexts = members.filter(({ key }) => key === '@context');
    for (const context of contexts) {
      this.#contexts.note(context.value);
      await this.#handOverMember({ ...context, value: hideContainers(context.value) });
    }
    const scope = await scopeAt(this.#parser, this.#keys());
    const types = members.filter(({ key }) => scope.keywordOf(key) === '@type');
    if (types.length === 0 || scope.memberOf(step.node, '@value')) return { scope, handed: contexts };
    for (const type of types) {
      for (const name of type.members ?? [type]) this.#losses.checkName(name);
      await this.#handOverMember(type);
    }
    return { scope: await scopeAt(this.#parser, this.#keys()), handed: [...contexts, ...types] };
  }

  async #inheritContext({ node, keyword }: Step): Promise<void> {
    const holder = this.#path.findLastIndex(({ scope }) => scope);
    const outer = holder < 0 ? undefined : this.#path[holder].scope;
    if (!outer || keyword !== undefined || outer.memberOf(node, '@value')) return;
    await outer.passOn(this.#parser, this.#keys(), this.#path[holder + 1].node.key);
  }

  #keys(): JsonNode['key'][] {
    return this.#path.map(({ node }) => node.key);
  }

  async #handOverMember(node: JsonNode): Promise<void> {
    this.#path.push({ node, keyword: undefined, waiting: [] });
    await this.#handOver(node);
    this.#path.pop();
  }

  async #handOver({ key, value, start, digits }: JsonNode): Promise<void> {
    const terms = this.#terms;
    terms.place = start;
    terms.digits = digits ?? terms.digits;
    try {
      await this.#parser.newOnValueJob(this.#keys(), value, this.#path.length - 1, true);
    } catch (error) {
      this.#faults.push(error);
    }
    for (const fault of this.#faults.splice(0)) this.#report(fault);
    if (typeof key === 'string' && this.#path.at(-2)?.scope?.isIgnored(key)) this.#noteIgnored(key);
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
