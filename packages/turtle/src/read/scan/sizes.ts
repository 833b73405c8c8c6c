// The reader's fixed sizes, most in bytes. A bundler inlines constants only from a module that imports nothing.

/** Large chunks are taken in pieces, which keeps the reader's buffer small and in the processor's cache. */
export const PIECE = 1 << 16;
/** Room after the buffer's last byte, for the zero that stops every scan and for reads of a whole word. */
export const PADDING = 8;
/** How much is decoded at once. Small, since a slice of a window keeps all of it alive. */
export const WINDOW = 2048;
/** V8 copies a slice of up to this length, which then keeps nothing alive. */
export const MAX_COPIED = 12;
/** How far past a token the scanner may have to look. */
export const LOOKAHEAD = 3;
/** No name or number in real data is longer, so those that are need only be linear, not quick. */
export const LONG_NAME = 256;
/** How far back on its line recovery may look. */
export const LOOKBACK = 1 << 16;
/** How much of a line's end is looked at to tell what it was meant to be. */
export const TAIL_BYTES = 256;
/** How much of a document's start is looked at to tell another format. */
export const HEAD_BYTES = 256;

/** Longer names are rarely repeated, and the name cache has one byte for a token's length. */
export const MAX_KEY_BYTES = 248;
/** Bounds a look-up in the name cache, whatever the input. */
export const MAX_TRIES = 4;
/** Room for at most 10,922 names, each of which may keep a window of the input alive. */
export const MAX_CACHE_WORDS = 1 << 16;
