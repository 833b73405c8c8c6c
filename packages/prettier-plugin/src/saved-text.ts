interface Files {
  statSync(path: string): { isFile(): boolean };
  readFileSync(path: string, encoding: 'utf8'): string;
}

/** The one use of Node in a library of rdfx. It is looked for and not imported, since Prettier also runs in browsers. */
declare const process: { getBuiltinModule?(name: 'fs'): Files } | undefined;

/** The text of the file that is being formatted, as it was last saved; `''` where there is none to read. */
export function savedText(path: string | undefined): string {
  const files = typeof process === 'undefined' ? undefined : process.getBuiltinModule?.('fs');
  if (!files || !path) return '';
  try {
    // The name of a pipe or a device is not to be read a second time.
    return files.statSync(path).isFile() ? files.readFileSync(path, 'utf8') : '';
  } catch {
    // Text on standard input may go by the name of a file that does not exist.
    return '';
  }
}
