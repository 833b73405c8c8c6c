import type { IRI } from '@rdfx/iri';
import type { ObjectTerm, Quad, Resource } from '@rdfx/term';
import { Gap, type Output } from '../layout/output.js';
import { Printer } from '../layout/printer.js';
import { block, type Item, list, type Row, sequence } from '../layout/tree.js';
import { FIRST, NIL, REIFIES, REST } from '../vocabulary.js';
import { isNested, type Usage, usageOf, type Usages } from './blank-nodes.js';
import { typeFirst } from './ordering.js';
import { propertiesOf, type Property, type Section } from './outline.js';
import type { TurtleSyntax } from './turtle-syntax.js';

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
    const { lineEnd } = output.layout;
    if (name.termType !== 'DefaultGraph') output.token(Gap.Line, 0, `${this.#syntax.term(name)} {`);
    for (const subject of subjects) {
      const term = subject.description.subject;
      const usage = usageOf(this.#usages, term);
      if (isNested(usage)) continue;
      const [item, implied] = this.#subject(term, usage);
      const all = propertiesOf(subject);
      const rest = implied ? all.filter(([predicate]) => !implied.some((other) => other.equals(predicate))) : all;
      output.token(this.#printer.statement(item, this.#rows(rest), depth), depth, `.${lineEnd}`);
    }
    if (depth) output.add(`}${lineEnd}`);
  }

  /** The item for a subject, and the predicates that it already stands for. */
  #subject(term: Resource, usage: Usage | undefined): [item: Item, implied?: IRI[]] {
    if (!usage || usage.isLabelled) return [this.#syntax.term(term)];
    if (usage.cell) return [this.#list(usage), [FIRST, REST]];
    return usage.reified ? [this.#reified(usage.reified), [REIFIES]] : ['[]'];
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

  #object(term: ObjectTerm): Item {
    return term.termType === 'NamedNode' && term.value === NIL.value ? '()' : this.#node(term);
  }

  #node(term: ObjectTerm): Item {
    const usage = usageOf(this.#usages, term);
    if (!isNested(usage)) return this.#syntax.term(term);
    if (usage.cell) return this.#list(usage);
    return usage.reified ? this.#reified(usage.reified) : block('[', ']', this.#rows(propertiesOf(usage.subject)));
  }

  #list(head: Usage): Item {
    const members: Item[] = [];
    for (let { cell } = head; cell; cell = cell.rest?.cell) members.push(this.#object(cell.first));
    return list(members);
  }

  #reified({ subject, predicate, object }: Quad): Item {
    return sequence(['<<', this.#node(subject), this.#syntax.predicate(predicate), this.#node(object), '>>']);
  }

  #annotations(reifiers: readonly Resource[]): Item[] {
    const items: Item[] = [];
    let lastHadBlock = true;
    for (const reifier of reifiers) {
      const usage = usageOf(this.#usages, reifier);
      const hasBlock = isNested(usage) && propertiesOf(usage.subject).length > 0;
      // Without a `~` of its own, a block would describe the reifier before it.
      if (!hasBlock || !lastHadBlock) items.push(isNested(usage) ? '~' : `~ ${this.#syntax.term(reifier)}`);
      if (hasBlock) items.push(block('{|', '|}', this.#rows(propertiesOf(usage.subject))));
      lastHadBlock = hasBlock;
    }
    return items;
  }
}
