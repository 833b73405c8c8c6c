/** The regular expression of `sh:pattern` and `sh:flags`. It throws for one that JavaScript cannot match as XPath does. */
export function compilePattern(pattern: string, flags = ''): RegExp {
  if (/[^ims]/.test(flags)) throw new Error(`the flags "${flags}" are not all among i, m and s`);
  // JavaScript would read these parts of XPath as something else.
  const plain = pattern.replace(/\\[^icIC]/gs, '_');
  if (/\\[icIC]/.test(plain) || /\[[^\]]*-\[/.test(plain))
    throw new Error('it has \\i, \\c or a subtraction of classes');
  try {
    return new RegExp(pattern, `${flags}u`);
  } catch (error) {
    // XPath allows escapes such as `\-` that the Unicode mode refuses. Only `\p{…}` needs that mode.
    if (/\\p\{/i.test(pattern)) throw error;
    return new RegExp(pattern, flags);
  }
}
