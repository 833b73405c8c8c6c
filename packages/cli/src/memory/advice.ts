import { codeOf, messageOf } from '../failure.js';

let commandAdvice: string | undefined;

/** Sets what the running command's user can do about data that does not fit. */
export function setAdvice(advice: string | undefined): void {
  commandAdvice = advice;
}

/** Whether a string, array, map or buffer has outgrown what JavaScript allows, which more heap does not cure. */
export function isEngineLimit(error: unknown): boolean {
  return (
    ['ERR_STRING_TOO_LONG', 'ERR_BUFFER_TOO_LARGE'].includes(codeOf(error)) ||
    (error instanceof RangeError &&
      /^Invalid (?:string|(?:typed )?array) length|maximum size exceeded$|allocation failed$/.test(messageOf(error)))
  );
}

export function tooLargeMessage(): string {
  return `the data is too large to hold in memory: ${commandAdvice ?? 'split the input'}`;
}

export function outOfHeapMessage(heapBytes: number): string {
  const megabytes = 2 ** Math.ceil(Math.log2((2 * heapBytes) / 2 ** 20));
  const raise = `give Node more, as with NODE_OPTIONS=--max-old-space-size=${megabytes}`;
  return `out of memory: ${commandAdvice ? `${commandAdvice}; or ${raise}` : raise}`;
}
