import { toSparqlUpdate } from '@rdfx/patch';
import { codeOf, EXIT_TROUBLE, Failure, messageOf } from '../failure.js';
import type { Input } from '../io/input.js';
import { loadInputs } from '../loading.js';
import { warn } from '../terminal/report.js';

/** The SPARQL update from one file to another, or `undefined` if they hold the same. */
export async function sparqlUpdate(
  older: Input,
  newer: Input,
  base: string | undefined,
): Promise<string[] | undefined> {
  const before = await loadInputs([older], () => ({ base, blankNodePrefix: 'a' }));
  const after = await loadInputs([newer], () => ({ base, blankNodePrefix: 'b' }));
  let update: string;
  try {
    update = toSparqlUpdate(before, after);
  } catch (error) {
    // With 1, a script would take the empty output for the update.
    throw codeOf(error) === 'AMBIGUOUS_PATCH' ? new Failure(EXIT_TROUBLE, messageOf(error)) : error;
  }
  if (older.flags.base === undefined && update.includes('<file:'))
    warn("the update names local files, which a server does not know: give the document's URL with --base");
  return update ? [update] : undefined;
}
