import { InvalidIriError } from './errors.js';
import type { TermLike } from './term-like.js';

/** What stands for an IRI in an argument: a string, a named node of any RDF/JS library, or a `URL`. */
export type IriLike = string | { readonly termType: 'NamedNode'; readonly value: string } | { readonly href: string };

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

/** The fields by which terms and URLs are recognized, whichever library or realm made them. */
type Recognizable = Partial<Record<'termType' | 'value' | 'href', unknown>>;

function fieldsOf(value: unknown): Recognizable {
  return (typeof value === 'object' && value) || {};
}

/** The text of anything that stands for an IRI, or `undefined`. */
export function optionalText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  const fields = fieldsOf(value);
  const text = fields.termType === 'NamedNode' ? fields.value : fields.href;
  return typeof text === 'string' ? text : undefined;
}

export function textOf(value: unknown): string {
  const text = optionalText(value);
  if (text === undefined) throw new InvalidIriError(`Not an IRI: ${plainText(value)}`);
  return text;
}

function plainText(value: unknown): string {
  return String(fieldsOf(value).value ?? value);
}

export const SCHEME = /^[a-z][a-z\d+.-]*:/i;

function interpolate(value: unknown, isAtStart: boolean): string {
  // A namespace is a function, and turns into its base.
  if (typeof value === 'function' || (isAtStart && typeof value === 'string' && SCHEME.test(value)))
    return String(value);
  const text = plainText(value);
  if (value === undefined || value === null || /\p{Cs}/u.test(text)) {
    throw new InvalidIriError(`Not a path segment: ${text}`);
  }
  // Dot segments are encoded too, since they would climb the path.
  return (
    (typeof value === 'string' ? undefined : optionalText(value)) ??
    encodeURIComponent(text).replace(/^\.\.?$/, (dots) => '%2E'.repeat(dots.length))
  );
}

/** Makes an IRI without checking its text. {@link validIri} checks. */
export function iri(value: IriLike): IRI;
/**
 * As a template tag, inserts IRIs, URLs and namespaces as they are, and percent-encodes every other value as one path
 * segment. A string counts as an IRI only if it is absolute and starts the template.
 */
export function iri(template: TemplateStringsArray, ...values: unknown[]): IRI;
export function iri(value: IriLike | TemplateStringsArray, ...values: unknown[]): IRI {
  if (isOwn(value)) return value;
  if (!isTemplate(value)) return new IRI(textOf(value));
  return new IRI(String.raw({ raw: value }, ...values.map((part, index) => interpolate(part, !index && !value[0]))));
}

// Only saves a copy: named nodes from elsewhere are recognized by their termType.
function isOwn(value: unknown): value is IRI {
  return value instanceof IRI;
}

function isTemplate(value: unknown): value is TemplateStringsArray {
  return Array.isArray(value) && 'raw' in value;
}
