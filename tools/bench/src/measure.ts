/** The bytes in use after collecting garbage, those of typed arrays included. The process needs `--expose-gc`. */
export function liveBytes(): number {
  if (!globalThis.gc) throw new Error('Run with --expose-gc');
  for (let round = 0; round < 3; round++) globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Prints a worker's result for its parent. */
export function answer(result: Record<string, number>): void {
  console.log(JSON.stringify(result));
}

export function millisecondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}
