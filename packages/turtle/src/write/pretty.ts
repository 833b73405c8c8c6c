import type { ObjectTerm, Quad, Resource } from '@rdfx/term';
import { Gap, type Output } from '../layout/output.js';
import { Printer } from '../layout/printer.js';
import { block, type Item, list, type Row, sequence } from '../layout/tree.js';
import { NIL, REIFIES } from '../vocabulary.js';
import { isNested, type Usage, usageOf, type Usages } from './blank-nodes.js';
import { typeFirst } from './ordering.js';
import { propertiesOf, type Property, type Section } from './outline.js';
import type { TurtleSyntax } from './turtle-syntax.js';

/** The triple that a node reifies, if it is just one, so that the node can be written as `<< s p o >>`. */
function reifiedBy(properties: readonly Property[]): Quad | undefined {
  const objects = properties.find(([predicate]) => REIFIES.equals(predicate))?.[1];
  return objects?.length === 1 && objects[0].termType === 'Quad' ? objects[0] : undefined;
}

/** Turns an outline into the printer's items. Its recursion is as shallow as the planned nesting. */
export class PrettyWriter {
  readonly #syntax: TurtleSyntax;
  readonly #usages: Usages;
  readonly #output: Output;
  readonly #printer: Printer;

  constructor(syntax: TurtleSyntax, usages: Usages, output: Output) {
    this.#syntax = syntax;
    this.#usages = usages;
    this.#output = output;
    this.#printer = new Printer(output);
  }

  /** Prints each statement and graph block after a line break, and ends each with one. */
  section({ name, subjects }: Section): void {
    const output = this.#output;
    const depth = name.termType === 'DefaultGraph' ? 0 : 1;
    if (name.termType !== 'DefaultGraph') output.token(Gap.Line, 0, `${this.#syntax.term(name)} {`);
    for (const subject of subjects) {
      const term = subject.description.subject;
      if (isNested(usageOf(this.#usages, term))) continue;
      this.#statement(term, propertiesOf(subject), depth);
      output.token(Gap.None, depth, ' .\n');
    }
    if (depth) output.token(Gap.None, 0, '}\n');
  }

  #statement(term: Resource, properties: readonly Property[], depth: number): void {
    const isAnonymous = usageOf(this.#usages, term)?.isLabelled === false;
    const reified = isAnonymous ? reifiedBy(properties) : undefined;
    const subject = reified ? this.#reified(reified) : isAnonymous ? '[]' : this.#syntax.term(term);
    const rest = reified ? properties.filter(([predicate]) => !REIFIES.equals(predicate)) : properties;
    this.#printer.statement(subject, this.#rows(rest), depth);
  }

  #rows(properties: readonly Property[]): Row[] {
    return typeFirst(properties).map(([predicate, objects, reifiers]) => ({
      predicate: this.#syntax.predicate(predicate),
      objects: objects.map((object) => {
        const item = this.#object(object);
        const annotations = reifiers?.get(object);
        return annotations ? sequence([item, ...this.#annotations(annotations)]) : item;
      }),
    }));
  }

  #object(term: ObjectTerm, mayReify = true): Item {
    if (term.termType === 'NamedNode' && term.value === NIL.value) return '()';
    const usage = usageOf(this.#usages, term);
    if (!isNested(usage)) return this.#syntax.term(term);
    if (usage.cell) return this.#list(usage);
    const properties = propertiesOf(usage.subject);
    const reified = mayReify && properties.length === 1 ? reifiedBy(properties) : undefined;
    return reified ? this.#reified(reified) : block('[', ']', this.#rows(properties));
  }

  #list(head: Usage): Item {
    const members: Item[] = [];
    // In a named graph, N3.js puts the link after `<< … >>` in a list into the default graph.
    const mayReify = head.section.name.termType === 'DefaultGraph';
    for (let { cell } = head; cell; cell = cell.rest?.cell) members.push(this.#object(cell.first, mayReify));
    return list(members);
  }

  #reified({ subject, predicate, object }: Quad): string {
    const syntax = this.#syntax;
    return `<< ${syntax.term(subject)} ${syntax.predicate(predicate)} ${syntax.term(object)} >>`;
  }

  #annotations(reifiers: readonly Resource[]): Item[] {
    const items: Item[] = [];
    for (const reifier of reifiers) {
      const usage = usageOf(this.#usages, reifier);
      const hasBlock = isNested(usage) && propertiesOf(usage.subject).length > 0;
      // Without a `~` of its own, a block would describe the reifier before it.
      if (!hasBlock || typeof items.at(-1) === 'string')
        items.push(isNested(usage) ? '~' : `~ ${this.#syntax.term(reifier)}`);
      if (hasBlock) items.push(block('{|', '|}', this.#rows(propertiesOf(usage.subject))));
    }
    return items;
  }
}
