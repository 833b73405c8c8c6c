import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import manifest from '../package.json';
import { folderWith, success } from './run.ts';

it('prints its version', () => {
  expect(folderWith().rdfx('--version')).toEqual(success(`${manifest.version}\n`));
});

it.each(['convert', 'validate', 'fmt', 'diff', 'describe', 'vocab'])('has an example in the help of %s', (command) => {
  expect(folderWith().rdfx(`${command} --help`)).toEqual(success(expect.stringContaining(`$ rdfx ${command} `)));
});

it.each([
  ['convrt', /Did you mean convert/],
  ['convert missing.ttl', /cannot read missing.ttl: no such file/],
  ['convert .', /is a folder/],
  ['convert a.ttl --to xml', /turtle, trig, ntriples or nquads/],
  ['convert a.ttl -o a.xml', /add --to/],
  ['convert a.ttl -o missing/a.nt', /cannot write missing\/a.nt/],
  ['convert a.ttl --base here', /absolute IRI/],
  ['convert a.ttl --prefix 1=urn:x', /prefix=IRI/],
  ['convert a.ttl --encoding klingon', /name of an encoding/],
  ['convert a.ttl --sort --stream', /cannot be used with/],
  ['fmt --write -', /needs a file/],
  ['diff - -', /only once/],
  ['vocab a.ttl', /--namespace/],
])('exits with 2 for %s', (line, message) => {
  const { status, stdout, stderr } = folderWith({ 'a.ttl': '' }).rdfx(line);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

it.each(['validate', 'validate --json', 'convert', 'fmt'])('lets no control character through in %s', (command) => {
  const name = 'a\x1b[2J.ttl';
  const { stdout, stderr } = folderWith({ [name]: '<urn:s> <urn:\x1b]0;x\x07> \x9b\u202e .' }).rdfx(
    `${command} ${name}`,
  );
  expect(stdout + stderr).toContain('An IRI cannot contain');
  expect(stdout + stderr).not.toMatch(/[\0-\t\v-\x1f\x7f-\x9f\u202e]/);
});

// The `script` of util-linux gives a command a terminal.
describe.skipIf(!String(spawnSync('script', ['--version']).stdout).includes('util-linux'))('on a terminal', () => {
  const inTerminal = (line) => folderWith({ 'a.ttl': 'oops' }).shell(`script -qc "${line}" /dev/null`).stdout;

  it('colours errors, unless NO_COLOR is set', () => {
    expect(inTerminal('$RDFX validate a.ttl')).toContain('\x1b[31ma.ttl:1:1:');
    expect(inTerminal('NO_COLOR=1 $RDFX validate a.ttl')).toMatch(/^a.ttl:1:1:[^\x1b]*$/);
  });

  it('shows progress on long work, and erases it', () => {
    const slowInput = "(for n in 1 2 3 4 5 6; do echo '# line'; sleep 0.5; done)";
    expect(inTerminal(`${slowInput} | $RDFX convert`)).toMatch(/MB {2}<stdin>\x1b\[K\r\x1b\[K$/);
  });
});
