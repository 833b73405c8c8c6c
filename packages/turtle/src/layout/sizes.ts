// A bundler inlines constants only from a module that imports nothing.

export const LINE_WIDTH = 100;

/** Deeper levels are indented no further, which keeps the output's size linear. */
export const MAX_INDENTED_DEPTH = 40;

/** Pieces are joined in batches. Adding each to one string would leave millions of small objects to the collector. */
export const BATCH = 512;
