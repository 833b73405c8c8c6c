import { namespace } from '@rdfx/iri';
import { readGraph } from '@rdfx/turtle';

export const EX = namespace('http://e.org/');
export const HEAD = `@prefix : <http://e.org/> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
`;

export const ttl = (body) => readGraph(HEAD + body);

/** The problems that `work` throws, each as `resource field`. */
export function problemsOf(work) {
  try {
    work();
  } catch (error) {
    if (error.code !== 'INVALID_DATA') throw error;
    return error.problems.map(({ resource, field }) => `${resource.replace('http://e.org/', ':')} ${field}`);
  }
  return [];
}
