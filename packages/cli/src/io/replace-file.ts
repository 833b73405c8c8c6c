import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf } from '../failure.js';
import { announceTemporary } from '../memory/supervised.js';
import { warn } from '../terminal/say.js';
import { plural } from '../terminal/style.js';
import type { Chunks } from './lookahead.js';
import { followLinks } from './paths.js';
import { letSignalsThrough, SIGNALS } from './signals.js';

function copyOwnership(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  // Only root can give a file away, but anyone can keep a group that they are in.
  for (const owner of [uid, -1]) {
    try {
      fs.fchownSync(descriptor, owner, gid);
      break;
    } catch (error) {
      if (!['EPERM', 'EINVAL', 'ENOTSUP'].includes(codeOf(error))) throw error;
    }
  }
  fs.fchmodSync(descriptor, mode & 0o7777);
}

async function writeNew(path: string, old: fs.Stats | undefined, chunks: Chunks): Promise<void> {
  const descriptor = fs.openSync(path, 'wx', old ? 0o600 : 0o666);
  try {
    if (old) copyOwnership(descriptor, old);
    for await (const chunk of chunks) {
      fs.writeFileSync(descriptor, chunk);
      await letSignalsThrough();
    }
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * Writes a temporary file beside the real one, and renames it once it is complete and on disk. After an error or a
 * signal the old file is as it was, and the temporary one is gone. `old` is the `stat` of the path, which has also
 * shown that its links do not loop.
 */
export async function replaceFile(path: string, old: fs.Stats | undefined, chunks: Chunks): Promise<void> {
  const target = followLinks(path);
  // Renaming would get round a file's being read-only.
  if (old) fs.accessSync(target, fs.constants.W_OK);
  const temporary = join(dirname(target), `.rdfx-${Math.random().toString(36).slice(2)}.tmp`);

  const cleanUp = (): void => {
    for (const signal of SIGNALS) process.off(signal, onSignal);
    process.off('exit', cleanUp);
    fs.rmSync(temporary, { force: true });
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, onSignal);
  process.on('exit', cleanUp);
  announceTemporary(temporary);
  try {
    await writeNew(temporary, old, chunks);
    // A Ctrl-C may have come while the last of the work kept the process busy.
    await letSignalsThrough();
    fs.renameSync(temporary, target);
  } finally {
    cleanUp();
  }
  if (old && old.nlink > 1)
    warn(`${path} was replaced, and the old text stays under ${plural(old.nlink - 1, 'other hard link')}`);
}
