// Valid TriG as people might type it: any construct, with any spaces, line breaks and comments between its tokens.
import fc from 'fast-check';

const joined = (parts, mark) => parts.flatMap((part, index) => (index ? [...mark, ...part] : part));
const token = (...texts) => fc.constantFrom(...texts).map((text) => [text]);
const inOrder = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? token(part) : part))).map((all) => all.flat());
const several = (part, minLength, maxLength, mark = []) =>
  fc.array(part, { minLength, maxLength, size: 'max' }).map((parts) => joined(parts, mark));
const weighted = (...pairs) =>
  fc.oneof({ maxDepth: 3, depthIdentifier: 'node' }, ...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const name = token(':a', ':name', `:${'long'.repeat(4)}`, `<x:${'longer'.repeat(7)}>`);
const predicate = fc.oneof(name, token('a'));
const text = token('"x"', `'${'a few words '.repeat(4)}'`, '"""two\nlines"""', "'''two\r\nlines'''");
const literal = fc.oneof(token('1', '22.5', 'true'), text, inOrder(text, '@en-GB'), inOrder(text, '^^', name));
const term = fc.oneof(name, literal, token('_:b'));

const { rows, subject } = fc.letrec((tie) => ({
  node: weighted(
    [8, term],
    [3, tie('block')],
    [2, tie('list')],
    [1, tie('reified')],
    [1, inOrder('<<(', name, predicate, term, ')>>')],
    [1, inOrder('[', ']')],
  ),
  block: inOrder('[', tie('rows'), ']'),
  list: inOrder('(', fc.oneof(several(tie('node'), 0, 3), several(name, 4, 14), several(token('1', '22'), 8, 60)), ')'),
  reified: inOrder('<<', name, predicate, term, fc.constantFrom([], ['~'], ['~', ':r']), '>>'),
  object: weighted([10, tie('node')], [1, inOrder(term, '~', name)], [1, inOrder(term, '{|', tie('rows'), '|}')]),
  objects: weighted([3, tie('object')], [2, several(tie('object'), 2, 3, [','])], [1, several(name, 4, 12, [','])]),
  rows: inOrder(
    several(inOrder(predicate, tie('objects')), 1, 3, [';']),
    fc.constantFrom([], [], [], [';'], [';', ';']),
  ),
  subject: weighted([6, name], [1, tie('block')], [1, tie('list')], [1, tie('reified')]),
}));

const triples = inOrder(subject, rows);
const statement = fc.oneof(
  { weight: 8, arbitrary: inOrder(triples, '.') },
  inOrder('[', rows, ']', '.'),
  inOrder(fc.constantFrom([], [':g'], ['GRAPH', ':g']), '{', several(triples, 1, 2, ['.']), token('.', ''), '}'),
  fc.constantFrom(['@prefix', 'e:', '<y:>', '.'], ['BASE', '<y:/>'], ['{', '}']),
);

/** Documents whose tokens are set apart by `gaps`. A `#` in one becomes a numbered comment. */
export function typedDocuments(gaps) {
  const choices = fc.array(fc.constantFrom(...gaps), { minLength: 1, maxLength: 40, size: 'max' });
  return fc.tuple(several(statement, 1, 3), choices).map(([tokens, chosen]) => {
    const typed = tokens.map((each, index) => each + chosen[index % chosen.length].replaceAll('#', `#${index}`));
    return `PREFIX : <x:>\n${typed.join('')}`;
  });
}

export const SPACES = [...Array(8).fill(' '), '\n', '\n', '\r\n\t', '\n\n'];
export const COMMENTS = [...SPACES, ...SPACES, ' #\n', '\n#\n', '\n\n#\n', ' #\n\n#\n\n'];
