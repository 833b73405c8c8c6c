import { describe, expect, it } from 'vitest';
import { folderWith, success } from './run.ts';

const PREFIXES = Object.entries({
  '': 'http://e.org/',
  sh: 'http://www.w3.org/ns/shacl#',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  owl: 'http://www.w3.org/2002/07/owl#',
}).map(([prefix, iri]) => `PREFIX ${prefix}: <${iri}> `);
const HEAD = `${PREFIXES.join('')}\n`;

const filesOf = (shapes, data, name = 'data.trig') => folderWith({ 'shapes.ttl': HEAD + shapes, [name]: HEAD + data });

/** The findings, each with the text that starts at its offset. */
function check(shapes, data) {
  const { rdfx, read } = filesOf(shapes, data);
  const { status, stdout } = rdfx('validate data.trig --shapes shapes.ttl --json');
  const findings = JSON.parse(stdout).map((finding) => ({
    ...finding,
    at: /^\S*/.exec(read(finding.file, null).subarray(finding.offset).toString())[0],
  }));
  return { status, findings, places: findings.map(({ at }) => at) };
}

const onP = (constraint) => `:S sh:targetNode :s ; sh:property [ sh:path :p ; ${constraint} ] .`;
const PERSON = ':S sh:targetClass :Person ; sh:property [ sh:path :age ; sh:datatype xsd:integer ; sh:minCount 1 ] .';

it('shows each violation at its value, or at the node that lacks one', () => {
  const { rdfx } = filesOf(PERSON, ':ada a :Person ;\n  :age 36, "old" .\n:bob a :Person .', 'a.ttl');
  expect(rdfx('validate a.ttl --shapes shapes.ttl')).toEqual({
    status: 1,
    stdout: '',
    stderr: `a.ttl:3:12: :age of :ada: expected a valid literal of the datatype xsd:integer, found "old" (sh:datatype)
 3 |   :age 36, "old" .
   |            ^
a.ttl:4:1: :age of :bob: expected at least 1 value (sh:minCount)
 4 | :bob a :Person .
   | ^
2 errors and 0 warnings in 2 files
`,
  });
  expect(rdfx('validate - --shapes shapes.ttl', `${HEAD}:ada a :Person ; :age 36 .`)).toEqual(success(''));
});

it('gives violations as JSON, in named graphs too', () => {
  expect(check(PERSON, ':g { :é😀 a :Person } :h { :é😀 :age "old" }').findings).toMatchObject([
    {
      file: 'data.trig',
      line: 2,
      column: 36,
      at: '"old"',
      severity: 'error',
      code: 'SHAPE_VIOLATION',
      focusNode: '<http://e.org/é😀>',
      path: '<http://e.org/age>',
      value: '"old"',
      constraint: '<http://www.w3.org/ns/shacl#DatatypeConstraintComponent>',
    },
  ]);
});

it.each([
  ['a.rdf', '<e:Person xmlns:e="http://e.org/">\n <e:age>old</e:age></e:Person>', 'a.rdf:2:2: '],
  ['a.jsonld', '{ "@type": "http://e.org/Person",\n  "http://e.org/age": [1, "old"] }', 'a.jsonld:2:27: '],
  ['a.ttl', Buffer.from(`\ufeff${HEAD}[] a :Person ; :age "old" .`, 'utf16le'), ' 2 | [] a :Person ; :age "old" .\n'],
])('places a violation in %s', (name, text, expected) => {
  const { rdfx } = folderWith({ 'shapes.ttl': HEAD + PERSON, [name]: text });
  expect(rdfx(`validate ${name} --shapes shapes.ttl`).stderr).toContain(expected);
});

it.each([
  [onP('sh:maxCount 1'), ':s :p 1 , 2 .', ['2']],
  [onP('sh:uniqueLang true'), ':s :p "a"@en , "b"@de , "c"@en .', ['"c"@en']],
  [onP('sh:class :A'), ':A rdfs:subClassOf :B . :B rdfs:subClassOf :A . :b a :B . :s :p :b , :c .', [':c']],
  [onP('sh:and ( [ sh:minInclusive 1 ] [ sh:maxInclusive 2 ] )'), ':s :p 1 , 3 .', ['3']],
  [onP('sh:and ( [ sh:path :q ; sh:minCount 1 ] )'), ':s :p :a , :b . :a :q 1 .', [':b']],
  [onP('sh:or ( [ sh:datatype xsd:integer ] [ sh:nodeKind sh:IRI ] )'), ':s :p 1 , :a , "x" .', ['"x"']],
  [onP('sh:languageIn ( "en" "de-CH" )'), ':s :p "a"@en-GB , "b"@de-CH , "c"@eng .', ['"c"@eng']],
  [onP('sh:pattern "^\\\\p{Lu}"'), ':s :p "É" , "p{Lu}" .', ['"p{Lu}"']],
  [onP('sh:nodeKind sh:IRIOrLiteral'), ':s :p :a , 1 , <<( :a :b :c )>> , [] .', ['<<(', '[]']],
  [
    onP('sh:maxInclusive 9007199254740992'),
    ':s :p 9007199254740992.0 , 9007199254740993 , "1" .',
    ['9007199254740993', '"1"'],
  ],
  [
    onP('sh:maxExclusive "P9D"^^xsd:duration'),
    ':s :p "P8D"^^xsd:duration , "P10D"^^xsd:duration .',
    ['"P10D"^^xsd:duration'],
  ],
  [onP('sh:minExclusive 1'), ':s :p 1.5 , 1.0 , "NaN"^^xsd:double .', ['1.0', '"NaN"^^xsd:double']],
  [onP('sh:lessThan :q'), ':s :p 1 , 2 ; :q 2 , 3 .', ['2']],
  [onP('sh:lessThanOrEquals :q'), ':s :p "a" , "b" , "c" ; :q "b" .', ['"c"']],
  [onP('sh:minLength 2'), ':s :p "ab" , "😀" .', ['"😀"']],
  [':S sh:targetNode :s ; sh:closed true .', ':s :p 1 .', ['1']],
  [':S sh:targetObjectsOf :p ; sh:nodeKind sh:IRI .', ':s :p :a , 1 .', ['1']],
  [':S sh:targetNode :s ; sh:path ( :p :q ) ; sh:hasValue 1 ; sh:in ( 1 ) .', ':s :p [ :q 1 , 2 ] .', ['2']],
  [':S sh:targetNode :s ; sh:path [ sh:inversePath :p ] ; sh:class :A .', ':other :p :s .', [':other']],
  [':A a rdfs:Class ; sh:property [ sh:path :p ; sh:minCount 1 ] .', ':B rdfs:subClassOf :A . :b a :B .', [':b']],
])('checks %s', (shapes, data, places) => {
  expect(check(shapes, data)).toMatchObject({ status: 1, places });
});

it('checks a shared node for each that uses it, and says why it fails', () => {
  const shapes =
    ':S sh:targetSubjectsOf :p ; sh:path :p ; sh:node :T . :T sh:property [ sh:path :q ; sh:minCount 1 ] .';
  const { findings } = check(shapes, Array.from({ length: 80 }, (_, n) => `:s${n} :p :shared .`).join('\n'));
  expect(findings).toHaveLength(80);
  expect(findings[0].message).toContain('the shape :T, but for its :q expected at least 1 value');
});

it('follows shapes round cycles in the data', () => {
  const shapes = `:S sh:targetSubjectsOf :knows ;
    sh:property [ sh:path :knows ; sh:node :S ], [ sh:path :name ; sh:minCount 1 ] .`;
  const people = Array.from({ length: 20 }, (_, n) => `:p${n}`);
  const everyone = people.map((person) => `${person} :name 1 ; :knows ${people.join(', ')} .`).join('\n');
  expect(check(shapes, everyone).findings).toEqual([]);
  const { findings } = check(shapes, ':a :knows :b . :b :name 1 ; :knows :a . :c :name 1 ; :knows :b .');
  expect(new Set(findings.map(({ focusNode }) => focusNode)).size).toBe(3);
});

it("takes a shape's own message and severity", () => {
  const { rdfx } = filesOf(onP('sh:minCount 2 ; sh:severity sh:Warning ; sh:message "Zwei"@de, "Two"@en'), ':s :p 1 .');
  const warned = { status: 0, stderr: expect.stringContaining('2:1: warning: :p of :s: Two (sh:minCount)') };
  expect(rdfx('validate data.trig --shapes shapes.ttl')).toMatchObject(warned);
  expect(rdfx('validate data.trig --shapes shapes.ttl --strict').status).toBe(1);
});

describe('what the engine would pass over', () => {
  it.each([
    [onP('sh:sparql [ sh:select "SELECT $this {}" ; sh:prefixes : ]'), 'sh:sparql'],
    [':S sh:targetNode :s ; sh:target [ a sh:SPARQLTarget ; sh:select "…" ] ; sh:nodeKind sh:IRI .', 'sh:target'],
    [`${onP(':own 1')} :C a sh:ConstraintComponent ; sh:parameter [ sh:path :own ] .`, 'sh:parameter'],
    [':S sh:targetNode :s ; sh:property [ sh:path "p" ; sh:minCount 1 ] .', 'sh:path'],
    [':S sh:targetNode :s ; sh:property [ sh:path [ sh:inversePath 1 ] ; sh:minCount 1 ] .', 'sh:inversePath'],
    [onP('sh:minCont 1'), 'sh:minCont'],
    [onP('sh:uniqueLang "true"'), 'sh:uniqueLang'],
    [onP('sh:and :notAList'), 'sh:and'],
    [onP('sh:node :Nowhere'), 'sh:node'],
    [onP('sh:qualifiedMinCount 1'), 'sh:qualifiedMinCount'],
    [onP('sh:pattern "[a-z-[aeiou]]"'), 'sh:pattern'],
    [':S sh:targetNode :s ; sh:property [ sh:nodeKind sh:IRI ] .', 'sh:property'],
    [`${onP('sh:minCount 1')} : owl:imports <urn:more> .`, 'owl:imports'],
  ])('is reported: %s', (shapes, at) => {
    expect(check(shapes, ':s :p 1 .')).toMatchObject({
      status: 1,
      findings: [{ file: 'shapes.ttl', code: 'UNSUPPORTED_SHAPE', at }],
    });
  });

  it('does not keep the rest from being checked', () => {
    expect(check(onP('sh:sparql [] ; sh:maxCount 0'), ':s :p 1 .').places).toEqual(['sh:sparql', '1']);
  });

  it('is no fault in a shape that is turned off', () => {
    expect(check(onP('sh:sparql [ sh:select "…" ] ; sh:deactivated true'), ':s :p 1 .').findings).toEqual([]);
  });
});

it('takes imported shapes from another --shapes', () => {
  const { rdfx } = folderWith({
    'a.ttl': `${HEAD} : owl:imports <urn:more> . ${onP('sh:node :T')}`,
    'b.ttl': `${HEAD} <urn:more> a owl:Ontology . :T sh:maxInclusive 1 .`,
  });
  expect(rdfx('validate - --shapes a.ttl --shapes b.ttl', `${HEAD}:s :p 1, 2 .`).stderr).toMatch(/^<stdin>:2:10: /);
});

it('never passes when it could not check', () => {
  expect(check(':S sh:targetNode', ':s :p 1 .')).toMatchObject({ status: 1, findings: [{ file: 'shapes.ttl' }] });
  expect(check(PERSON, ':s a :Person ; :age .')).toMatchObject({ status: 1, findings: [{ code: 'UNEXPECTED_TOKEN' }] });
  expect(check(':a :b :c .', ':s :p 1 .').findings).toMatchObject([{ severity: 'warning', code: 'NO_TARGET' }]);
  expect(filesOf('', '').rdfx('validate data.trig --shapes missing.ttl').status).toBe(2);
});
