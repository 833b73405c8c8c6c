interface Files {
  statSync(path: string): { isFile(): boolean };
  readFileSync(path: string): Uint8Array;
}

/** The one use of Node in a library of rdfx. It is looked for and not imported, since Prettier also runs in browsers. */
declare const process: { getBuiltinModule?(name: 'fs'): Files } | undefined;

/** The file that is being formatted, as it was last saved, if there is one to read. */
function savedBytes(path: string | undefined): Uint8Array | undefined {
  const files = typeof process === 'undefined' ? undefined : process.getBuiltinModule?.('fs');
  if (!files || !path) return undefined;
  try {
    // The name of a pipe or a device is not to be read a second time.
    return files.statSync(path).isFile() ? files.readFileSync(path) : undefined;
  } catch {
    // Text on standard input may go by the name of a file that does not exist.
    return undefined;
  }
}

/** The text of that file; `''` where there is none. */
export function savedText(path: string | undefined): string {
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(savedBytes(path));
}

/** Prettier reads every file as UTF-8, and would save U+FFFD in place of each byte that is not. */
export function checkEncoding(text: string, path: string | undefined): void {
  if (!text.includes('\ufffd')) return;
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(savedBytes(path));
  } catch {
    throw new Error('This file is not UTF-8. Convert it first, as with: rdfx fmt --write --encoding windows-1252 FILE');
  }
}
