import { IRI, iri, type TermLike } from '@rdfx/iri';
import { blankNode } from './terms/blank-node.js';
import { coerceGraphName, coerceObject, coercePredicate, coerceSubject } from './terms/coerce.js';
import { XSD_STRING } from './terms/datatypes.js';
import { isQuadLike, type LiteralLike, type QuadLike } from './terms/structure.js';
import { type DirectionalLanguage, isLanguage, literal, taggedString } from './literals/literal.js';
import { coerceStatement } from './statements/statement.js';
import { isValidGraphName, isValidObject, isValidPredicate, isValidSubject } from './statements/valid-statement.js';
import { GeneralizedQuad } from './terms/generalized-quad.js';
import { isBlankNode, isDefaultGraph, isQuad, isTerm } from './terms/guards.js';
import { type BlankNode, type DefaultGraph, defaultGraph, Literal, Quad, type Term } from './terms/classes.js';
import { Variable } from './terms/variable.js';

/** The {@link https://rdf.js.org/data-model-spec/#datafactory-interface | RDF/JS DataFactory} of rdfx. */
export interface DataFactory {
  /** An IRI, unchecked. */
  namedNode: <Value extends string = string>(value: Value) => IRI<Value>;
  /** A blank node, fresh if there is no label. */
  blankNode: (label?: string) => BlankNode;
  /** A literal. Here a string as the second argument is always a language tag. */
  literal: (value: string, languageOrDatatype?: string | TermLike | DirectionalLanguage) => Literal;
  /** A variable. */
  variable: (name: string) => Variable;
  /** The default graph. */
  defaultGraph: () => DefaultGraph;
  /**
   * A quad. Query engines make their patterns here, so any term may stand anywhere, variables included. Graphs and
   * writers refuse a quad that RDF 1.2 does not allow.
   */
  quad: (subject: TermLike, predicate: TermLike, object: TermLike, graph?: TermLike) => Quad;
  /** The rdfx term that equals a term of any library. */
  fromTerm: {
    (original: TermLike & { readonly termType: 'NamedNode' }): IRI;
    (original: TermLike & { readonly termType: 'BlankNode' }): BlankNode;
    (original: LiteralLike): Literal;
    (original: TermLike & { readonly termType: 'Variable' }): Variable;
    (original: TermLike & { readonly termType: 'DefaultGraph' }): DefaultGraph;
    (original: QuadLike): Quad;
    (original: TermLike): Term | Variable;
  };
  /** The rdfx quad that equals a quad of any library. */
  fromQuad: (original: QuadLike) => Quad;
}

function fromTerm(original: TermLike & { readonly termType: 'NamedNode' }): IRI;
function fromTerm(original: TermLike & { readonly termType: 'BlankNode' }): BlankNode;
function fromTerm(original: LiteralLike): Literal;
function fromTerm(original: TermLike & { readonly termType: 'Variable' }): Variable;
function fromTerm(original: TermLike & { readonly termType: 'DefaultGraph' }): DefaultGraph;
function fromTerm(original: QuadLike): Quad;
function fromTerm(original: TermLike): Term | Variable;
function fromTerm(original: TermLike | QuadLike): Term | Variable {
  if (isQuad(original)) return fromQuad(original);
  if (isTerm(original) && original.termType === 'Variable') return new Variable(original.value);
  return isDefaultGraph(original) ? defaultGraph() : coerceObject(original);
}

/** Whether each part that is a term may stand where it does. Other values are for coercion to judge. */
function isStatement(subject: unknown, predicate: unknown, object: unknown, graph: unknown): boolean {
  return (
    (isValidSubject(subject) || !isTerm(subject)) &&
    (isValidPredicate(predicate) || !isTerm(predicate)) &&
    (isValidObject(object) || !isTerm(object)) &&
    (isValidGraphName(graph) || !isTerm(graph))
  );
}

/** Comunica notes on its blank nodes which source they came from, and a copy would lose that. */
function keepingBlankNode<Own>(value: unknown, coerce: (value: unknown) => Own): Own | BlankNode {
  return isBlankNode(value) ? value : coerce(value);
}

function partOfPattern(value: unknown, coerce: (value: unknown) => Term): TermLike {
  // A nested quad stays as it is: copying it would recurse as deep as the input nests.
  if (isQuad(value) || isBlankNode(value)) return value;
  return isTerm(value) ? fromTerm(value) : coerce(value);
}

// RDF/JS gives patterns the type of quads, so callers see only this signature.
function factoryQuad(subject: TermLike, predicate: TermLike, object: TermLike, graph?: TermLike): Quad;
function factoryQuad(subject: TermLike, predicate: TermLike, object: TermLike, graph?: TermLike): QuadLike {
  if (isStatement(subject, predicate, object, graph)) {
    return new Quad(
      keepingBlankNode(subject, coerceSubject),
      coercePredicate(predicate),
      object instanceof Quad ? object : keepingBlankNode(object, coerceObject),
      keepingBlankNode(graph, coerceGraphName),
    );
  }
  return new GeneralizedQuad(
    partOfPattern(subject, coerceSubject),
    partOfPattern(predicate, coercePredicate),
    partOfPattern(object, coerceObject),
    partOfPattern(graph, coerceGraphName),
  );
}

function fromQuad(original: QuadLike): Quad {
  if (!isQuadLike(original)) return coerceStatement(original);
  const { subject, predicate, object, graph } = original;
  return isStatement(subject, predicate, object, graph)
    ? coerceStatement(original)
    : factoryQuad(subject, predicate, object, graph);
}

function factoryLiteral(value: string, option?: string | TermLike | DirectionalLanguage): Literal {
  // Some parsers pass numbers, and null for "no language", as other factories let them.
  const form = typeof value === 'string' ? value : literal(value).value;
  if (!option) return new Literal(form, XSD_STRING);
  if (typeof option === 'string') return taggedString(form, { language: option });
  return isLanguage(option) ? taggedString(form, option) : new Literal(form, iri(option.value));
}

/** Makes rdfx terms for any library that takes an RDF/JS factory. Its functions need no `this`. */
export const dataFactory: DataFactory = {
  namedNode: (value) => new IRI(value),
  blankNode: (label) => blankNode(label || undefined),
  literal: factoryLiteral,
  variable: (name) => new Variable(name),
  defaultGraph,
  quad: factoryQuad,
  fromTerm,
  fromQuad,
};
