import { type IriLike, textOf } from './iri-like.js';
import { fillTemplate } from './template.js';
import type { TermLike } from './term-like.js';

/** An RDF/JS `NamedNode`. It wraps its string and parses nothing. */
export class IRI<Value extends string = string> {
  /** The RDF/JS kind of term. */
  readonly termType = 'NamedNode';
  /** The IRI's text. */
  readonly value: Value;

  /** Wraps a string with no check at all. {@link (iri:1)} also takes terms and URLs. */
  constructor(value: Value) {
    this.value = value;
  }

  /** Whether `other` is a named node with the same text. */
  equals(other: TermLike | null | undefined): boolean {
    return other?.termType === 'NamedNode' && other.value === this.value;
  }

  /** The IRI's text. */
  toString(): string {
    return this.value;
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `<${this.value}>`;
  }
}

/** Makes an IRI without checking its text. {@link validIri} checks. */
export function iri(value: IriLike): IRI;
/**
 * As a template tag, inserts IRIs, URLs and namespaces as they are, and percent-encodes every other value as one path
 * segment. A string counts as an IRI only if it is absolute and starts the template. Throws {@link InvalidIriError}
 * where a value would make a path segment of `.` or `..`, which no encoding keeps from climbing the path.
 */
export function iri(template: TemplateStringsArray, ...values: unknown[]): IRI;
export function iri(value: IriLike | TemplateStringsArray, ...values: unknown[]): IRI {
  if (isOwn(value)) return value;
  return new IRI(isTemplate(value) ? fillTemplate(value, values) : textOf(value));
}

// Only saves a copy: named nodes from elsewhere are recognized by their termType.
function isOwn(value: unknown): value is IRI {
  return value instanceof IRI;
}

function isTemplate(value: unknown): value is TemplateStringsArray {
  return Array.isArray(value) && 'raw' in value;
}
