// The main job, as a user's program and as input for the command.
export const MESSY = '@prefix : <http://e.org/> . :s :p _:x . _:x :q "é🌲" .';
export const PRETTY = '@prefix : <http://e.org/> .\n\n:s :p [ :q "é🌲" ] .\n';
export const FORMATTED = '@prefix : <http://e.org/> .\n:s :p _:x .\n_:x :q "é🌲" .\n';
export const EDITED = '<urn:s> <urn:name> "Ada" . # kept\nAda true';

/** A module that is both JavaScript and TypeScript. `scope` is `@rdfx` or `rdfx`, and it exports `PRETTY` as `result`. */
export function mainJob(scope) {
  return `
    import { namespace } from '${scope}/iri';
    import { put } from '${scope}/description';
    import { update } from '${scope}/graph';
    import { readGraph, write } from '${scope}/turtle';
    const EX = namespace('http://e.org/');
    const before = readGraph(${JSON.stringify(`${MESSY} :s :old 1 .`)});
    export const result = write(update(before, EX.s, (s) => put(s, EX.old, [])));
  `;
}

/** As `mainJob`, through the packages that find, map and save a change. It exports `EDITED` as `result`. */
export function editingJob(scope) {
  return `
    import { decode, encode, one, shape, string } from '${scope}/mapper';
    import { toSparqlUpdate } from '${scope}/patch';
    import { query, variables } from '${scope}/query';
    import { readDocument, rewrite } from '${scope}/turtle';
    const Person = shape({ name: one('urn:name', string) });
    const before = readDocument('<urn:s> <urn:name> "A." . # kept');
    const after = rewrite(before, encode(before.graph, Person, { ...decode(before.graph, 'urn:s', Person), name: 'Ada' }));
    const names = [...query(after.graph, [['urn:s', 'urn:name', variables('name').name]])].map((row) => row.name.value);
    export const result = after.text + '\\n' + names.join() + ' ' + toSparqlUpdate(before.graph, after.graph).includes('"Ada"');
  `;
}
