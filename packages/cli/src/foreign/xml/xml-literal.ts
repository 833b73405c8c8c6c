import { type Attribute, type Tag, XMLNS } from './sax.js';

const ESCAPES = new Map(
  Object.entries({
    '&': '&amp;',
    '<': '&lt;',
    '>': '&gt;',
    '"': '&quot;',
    '\t': '&#x9;',
    '\n': '&#xA;',
    '\r': '&#xD;',
  }),
);

function escaped(text: string, special: RegExp): string {
  return text.replace(special, (character) => ESCAPES.get(character) ?? character);
}

function attributeText(name: string, value: string): string {
  return ` ${name}="${escaped(value, /[&<"\t\n\r]/g)}"`;
}

function byNamespaceAndName(a: Attribute, b: Attribute): number {
  return `${a.uri} ${a.local}` < `${b.uri} ${b.local}` ? -1 : 1;
}

/**
 * The content of `rdf:parseType="Literal"` in exclusive canonical form, as RDF/XML asks. The library would neither escape
 * it nor declare its namespaces.
 */
export class XmlLiteral {
  #text = '';
  /** The open elements, each with the namespaces that the literal has declared so far. */
  readonly #open: { name: string; declared: ReadonlyMap<string, string> }[] = [];

  get text(): string {
    return this.#text;
  }

  get hasOpenElement(): boolean {
    return this.#open.length > 0;
  }

  open(tag: Tag): void {
    const attributes = Object.values(tag.attributes).filter(({ uri }) => uri !== XMLNS);
    const declared = new Map(this.#open.at(-1)?.declared);
    const declarations: string[] = [];
    const names = [tag, ...attributes.filter(({ prefix }) => prefix)].sort((a, b) => (a.prefix < b.prefix ? -1 : 1));
    for (const { prefix, uri } of names) {
      if (prefix === 'xml' || (declared.get(prefix) ?? '') === uri) continue;
      declared.set(prefix, uri);
      declarations.push(attributeText(prefix ? `xmlns:${prefix}` : 'xmlns', uri));
    }
    const others = attributes.sort(byNamespaceAndName).map(({ name, value }) => attributeText(name, value));
    this.#text += `<${tag.name}${declarations.join('')}${others.join('')}>`;
    this.#open.push({ name: tag.name, declared });
  }

  close(): void {
    const element = this.#open.pop();
    if (element) this.#text += `</${element.name}>`;
  }

  addText(text: string): void {
    this.#text += escaped(text, /[&<>\r]/g);
  }

  addMarkup(markup: string): void {
    this.#text += markup;
  }
}
