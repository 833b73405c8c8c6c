import { InvalidIriError, type Result } from './errors.js';
import { type IriLike, optionalText } from './iri-like.js';
import { type IRI, iri } from './iri.js';
import { split } from './reference.js';
import { showValue } from './show-value.js';

// These search for one bad character instead of matching the whole text, which keeps them linear with no backtracking.
const NEVER_ALLOWED = /[\0- "<>\\^`{|}\x7f-\x9f\p{Cs}\p{NChar}\ufff0-\ufffd\u{e0000}-\u{e0fff}]|%(?![\da-fA-F]{2})/u;
const PRIVATE_USE = /\p{Co}/u;
const AUTHORITY = /^\/\/(?:[^@[\]]*@)?(?:\[([^\]]*)\]|[^@:[\]]*)(?::\d*)?$/;
const IP_FUTURE = /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i;
const IPV4_TAIL = /:(?:(?:25[0-5]|(?:2[0-4]|1\d|[1-9])?\d)(?:\.(?!$)|$)){4}$/;

function isIpv6(address: string): boolean {
  const halves = address.replace(IPV4_TAIL, ':0:0').split('::');
  const groups = halves.flatMap((half) => (half ? half.split(':') : []));
  if (halves.length > 2 || !groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return false;
  return halves.length === 1 ? groups.length === 8 : groups.length < 8;
}

function isAuthority(authority: string): boolean {
  const match = AUTHORITY.exec(authority);
  const address = match?.[1];
  return match !== null && (address === undefined || IP_FUTURE.test(address) || isIpv6(address));
}

/** Whether `value` matches the `IRI` rule of {@link https://www.rfc-editor.org/rfc/rfc3987#section-2.2 | RFC 3987}. */
export function isValid(value: unknown): boolean {
  const text = optionalText(value) ?? '';
  const [scheme, authority, path, query, fragment] = split(text);
  return (
    scheme !== '' &&
    !NEVER_ALLOWED.test(text) &&
    !PRIVATE_USE.test(authority + path + fragment) &&
    !/[[\]#]/.test(path + query + fragment.slice(1)) &&
    (!authority || isAuthority(authority))
  );
}

/** Makes an IRI, and throws {@link InvalidIriError} unless it passes {@link isValid}. */
export function validIri(value: IriLike): IRI {
  const result = iri(value);
  if (!isValid(result)) throw new InvalidIriError(`Invalid IRI: ${showValue(result.value)}`);
  return result;
}

/** As {@link validIri}, with the error as a result. */
export function tryValidIri(value: IriLike): Result<IRI, InvalidIriError> {
  try {
    return { ok: true, value: validIri(value) };
  } catch (error) {
    if (error instanceof InvalidIriError) return { ok: false, error };
    throw error;
  }
}
