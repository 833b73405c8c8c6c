// Runs the W3C suites: node dist/w3c.js [path of a clone of w3c/rdf-tests]
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { isomorphic } from '@rdfx/graph';
import { sharedFolder } from '@rdfx/test-data';
import { parse, ParseError, write } from '@rdfx/turtle';
import { loadTests, type W3cTest } from './manifest.js';
import { readWithN3 } from './peers.js';
import { checkChunkedEqualsWhole, checkReformat, checkWrittenReadsBack } from './properties.js';
import { Random } from './random.js';
import { checkEditsAreLocal, checkEditsReadBack } from './rewriting.js';

function run(test: W3cTest, index: number): void {
  const { input, format, base, kind, expected } = test;
  checkChunkedEqualsWhole(test, 1);
  if (kind.startsWith('Negative')) {
    assert.throws(() => parse(input, { format, base }), ParseError);
    return;
  }
  const { quads } = parse(input, { format, base, blankNodes: 'keep' });
  if (kind === 'PositiveC14N') assert.equal(write(quads, { format, blankNodes: 'keep' }), expected);
  else if (kind === 'Eval') assert.ok(isomorphic(quads, readWithN3(expected ?? '', 'nquads')), 'The quads differ');
  else assert.equal(kind, 'PositiveSyntax');
  checkWrittenReadsBack(test, true);
  checkReformat(test);
  checkEditsReadBack(test, new Random(index), 2);
  checkEditsAreLocal(test, new Random(index));
}

const given = process.argv.at(2);
const root = given === undefined ? sharedFolder('w3c') : resolve(process.env['INIT_CWD'] ?? '.', given);
if (root !== undefined) {
  const tests = loadTests(root);
  const failed = tests.filter((test, index) => {
    try {
      run(test, index);
      return false;
    } catch (error) {
      console.error(`FAIL ${test.name}: ${String(error)}`);
      return true;
    }
  });
  console.log(`w3c: ${tests.length - failed.length} passed, ${failed.length} failed`);
  if (failed.length || !tests.length) process.exitCode = 1;
}
