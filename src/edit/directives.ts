/** A comment that speaks of the line below it, and must stay directly above all of that line. */
export const DIRECTIVE =
  /^\s*(?:\{?\/\/|\{?\/\*|<!--).*(?:next-line|@ts-|[- ]ignore\b|\$Flow|auth0-token-codemod)/;

/** One that speaks of the line which it ends. */
export const TRAILING_DIRECTIVE = /\/[/*].*(?:disable-line|NOSONAR|auth0-token-codemod)/;
