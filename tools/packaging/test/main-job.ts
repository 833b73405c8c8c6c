// The main job, as a user's program and as input for the command.
export const MESSY = '@prefix : <http://e.org/> . :s :p _:x . _:x :q "é🌲" .';
export const PRETTY = '@prefix : <http://e.org/> .\n\n:s :p [ :q "é🌲" ] .\n';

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
