/** A small seeded generator (Park and Miller), so that generated data is the same on every run. */
function randomBelow(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => (state = (state * 48271) % 2147483647) % limit;
}

const HEADER = `@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix ex: <http://example.org/vocabulary/> .
`;

export type Style = 'vocabulary' | 'measurements' | 'nested';

/** About a megabyte of Turtle, shaped like one of the corpus files. */
export function generate(style: Style): string {
  const below = randomBelow(20_261);
  const word = (): string => Array.from({ length: 3 + below(7) }, () => String.fromCharCode(97 + below(26))).join('');
  const sentence = (): string => Array.from({ length: 4 + below(20) }, word).join(' ');
  const statements: Record<Style, (index: number) => string> = {
    vocabulary: (index) =>
      `ex:Term${index} a rdfs:Class ;\n    rdfs:label "${word()}" ;\n    rdfs:comment "${sentence()}" ;\n` +
      `    rdfs:subClassOf ex:Term${below(index + 1)}, ex:Term${below(50)} .`,
    measurements: (index) =>
      `ex:unit${index} a ex:Unit ;\n  ex:factor ${below(1000)}.${below(1000)} ;\n  ex:symbol "${word()}·m³" ;\n` +
      `  ex:code "${word()}"^^ex:Code ;\n  ex:kind ex:kind${below(300)} ;\n  rdfs:label "${word()}"@en, "${word()}"@de .`,
    nested: (index) =>
      `ex:test${index} ex:assertion [\n    a ex:Assertion ;\n    ex:by <http://example.org/tool/${below(20)}> ;\n` +
      `    ex:result [ a ex:Result ; ex:outcome ex:passed ]\n  ] .`,
  };
  let text = HEADER;
  for (let index = 0; text.length < 1e6; index++) text += `\n${statements[style](index)}\n`;
  return text;
}
