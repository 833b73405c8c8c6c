import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as plugin from '@rdfx/prettier-plugin';
import * as prettier from 'prettier';
import * as standalone from 'prettier/standalone';
import { afterAll, describe, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'rdfx-prettier-'));
afterAll(() => rmSync(folder, { recursive: true }));

const format = (text, options) => prettier.format(text, { parser: 'turtle', plugins: [plugin], ...options });

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

describe("Prettier's settings", () => {
  const text = '<s> a <C>;<p> <one>,<two>. # why';

  it.each([
    [{}, '<s> a <C> ;\n  <p> <one>, <two> . # why\n'],
    [{ tabWidth: 4 }, '<s> a <C> ;\n    <p> <one>, <two> . # why\n'],
    [{ useTabs: true }, '<s> a <C> ;\n\t<p> <one>, <two> . # why\n'],
    [{ printWidth: 20 }, '<s> a <C> ;\n  <p> <one>, <two> . # why\n'],
    [{ printWidth: 19 }, '<s> a <C> ;\n  <p>\n    <one>,\n    <two> . # why\n'],
    [{ printWidth: Infinity }, '<s> a <C> ;\n  <p> <one>, <two> . # why\n'],
    [{ endOfLine: 'crlf' }, '<s> a <C> ;\r\n  <p> <one>, <two> . # why\r\n'],
    [{ endOfLine: 'cr' }, '<s> a <C> ;\r  <p> <one>, <two> . # why\r'],
    [{ turtleTrailingSemicolon: true }, '<s> a <C> ;\n  <p> <one>, <two> ; # why\n.\n'],
  ])('%j', async (options, expected) => {
    expect(await format(text, options)).toBe(expected);
    expect(await format(expected, options)).toBe(expected);
  });

  it.each(['\n', '\r\n'])('keeps %j with "auto"', async (end) => {
    const typed = `<s>  <p> 1 .${end}<s> a <C> ;<p> """a ${end}b""".`;
    const expected = `<s> <p> 1 .\n<s> a <C> ;\n  <p> """a \nb""" .\n`.replaceAll('\n', end);
    expect(await format(typed, { endOfLine: 'auto' })).toBe(expected);
  });
});

it('chooses the syntax by extension', async () => {
  const byName = (filepath) => format('<g>{<s> <p> 1}', { parser: undefined, filepath });
  expect(await byName('a.trig')).toBe('<g> {\n  <s> <p> 1\n}\n');
  await expect(byName('a.ttl')).rejects.toThrow(/\(1:4\)/);
});

it('reports an error at its place, with a caret', async () => {
  const error = await format('<s> <p> 1 .\r\n<s> <p> "😀", ex:o .').catch((thrown) => thrown);
  expect(error).toMatchObject({
    name: 'SyntaxError',
    code: 'UNDEFINED_PREFIX',
    loc: { start: { line: 2, column: 15 } },
  });
  expect(error.message).toMatch(/ex:.* \(2:15\)\n/);
  expect(error.codeFrame).toContain('^');
});

describe('line ends in long strings', () => {
  const strings = ['"""a\r\nb"""', '"""a\nb"""', "'''c\rd'''"];
  const document = (end) => strings.map((string) => `<é😀>${end}  <p> ${string} .${end}`).join('');

  it.each([
    ['\n', 'crlf', '\r\n'],
    ['\r\n', 'lf', '\n'],
    ['\r\n', 'auto', '\r\n'],
  ])('stay as the file has them, from %j to %s', async (from, endOfLine, to) => {
    const filepath = saved('strings.ttl', document(from));
    expect(await format(document(from), { filepath, endOfLine })).toBe(document(to));
  });

  it("stay where an editor's text is ahead of the file", async () => {
    const filepath = saved('edited.ttl', `<broken> .\n${document('\n')}`);
    const added = '<s>\n  <p> """new\nlines""" .\n';
    expect(await format(added + document('\n'), { filepath })).toBe(added + document('\n'));
  });

  it.each([undefined, join(folder, 'missing.ttl'), folder])("are Prettier's without a file: %s", async (filepath) => {
    const text = '<s>\r\n  <p> """a\r\nb""" .\r\n';
    expect(await format(text, { filepath, endOfLine: 'crlf' })).toBe(text);
  });
});

it('formats blocks in Markdown', async () => {
  const page = (block) => `# Title\r\n\r\n\`\`\`turtle\r\n${block}\r\n\`\`\`\r\n`;
  expect(await format(page('<s> a <C>;<p> 1.'), { parser: 'markdown', endOfLine: 'crlf' })).toBe(
    page('<s> a <C> ;\r\n  <p> 1 .'),
  );
});

it('runs in the build for browsers, and keeps the cursor', async () => {
  const options = { parser: 'turtle', plugins: [plugin], cursorOffset: 11 };
  const { formatted, cursorOffset } = await standalone.formatWithCursor('<s>    <p> <here>.', options);
  expect(formatted.slice(cursorOffset)).toBe('<here> .\n');
});

it("is loaded by Prettier's command", () => {
  const command = fileURLToPath(new URL('../node_modules/prettier/bin/prettier.cjs', import.meta.url));
  const entry = fileURLToPath(new URL('../dist/node.js', import.meta.url));
  const run = (...flags) =>
    spawnSync(process.execPath, [command, '--no-config', '--plugin', entry, ...flags], {
      cwd: folder,
      encoding: 'utf8',
    });
  const path = saved('command.ttl', '<s>  <p> """a\r\nb""".\r\n');
  expect(run('--check', 'command.ttl').status).toBe(1);
  expect(run('--write', 'command.ttl').status).toBe(0);
  expect(readFileSync(path, 'utf8')).toBe('<s>\n  <p> """a\r\nb""" .\n');
  expect(run('--check', 'command.ttl').status).toBe(0);

  saved('bad.ttl', '<s> <p> .');
  expect(run('bad.ttl')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/bad\.ttl: SyntaxError: .* \(1:9\)/),
  });
});

it('refuses a file that is not UTF-8, but not a U+FFFD that was typed', async () => {
  const text = '<s> <p> "\ufffd" .\n';
  const filepath = saved('latin.ttl', Buffer.from('<s> <p> "é" .\n', 'latin1'));
  await expect(format(text, { filepath })).rejects.toThrow('not UTF-8');
  expect(await format(text, { filepath: saved('typed.ttl', text) })).toBe(text);
});
