import { createConverter, createParser, parse } from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';
import { seeded, slip } from './chance.js';
import { bytesOf, cut, read } from './reading.js';

const prefixes = { '': 'x:', e: 'x:e/' };
const good = (from, count) => Array.from({ length: count }, (_, index) => `:s${from + index} :p "v" .\n`).join('');

/** Reads with recovery, whole and in pieces, which must come to the same. */
function recovered(text, options, sizes = [1, 7]) {
  const [whole, ...pieces] = [Infinity, ...sizes].map((size) => {
    const skips = [];
    const onSkip = ({ bytes, line, endLine }) => skips.push([line, endLine, Buffer.from(bytes).toString()]);
    const input = size === Infinity ? text : cut(bytesOf(text), size);
    return { ...read(input, { prefixes, recovers: true, onSkip, ...options }), skips };
  });
  for (const each of pieces) expect(each, text).toEqual(whole);
  const { skips, ...withoutSkips } = whole;
  expect(read(cut(bytesOf(text), sizes[0]), { prefixes, recovers: true, ...options }), text).toEqual(withoutSkips);
  return { ...withoutSkips, skips };
}

describe('a long string that is never closed', () => {
  it.each([
    ['nothing', '', 0],
    ['a long string', ':z :p """y""" .\n', 1],
    ['an empty one', ':z :p """""" .\n', 1],
    ['one that starts with a space', ':z :p """ y""" .\n', 1],
    ['one that starts on its next line', ':z :p """\n  PREFIX a: <b>\n""" .\n', 1],
    ['one that starts with a heading', ':z :p """# Title\ntext""" .\n', 1],
    ['one that starts like a tag', ':z :p """@ada wrote""" .\n', 1],
    ['one on a line of its own', ':z :p 1,\n  """y""" .\n', 2],
    ['one in other quotes', ":z :p '''y\nz''' .\n", 1],
  ])('costs its own line, with %s further on', (_, later, count) => {
    const text = `${good(0, 2)}:a :p """x" .\n${good(2, 20)}${later}${good(22, 2)}`;
    const { quads, errors, skips } = recovered(text);
    expect([errors, quads.length]).toEqual([['3:7 UNTERMINATED_STRING'], 24 + count]);
    expect(skips).toEqual([[3, 3, ':a :p """x" .\n']]);
    expect(read(text, { prefixes }).errors).toEqual(errors);
  });

  it('costs the rest of its statement, and is reported once, whatever its text', () => {
    const bad = ':a :p """One. Two: three.\nSee http://a.example/ (or not).\nIt\'s "so"" ;\n  :q 1 .\n';
    const { quads, errors, skips } = recovered(`${bad}\n:b :p """y\nz""" .\n`);
    expect([errors, quads, skips]).toEqual([['1:7 UNTERMINATED_STRING'], ['b p "y\\nz"'], [[1, 4, bad]]]);
  });

  it('is found where the opening quotes are the broken ones', () => {
    const { quads, errors } = recovered(`:a :p "x\ny""" .\n${good(0, 2)}:b :p """z""" .`);
    expect([errors, quads.length]).toEqual([['1:7 UNTERMINATED_STRING'], 3]);
  });

  it.each(['"', '""', ''])('is reported once when it opens with %j, and holds prose', (quotes) => {
    const text = `:a :p ${quotes}One of two. The next\n  is here. So is this.\n\nAnd the last.\n""" ;\n  :q 1 .\n:b :p """z""" .`;
    const { quads, errors } = recovered(text);
    expect([errors.length, quads]).toEqual([1, ['b p "z"']]);
  });

  it('is not suspected where only a mark is missing after a good one', () => {
    expect(recovered(':a :p """x\n:b :p 1 .\n"""\n:c :p 1 .')).toMatchObject({
      errors: ['3:4 UNEXPECTED_TOKEN'],
      quads: ['c p "1"^^integer'],
    });
  });

  it('is given up at maxTokenBytes, in a stream that is longer', () => {
    const { quads, errors } = recovered(`:a :p """x" .\n${good(0, 100)}`, { maxTokenBytes: 200 });
    expect([errors, quads.length]).toEqual([['1:7 UNTERMINATED_STRING'], 100]);
    expect(recovered(`:a :p """x\n${'y\n'.repeat(200)}""" .`, { maxTokenBytes: 200 }).errors).toEqual([
      '1:7 MAX_TOKEN_BYTES',
    ]);
  });

  it.each([':a :p """x" .\n', ':a :p \\"""x" .\n'])('costs linear time when each line is %j', (line) => {
    expect(read(cut(line.repeat(50_000), 4096), { prefixes, recovers: true }).errors.length).toBe(50_000);
  });
});

describe('onSkip gives the text that an error cost', () => {
  it.each([
    [
      'turtle',
      ':a :p 1 .\n  :b :p ! ;\n    :q 2 . # why\n\n# next\n:c :p 1 .',
      [[2, 3, '  :b :p ! ;\n    :q 2 . # why\n']],
    ],
    ['turtle', ':a :p 1 . :b :p ! . :c :p 1 .', [[1, 1, ':b :p ! . ']]],
    [
      'turtle',
      ':a :p 1\r\n:b :p 1 .\r\n:c :p',
      [
        [1, 1, ':a :p 1\r\n'],
        [3, 3, ':c :p'],
      ],
    ],
    ['turtle', ':a :p\n\n:b :p 1 .', [[1, 1, ':a :p\n']]],
    ['turtle', ':a :p "two\nlines" .\n:b :p 1 .', [[1, 2, ':a :p "two\nlines" .\n']]],
    ['trig', 'bad:g {\n:a :p 1 .\n}\n:b :p 1 .', [[1, 3, 'bad:g {\n:a :p 1 .\n}\n']]],
    ['trig', ':g {\n  :a :p 1 .\n:h {\n  :b :p 1 .\n', []],
    [
      'ntriples',
      '<x:a> é\r\n1\r\n\r\n<x:b> <x:p> <x:o> .',
      [
        [1, 1, '<x:a> é\r\n'],
        [2, 2, '1\r\n'],
      ],
    ],
    ['nquads', '<x:a> <x:p> <x:o> . ! # why\n', [[1, 1, '<x:a> <x:p> <x:o> . ! # why\n']]],
  ])('%s: %j', (format, text, skips) => expect(recovered(text, { format }).skips).toEqual(skips));

  it('with the bytes that are not UTF-8', () => {
    const bytes = Uint8Array.of(...bytesOf('<x:a> <x:p> "'), 0xe9, ...bytesOf('" .\n'));
    const skips = [];
    parse(bytes, { onError() {}, onSkip: (skipped) => skips.push(skipped.bytes) });
    expect(skips).toEqual([bytes]);
  });

  it('as soon as the next statement is sure', () => {
    const lines = [];
    createParser({ prefixes, onQuad() {}, onError() {}, onSkip: ({ line }) => lines.push(line) }).write(
      `! .\n${good(0, 1)}`,
    );
    expect(lines).toEqual([1]);
  });
});

describe('after one slip in a file of one statement a line, every other line arrives', () => {
  const LINE_OBJECTS = ['<x:o>', '_:o', '"a b. c"', '"it\'s #1"@en', '"1"^^<x:t>', '""', '<<( <x:a> <x:b> "c" )>>'];
  const TURTLE_OBJECTS = [...LINE_OBJECTS, 'e:o', '12.5', 'true', '"""long "one" here"""', "'single'", "'''l'''"];

  function statement(format, index, random) {
    const isLineBased = format.startsWith('n');
    const subject = random.pick([`<x:s${index}>`, `_:s${index}`, ...(isLineBased ? [] : [`e:s${index}`])]);
    const predicate = random.pick(isLineBased ? ['<x:p>'] : ['<x:p>', 'e:p', 'a']);
    const triple = `${subject} ${predicate} ${random.pick(isLineBased ? LINE_OBJECTS : TURTLE_OBJECTS)}`;
    if (format === 'nquads') return `${triple} ${random.pick(['', '<x:g> '])}.`;
    return format === 'trig' && random.below(2) ? `<x:g${random.below(2)}> { ${triple} }` : `${triple} .`;
  }

  it.each(['turtle', 'trig', 'ntriples', 'nquads'])('in %s', (format) => {
    const options = { format, prefixes, blankNodes: 'keep' };
    for (let seed = 0; seed < Number(process.env.SLIPS ?? 1500); seed++) {
      const random = seeded(seed);
      const lines = Array.from({ length: 6 }, (_, index) => statement(format, index, random));
      const at = random.below(lines.length);
      const text = lines.with(at, slip(lines[at], random)).join(random.pick(['\n', '\n', '\r\n']));
      const { quads, errors, skips } = recovered(text, options, [1 + random.below(20)]);
      const expected = read(lines.toSpliced(at, 1).join('\n'), options).quads;
      // A brace can open a good block, or a comment hide the end of one. No reader can tell that from what was meant.
      const shown =
        format === 'trig' && !errors[0]?.startsWith(`${at + 1}:`)
          ? (quad) => quad.replace(/ (g\d|e\/.*|s\d|_:s\d)$/, '')
          : String;
      expect(quads.map(shown), text).toEqual(expect.arrayContaining(expected.map(shown)));
      for (const [, , skipped] of skips) expect(text).toContain(skipped);
    }
  });
});

describe('a slip with a brace in TriG', () => {
  const options = { format: 'trig' };
  const inBlock = (indent, bad, opening = ':g {') =>
    [opening, ...[':a :p "1" .', bad, ':c :p "3" .'].map((line) => indent + line), '}', ':d :p "4" .\n'].join('\n');
  const others = ['a p "1" g', 'c p "3" g', 'd p "4"'];

  it.each([':b :p }"2" .', ':b }:p "2" .', ':b {:p "2" .', ':b { :p :o .', ':b :p {"2" .', '{:b :p "2" .'])(
    'costs only its line: %s',
    (bad) => {
      for (const indent of ['', '  ']) {
        const { quads, errors, skips } = recovered(inBlock(indent, bad), options);
        expect([quads, errors.length, skips]).toEqual([others, 1, [[3, 3, `${indent}${bad}\n`]]]);
      }
    },
  );

  it.each([':b :p }', ':b :p "2" } .', ':b :p "2"}@en .'])('leaves indented lines in their graph: %s', (bad) => {
    const { quads, errors } = recovered(inBlock('  ', bad), options);
    expect([quads.filter((quad) => !quad.startsWith('b')), errors.length]).toEqual([others, 1]);
  });

  it('still ends the graph where the next line is not in it', () => {
    expect(recovered(':g {\n  :b :p }\n:d :p "4" .', options).quads).toEqual(['d p "4"']);
    expect(recovered(':g {\n  :b :p } :h {\n  :c :p "3" }\n:d :p "4" .', options).quads).toEqual(['d p "4"']);
  });

  it.each([
    ['  ', ':g'],
    ['  ', '<x:g> # why'],
    ['', 'GRAPH :g'],
  ])('opens a graph without its brace, with the indent %j after %j', (indent, opening) => {
    const { quads, errors, skips } = recovered(inBlock(indent, ':b :p "2" .', opening), options);
    expect([quads, errors.length, skips]).toEqual([others.toSpliced(1, 0, 'b p "2" g'), 1, []]);
  });

  it('hands each comment on once', () => {
    const comments = [];
    const onComment = (text) => comments.push(text);
    parse(':g #1\n  #2\n  :a :p 1 . #3\n  :b :p 1 . #4\n}', { ...options, prefixes, onError() {}, onComment });
    expect(comments).toEqual(['1', '2', '3', '4']);
  });

  it('does not take a subject on its own line for a graph', () => {
    expect(recovered(':s\n  :p :a :b .\n:d :p "4" .', options).quads).toEqual(['d p "4"']);
  });

  it.each([
    [inBlock('  ', ':b :p "2" . }'), "the '}' on line 3 is one too many"],
    [inBlock('', ':b :p "2" .', ':g'), "a '{' is missing"],
  ])('says so where statements may be in the wrong graph: %j', (text, cause) => {
    const reasons = [];
    parse(text, { ...options, prefixes, onError: ({ reason }) => reasons.push(reason) });
    expect(reasons.at(-1)).toContain(cause);
    expect(reasons.at(-1)).toContain('wrongly put in the default graph');
  });

  it.each(['', '  '])('never moves a line of a block with the indent %j in silence', (indent) => {
    for (let seed = 0; seed < Number(process.env.SLIPS ?? 1500); seed++) {
      const random = seeded(seed);
      const line = random.pick([':b :p "2" .', '<x:b> a :T .', ':b :p 1.5 .', '_:b <x:p> "x y"@en .']);
      const text = inBlock(indent, slip(line, random));
      const { quads, errors } = recovered(text, options, [1 + random.below(20)]);
      const isTold = errors.some((error) => error.startsWith('5:1 ')) && quads.includes('c p "3"');
      if (!isTold) expect(quads, text).toEqual(expect.arrayContaining(others));
    }
  });
});

describe('a bad declaration takes the old one with it', () => {
  it.each([
    '@prefix e: <x:b/ x> .',
    'PREFIX e: x:b/',
    '@prefix e <x:b/> .',
    '@prefix e: """x:b/ .',
    '@prefx e: <x:b/> .',
    '@PREFIX e: <x:b/> .',
  ])('%s', (bad) => {
    const { quads, errors } = recovered(`e:s :p "1" .\n${bad}\ne:s :p "2" .\n@prefix e: <x:c/> .\ne:s :p "3" .`);
    expect([quads, errors.slice(1)]).toEqual([['e/s p "1"', 'c/s p "3"'], ['3:1 UNDEFINED_PREFIX']]);
  });

  it('in a converter too', () => {
    let text = '';
    const converter = createConverter({ prefixes, onError() {}, onBytes: (bytes) => (text += Buffer.from(bytes)) });
    converter.write('e:s :p :a .\n@prefix e: <x:b/ x> .\ne:s :p :b .\ne:t :p :c .');
    converter.end();
    expect(text).toBe('<x:e/s> <x:p> <x:a> .\n');
  });

  it.each(['@base <x:/b/ x> .', 'BASE "x:/b/"', '@bsae <x:/b/> .'])('%s', (bad) => {
    const { quads, errors } = recovered(`@base <x:/a/> .\n<s> :p "1" .\n${bad}\n<s> :p "2" .\n:t :p "3" .`);
    expect([quads, errors.slice(1)]).toEqual([['/a/s p "1"', 't p "3"'], ['4:1 RELATIVE_IRI']]);
  });
});

describe.each(["// it's one. Or :two ;", '<<<<<<< HEAD', '======='])('the line %s costs only itself', (line) => {
  it('and hides no error after it', () => {
    expect(recovered(`${line}\n:e :O’B 1 .\n:f :p "1" .`)).toMatchObject({
      quads: ['f p "1"'],
      errors: ['1:1 UNEXPECTED_TOKEN', '2:6 UNEXPECTED_CHARACTER'],
    });
  });

  it('inside a statement too', () => {
    expect(recovered(`:a :p "1" ;\n${line}\n  :q "2" .`)).toMatchObject({
      quads: ['a p "1"', 'a q "2"'],
      errors: ['2:1 UNEXPECTED_TOKEN'],
      skips: [[2, 2, `${line}\n`]],
    });
  });
});
