/**
 * A language tag in the case that RFC 5646 recommends in section 2.1.1: `en-GB`, `zh-Hant`. Subtags after one of a single
 * character are extensions, and stay in lower case.
 */
export function conventionalCase(tag: string): string {
  let isExtension = false;
  const subtags = tag
    .toLowerCase()
    .split('-')
    .map((subtag, index) => {
      isExtension ||= subtag.length === 1;
      if (index === 0 || isExtension) return subtag;
      if (subtag.length === 2) return subtag.toUpperCase();
      return subtag.length === 4 ? subtag[0].toUpperCase() + subtag.slice(1) : subtag;
    });
  return subtags.join('-');
}
