import { IRI, iri, type TermLike } from '@rdfx/iri';
import { blankNode } from './terms/blank-node.js';
import { coerceGraphName, coerceObject, coercePredicate, coerceSubject } from './terms/coerce.js';
import { XSD_STRING } from './terms/datatypes.js';
import type { LiteralLike, QuadLike } from './terms/structure.js';
import { type DirectionalLanguage, isLanguage, literal, taggedString } from './literals/literal.js';
import { coerceStatement } from './statements/statement.js';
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
  /** A quad. It throws on a term that RDF 1.2 does not allow at its position, variables included. */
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
  if ('predicate' in original) return coerceStatement(original);
  if (original.termType === 'Variable') return new Variable(original.value);
  return original.termType === 'DefaultGraph' ? defaultGraph() : coerceObject(original);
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
  quad: (subject, predicate, object, graph) =>
    new Quad(coerceSubject(subject), coercePredicate(predicate), coerceObject(object), coerceGraphName(graph)),
  fromTerm,
  fromQuad: coerceStatement,
};
