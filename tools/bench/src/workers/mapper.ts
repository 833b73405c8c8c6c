// All units of QUDT as plain objects: node mapper.js <rdfx|ldo> <path>
import { readFileSync } from 'node:fs';
import { createDataset } from '@ldo/dataset';
import { jsonldDatasetProxy } from '@ldo/jsonld-dataset-proxy';
import { decodeAll, type Infer, many, number, one, optional, ref, shape, string } from '@rdfx/mapper';
import { RDF } from '@rdfx/term';
import { readGraph } from '@rdfx/turtle';
import { DataFactory, Parser } from 'n3';
import { answer, median, millisecondsOf } from '../measure.js';

const QUDT = 'http://qudt.org/schema/qudt/';

const Factor = shape({ exponent: one(`${QUDT}exponent`, number), unit: one(`${QUDT}hasUnit`, ref) });
const Unit = shape(
  {
    symbols: many(`${QUDT}symbol`, string),
    codes: many(`${QUDT}uneceCommonCode`, string),
    multiplier: optional(`${QUDT}conversionMultiplier`, number),
    dimension: optional(`${QUDT}hasDimensionVector`, ref),
    systems: many(`${QUDT}applicableSystem`, ref),
    factors: many(`${QUDT}hasFactorUnit`, Factor),
  },
  { type: `${QUDT}Unit` },
);
type Units = Infer<typeof Unit>[];

/** The same shape, as LDO's code generator would give it. */
const CONTEXT = {
  symbols: { '@id': `${QUDT}symbol`, '@isCollection': true },
  codes: { '@id': `${QUDT}uneceCommonCode`, '@isCollection': true },
  multiplier: { '@id': `${QUDT}conversionMultiplier` },
  dimension: { '@id': `${QUDT}hasDimensionVector`, '@type': '@id' },
  systems: { '@id': `${QUDT}applicableSystem`, '@type': '@id', '@isCollection': true },
  factors: { '@id': `${QUDT}hasFactorUnit`, '@type': '@id', '@isCollection': true },
  exponent: { '@id': `${QUDT}exponent` },
  unit: { '@id': `${QUDT}hasUnit`, '@type': '@id' },
};
type Linked<Fields = unknown> = { '@id': string } & Fields;
type LdoUnit = Linked<{
  symbols: Iterable<string>;
  codes: Iterable<string>;
  multiplier: number | undefined;
  dimension: Linked | undefined;
  systems: Iterable<Linked>;
  factors: Iterable<Linked<{ exponent: number; unit: Linked }>>;
}>;

function throughLdo(text: string): () => Units {
  const dataset = createDataset(new Parser().parse(text));
  return () => {
    const units = jsonldDatasetProxy(dataset, CONTEXT).matchSubject<LdoUnit>(
      DataFactory.namedNode(RDF.type.value),
      DataFactory.namedNode(`${QUDT}Unit`),
    );
    return Array.from(units, (unit) => {
      const { multiplier, dimension } = unit;
      return {
        id: unit['@id'],
        symbols: [...unit.symbols],
        codes: [...unit.codes],
        ...(multiplier === undefined ? {} : { multiplier }),
        ...(dimension && { dimension: dimension['@id'] }),
        systems: Array.from(unit.systems, (system) => system['@id']),
        factors: Array.from(unit.factors, (it) => ({ id: it['@id'], exponent: it.exponent, unit: it.unit['@id'] })),
      };
    });
  };
}

function throughMapper(text: string): () => Units {
  const graph = readGraph(text);
  return () => decodeAll(graph, Unit);
}

function valueCount(units: Units): number {
  const values = units.flatMap((unit) => Object.values(unit).flat());
  return values.length;
}

const [library, path] = process.argv.slice(2);
const decodeUnits = (library === 'ldo' ? throughLdo : throughMapper)(readFileSync(path, 'utf8'));
let units: Units = [];
const [first, ...later] = Array.from({ length: 4 }, () => millisecondsOf(() => (units = decodeUnits())));
answer({ count: valueCount(units), units: units.length, first, later: median(later) });
