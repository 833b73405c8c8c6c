import { lstatSync, readlinkSync, realpathSync, type Stats } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';

// `join` and `resolve` take `link/..` for the folder that holds the link, and the system for the parent of its target.
// So a path with `..` in it is never normalized, only handed to the system.

function goesUp(path: string): boolean {
  return path.split(/[\\/]/).includes('..');
}

function inRealFolder(path: string): string {
  return join(realpathSync.native(dirname(path)), basename(path));
}

export function pathIn(folder: string, name: string): string {
  if (!goesUp(folder)) return join(folder, name);
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** The absolute path of a file that exists. */
export function absolutePath(path: string): string {
  return goesUp(path) ? inRealFolder(path) : resolve(path);
}

/** The file that a path leads to, even through a link whose target does not exist yet. The links must not loop. */
export function followLinks(path: string): string {
  for (;;) {
    const real = inRealFolder(path);
    if (!lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()) return real;
    const target = readlinkSync(real);
    path = isAbsolute(target) ? target : dirname(real) + sep + target;
  }
}

/** Whether both are one regular file, under whatever names. */
export function isSameFile(a: Stats | undefined, b: Stats | undefined): boolean {
  return a !== undefined && a.isFile() && a.ino === b?.ino && a.dev === b.dev;
}
