import { showValue } from '@rdfx/term/internal';
import type { TermFactory } from '../term-factory.js';
import type { JsonNode } from './json-tree.js';
import type { Scope } from './scope.js';

/** The keywords under which only nodes count. */
export const HOLDS_NODES: readonly unknown[] = ['@graph', '@included'];

/** Reports what the library would drop in silence. `keyword` is always the one under which a value stands. */
export class Losses {
  readonly #terms: TermFactory;

  constructor(terms: TermFactory) {
    this.#terms = terms;
  }

  /** Whether a literal or list has a property to belong to. */
  checkValue({ start }: JsonNode, keyword: string | undefined): boolean {
    const isStray = HOLDS_NODES.includes(keyword);
    if (isStray) this.#terms.report('UNEXPECTED_TOKEN', 'This value belongs to no property', start);
    return !isStray;
  }

  /** Whether an object can be read. A sound list or set has been flattened, and does not come here. */
  checkObject(node: JsonNode, keyword: string | undefined, scope: Scope): boolean {
    const set = scope.memberOf(node, '@set');
    const holder = scope.memberOf(node, '@list') ?? set;
    const core = holder ?? scope.memberOf(node, '@value');
    if (!core) return true;
    if (!set && !this.checkValue(node, keyword)) return false;
    const stray = node.members?.find(
      (member) => member !== core && !scope.isIgnored(member.key) && (holder ?? !scope.keywordOf(member.key)),
    );
    if (stray) this.#refuseKey(stray, `beside ${showValue(core.key)}`);
    else if (holder) this.#refuseKey(holder, 'here');
    return !holder;
  }

  /** Whether a value that is to name something does. JSON-LD passes over a name that has the form of a keyword. */
  checkName({ value, start }: JsonNode): boolean {
    const isReserved = typeof value === 'string' && /^@[a-z]+$/i.test(value);
    if (isReserved)
      this.#terms.report('INVALID_IRI', `${showValue(value)} has the form of a keyword, and so is no IRI`, start);
    return !isReserved;
  }

  #refuseKey({ key, start }: JsonNode, where: string): void {
    const advice = key === '@context' ? ': move it to the node around it' : '';
    this.#terms.report('UNEXPECTED_TOKEN', `The key ${showValue(key)} cannot stand ${where}${advice}`, start);
  }
}
