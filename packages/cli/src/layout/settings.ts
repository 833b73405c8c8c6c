import type { LayoutOptions } from '@rdfx/turtle';

/** The flags that say how output is laid out. */
export interface LayoutFlags extends LayoutOptions {
  readonly editorconfig?: boolean;
}

/** A pipe gets the settings of a Turtle file in the current folder. */
const PIPE_NAME = 'pipe.ttl';

/** The layout for the file at `path`, which need not exist. A pipe has no path. */
export async function layoutFor(path: string | undefined, flags: LayoutFlags): Promise<LayoutOptions> {
  const configured = flags.editorconfig ? (await import('./editorconfig.js')).configuredLayout(path ?? PIPE_NAME) : {};
  return {
    indent: flags.indent ?? configured.indent,
    width: flags.width ?? configured.width,
    endOfLine: flags.endOfLine ?? configured.endOfLine,
    trailingSemicolon: flags.trailingSemicolon,
  };
}
