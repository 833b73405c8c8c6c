import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sharedFolder } from '@rdfx/test-data';
import { describe, expect, it } from 'vitest';
import { folderWith, success } from './run.ts';

const MESSY = '<#s> a <#T>; <#q> 2.';
const laidOut = (indent, end = '\n') => `<#s> a <#T> ;${end}${indent}<#q> 2 .${end}`;
const TIDY = laidOut('    ');

describe.each(['fmt', 'convert', 'convert --stream'])('the layout of %s', (command) => {
  it.each([
    ['--indent 2', MESSY, laidOut('  ')],
    ['--indent tab', MESSY, laidOut('\t')],
    ['--end-of-line crlf', MESSY, laidOut('    ', '\r\n')],
    ['--end-of-line keep', `${MESSY}\r\n`, laidOut('    ', '\r\n')],
    ['--end-of-line keep', `${MESSY}\n`, TIDY],
    ['--trailing-semicolon', MESSY, expect.stringMatching(/<#q> 2 ;\n\s*\.\n$/)],
  ])('follows %s', (flags, text, expected) => {
    expect(folderWith({ 'a.ttl': text }).rdfx(`${command} a.ttl ${flags}`)).toEqual(success(expected));
  });
});

it.each(['fmt', 'convert'])('breaks lists at --width in %s', (command) => {
  const { rdfx } = folderWith({ 'a.ttl': '<#s> <#p> "first value", "second value" .\n' });
  const lines = (flags) => rdfx(`${command} a.ttl${flags}`).stdout.trim().split('\n').length;
  expect(lines('')).toBe(1);
  expect(lines(' --width 30')).toBeGreaterThan(1);
});

it.each(['--indent two', '--indent 17', '--width 0', '--end-of-line cr', '--diff --write', '--ignore-path missing'])(
  'refuses %s',
  (flags) => {
    expect(folderWith({ 'a.ttl': MESSY }).rdfx(`fmt a.ttl ${flags}`)).toMatchObject({ status: 2, stdout: '' });
  },
);

describe('.editorconfig', () => {
  const files = {
    '.editorconfig': 'root = true\n[*]\nindent_size = 2\n[tabs/**.ttl]\nindent_style = tab\nend_of_line = crlf\n',
    'plain/.editorconfig': '[*]\nindent_size = unset\nmax_line_length = off\nend_of_line = cr\n',
    'a.ttl': MESSY,
    'plain/a.ttl': MESSY,
    'tabs/a.ttl': MESSY,
  };

  it('is read only when asked for, and yields to flags', () => {
    const { rdfx } = folderWith(files);
    expect(rdfx('fmt a.ttl')).toEqual(success(TIDY));
    expect(rdfx('fmt tabs/a.ttl --editorconfig --indent 1')).toEqual(success(laidOut(' ', '\r\n')));
  });

  it('gives each file its own settings', () => {
    const { rdfx, read } = folderWith(files);
    expect(rdfx('fmt --write --editorconfig .')).toEqual(success(''));
    expect(['a.ttl', 'plain/a.ttl', 'tabs/a.ttl'].map((name) => read(name))).toEqual([
      laidOut('  '),
      TIDY,
      laidOut('\t', '\r\n'),
    ]);
  });

  it('applies to a pipe, and to the output of convert', () => {
    const { rdfx, read } = folderWith(files);
    expect(rdfx('fmt --editorconfig', MESSY)).toEqual(success(laidOut('  ')));
    expect(rdfx('convert a.ttl --editorconfig -o tabs/b.ttl')).toEqual(success(''));
    expect(read('tabs/b.ttl')).toBe(laidOut('\t', '\r\n'));
  });
});

describe('--ignore-path', () => {
  const files = {
    'data/.ignore': '\ufeff# generated\r\n/build/\r\n*.gen.ttl\r\n!keep.gen.ttl\r\n',
    'more-ignored': 'top.ttl',
    ...Object.fromEntries(
      ['top', 'x.gen', 'data/a', 'data/x.gen', 'data/keep.gen', 'data/build/b'].map((name) => [`${name}.ttl`, MESSY]),
    ),
  };

  it('takes the patterns of each file from its own folder', () => {
    const { stderr } = folderWith(files).rdfx('fmt --check . --ignore-path data/.ignore --ignore-path more-ignored');
    expect(stderr.match(/^[^:\n]+/gm)).toEqual(['data/a.ttl', 'data/keep.gen.ttl', 'x.gen.ttl']);
  });

  it('also skips a file that is named, as a hook would name it', () => {
    expect(folderWith(files).rdfx('fmt --check data/build/b.ttl --ignore-path data/.ignore')).toEqual(success(''));
  });
});

it.each([
  [laidOut('    ', '\r\n'), '', ': only its line ends differ (see --end-of-line)'],
  [TIDY, ' --end-of-line crlf', ': only its line ends differ (see --end-of-line)'],
  [`\ufeff${TIDY}`, '', ': only its byte-order mark differs'],
  [Buffer.from(`\ufeff${TIDY}`, 'utf16le'), '', ': only its encoding differs'],
  [laidOut('  ', '\r\n'), '', ''],
])('has --check name a difference that cannot be seen (%#)', (text, flags, remark) => {
  expect(folderWith({ 'a.ttl': text }).rdfx(`fmt --check a.ttl${flags}`)).toEqual({
    status: 1,
    stdout: '',
    stderr: `a.ttl: not formatted${remark}\n`,
  });
});

describe('--diff', () => {
  const tidy = (from, to) => Array.from({ length: to - from }, (_, n) => `<#s${from + n}> <#p> 1 .\n`).join('');
  const context = (text) => text.replace(/^</gm, ' <');

  it('shows each change in its context, and changes nothing', () => {
    const text = `${tidy(0, 5)}${MESSY}\n${tidy(5, 15)}<#z> <#p> 1 .`;
    const { rdfx, read } = folderWith({ 'a.ttl': text, 'b.ttl': TIDY });
    expect(rdfx('fmt --diff .')).toEqual({
      status: 1,
      stdout: [
        '--- a.ttl\n+++ a.ttl\n',
        `@@ -3,7 +3,8 @@\n${context(tidy(2, 5))}-${MESSY}\n+<#s> a <#T> ;\n+    <#q> 2 .\n${context(tidy(5, 8))}`,
        `@@ -14,4 +15,4 @@\n${context(tidy(12, 15))}-<#z> <#p> 1 .\n\\ No newline at end of file\n+<#z> <#p> 1 .\n`,
      ].join(''),
      stderr: 'a.ttl: not formatted\n',
    });
    expect([read('a.ttl'), rdfx('fmt --diff b.ttl')]).toEqual([text, success('')]);
  });

  const corpus = sharedFolder('corpus');
  const real = corpus ? readdirSync(corpus).filter((name) => name.endsWith('.ttl')) : [];

  it('gives a patch that git applies to the same effect as --write', () => {
    const { shell } = folderWith({
      'blank.ttl': '\n\n',
      'with space.ttl': `\ufeff\r\n\r\n# c\r\n<#s>\r\n<#p> """a\r\nb""" ;;\r\n. # d\r\n\r\n\r\n${tidy(0, 9)}\r\n`,
      ...Object.fromEntries(real.map((name) => [name, readFileSync(join(corpus, name))])),
    });
    const line = '$RDFX fmt . > want; $RDFX fmt --diff . > patch; git apply -p0 patch && cat *.ttl | cmp - want';
    expect(shell(`export LC_ALL=C; ${line}`).status).toBe(0);
  });
});

it('formats a .owl that holds Turtle, and leaves other formats alone', () => {
  const xml = '<?xml version="1.0"?>\n<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"/>';
  const { rdfx } = folderWith({ 'a.owl': MESSY, 'b.owl': xml, 'c.ttl': TIDY });
  expect(rdfx('fmt a.owl')).toEqual(success(TIDY));
  expect(rdfx('fmt b.owl')).toMatchObject({ status: 2, stderr: expect.stringContaining('use convert') });
  expect(rdfx('fmt --check .')).toEqual(success(''));
});
