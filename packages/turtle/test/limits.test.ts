// Sizes at which quadratic work would run into the hang guard, and recursion into the end of the stack.
import { spawnSync } from 'node:child_process';
import { isomorphic } from '@rdfx/graph';
import {
  createParser,
  loadDataset,
  loadGraph,
  parse,
  parseStream,
  readDataset,
  readGraph,
  reformat,
  write,
} from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';
import { bytesOf, cut, PREFIX, read } from './reading.js';

describe('limits', () => {
  const streamed = (text, options) => parseStream([text], options).next();
  it.each([parse, readGraph, readDataset, reformat, loadGraph, loadDataset, streamed])(
    'hold in %o, even with onError',
    async (entry) => {
      const run = async (text, options) => entry(text, { onError() {}, ...options });
      await expect(run('((((1)))) <x:p> 1 .', { maxDepth: 0 })).rejects.toMatchObject({ code: 'MAX_DEPTH' });
      await expect(run('<x:s> <x:p> "123456789" .', { maxTokenBytes: 10 })).rejects.toMatchObject({
        code: 'MAX_TOKEN_BYTES',
        column: 13,
      });
      await expect(run('<x:s> <x:p> (("12345678")) .', { maxDepth: 2, maxTokenBytes: 10 })).resolves.toBeDefined();
    },
  );

  it.each(['"', '"""', '<', '#', ':', '_:', '1', '"a"@'])(
    'refuse a token that starts with %s before it ends',
    (start) => {
      const parser = createParser({ maxTokenBytes: 1000, onQuad() {} });
      parser.write(`<x:s> <x:p> ${start}`);
      expect(() => cut('1'.repeat(1200), 100).forEach(parser.write)).toFailWith('MAX_TOKEN_BYTES');
    },
  );

  it('stop nesting at 10,000 by default', () => expect(() => parse('('.repeat(1e6))).toFailWith('MAX_DEPTH'));
});

describe('cost is linear', () => {
  it.each([
    ['a plain literal', '"', 'a', '"', 30e6],
    ['a literal of escapes', '"', '\\n', '"', 15e6],
    ['a long string of quotes', '"""', '""\n', '"""', 3e6],
    ['an IRI', '<x:', 'é', '>', 5e6],
    ['a name', ':', 'a.\\-', 'a', 2e6],
    ['a number', '1.', '1', 'e1', 5e6],
    ['a label', '_:', 'a.', 'a', 3e6],
    ['a comment', '#', 'é', '\n1', 5e6],
    ['white space', '', ' \n', '1', 5e6],
  ])('for %s in 1 KB chunks', (_, start, unit, end, count) => {
    const quads = [];
    const parser = createParser({ onQuad: (quad) => quads.push(quad) });
    cut(bytesOf(`${PREFIX}:s :p ${start}${unit.repeat(count)}${end} .`), 1024).forEach(parser.write);
    parser.end();
    expect(parse(write(quads)).quads.length).toBe(1);
  });

  it.each(['-1', ':-1', '.1', 'true1', '_:a:b-\\-'])('for a list of "%s" without spaces', (unit) => {
    expect(read(cut(`${PREFIX}:s :p (${unit.repeat(100_000)}) .`, 50_000)).errors.length).toBeLessThan(2);
  });

  it.each([
    ['a list of 100,000', `( ${'1 '.repeat(100_000)})`],
    ['nested blank nodes', `${'[ :p '.repeat(9000)}1${' ]'.repeat(9000)}`],
    ['nested lists', `${'('.repeat(9000)}${')'.repeat(9000)}`],
    ['nested triple terms', `${'<<( [] :p '.repeat(9000)}1${' )>>'.repeat(9000)}`],
    ['nested reified triples', `${'<< '.repeat(9000)}:s${' :p 1 >>'.repeat(9000)}`],
    ['nested annotations', `1${' {| :p 1'.repeat(9000)}${' |}'.repeat(9000)}`],
  ])('for %s, which can also be compared, printed and written', (_, object) => {
    const text = `${PREFIX}:s :p ${object} .`;
    const graph = readGraph(text);
    const written = write(graph);
    expect(isomorphic(readGraph(written), graph)).toBe(true);
    expect(readGraph(write(graph, { order: 'sorted' })).size).toBe(graph.size);
    expect(readGraph(reformat(text)).size).toBe(graph.size);
    expect(Math.max(written.length, String(graph).length)).toBeLessThan(100 * text.length + 150 * graph.size);
  });

  it('for 20,000 prefixes, and as many bases', () => {
    const lines = Array.from(
      { length: 20_000 },
      (_, index) => `BASE <x:/${index}/> PREFIX p${index}: <a/> p${index}:s <p> 1 .`,
    );
    expect(write(readGraph(lines.join('\n'))).match(/^@prefix/gm).length).toBe(20_000);
  });
});

it('memory stays flat on one line of 150 MB, in the parser and the writer', () => {
  const script = `
    import { createParser, createWriter } from '@rdfx/turtle';
    let count = 0;
    const writer = createWriter({ onText() {} });
    const parser = createParser({ onQuad(quad) { count++; writer.write(quad); } });
    for (let index = 0; index < 1e6; index++) parser.write('_:b' + index + ' <x:' + index + '> "${'a'.repeat(125)}" . ');
    parser.end();
    console.log(count, process.memoryUsage().arrayBuffers < 3e7);`;
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=40', '--input-type=module', '-e', script],
    { encoding: 'utf8' },
  );
  expect(stdout + stderr).toBe('1000000 true\n');
});
