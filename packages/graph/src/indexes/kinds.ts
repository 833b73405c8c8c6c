import type { IRI } from '@rdfx/iri';
import type { ObjectTerm } from '@rdfx/term';

/** Files a triple under a key. */
export type Filer = (key: ObjectTerm, predicate: IRI, object: ObjectTerm) => void;

/**
 * One way to file triples: it calls `file` with each key that a triple goes under, once. Each kind has an index of its
 * own, so a graph pays only for what it is asked.
 */
export type IndexKind = (predicate: IRI, object: ObjectTerm, file: Filer) => void;

export const BY_PREDICATE: IndexKind = (predicate, object, file) => file(predicate, predicate, object);

function byObjectType(termType: ObjectTerm['termType']): IndexKind {
  return (predicate, object, file) => {
    if (object.termType === termType) file(object, predicate, object);
  };
}

export const BY_OBJECT: Readonly<Record<ObjectTerm['termType'], IndexKind>> = {
  NamedNode: /* @__PURE__ */ byObjectType('NamedNode'),
  BlankNode: /* @__PURE__ */ byObjectType('BlankNode'),
  Literal: /* @__PURE__ */ byObjectType('Literal'),
  Quad: /* @__PURE__ */ byObjectType('Quad'),
};

/** The IRIs and blank nodes in a triple term at any depth, a literal's datatype among them. */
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

export const BY_PART_OF_TRIPLE_TERM: IndexKind = (predicate, object, file) => {
  if (object.termType === 'Quad') for (const part of partsOf(object)) file(part, predicate, object);
};

export const BY_DATATYPE: IndexKind = (predicate, object, file) => {
  if (object.termType === 'Literal' && !object.language) file(object.datatype, predicate, object);
};
