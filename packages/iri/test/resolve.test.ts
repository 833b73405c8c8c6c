import { iri, merge, namespace, relativize, resolve } from '@rdfx/iri';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const BASE = 'http://a/b/c/d;p?q';

// RFC 3986 sections 5.4.1 and 5.4.2.
const RFC_EXAMPLES =
  `g:h g:h | g http://a/b/c/g | ./g http://a/b/c/g | g/ http://a/b/c/g/ | /g http://a/g | //g http://g
  | ?y http://a/b/c/d;p?y | g?y http://a/b/c/g?y | #s http://a/b/c/d;p?q#s | g#s http://a/b/c/g#s
  | g?y#s http://a/b/c/g?y#s | ;x http://a/b/c/;x | g;x http://a/b/c/g;x | g;x?y#s http://a/b/c/g;x?y#s
  | . http://a/b/c/ | ./ http://a/b/c/ | .. http://a/b/ | ../ http://a/b/ | ../g http://a/b/g | ../.. http://a/
  | ../../ http://a/ | ../../g http://a/g | ../../../g http://a/g | ../../../../g http://a/g | /./g http://a/g
  | /../g http://a/g | g. http://a/b/c/g. | .g http://a/b/c/.g | g.. http://a/b/c/g.. | ..g http://a/b/c/..g
  | ./../g http://a/b/g | ./g/. http://a/b/c/g/ | g/./h http://a/b/c/g/h | g/../h http://a/b/c/h
  | g;x=1/./y http://a/b/c/g;x=1/y | g;x=1/../y http://a/b/c/y | g?y/./x http://a/b/c/g?y/./x
  | g?y/../x http://a/b/c/g?y/../x | g#s/./x http://a/b/c/g#s/./x | g#s/../x http://a/b/c/g#s/../x | http:g http:g`
    .split('|')
    .map((pair) => pair.trim().split(' '))
    .concat([['', BASE]]);

describe('resolve and merge', () => {
  it.each(RFC_EXAMPLES)('turn "%s" into %s', (reference, expected) => {
    expect(resolve(reference, BASE).value).toBe(expected);
    expect(merge(BASE, reference).value).toBe(expected);
  });

  it.each([
    ['x', 'http://a', 'http://a/x'],
    ['', 'http://a', 'http://a'],
    ['x', 'urn:a:b', 'urn:x'],
    ['../x', 'urn:a:b', 'urn:x'],
    ['#f', 'urn:a:b', 'urn:a:b#f'],
    ['x', 'http://a/b?c/d', 'http://a/x'],
    ['', 'http://a/b#', 'http://a/b'],
    ['#', 'http://a/b?', 'http://a/b?#'],
    ['?', 'http://a/b?q', 'http://a/b?'],
    ['é/../ü', 'http://例え.jp/ä/', 'http://例え.jp/ä/ü'],
    ['/x', 'http://[::1]:80/a', 'http://[::1]:80/x'],
    ['%7e/a b', 'HTTP://Example.ORG:80/', 'HTTP://Example.ORG:80/%7e/a b'],
    ['a//../b', 'file:///', 'file:///a/b'],
  ])('resolve "%s" against %s without normalizing', (reference, base, expected) => {
    expect(resolve(reference, base).value).toBe(expected);
  });

  it('differ on an absolute reference', () => {
    expect(resolve('http://a/b/../c', BASE).value).toBe('http://a/b/../c');
    expect(merge(BASE, 'http://a/b/../c').value).toBe('http://a/c');
  });

  it('need an absolute base', () => {
    expect(resolve('x', 'relative/')).toBeUndefined();
    expect(resolve('x', undefined)).toBeUndefined();
    expect(resolve('a:b', 'relative/').value).toBe('a:b');
    expect(() => merge('relative/', 'x')).toFailWith('INVALID_IRI', /relative\//);
  });

  it('take terms, URLs and namespaces', () => {
    expect(resolve(iri('x'), new URL('http://a/')).value).toBe('http://a/x');
    expect(resolve('x', namespace('http://a/')).value).toBe('http://a/x');
  });
});

describe('relativize', () => {
  it.each([
    ['http://a/b/c/g', 'g'],
    ['http://a/b/c/d;p?q#s', '#s'],
    [BASE, ''],
    ['http://a/b/g', '../g'],
    ['http://a/b/c/x:y', './x:y'],
    ['http://other/', 'http://other/'],
  ])('shortens %s to "%s"', (value, expected) => expect(relativize(value, BASE)).toBe(expected));

  it('is undone by resolve', () => {
    const parts = fc.constantFrom('a', 'b', '/', '/', '.', '..', ':', '?', '#', 'é');
    const absolute = fc
      .tuple(fc.constantFrom('http://h', 'http://h/', 'urn:', 'file:///'), fc.array(parts, { maxLength: 7 }))
      .map(([start, rest]) => start + rest.join(''));
    fc.assert(
      fc.property(absolute, absolute, (value, base) => resolve(relativize(value, base), base).value === value),
      { numRuns: 20_000 },
    );
  });
});
