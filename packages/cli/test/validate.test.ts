import { describe, expect, it } from 'vitest';
import { folderWith, PREFIX, success } from './run.ts';

const XSD = '@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .\n';
const RDFS = 'http://www.w3.org/2000/01/rdf-schema#';

const headings = (stderr) => stderr.match(/^\S+:\d+:\d+: .*/gm);
const repeated = (count, line) => Array.from({ length: count }, (_, n) => `:s${n} ${line} .\n`).join('');

describe('a missing prefix', () => {
  const files = { 'a.ttl': `${PREFIX}${repeated(30, 'rdfs:label 1')}:s :p .\n:s own:p 1 .\n:t rdfs:seeAlso 1 .\n` };

  it('is reported once, with a count and the usual namespace', () => {
    const { status, stderr } = folderWith(files).rdfx('validate a.ttl');
    expect([status, ...headings(stderr)]).toEqual([
      1,
      expect.stringMatching(new RegExp(`^a.ttl:2:5: .*@prefix rdfs: <${RDFS}> .*\\(in 31 statements\\)$`)),
      expect.stringMatching(/^a.ttl:32:7: /),
      expect.stringMatching(/^a.ttl:33:4: .*'own:'[^(]*$/),
    ]);
    expect(stderr).toContain(' 2 | :s0 rdfs:label 1 .');
  });

  it('is in the JSON each time', () => {
    const findings = JSON.parse(folderWith(files).rdfx('validate a.ttl --json').stdout);
    expect(findings.filter(({ message }) => message.includes(RDFS))).toHaveLength(31);
  });

  it('is counted in each file, past any number of other errors', () => {
    const text = PREFIX + repeated(1500, 'rdfs:label 1 .\n:s :p');
    const { stderr } = folderWith({ 'a.ttl': text, 'b.ttl': text }).rdfx('validate .');
    expect(stderr.match(/in 1500 statements/g)).toHaveLength(2);
    expect(headings(stderr)).toHaveLength(3002);
  });
});

it('stops at --max-errors', () => {
  const { rdfx } = folderWith({ 'a.ttl': PREFIX + repeated(3, ':p'), 'b.ttl': PREFIX + repeated(3, ':p') });
  const { status, stderr } = rdfx('validate . --max-errors 4');
  expect([status, headings(stderr).length, stderr]).toEqual([1, 4, expect.stringContaining('there are more')]);
  expect(rdfx('validate . --max-errors 6').stderr).not.toContain('there are more');
  expect(JSON.parse(rdfx('validate . --max-errors 2 --json').stdout)).toHaveLength(2);
  expect(rdfx('validate . --max-errors many').status).toBe(2);
});

it.each([
  ['ttl', ':s :p 1 .\n    :q 2 .', /';'/],
  ['ttl', ':s :p 1 ;\n:t :q 2 .', /'\.'/],
  ['ttl', '// comment\n:s :p 1 .', /'#'/],
  ['ttl', 'PREFIX e: <urn:e:> .\n', /PREFIX/],
  ['ttl', '<<<<<<< HEAD\n:s :p 1 .\n=======\n:s :p 2 .\n>>>>>>> other\n', /conflict/],
  ['ttl', ':s :p :it’s .', /apostrophe/],
  ['nq', '<urn:s> <urn:p> << <urn:s> <urn:p> <urn:o> >> .', /<<\(/],
])('names the cure in a .%s file for %j', (extension, text, cure) => {
  const name = `a.${extension}`;
  const { status, stderr } = folderWith({ [name]: (extension === 'ttl' ? PREFIX : '') + text }).rdfx(
    `validate ${name}`,
  );
  expect([status, headings(stderr)[0]]).toEqual([1, expect.stringMatching(cure)]);
});

describe('hints', () => {
  const text = `${PREFIX}${XSD}:s :p "1"^^xsd:interger, "2"^^xsd:interger ;
  a <rdfs:Class> ;
  <${RDFS}subclassof> <${RDFS}Property>, xsd:nothingLikeIt .
PREFIX : <http://other.org/>
`;

  it('point at what is legal but likely wrong', () => {
    expect(headings(folderWith({ 'a.ttl': text }).rdfx('validate a.ttl').stderr)).toEqual([
      "a.ttl:3:12: hint: The XSD namespace has no name 'interger': did you mean xsd:integer? (in 2 places)",
      "a.ttl:4:5: hint: <rdfs:Class> is a whole IRI, in which 'rdfs:' is not expanded: did you mean rdfs:Class?",
      "a.ttl:5:3: hint: The RDFS namespace has no name 'subclassof': did you mean rdfs:subClassOf?",
      "a.ttl:5:53: hint: The RDFS namespace has no name 'Property': did you mean rdf:Property?",
      "a.ttl:5:102: hint: The XSD namespace has no name 'nothingLikeIt'",
      "a.ttl:6:8: hint: The prefix ':' is declared again, as <http://other.org/>; it was <http://e.org/>",
    ]);
  });

  it('fail only with --strict and --hints', () => {
    const { rdfx } = folderWith({ 'a.ttl': text });
    const flags = ['--strict', '--hints', '--strict --hints'];
    expect(flags.map((given) => rdfx(`validate a.ttl ${given}`).status)).toEqual([0, 0, 1]);
    expect(JSON.parse(rdfx('validate a.ttl --json').stdout)[0]).toMatchObject({
      severity: 'hint',
      code: 'UNKNOWN_TERM',
    });
  });

  it('leave sound data alone', () => {
    const sound = `${PREFIX}${XSD}${PREFIX}@prefix geo: <http://e.org/geo#> . @prefix my: <my:> .
      :s <http://www.w3.org/1999/02/22-rdf-syntax-ns#_12> xsd:, xsd:QName, <geo:1,2>, <urn:a>, <mailto:a@e.org>, my:a .`;
    expect(folderWith({ 'a.ttl': sound }).rdfx('validate a.ttl --strict --hints')).toEqual(success(''));
  });

  it('are given for RDF/XML too', () => {
    const xml = `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:rdfs="${RDFS}">
<rdf:Description rdf:about="urn:s"><rdf:li>a</rdf:li>
<rdfs:lable>a</rdfs:lable></rdf:Description></rdf:RDF>`;
    expect(headings(folderWith({ 'a.rdf': xml }).rdfx('validate a.rdf').stderr)).toEqual([
      "a.rdf:3:1: hint: The RDFS namespace has no name 'lable': did you mean rdfs:label?",
    ]);
  });
});
