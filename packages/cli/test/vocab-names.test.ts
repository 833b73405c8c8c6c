import { expect, it } from 'vitest';
import { folderWith } from './run.ts';

const files = {
  'v.ttl': `PREFIX v: <http://e.org/v#> PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
    <http://e.org/v> rdfs:label "The vocabulary" .
    v:a rdfs:comment "Deutsch"@de ; <http://www.w3.org/2004/02/skos/core#definition> "English"@en-GB .
    v:b rdfs:label "Etikett"@de, "Label"@en .
    v:c rdfs:label "Label" ; rdfs:comment "Nur Deutsch"@de .
    <urn:d> a rdfs:Class . <http://xmlns.com/foaf/0.1/name> a rdfs:Class .`,
};

it('takes a prefix for the namespace', () => {
  const { rdfx } = folderWith(files);
  const expected = rdfx('vocab v.ttl --namespace http://e.org/v#');
  expect(expected.stdout).toContain('export const V:');
  for (const name of ['v', 'v:']) expect(rdfx(`vocab v.ttl --namespace ${name}`)).toEqual(expected);
  expect(rdfx('vocab v.ttl --namespace foaf').stdout).toContain('readonly name:');
  expect(rdfx('vocab v.ttl --namespace urn:').stdout).toContain('readonly d:');
  expect(rdfx('vocab v.ttl --namespace no')).toMatchObject({ status: 2, stderr: expect.stringContaining('or v:') });
});

it('prefers English in any comment property, and falls back on the label', () => {
  const { stdout } = folderWith(files).rdfx('vocab v.ttl --namespace v');
  expect(stdout.match(/(?<=^ {2}\/\*\* ).*(?= \*\/)/gm)).toEqual(['English', 'Label', 'Nur Deutsch']);
});

it.each([
  ['http://e.org/v', '#'],
  ['http://xmlns.com/foaf/0.1', '/'],
])('refuses %s, which lacks its %s', (namespace, end) => {
  expect(folderWith(files).rdfx(`vocab v.ttl --namespace ${namespace}`)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(`--namespace '${namespace}${end}'`),
  });
});
