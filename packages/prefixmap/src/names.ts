// The name rules of Turtle: https://www.w3.org/TR/rdf12-turtle/#sec-grammar-grammar
// Each check searches for a character that is out of place, so a name of any length costs no backtracking.

const PN_CHARS_BASE =
  'A-Za-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c\u200d\u2070-\u218f\u2c00-\u2fef' +
  '\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}';
const NOT_AT_START = '\xb7\u0300-\u036f\u203f\u2040';

const BAD_LABEL = /* @__PURE__ */ new RegExp(
  `[^${PN_CHARS_BASE}${NOT_AT_START}\\w.-]|^[${NOT_AT_START}.-]|\\.$|^$`,
  'u',
);

/** Whether `label` can follow `_:`, by Turtle's `BLANK_NODE_LABEL`. */
export function isValidBlankNodeLabel(label: string): boolean {
  return !BAD_LABEL.test(label);
}

/** Whether `prefix` is empty or matches Turtle's `PN_PREFIX`. */
export function isValidPrefix(prefix: string): boolean {
  return prefix === '' || (isValidBlankNodeLabel(prefix) && !/^[\d_]/.test(prefix));
}

/** Whether `name` is empty or matches Turtle's `PN_LOCAL`, backslash escapes included. */
export function isValidLocalName(name: string): boolean {
  // PN_LOCAL is the rule for labels, with colons and PLX allowed wherever a letter is.
  return name === '' || isValidBlankNodeLabel(name.replace(/:|%[\da-f]{2}|\\[_~.!$&'()*+,;=/?#@%-]/gi, 'a'));
}

/** Whether `text` can stand between `<` and `>`, by Turtle's `IRIREF`. No escape makes the other characters legal. */
export function isValidIriRef(text: string): boolean {
  return !/[\0- <>"{}|^`\\\p{Cs}]/u.test(text);
}
