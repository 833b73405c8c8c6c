import type { Graph } from '@rdfx/graph';
import * as M from '@rdfx/mapper';
import type { ObjectTerm } from '@rdfx/term';
import { expectTypeOf } from 'vitest';

declare const graph: Graph;
declare const lookedUp: ObjectTerm | undefined;
const P = 'http://e.org/p';

const Address = M.shape({ city: M.one(P, M.string) });
const Person = M.shape({
  name: M.localized(P),
  born: M.optional(P, M.integer),
  knows: M.many(P, M.ref),
  times: M.ordered(P, M.dateTime),
  home: M.optional(P, Address),
  raw: M.optional(P, M.term),
});

const ada = M.decode(graph, lookedUp, Person);
expectTypeOf(ada).toEqualTypeOf<M.Infer<typeof Person>>();
expectTypeOf(ada).toEqualTypeOf<{
  id: string;
  name: Record<string, string>;
  born?: number;
  knows: string[];
  times: Date[];
  home?: { id: string; city: string };
  raw?: ObjectTerm;
}>();
expectTypeOf(M.decodeAll(graph, Address)).toEqualTypeOf<{ id: string; city: string }[]>();

const result = M.tryDecode(graph, P, Address);
if (result.ok) expectTypeOf(result.value.city).toEqualTypeOf<string>();
else expectTypeOf(result.error.problems).toEqualTypeOf<readonly M.Problem[]>();

M.encode(graph, Person, ada);
M.encode(graph, Person, { ...ada, born: undefined, home: { city: 'London' } });
M.encode(graph, Person, { name: {}, knows: Object.freeze([P]), times: [] });
// @ts-expect-error A string is no integer.
M.encode(graph, Person, { ...ada, born: '1815' });
// @ts-expect-error A nested field is checked too.
M.encode(graph, Person, { ...ada, home: { city: 5 } });
// @ts-expect-error `one` is required.
M.encode(graph, Address, {});
// @ts-expect-error And never undefined.
M.encode(graph, Address, { city: undefined });
// @ts-expect-error `many` is an array.
M.encode(graph, Person, { ...ada, knows: P });
// @ts-expect-error A misspelt field.
M.encode(graph, Person, { ...ada, bron: 1815 });
// @ts-expect-error A field needs a kind.
M.one(P, String);

// Recursion needs no annotation, whether a shape refers to itself or two refer to each other.
const Tree = M.shape({
  label: M.one(P, M.string),
  children: M.many(
    P,
    M.lazy(() => Tree),
  ),
});
const tree = M.decode(graph, P, Tree);
expectTypeOf(tree.children[0]?.children[0]?.label).toEqualTypeOf<string | undefined>();
M.encode(graph, Tree, tree);
M.encode(graph, Tree, { label: 'a', children: [{ label: 'b', children: [] }] });
// @ts-expect-error Deep down too.
M.encode(graph, Tree, { label: 'a', children: [{ label: 'b', children: [{ label: 1, children: [] }] }] });

const Author = M.shape({
  name: M.one(P, M.string),
  wrote: M.many(
    P,
    M.lazy(() => Book),
  ),
});
const Book = M.shape({ pages: M.one(P, M.integer), by: M.optional(P, Author) });
expectTypeOf(M.decode(graph, P, Book).by?.wrote[0]?.pages).toEqualTypeOf<number | undefined>();

// An annotation names the type, for an export or a shorter message.
interface Link {
  id: string;
  next?: Link;
}
const Chain: M.Shape<Link> = M.shape({
  next: M.optional(
    P,
    M.lazy(() => Chain),
  ),
});
expectTypeOf(M.decode(graph, P, Chain)).toEqualTypeOf<Link>();

export const url = M.kind({
  decode: (term) => (term.termType === 'NamedNode' ? new URL(term.value) : undefined),
  encode: (value) => value,
});
expectTypeOf<M.Infer<typeof url>>().toEqualTypeOf<URL>();
