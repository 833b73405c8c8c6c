/** Whether more of the start is needed to tell a byte-order mark, or another format. */
export function isUndecided(head: string): boolean {
  return /^\ufeff?(?:\ufffd|\s*<(?:[?!hr][^>]*)?|[\s[{]*)$/i.test(head);
}

/** The format that a document seems to be in, by its start, if that is one that rdfx does not read. */
export function otherFormat(head: string): string | undefined {
  if (/^\s*<(?:!doctype\s+)?html[\s>]/i.test(head)) return 'HTML';
  if (/^\s*<(?:\?xml|![-D]|rdf:RDF\s)/.test(head)) return 'RDF/XML';
  return /^[\s[]*\{\s*"/.test(head) ? 'JSON-LD' : undefined;
}
