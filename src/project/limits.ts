export const MEBIBYTE = 1024 * 1024;

/** Longer texts are not parsed. TypeScript's own checker, a famously long file, is 3 MiB. */
export const MAX_SOURCE_LENGTH = 5 * MEBIBYTE;

/** Words and punctuation marks in a parsed text. Their trees, before and after an edit, must fit a 512 MB heap. */
export const MAX_TOKENS = 250_000;

/** Larger files are not even read to see whether they may hold a call. */
export const MAX_READ_BYTES = 64 * MEBIBYTE;

/** Levels of a syntax tree. Babel's traversal recurses, and must stay well within the stack. */
export const MAX_NESTING = 500;
