import { readdirSync } from 'node:fs';
import { ioFailure, usageFailure } from '../failure.js';
import { reportFailure, say } from '../terminal/report.js';
import { plural } from '../terminal/style.js';
import { extensionOf, foreignFormatOfExtension, formatOfExtension, isForeign, type Syntax } from './formats.js';
import { Input, type InputFlags, orStandardInput } from './input.js';
import { pathIn } from './paths.js';
import { statsOf } from './raw-bytes.js';

/** Says whether a command reads a file that was found in a folder. */
type Wanted = (syntax: Syntax) => boolean;

/** Most files with these extensions are not RDF. */
const GENERAL_EXTENSIONS = ['xml', 'json'];

function syntaxOfName(path: string): Syntax | undefined {
  const extension = extensionOf(path);
  if (GENERAL_EXTENSIONS.includes(extension)) return undefined;
  return formatOfExtension(extension) ?? foreignFormatOfExtension(extension);
}

/** The files below a folder whose names say that they hold RDF. Links to folders may form a loop, and are left out. */
export function rdfFilesIn(folder: string): { path: string; syntax: Syntax }[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    const path = pathIn(folder, entry.name);
    if (entry.isDirectory()) return rdfFilesIn(path);
    const syntax = syntaxOfName(path);
    return syntax ? [{ path, syntax }] : [];
  });
}

/** RDF/XML and JSON-LD beside Turtle are often made from it, or need flags of their own, so they have to be asked for. */
function chosenIn(folder: string, { from }: InputFlags, isWanted: Wanted): string[] {
  const found = rdfFilesIn(folder).filter(({ syntax }) => isWanted(syntax));
  if (isForeign(from)) return found.filter(({ syntax }) => syntax === from).map(({ path }) => path);
  const own = found.filter(({ syntax }) => !isForeign(syntax));
  if (own.length && own.length < found.length) {
    const left = plural(found.length - own.length, 'file');
    say(`rdfx: ${folder}: left out ${left} of RDF/XML or JSON-LD; name them, or add --from rdfxml or --from jsonld`);
  }
  return (own.length ? own : found).map(({ path }) => path);
}

function expand(path: string, flags: InputFlags, isWanted: Wanted): string[] {
  try {
    if (path === '-' || !statsOf(path).isDirectory()) return [path];
    const files = chosenIn(path, flags, isWanted);
    if (!files.length) throw usageFailure(`${path} holds no file that this command reads`);
    return files;
  } catch (error) {
    throw ioFailure(`read ${path}`, error);
  }
}

/** Does `work` for each file named or found in a named folder. One that fails does not stop the others. */
export async function forEachInput(
  paths: readonly string[],
  flags: InputFlags,
  isWanted: Wanted,
  work: (input: Input) => Promise<void>,
  onFailure: (error: unknown, path: string) => void = reportFailure,
): Promise<void> {
  const files = orStandardInput(paths).flatMap((path) => {
    try {
      return expand(path, flags, isWanted);
    } catch (error) {
      onFailure(error, path);
      return [];
    }
  });
  for (const file of new Set(files)) {
    try {
      await work(new Input(file, flags));
    } catch (error) {
      onFailure(error, file);
    }
  }
}
