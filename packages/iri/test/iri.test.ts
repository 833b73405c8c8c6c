import { inspect } from 'node:util';
import * as Iri from '@rdfx/iri';
import { afterEach, describe, expect, it } from 'vitest';

const { iri, namespace } = Iri;
const EX = namespace('http://example.com/#');
const FOO = iri('http://example.com/foo');

describe('iri', () => {
  it('wraps its string unchecked', () => {
    expect(iri('not an iri')).toMatchObject({ termType: 'NamedNode', value: 'not an iri' });
    expect([FOO, EX.foo, EX.Foo].map(String)).toEqual([
      FOO.value,
      'http://example.com/#foo',
      'http://example.com/#Foo',
    ]);
    expect(inspect(FOO)).toBe('<http://example.com/foo>');
  });

  it('takes URLs and named nodes of any library', () => {
    expect(iri(new URL(FOO.value))).toEqual(FOO);
    expect(iri({ termType: 'NamedNode', value: FOO.value })).toEqual(FOO);
    expect(FOO.equals({ termType: 'NamedNode', value: FOO.value })).toBe(true);
    expect(FOO.equals({ termType: 'Literal', value: FOO.value })).toBe(false);
    expect(FOO.equals(null)).toBe(false);
  });

  it.each([undefined, null, 5, { termType: 'BlankNode', value: 'b' }])('refuses %o', (value) => {
    expect(() => iri(value)).toFailWith('INVALID_IRI');
  });

  it('encodes values in a template, and inserts IRIs as they are', () => {
    expect(iri`${FOO}/people/${'a/b c?#'}/${7}`.value).toBe('http://example.com/foo/people/a%2Fb%20c%3F%23/7');
    expect(iri`${EX}x/${'..'}`.value).toBe('http://example.com/#x/%2E%2E');
    expect(iri`${'urn:a/'}b/${'urn:c'}`.value).toBe('urn:a/b/urn%3Ac');
    expect(() => iri`${FOO}/${undefined}`).toFailWith('INVALID_IRI', /undefined/);
  });
});

describe('validation', () => {
  it.each([
    'http://www.example.com/foo',
    'a:',
    'urn:isbn:1',
    'http://例え.jp/é?\ue000#ü',
    'http://u:p@[::1]:80/',
    'http://[1:2:3:4:5:6:1.2.3.4]/',
    'http://[v1.x]/',
    'file:///a%20b',
  ])('accepts %s', (text) => {
    expect(Iri.isValid(text)).toBe(true);
    expect(Iri.validIri(text)).toEqual(iri(text));
    expect(Iri.tryValidIri(iri(text))).toEqual({ ok: true, value: iri(text) });
  });

  it.each([
    'not an iri',
    '',
    '/relative',
    '1a:b',
    'http://a/ b',
    'http://a/%zz',
    'http://a/#b#c',
    'http://a:port/',
    'http://a@b@c/',
    'http://[::1::2]/',
    'http://[1:2]/',
    'http://[::1.2.3.256]/',
    'http://a/[x]',
    'http://a/\ue000',
    'http://a/\ud800',
    'http://a/\n',
  ])('refuses %j', (text) => {
    expect(Iri.isValid(text)).toBe(false);
    expect(Iri.tryValidIri(text).ok).toBe(false);
    expect(() => Iri.validIri(text)).toThrow(Iri.InvalidIriError);
  });

  it('names the value', () => {
    expect(() => Iri.validIri('not an iri')).toFailWith('INVALID_IRI', /^Invalid IRI: "not an iri"$/);
  });

  it.each(['a', ':', '@', '/', '%41', '1:', '1.'])('takes millions of "%s" without backtracking', (unit) => {
    for (const start of ['', 'a:', 'a://', 'a://[']) expect(Iri.isValid(`${start}${unit.repeat(2e6)}[`)).toBe(false);
  });
});

describe('components', () => {
  it('finds the scheme', () => {
    expect(['http://www.example.com/foo', 'not an iri'].map(Iri.scheme)).toEqual(['http', undefined]);
    expect(['a:b#c', '//a/b', './a:b'].map(Iri.isAbsolute)).toEqual([true, false, false]);
  });

  it('tells absent parts from empty ones', () => {
    expect(Iri.parse('http://u:p@[::1]:80/a?b#c')).toEqual({
      scheme: 'http',
      authority: 'u:p@[::1]:80',
      userinfo: 'u:p',
      host: '[::1]',
      port: '80',
      path: '/a',
      query: 'b',
      fragment: 'c',
    });
    expect(Iri.parse('urn:a')).toEqual({ scheme: 'urn', path: 'a' });
    expect(Iri.parse('//@:?#')).toEqual({
      authority: '@:',
      userinfo: '',
      host: '',
      port: '',
      path: '',
      query: '',
      fragment: '',
    });
  });
});

describe('text', () => {
  it('appends', () => {
    expect(Iri.append(iri('http://example.com/'), 'foo')).toEqual(FOO);
    expect(Iri.append(EX.foo, 'bar')).toEqual(EX.foobar);
    expect(Iri.append(EX.Foo, 'bar')).toEqual(EX.Foobar);
  });

  it('tests starts and ends', () => {
    expect(Iri.endsWith(FOO, 'foo')).toBe(true);
    expect(Iri.endsWith(EX.Foo, 'Foo')).toBe(true);
    expect(Iri.endsWith(FOO, ['foo', 'bar'])).toBe(true);
    expect(Iri.endsWith(FOO, 'bar')).toBe(false);
    expect(Iri.startsWith(FOO, 'http://example.com/')).toBe(true);
    expect(Iri.startsWith(EX.Foo, 'http://example.com/')).toBe(true);
    expect(Iri.startsWith(`${FOO}/bar`, ['http://example.com/', 'http://example.org/'])).toBe(true);
    expect(Iri.startsWith(EX.foo, 'http://example.org/')).toBe(false);
  });

  it('tests namespaces', () => {
    expect(Iri.inNamespace(FOO, iri('http://example.com/'))).toBe(true);
    expect(Iri.inNamespace(EX.Foo, iri('http://example.com/'))).toBe(true);
    expect(Iri.inNamespace(`${FOO}/bar`, 'http://example.com/')).toBe(true);
    expect(Iri.inNamespace(iri('http://example.com/#foo'), EX)).toBe(true);
    expect(Iri.inNamespace(FOO, EX)).toBe(false);
  });

  it('compares values', () => {
    const typed = (name) => ({
      termType: 'Literal',
      value: FOO.value,
      datatype: iri(`http://www.w3.org/2001/XMLSchema#${name}`),
    });
    const others = [iri(FOO), new URL(FOO.value), EX.foo, typed('anyURI'), typed('string'), 5];
    expect(others.map((other) => Iri.equalValue(FOO, other))).toEqual([true, true, false, true, undefined, undefined]);
  });
});

describe('namespace', () => {
  it.each(['name', 'length', 'value', 'toString', 'constructor', '__proto__', 'prototype', 'call'])(
    'has the term %s',
    (name) => {
      expect(EX[name]).toEqual(iri(`http://example.com/#${name}`));
      expect(namespace(EX, [name])[name]).toEqual(EX(name));
    },
  );

  it('refuses other names when closed', () => {
    const closed = namespace(EX, ['a']);
    expect(() => closed.b).toFailWith('UNKNOWN_TERM', /"b"/);
    expect(() => closed('name')).toFailWith('UNKNOWN_TERM');
  });

  it('can be awaited and logged', async () => {
    for (const ns of [EX, namespace(EX, ['a'])]) {
      expect((await ns) === ns).toBe(true);
      expect(inspect(ns)).toContain('http://example.com/#');
      expect(Iri.coerceBase(ns)).toEqual(iri('http://example.com/#'));
    }
  });
});

describe('the default base', () => {
  afterEach(() => Iri.setDefaultBase(undefined));

  it('is a value, a namespace or a function', () => {
    expect(Iri.defaultBase()).toBeUndefined();
    Iri.setDefaultBase('http://my_app.example/');
    expect(Iri.defaultBase()).toEqual(iri('http://my_app.example/'));
    Iri.setDefaultBase(EX);
    expect(Iri.defaultBase()).toEqual(iri('http://example.com/#'));
    let calls = 0;
    Iri.setDefaultBase(() => `a:${++calls}`);
    expect([Iri.defaultBase().value, Iri.defaultBase().value]).toEqual(['a:1', 'a:2']);
  });
});
