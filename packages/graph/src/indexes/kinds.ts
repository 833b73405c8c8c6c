import { type Description, predicates } from '@rdfx/description';
import { forEachTriple, hasPair, objectsIn } from '@rdfx/description/internal';
import type { IRI } from '@rdfx/iri';
import type { ObjectTerm } from '@rdfx/term';
import { sameTerm } from '@rdfx/term/internal';

export type Pair = readonly [predicate: IRI, object: ObjectTerm];

/** Files a triple under a key. */
export type Filer = (key: ObjectTerm, predicate: IRI, object: ObjectTerm) => void;

/** One way to file triples. Each kind has an index of its own, so a graph pays only for what it is asked. */
export interface IndexKind {
  /** Calls `file` with each key that a triple goes under, once. */
  keysOf(predicate: IRI, object: ObjectTerm, file: Filer): void;
  /** The triples of a description that go under `key`, in order. */
  search(description: Description, key: ObjectTerm): Iterable<Pair>;
}

export const BY_PREDICATE: IndexKind = {
  keysOf: (predicate, object, file) => file(predicate, predicate, object),
  *search(description, key) {
    if (key.termType === 'NamedNode') for (const object of objectsIn(description, key)) yield [key, object];
  },
};

function byObjectType(termType: ObjectTerm['termType']): IndexKind {
  return {
    keysOf(predicate, object, file) {
      if (object.termType === termType) file(object, predicate, object);
    },
    search: (description, key) =>
      predicates(description)
        .filter((predicate) => hasPair(description, predicate, key))
        .map((predicate) => [predicate, key]),
  };
}

export const BY_OBJECT: Readonly<Record<ObjectTerm['termType'], IndexKind>> = {
  NamedNode: /* @__PURE__ */ byObjectType('NamedNode'),
  BlankNode: /* @__PURE__ */ byObjectType('BlankNode'),
  Literal: /* @__PURE__ */ byObjectType('Literal'),
  Quad: /* @__PURE__ */ byObjectType('Quad'),
};

/** The IRIs and blank nodes inside an object: a literal's datatype, or those of a triple term at any depth. */
function partsOf(object: ObjectTerm): ObjectTerm[] {
  const parts = new Map<string, ObjectTerm>();
  const note = (part: ObjectTerm): unknown => parts.set(part.termType + part.value, part);
  let inner = object;
  for (; inner.termType === 'Quad'; inner = inner.object) {
    note(inner.subject);
    note(inner.predicate);
  }
  note(inner.termType === 'Literal' ? inner.datatype : inner);
  return [...parts.values()];
}

function byInside(keysOf: IndexKind['keysOf']): IndexKind {
  return {
    keysOf,
    search(description, key) {
      const pairs: Pair[] = [];
      forEachTriple(description, (predicate, object) =>
        keysOf(predicate, object, (part) => {
          if (sameTerm(part, key)) pairs.push([predicate, object]);
        }),
      );
      return pairs;
    },
  };
}

export const BY_PART_OF_TRIPLE_TERM: IndexKind = /* @__PURE__ */ byInside((predicate, object, file) => {
  if (object.termType === 'Quad') for (const part of partsOf(object)) file(part, predicate, object);
});

export const BY_DATATYPE: IndexKind = /* @__PURE__ */ byInside((predicate, object, file) => {
  if (object.termType === 'Literal' && !object.language) file(object.datatype, predicate, object);
});
