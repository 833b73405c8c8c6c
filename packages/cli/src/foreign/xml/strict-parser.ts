import type * as RdfJs from '@rdfjs/types';
import { coerceBase, isAbsolute, resolve } from '@rdfx/iri';
import { OWL, Quad, RDF } from '@rdfx/term';
import { showValue } from '@rdfx/term/internal';
import { ParseError, type ParseErrorCode } from '@rdfx/turtle';
import { type IActiveTag, ParseType, RdfXmlParser } from 'rdfxml-streaming-parser';
import { messageOf } from '../../failure.js';
import { warn } from '../../terminal/say.js';
import type { ForeignOptions } from '../options.js';
import type { SourceText } from '../source-text.js';
import { TermFactory } from '../term-factory.js';
import { attributesOf, isProperty, rdfAttribute, type Role, withAttributes } from './attributes.js';
import { declareEntities } from './entities.js';
import { type Attribute, type Sax, saxOf, type Tag } from './sax.js';
import { XmlLiteral } from './xml-literal.js';

const RDF_ROOT: Tag = {
  name: 'rdf:RDF',
  prefix: 'rdf',
  local: 'RDF',
  uri: RdfXmlParser.RDF,
  attributes: {},
  ns: {},
  isSelfClosing: false,
};
/** Any other value of `rdf:parseType` means `Literal`. */
const STRUCTURED = new Set(['Resource', 'Collection', 'Triple']);

interface OpenElement {
  readonly name: string;
  /** The library's record of it. */
  readonly state: IActiveTag;
  /** Whether it stands in the text, as an implied rdf:RDF does not. */
  readonly isWritten: boolean;
  /** What it may still get: `either` is text or one node. */
  content: 'elements' | 'either' | 'text' | 'nothing';
  text: string;
}

function isRoot({ uri, local }: Tag): boolean {
  return uri === RdfXmlParser.RDF && local === 'RDF';
}

/** Both syntaxes may start with `owl:Ontology`. Only in OWL/XML has it such an attribute, or a class of OWL for a property. */
function isOwlXml(tag: Tag, root: Tag, depth: number): boolean {
  if (root.uri + root.local !== OWL.Ontology.value) return false;
  return tag === root
    ? 'ontologyIRI' in tag.attributes
    : depth === 2 && tag.uri === root.uri && /^[A-Z]/.test(tag.local);
}

function isBlank(text: string): boolean {
  return !/[^ \t\r\n]/.test(text);
}

function absolute(reference: string, { baseIRI }: IActiveTag): string {
  return isAbsolute(reference) || !baseIRI ? reference : (resolve(reference, baseIRI)?.value ?? reference);
}

function contentOf(attributes: readonly Attribute[]): OpenElement['content'] {
  const has = (name: string): boolean => rdfAttribute(attributes, name) !== undefined;
  if (has('parseType')) return 'elements';
  if (has('resource') || has('nodeID') || attributes.some(isProperty)) return 'nothing';
  return has('datatype') ? 'text' : 'either';
}

/** The library's parser, driven without its stream, and kept from dropping or changing anything in silence. */
export class StrictRdfXmlParser extends RdfXmlParser {
  readonly #source: SourceText;
  readonly #terms: TermFactory;
  readonly #sax: Sax;
  readonly #open: OpenElement[] = [];
  /** Quads wait here, so that what their receiver throws is not taken for a fault of the text. */
  #quads: Quad[] = [];
  readonly #onQuad: (quad: Quad) => void;
  #literal: XmlLiteral | undefined;
  #root: Tag | undefined;
  #hasLostDirection = false;

  constructor(source: SourceText, options: ForeignOptions) {
    const terms = new TermFactory(source, options);
    super({
      dataFactory: terms,
      baseIRI: options.base ? coerceBase(options.base).value : '',
      validateUri: false,
      trackPosition: false,
    });
    this.#source = source;
    this.#terms = terms;
    this.#onQuad = options.onQuad;
    this.#sax = saxOf(this);
    this.#sax.on('error', (error) => {
      throw error;
    });
    this.#sax.on('comment', (text) => this.#literal?.addMarkup(`<!--${text}-->`));
    this.#sax.on('processinginstruction', ({ target, body }) =>
      this.#literal?.addMarkup(`<?${target}${body && ' '}${body}?>`),
    );
  }

  feed(text: string): void {
    this.#run('UNEXPECTED_TOKEN', () => this.#sax.write(text));
    this.#source.release(this.#terms.place);
  }

  finish(): void {
    const unclosed = this.#open.at(-1);
    if (unclosed?.isWritten)
      throw this.#source.error('UNEXPECTED_END', `The document ends inside <${unclosed.name}>`, this.#source.length);
    this.#run('UNEXPECTED_END', () => this.#sax.close());
  }

  #run(code: ParseErrorCode, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (error instanceof ParseError) throw error;
      const reason = messageOf(error)
        .replace(/\.$/, '')
        .replace(/^./, (first) => first.toUpperCase());
      throw this.#source.error(code, reason, Math.max(0, this.#sax.position - 1));
    } finally {
      const quads = this.#quads;
      this.#quads = [];
      for (const quad of quads) this.#onQuad(quad);
    }
  }

  override push(quad: unknown): boolean {
    if (quad instanceof Quad && this.#terms.isSound(quad)) this.#quads.push(quad);
    return true;
  }

  override newParseError(message: string): ParseError {
    return this.#source.error('UNEXPECTED_TOKEN', message.replace(/\.$/, ''), this.#terms.place);
  }

  /** The library's own resolution changes absolute IRIs, and names that start with a dot. */
  override valueToUri(value: string, state: IActiveTag): RdfJs.NamedNode {
    return this.uriToNamedNode(absolute(value, state));
  }

  /** By the standard a direction counts only in RDF 1.2, so its loss is no fault. */
  override createLiteral(value: string, state: IActiveTag): RdfJs.Literal {
    if (state.direction && !state.datatype && !(state.rdfVersion && state.language) && !this.#hasLostDirection) {
      this.#hasLostDirection = true;
      const { line } = this.#terms.location();
      warn(
        `its:dir is left out, first on line ${line}: it needs xml:lang, and rdf:version="1.2" on its element or above`,
      );
    }
    return super.createLiteral(value, state);
  }

  protected override onDoctype(doctype: string): void {
    declareEntities(this.#sax, doctype);
  }

  protected override onTag(tag: Tag): void {
    if (this.#literal) return this.#literal.open(tag);
    this.#terms.place = this.#source.lastIndexOf('<', this.#sax.position);
    if (!tag.uri) throw this.newParseError(`The element <${tag.name}> has no namespace, so this is not RDF/XML`);
    if (isOwlXml(tag, (this.#root ??= tag), this.#open.length))
      throw this.#source.error(
        'WRONG_FORMAT',
        'This is OWL/XML, which is no syntax of RDF: export it as Turtle',
        this.#terms.place,
      );
    for (const [prefix, namespace] of Object.entries(tag.ns)) this.#terms.declare(prefix, namespace);
    // Without rdf:RDF around it, the library would not read the attributes of the one node.
    if (this.#open.length === 0 && !isRoot(tag)) super.onTag(RDF_ROOT);

    const parent = this.#open.at(-1);
    if (parent && parent.content !== 'elements') {
      if (parent.content !== 'either' || !isBlank(parent.text))
        throw this.newParseError(`<${parent.name}> has its value already, so <${tag.name}> cannot stand in it`);
      parent.content = 'nothing';
    }
    const attributes = attributesOf(tag, this.#roleOf(tag), (reason) => this.#terms.report('UNEXPECTED_TOKEN', reason));
    super.onTag(withAttributes(tag, attributes));
  }

  #roleOf(tag: Tag): Role {
    if (isRoot(tag)) return 'root';
    return this.#open.at(-1)?.state.childrenParseType === ParseType.PROPERTY ? 'property' : 'node';
  }

  /** Opens an element, applies its `xml:base`, and gives its other attributes with their references resolved. */
  #enter(tag: Tag, state: IActiveTag, content: OpenElement['content']): Attribute[] {
    this.#open.push({ name: tag.name, state, isWritten: tag !== RDF_ROOT, content, text: '' });
    const all = Object.values(tag.attributes);
    const base = all.find(({ uri, local }) => uri === RdfXmlParser.XML && local === 'base');
    if (base) state.baseIRI = absolute(base.value, state);
    for (const reference of [rdfAttribute(all, 'type'), rdfAttribute(all, 'annotation')]) {
      if (reference) reference.value = absolute(reference.value, state);
    }
    return all.filter((attribute) => attribute !== base);
  }

  protected override onTagResource(tag: Tag, state: IActiveTag, parent: IActiveTag, isFirst: boolean): void {
    super.onTagResource(withAttributes(tag, this.#enter(tag, state, 'elements')), state, parent, isFirst);
  }

  protected override onTagProperty(tag: Tag, state: IActiveTag, parent: IActiveTag): void {
    const content = contentOf(Object.values(tag.attributes));
    const attributes = this.#enter(tag, state, content);
    if (content === 'nothing' && rdfAttribute(attributes, 'datatype'))
      throw this.newParseError(`<${tag.name}> has both rdf:datatype and a resource as its value`);
    const parseType = rdfAttribute(attributes, 'parseType');
    if (parseType && !STRUCTURED.has(parseType.value)) {
      parseType.value = 'Literal';
      this.#literal = new XmlLiteral();
    }
    // The library would make a literal of it.
    const type = rdfAttribute(attributes, 'type');
    if (type && parseType) throw this.newParseError('rdf:type is not allowed beside rdf:parseType');
    super.onTagProperty(
      withAttributes(
        tag,
        attributes.filter((attribute) => attribute !== type),
      ),
      state,
      parent,
    );
    if (type) this.#addType(state, this.uriToNamedNode(type.value));
    if (state.childrenTagsToTripleTerms && !state.rdfVersion)
      throw this.newParseError('rdf:parseType="Triple" needs rdf:version="1.2" on this element or above it');
  }

  /** Gives a type to the object of an empty property element. */
  #addType(state: IActiveTag, type: RdfJs.NamedNode): void {
    if (state.predicateEmitted && state.subject) {
      this.emitTriple(state.subject, RDF.type, type, undefined, state.childrenTripleTerms);
      return;
    }
    state.hadChildren = true;
    state.predicateSubPredicates?.push(RDF.type);
    state.predicateSubObjects?.push(type);
  }

  /** Only a property element's own triple is reified. The library would also reify what is said of its object. */
  protected override emitTriple(
    subject: RdfJs.Quad_Subject,
    predicate: RdfJs.Quad_Predicate,
    object: RdfJs.Quad_Object,
    _statement?: RdfJs.NamedNode,
    tripleTerms?: RdfJs.Quad[],
  ): void {
    const owner = this.#open.slice(-2).find(({ state }) => state.predicate === predicate)?.state;
    super.emitTriple(subject, predicate, object, owner?.reifiedStatementId, tripleTerms, owner?.reifier);
  }

  /** The library would keep only the text after the last comment or CDATA section, and pass over stray text. */
  protected override onText(text: string): void {
    if (this.#literal) return this.#literal.addText(text);
    const element = this.#open.at(-1);
    if (element?.content === 'text' || element?.content === 'either') element.text += text;
    else if (element && !isBlank(text)) {
      const place = this.#source.lastIndexOf('>', this.#sax.position - 1) + 1;
      this.#terms.report(
        'UNEXPECTED_TOKEN',
        `The text ${showValue(text.trim())} has no meaning in <${element.name}>`,
        place,
      );
    }
  }

  protected override onCloseTag(): void {
    if (this.#literal?.hasOpenElement) return this.#literal.close();
    super.onText(this.#literal?.text ?? this.#open.at(-1)?.text ?? '');
    this.#literal = undefined;
    super.onCloseTag();
    this.#open.pop();
  }
}
