/** Stands in a text for a part whose value cannot be seen. */
export const HOLE = '\u{FFFC}';
