import { type BaseLike, baseText } from './base.js';
import { RdfxError } from './errors.js';
import { textOf } from './iri-like.js';
import { IRI } from './iri.js';
import { isFrameworkFlag, isProbe } from './probes.js';
import { showValue } from './show-value.js';

/** The names that TypeScript gives every function. On a namespace they are terms like any other. */
export type FunctionMember =
  | 'apply'
  | 'arguments'
  | 'bind'
  | 'call'
  | 'caller'
  | 'constructor'
  | 'hasOwnProperty'
  | 'isPrototypeOf'
  | 'length'
  | 'name'
  | 'propertyIsEnumerable'
  | 'prototype'
  | 'toLocaleString'
  | 'toString'
  | 'valueOf';

/** A namespace with exactly the terms `Name`, as properties and by calling it. */
export type ClosedNamespace<Name extends string> = {
  (name: Name): IRI;
  [Symbol.toPrimitive](): string;
} & { readonly [Term in Name]: IRI } & { readonly [Absent in Exclude<FunctionMember, Name>]: unknown };

/** A namespace in which every name is a term: `EX.foo`, `EX('foo-bar')`. */
export type Namespace = ClosedNamespace<string> & { readonly [Term in FunctionMember]: IRI };

/** Makes an open namespace. Every property is a term, so use `String(EX)` or {@link coerceBase} for its base. */
export function namespace(base: BaseLike): Namespace;
/**
 * Makes a closed namespace: a name outside `terms` is a type error, and throws with the code `UNKNOWN_TERM`. The names by
 * which frameworks and test runners probe any value, such as `__v_isRef` and `prototype`, do not throw.
 */
export function namespace<const Name extends string>(base: BaseLike, terms: readonly Name[]): ClosedNamespace<Name>;
export function namespace(base: BaseLike, terms?: readonly string[]): (name: string) => IRI {
  const prefix = baseText(base);
  const closed = terms && new Map(terms.map((name) => [name, new IRI(prefix + name)]));

  const term = (name: string): IRI => {
    const found = closed ? closed.get(name) : new IRI(prefix + textOf(name));
    if (!found) throw new RdfxError('UNKNOWN_TERM', `The namespace <${prefix}> has no term ${showValue(name)}`);
    return found;
  };
  const target = Object.assign(term, {
    toString: () => prefix,
    [Symbol.toPrimitive]: () => prefix,
    [Symbol.for('nodejs.util.inspect.custom')]: () => `Namespace <${prefix}>`,
  });

  return new Proxy(target, {
    get(_, name): unknown {
      if (typeof name === 'symbol') return Reflect.get(target, name);
      if (!closed) return isFrameworkFlag(name) ? undefined : term(name);
      if (closed.has(name) || !isProbe(name)) return term(name);
      // Methods such as `call` work as on any function. A `name` or `length` could be mistaken for a literal.
      const member: unknown = Reflect.get(target, name);
      return typeof member === 'function' ? member : undefined;
    },
    has(_, name): boolean {
      if (typeof name === 'symbol') return name in target;
      return closed ? closed.has(name) : !isFrameworkFlag(name);
    },
    set: () => false,
    defineProperty: () => false,
    deleteProperty: () => false,
  });
}
