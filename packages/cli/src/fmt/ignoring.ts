import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import ignore from 'ignore';
import { ioFailure } from '../failure.js';
import { markedEncoding } from '../io/encodings.js';
import { absolutePath } from '../io/paths.js';

type Rule = (path: string) => boolean;

function ruleOf(file: string): Rule {
  try {
    const bytes = readFileSync(file);
    const patterns = ignore({ ignoreCase: false }).add(new TextDecoder(markedEncoding(bytes)).decode(bytes));
    const folder = dirname(absolutePath(file));
    return (path) => {
      const below = relative(folder, absolutePath(path));
      const isOutside = isAbsolute(below) || below.split(sep)[0] === '..';
      return !isOutside && patterns.ignores(below);
    };
  } catch (error) {
    throw ioFailure(`read ${file}`, error);
  }
}

/** Says whether one of these files excludes a path. Each is read as a `.gitignore`, relative to its own folder. */
export function ignoredBy(files: readonly string[]): Rule {
  const rules = files.map(ruleOf);
  return (path) => path !== '-' && rules.some((rule) => rule(path));
}
