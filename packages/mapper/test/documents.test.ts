import * as M from '@rdfx/mapper';
import { readDocument, rewrite } from '@rdfx/turtle';
import { expect, it } from 'vitest';
import { EX, HEAD } from './fixtures.js';

const TEXT = `${HEAD}
# A comment that stays.
:ada a :Person ;
  :name "Ada"@en, "Ада"@ru ;
  :born "01815"^^xsd:int ; # so does this one
  :height 1.650 ;
  :likes ( "maths" "poetry" ) ;
  :home [
    :city "London" ;
    :unmapped true
  ] .
`;

const Person = M.shape(
  {
    name: M.localized(EX.name),
    born: M.one(EX.born, M.integer),
    height: M.one(EX.height, M.number),
    likes: M.ordered(EX.likes, M.string),
    home: M.one(EX.home, M.shape({ city: M.one(EX.city, M.string) })),
  },
  { type: EX.Person },
);

it.each([
  [({ name }) => ({ name: { ...name, en: 'Augusta' } }), '"Ada"@en', '"Augusta"@en'],
  [() => ({ born: 1816 }), '"01815"', '"1816"'],
  [() => ({ height: 1.7 }), '1.650', '1.7'],
  [() => ({ likes: ['maths', 'horses'] }), '"poetry"', '"horses"'],
  [() => ({ likes: ['poetry', 'maths'] }), '"maths" "poetry"', '"poetry" "maths"'],
  [({ home }) => ({ home: { ...home, city: 'Surrey' } }), '"London"', '"Surrey"'],
])('one changed field changes one line of a document, case %#', (change, before, after) => {
  const document = readDocument(TEXT);
  const ada = M.decode(document.graph, EX.ada, Person);
  const saved = rewrite(document, M.encode(document.graph, Person, { ...ada, ...change(ada) }));
  expect(saved.text).toBe(TEXT.replace(before, after));
});
