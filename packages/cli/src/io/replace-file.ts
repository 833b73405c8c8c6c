import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { codeOf } from '../failure.js';
import { announceTemporary } from '../memory/supervised.js';
import { say } from '../terminal/report.js';
import { plural } from '../terminal/style.js';
import type { Chunks } from './lookahead.js';
import { followLinks } from './paths.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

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

/**
 * Writes a temporary file beside the real one, and renames it once it is complete and on disk. After an error or a
 * signal the old file is as it was, and the temporary one is gone. `old` is the `stat` of the path, which has also
 * shown that its links do not loop.
 */
export async function replaceFile(path: string, old: fs.Stats | undefined, chunks: Chunks): Promise<void> {
  const target = followLinks(path);
  // Renaming would get round a file's being read-only.
  if (old) fs.accessSync(target, fs.constants.W_OK);
  const temporary = join(dirname(target), `.rdfx-${randomBytes(6).toString('hex')}.tmp`);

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
    const descriptor = fs.openSync(temporary, 'wx', old ? 0o600 : 0o666);
    if (old) copyOwnership(descriptor, old);
    await pipeline(chunks, fs.createWriteStream(temporary, { fd: descriptor, flush: true }));
    // Lets a Ctrl-C through that came while the last of the work kept the process busy.
    await setImmediate();
    fs.renameSync(temporary, target);
  } finally {
    cleanUp();
  }
  if (old && old.nlink > 1)
    say(
      `rdfx: warning: ${path} was replaced, and the old text stays under ${plural(old.nlink - 1, 'other hard link')}`,
    );
}
