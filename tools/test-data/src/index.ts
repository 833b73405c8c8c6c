import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** The folders of outside data that tests can use. */
export type SharedFolder = 'w3c' | 'cases' | 'corpus';

/**
 * The path of a folder of outside data. Without `RDFX_SHARED` it says how to get the data and gives `undefined`, so
 * that the caller skips. With it, missing data is an error: a run that was meant to be complete must not pass by skipping.
 */
export function sharedFolder(name: SharedFolder): string | undefined {
  const root = process.env['RDFX_SHARED'];
  if (!root) {
    process.stderr.write(
      `Skipping what needs the "${name}" data: set RDFX_SHARED to the absolute path of a folder that holds ${name}/ ` +
        '(see "Outside data" in CONTRIBUTING.md).\n',
    );
    return undefined;
  }
  const path = resolve(root, name);
  if (!existsSync(path)) throw new Error(`RDFX_SHARED is set, but ${path} does not exist.`);
  return path;
}
