import type { Parser, ParserOptions, Printer, SupportLanguage, SupportOptions } from 'prettier';
import { format, type Syntax } from './format.js';
import { withLineEnds } from './line-ends.js';
import { checkEncoding, savedText } from './saved-text.js';

/** `reformat` does all the layout, so the tree that Prettier gets is one node that holds the result. */
interface Root {
  readonly text: string;
  readonly end: number;
}

const AST_FORMAT = 'rdfx';
const LINE_ENDS = { auto: '\n', lf: '\n', crlf: '\r\n', cr: '\r' };

function parse(text: string, syntax: Syntax, settings: ParserOptions): Root {
  checkEncoding(text, settings.filepath);
  const formatted = format(text, syntax, settings);
  // In a block of Markdown, the line ends are that document's.
  if (settings.parentParser) return { text: formatted.trimEnd(), end: text.length };
  const lineEnd = LINE_ENDS[settings.endOfLine];
  // Prettier would put its line end into long strings too. With LF it leaves the text as it gets it.
  settings.endOfLine = 'lf';
  return { text: withLineEnds(formatted, syntax, lineEnd, () => savedText(settings.filepath)), end: text.length };
}

function parserFor(syntax: Syntax): Parser {
  return {
    astFormat: AST_FORMAT,
    parse: (text, settings) => parse(text, syntax, settings),
    locStart: () => 0,
    locEnd: (root: Root) => root.end,
  };
}

/** Turtle for `.ttl` files, and TriG for `.trig` files. */
export const languages: SupportLanguage[] = [
  { name: 'Turtle', parsers: ['turtle'], extensions: ['.ttl'], vscodeLanguageIds: ['turtle'] },
  { name: 'TriG', parsers: ['trig'], extensions: ['.trig'], vscodeLanguageIds: ['trig'] },
];

/** The parsers `turtle` and `trig`. */
export const parsers: Record<'turtle' | 'trig', Parser> = {
  turtle: /* @__PURE__ */ parserFor('turtle'),
  trig: /* @__PURE__ */ parserFor('trig'),
};

/** The printer of both parsers. */
export const printers: Record<string, Printer> = {
  [AST_FORMAT]: { print: ({ node }: { node: Root }) => node.text },
};

/** The one option that Prettier lacks: `turtleTrailingSemicolon`. */
export const options: SupportOptions = {
  turtleTrailingSemicolon: {
    type: 'boolean',
    category: 'Turtle',
    default: false,
    description: 'End the last predicate of a statement or block of several lines with a semicolon too.',
  },
};
