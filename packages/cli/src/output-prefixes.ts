import { commonPrefixes, merge, type PrefixMap, type PrefixMapInit } from '@rdfx/prefixmap';

/** The user's prefixes, then the document's, or by default the common ones if it has none. */
export function outputPrefixes(given: PrefixMapInit, declared: PrefixMap, usesCommon = !declared.size): PrefixMap {
  return merge(given, usesCommon ? commonPrefixes : declared, (_, own) => own);
}
