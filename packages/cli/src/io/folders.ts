import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Format } from '@rdfx/turtle';
import { ioFailure, usageFailure } from '../failure.js';
import { reportFailure } from '../terminal/report.js';
import { extensionOf, formatOfExtension } from './formats.js';
import { Input, type InputFlags, orStandardInput } from './input.js';

type Wanted = (format: Format) => boolean;

/** Links to folders are not followed, as they may form a loop. */
function filesIn(folder: string, isWanted: Wanted): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return filesIn(path, isWanted);
    const format = formatOfExtension(extensionOf(path));
    return format && isWanted(format) ? [path] : [];
  });
}

function expand(path: string, isWanted: Wanted): string[] {
  try {
    if (path === '-' || !statSync(path).isDirectory()) return [path];
    const files = filesIn(path, isWanted);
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
      return expand(path, isWanted);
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
