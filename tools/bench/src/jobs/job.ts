import type { DataFile, Source } from '../data.js';

export interface Setting {
  readonly sources: readonly Source[];
  /** The sources, each scaled past 10 MB. */
  readonly files: readonly DataFile[];
  readonly folder: string;
  readonly rounds: number;
}

/** Measures one thing, and prints its tables. */
export type Job = (setting: Setting) => unknown;
