import type { IRI } from '@rdfx/iri';
import { merge, type PrefixMap, prefixMap } from '@rdfx/prefixmap';

/** What a graph or dataset is written with. */
export interface Settings {
  readonly prefixes: PrefixMap;
  readonly base: IRI | undefined;
}

/** The prefixes of all, where the first to bind a prefix wins, and the first base. */
export function settingsOf(sources: readonly Settings[]): Settings {
  const [first = prefixMap(), ...others] = new Set(sources.map(({ prefixes }) => prefixes));
  return {
    prefixes: others.reduce((all, prefixes) => merge(all, prefixes, (_, own) => own), first),
    base: sources.find(({ base }) => base)?.base,
  };
}
