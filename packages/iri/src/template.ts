import { InvalidIriError } from './errors.js';
import { fieldsOf, optionalText } from './iri-like.js';
import { isAbsolute } from './reference.js';
import { showValue } from './show-value.js';

/** URL parsers take an encoded dot for a dot. */
const DOT_SEGMENT = /^(?:\.|%2e){1,2}$/i;
const LONE_SURROGATE = /\p{Cs}/u;

/** The text of a value that goes in as it is: an IRI, a URL, a namespace, or an absolute string at the start. */
function verbatim(value: unknown, isAtStart: boolean): string | undefined {
  if (typeof value === 'function') return Symbol.toPrimitive in value ? String(value) : undefined;
  if (typeof value === 'string') return isAtStart && isAbsolute(value) ? value : undefined;
  return optionalText(value);
}

function hasText(value: unknown): boolean {
  if (typeof value === 'object') return value !== null && 'toString' in value;
  return value !== undefined && typeof value !== 'function';
}

function encoded(value: unknown): string {
  const content = fieldsOf(value).value ?? value;
  const text = hasText(content) ? String(content) : undefined;
  if (text === undefined || LONE_SURROGATE.test(text)) {
    throw new InvalidIriError(`Not a path segment: ${showValue(value)}`);
  }
  return text === '.' || text === '..' ? '%2E'.repeat(text.length) : encodeURIComponent(text);
}

/** The whole path segment at `offset`, which values and fixed text may share; `''` in the query or fragment. */
function segmentAt(text: string, offset: number): string {
  const before = text.slice(0, offset);
  if (/[?#]/.test(before)) return '';
  const [segment] = text.slice(before.lastIndexOf('/') + 1).split(/[/?#]/, 1);
  return segment;
}

export function fillTemplate(template: TemplateStringsArray, values: readonly unknown[]): string {
  let text = template[0];
  const encodedAt = new Map<number, unknown>();
  for (const [index, value] of values.entries()) {
    const whole = verbatim(value, index === 0 && text === '');
    if (whole === undefined) encodedAt.set(text.length, value);
    text += (whole ?? encoded(value)) + template[index + 1];
  }
  for (const [offset, value] of encodedAt) {
    if (DOT_SEGMENT.test(segmentAt(text, offset))) {
      throw new InvalidIriError(`${showValue(value)} makes a dot segment, which would lead to another path`);
    }
  }
  return text;
}
