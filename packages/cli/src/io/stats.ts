import { fstatSync, type Stats, statSync } from 'node:fs';

/**
 * Node's module loader looks at the last `stat` of the whole process, and after that of a pipe or socket stops following
 * links, so that packages installed by pnpm are not found. One more `stat`, of a plain file, puts that right.
 */
function settled<Result extends Stats | undefined>(stats: Result): Result {
  if (stats?.isFIFO() || stats?.isSocket()) statSync(process.execPath, { throwIfNoEntry: false });
  return stats;
}

/** Of a path or an open descriptor. */
export function statsAt(place: string | number): Stats {
  return settled(typeof place === 'number' ? fstatSync(place) : statSync(place));
}

export function statsIfAny(path: string): Stats | undefined {
  return settled(statSync(path, { throwIfNoEntry: false }));
}
