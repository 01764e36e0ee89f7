import type { NodePath } from '../ast/path.js';
import type { Flow } from '../flow/flow.js';
import { findIn } from '../syntax/script-index.js';

/** Spelled out, since a search for the bare word would stop at every `export`. */
const READS_EXPIRY = /\.exp\b|\{exp\b| exp[ ,:]|['"]exp['"]/m;
const IS_PROPERTY = /[.'"]exp\b|(?:[{,/]|^)\s*exp\s*(?:[,:=}/]|$)/m;

/** The reads of a token's `exp` claim, and of anything else by that name, in all files or in those with a word. */
export function expiryReads(
  { app, names }: Flow,
  word: string | RegExp = READS_EXPIRY,
): NodePath[] {
  const files = app.search(word).filter(({ text }) => IS_PROPERTY.test(text));
  return names
    .parseAll(files.filter((file) => names.isLive(file) && names.isOnTopic(file)))
    .flatMap((script) => findIn(script, 'read', 'exp'));
}
