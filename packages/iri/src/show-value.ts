import type { TermLike } from './term-like.js';

const MAX_LENGTH = 200;
const MAX_MEMBERS = 4;

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function isTerm(value: object): value is TermLike {
  return 'termType' in value && typeof value.termType === 'string';
}

function kindAndText({ termType, value }: TermLike): string {
  return `the ${termType} ${JSON.stringify(value)}`;
}

/** Names a value without looking into it. */
function showOutside(value: unknown, showTerm: (term: TermLike) => string): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, MAX_LENGTH));
  if (typeof value === 'function') {
    return Symbol.toPrimitive in value ? `the namespace <${String(value)}>` : 'a function';
  }
  if (!isObject(value) || value instanceof Date) return String(value);
  if (isTerm(value)) return showTerm(value);
  if (Array.isArray(value)) return '[…]';
  const className = 'constructor' in value && value.constructor.name;
  return className && className !== 'Object' ? `an instance of ${className}` : 'an object';
}

/** As {@link showOutside}, but spells out the start of an array, and a plain object that is small and flat. */
function showShallow(value: unknown, showTerm: (term: TermLike) => string): string {
  if (Array.isArray(value)) {
    const members = value.slice(0, MAX_MEMBERS).map((member) => showOutside(member, showTerm));
    return `[${members.join(', ')}${value.length > MAX_MEMBERS ? ', …' : ''}]`;
  }
  const outside = showOutside(value, showTerm);
  if (outside !== 'an object' || !isObject(value)) return outside;
  const fields = Object.values(value);
  return fields.length > MAX_MEMBERS || fields.some(isObject) ? outside : JSON.stringify(value);
}

/** Any value as a short text for a message. It shows nothing that is nested or private, and never throws. */
export function showValue(value: unknown, showTerm: (term: TermLike) => string = kindAndText): string {
  try {
    const text = showShallow(value, showTerm);
    return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
  } catch {
    return 'an object';
  }
}
