import { InvalidIriError } from './errors.js';
import { showValue } from './show-value.js';

/** What stands for an IRI in an argument: a string, a named node of any RDF/JS library, or a `URL`. */
export type IriLike = string | { readonly termType: 'NamedNode'; readonly value: string } | { readonly href: string };

/** The fields by which terms and URLs are recognized, whichever library or realm made them. */
type Recognizable = Partial<Record<'termType' | 'value' | 'href', unknown>>;

export function fieldsOf(value: unknown): Recognizable {
  return typeof value === 'object' && value !== null ? value : {};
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
  if (text === undefined) throw new InvalidIriError(`Not an IRI: ${showValue(value)}`);
  return text;
}
