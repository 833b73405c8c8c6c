/** A program from a page, and all that the page says it prints. */
export interface Example {
  readonly line: number;
  code: string;
  output: string;
}

const BLOCK = /^```ts\n(?<code>.*?)^```\n(?:\n```(?:text|turtle)\n(?<output>.*?)^```\n)?/gms;

/**
 * The TypeScript examples of a page. A block that does not start with `import` continues the one before. What a block
 * prints is its `// →` comments, and then the `text` or `turtle` block right below it.
 */
export function examplesOf(markdown: string): Example[] {
  const examples: Example[] = [];
  for (const { groups, index } of markdown.matchAll(BLOCK)) {
    const { code = '', output = '' }: Partial<Record<string, string>> = groups ?? {};
    if (code.startsWith('import') || !examples.length) {
      examples.push({ line: markdown.slice(0, index).split('\n').length, code: '', output: '' });
    }
    const example = examples[examples.length - 1];
    example.code += code;
    example.output += (code.match(/(?<=\/\/ → ).*\n/g) ?? []).join('') + output;
  }
  return examples;
}
