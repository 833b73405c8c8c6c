import type { LayoutOptions } from '@rdfx/turtle';
import { parseSync, type ProcessedFileConfig, type Props } from 'editorconfig';
import { absolutePath } from '../io/paths.js';

const cache = new Map<string, ProcessedFileConfig>();

function countOf(value: unknown): number | undefined {
  return typeof value === 'number' && Number.isInteger(value) && value > 0 ? value : undefined;
}

function indentOf({ indent_style: style, indent_size: size }: Props): LayoutOptions['indent'] {
  return style === 'tab' ? '\t' : countOf(size);
}

/** What the `.editorconfig` files above a path say. As their specification asks, unknown values are ignored. */
export function configuredLayout(path: string): LayoutOptions {
  const properties = parseSync(absolutePath(path), { cache, unset: true });
  const { max_line_length: width, end_of_line: lineEnd } = properties;
  return {
    indent: indentOf(properties),
    width: width === 'off' ? Infinity : countOf(width),
    endOfLine: (['lf', 'crlf'] as const).find((kind) => kind === lineEnd),
  };
}
