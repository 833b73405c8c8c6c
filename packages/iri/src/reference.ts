import { type IriLike, optionalText, textOf } from './iri-like.js';

const SCHEME = /^[a-z][a-z\d+.-]*:/i;

/** The five parts of RFC 3986 section 3, each with its delimiter, so that joining them gives the reference back. */
export type Parts = [scheme: string, authority: string, path: string, query: string, fragment: string];

export function split(reference: string): Parts {
  const [, scheme = '', authority = '', path = '', query = '', fragment = '']: (string | undefined)[] =
    /^([a-z][a-z\d+.-]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(.*)/is.exec(reference) ?? [];
  return [scheme, authority, path, query, fragment];
}

/** Whether `value` starts with a scheme. A fragment is allowed, and nothing else is checked. */
export function isAbsolute(value: unknown): boolean {
  return SCHEME.test(optionalText(value) ?? '');
}

/** The scheme as written, or `undefined` for a relative reference. */
export function scheme(value: IriLike): string | undefined {
  return split(textOf(value))[0].slice(0, -1) || undefined;
}

/** The components of an IRI reference, without delimiters. Absent ones are `undefined`, empty ones `''`. */
export interface IriComponents {
  /** Before the first `:`. */
  readonly scheme: string | undefined;
  /** After `//`: the user information, host and port together. */
  readonly authority: string | undefined;
  /** Before the `@` of the authority. */
  readonly userinfo: string | undefined;
  /** A name or address. An IPv6 address keeps its brackets. */
  readonly host: string | undefined;
  /** After the host's `:`. */
  readonly port: string | undefined;
  /** Always present, though it may be empty. */
  readonly path: string;
  /** After `?`. */
  readonly query: string | undefined;
  /** After `#`. */
  readonly fragment: string | undefined;
}

/** Splits an IRI reference into its components. Nothing is decoded, normalized or checked. */
export function parse(value: IriLike): IriComponents {
  const [scheme, authority, path, query, fragment] = split(textOf(value));
  const at = authority.lastIndexOf('@');
  const hostAndPort = authority.slice(Math.max(2, at + 1));
  const colon = hostAndPort.indexOf(':', hostAndPort.indexOf(']'));
  return {
    scheme: scheme ? scheme.slice(0, -1) : undefined,
    authority: authority ? authority.slice(2) : undefined,
    userinfo: at < 0 ? undefined : authority.slice(2, at),
    host: authority ? hostAndPort.slice(0, colon < 0 ? undefined : colon) : undefined,
    port: colon < 0 ? undefined : hostAndPort.slice(colon + 1),
    path,
    query: query ? query.slice(1) : undefined,
    fragment: fragment ? fragment.slice(1) : undefined,
  };
}
