import { parse, renderError } from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';
import { bytesOf, cut, PREFIX, read } from './reading.js';

const prefixes = { '': 'x:' };

describe('an error has its place and names the cure', () => {
  it.each([
    [':s :p :o  # why\n\n:t :p :o .', '1:9 UNEXPECTED_TOKEN', /Expected ',', ';' or '\.', found ':t': '\.' is missing/],
    [':s :p "é"\n   :q :o .', '1:10 UNEXPECTED_TOKEN', /';' is missing/],
    ['@prefix a: <x:>\na:s :p :o .', '1:16 UNEXPECTED_TOKEN', /'\.' is missing/],
    [':s :p :o, :q :r .', '1:14 UNEXPECTED_TOKEN', /';' instead of (the )?','/],
    [':s :p :o ;\n:t :p :o .', '2:7 UNEXPECTED_TOKEN', /'\.' instead of ';'/],
    [':s :p :o ;\n  :q :o :r .', '2:9 UNEXPECTED_TOKEN', /found ':r' \(/],
    [':s foaf:name 1 .', '1:4 UNDEFINED_PREFIX', /@prefix foaf:/],
    [':s constructor:a 1 .', '1:4 UNDEFINED_PREFIX', /constructor/],
    [':s :p http://a.example/ .', '1:7 UNDEFINED_PREFIX', /between < and >/],
    [':s :p <x:🌲 b> .', '1:11 INVALID_IRI', /space.*%20/],
    [':s :p <x:a\n.', '1:7 INVALID_IRI', /'>'/],
    [':s :p <x:\\u0020> .', '1:7 INVALID_IRI', /%20/],
    [':s :p <a> .', '1:7 RELATIVE_IRI', /relative IRI reference.*@base.*base option/],
    ['BASE <x:/> :s :p <1:a> .', '1:18 INVALID_IRI', /colon/],
    [':s :p "a\nb" .', '1:7 UNTERMINATED_STRING', /\\n.*"""/],
    [':s :p """a\n\n:t :p 1 .', '1:7 UNTERMINATED_STRING', /never closed/],
    [':s :p “a” .', '1:7 UNEXPECTED_CHARACTER', /curly quotes/],
    [':s :p\u00a0:o .', '1:6 UNEXPECTED_CHARACTER', /no-break space/],
    [':s :p \u001b[2J .', '1:7 UNEXPECTED_CHARACTER', /U\+001B/],
    [':g { :s :p :o }', '1:4 UNEXPECTED_TOKEN', /'trig'/],
    ['GRAPH :g { }', '1:1 UNEXPECTED_TOKEN', /'trig'/],
    [':s :p "C:\\data" .', '1:10 INVALID_ESCAPE', /\\d/],
    [':s :p "\\uD83C\\uDF32" .', '1:8 INVALID_ESCAPE', /surrogate/],
    [':s :p "\\u12" .', '1:8 INVALID_ESCAPE', /\\u12/],
    [':s :p "a"@en- .', '1:10 INVALID_LANGUAGE_TAG', /@en-/],
    [':s :p :a%2 .', '1:7 UNEXPECTED_CHARACTER', /:a%2/],
    ['"s" :p :o .', '1:1 UNEXPECTED_TOKEN', /Expected a subject, found '"s"'/],
    [':s :p [ :q :o .', '1:15 UNEXPECTED_TOKEN', /']'/],
    [':s :p ( :o', '1:11 UNEXPECTED_END', /'\)'.*end of the input/],
    ['<?xml version="1.0"?>\n<rdf:RDF>', '1:6 WRONG_FORMAT', /RDF\/XML/],
    ['<!DOCTYPE html>\n<html>', '1:10 WRONG_FORMAT', /HTML/],
    ['<html>\n<body>', '1:1 WRONG_FORMAT', /HTML/],
    ['[\n { "@id": "x:s" }]', '2:2 WRONG_FORMAT', /JSON-LD/],
  ])('%j', (text, error, message) => {
    const whole = read(text, { prefixes });
    expect(whole).toMatchObject({ errors: [error], messages: [expect.stringMatching(message)] });
    expect(read(cut(bytesOf(text), 1), { prefixes })).toEqual(whole);
  });

  it.each([
    ['<x:s> <x:p> <x:o> <x:g> .', /'nquads'/],
    ['<x:s> a <x:o> .', /'turtle'/],
    ['<x:s> <x:p> <o> .', /absolute/],
    ['<x:s> <x:p>\n<x:o> .', /end of the line/],
  ])('%j in N-Triples', (text, message) => {
    expect(read(text, { format: 'ntriples', base: 'x:/' })).toMatchObject({
      quads: [],
      messages: [expect.stringMatching(message)],
    });
  });

  it('counts the offset in bytes', () => expect(read('# é🌲\n!').messages[0]).toMatch(/line 2, column 1\) @9$/));
});

it('a document that is cut off is an error, and gives no wrong quad', () => {
  const body = ':s :p "text"@en-gb, 12.5, :name, ( [ :q <x:o> ] ), """a"""^^:type {| :r true |} .';
  const all = read(PREFIX + body).quads;
  for (let length = 1; length < body.length; length++) {
    // `12.` is a whole statement.
    if (body.slice(0, length).endsWith('.')) continue;
    const { quads, errors } = read(PREFIX + body.slice(0, length));
    expect([errors.length, quads]).toEqual([1, all.slice(0, quads.length)]);
  }
});

describe('recovery reports each bad statement once', () => {
  it.each([
    ['turtle', ':a :p 1 .\n:b :p bad:x ; :q "a . b" .\n:c :p 1 .', [2], 'a c'],
    ['turtle', ':a :p 1\n:b :p 1 .\n:c :p 1 .', [1], 'b c'],
    ['turtle', ':a :p 1\n:q 2 .\n:c :p 1 .', [1], 'c'],
    ['turtle', ':a :p 1\n:b :p “2” .\n:c :p 1 .', [1, 2], 'c'],
    ['turtle', ':a :p “One. Two. 3 is a number.” .\n:b :p «One. a» . :c :p 1 .', [1, 2], 'c'],
    ['turtle', ':a :p One. Two ;\n  :q 1 .\n:b :p "a "b. c" d" .\n:c :p 1 .', [1, 3], 'c'],
    ['turtle', ':a :p word. :b :p word.\nword :p 1. :c :p 1.', [1, 1, 2], 'c'],
    ['turtle', ':a :p 1\n:b :p word .\n:c :p 1 .', [1, 2], 'c'],
    ['turtle', ':a :p [\n  :q ! ;\n  :r [ :s 1 ] ] ;\n  :t 1 .\n:c :p 1 .', [2], 'a c'],
    ['turtle', ':a :p "open .\n:b :p 1 .\n:c :p <x y.z> .\n:d :p 1 .', [1, 3], 'b d'],
    ['turtle', ':a :p "two\nlines" .\n:b :p 1 .', [1], 'b'],
    ['turtle', '! . ! . :a :p 1 . :b :p', [1, 1, 1], 'a'],
    ['turtle', '@prefix a <x:> .\n:a :p 1 .', [1], 'a'],
    ['turtle', ':g {\n  :a :p 1 .\n  :b :p 1 .\n}\n:c :p 1 .', [1], 'c'],
    ['trig', ':g { :a :p ! . :b :p 1 }\n:h { :c :p ! }\n:d :p 1 .', [1, 2], 'b@g d'],
    ['trig', 'bad:g { :a :p 1 . :b :p 1 }\n:h { :c :p 1 }', [1], 'c@h'],
    ['trig', ':g {\n  :a :p 1 .\n:h {\n  :b :p 1 .\n}', [3], 'a@g b@h'],
    [
      'ntriples',
      '<x:a> <x:p> "open .\n<x:b> <x:p> <x:o>\n<x:c> <x:p> <x:o> . <x:junk>\n<x:d> <x:p> <x:o> .',
      [1, 2, 3],
      'd',
    ],
    ['nquads', '<x:a> <x:p> <x:o> <x:g> !\r<x:b> <x:p> <x:o> .\r"""\r<x:c> <x:p> <x:o> <x:h> .', [1, 3], 'b c@h'],
  ])('%s: %j', (format, text, lines, kept) => {
    const options = { format, prefixes, recovers: true };
    const whole = read(text, options);
    expect(whole.errors.map((error) => parseInt(error))).toEqual(lines);
    expect(
      whole.quads
        .map((quad) =>
          quad
            .split(' ')
            .filter((_, index) => index % 3 === 0)
            .join('@'),
        )
        .join(' '),
    ).toBe(kept);
    expect(read(cut(text, 1), options)).toEqual(whole);
  });
});

it('a fault in a comment does not move the place of the missing dot before it', () => {
  const bytes = Uint8Array.of(...bytesOf(':a :p 1 # '), 0xff, ...bytesOf('\n:b :p 1 .'));
  for (const input of [bytes, cut(bytes, 1), cut(bytes, 13)]) {
    expect(read(input, { prefixes, recovers: true }).errors).toEqual(['1:11 INVALID_ENCODING', '1:8 UNEXPECTED_TOKEN']);
  }
});

describe('renderError', () => {
  function rendered(source, options) {
    try {
      parse(source);
    } catch (error) {
      return renderError(error, source, options);
    }
    return expect.fail();
  }

  it('puts a caret below the fault', () => {
    expect(rendered('\n<x:s>\t<x:p> "木" ! .', { file: 'a.ttl' }).split('\n')).toEqual([
      "a.ttl:2:17: Expected ',', ';' or '.', found '!'",
      ' 2 | <x:s> <x:p> "木" ! .',
      '   |                  ^',
    ]);
  });

  it('shortens a long line and disarms control characters', () => {
    const text = rendered(`<x:s> <x:p> "${'a'.repeat(9000)}\u001b[2J\u202e" ! ${'b'.repeat(9000)}`);
    expect(text.length).toBeLessThan(300);
    expect(text).not.toMatch(/[\u001b\u202e]/);
  });
});
