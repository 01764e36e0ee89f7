import { memoize } from './memo.js';
import type { SourceFile } from './types.js';

// These read text, not syntax: a match in a comment only makes a file look more connected.
const IMPORT = /\b(?:from|import|require)\s*(?:\(\s*(?:\/\*[^*]*\*\/\s*)?)?['"`]([^'"`\n]+)['"`]/g;
const SCRIPT_TAG = /\bscript\b[^>\n]{0,500}?\s*\bsrc\s*=\s*['"]?([^'"\s>)]+)/gi;

/** What a file imports, requires or re-exports. */
export const importSpecifiers = memoize(
  (file: SourceFile) => (file.kind === 'script' || file.kind === 'page' ? all(IMPORT, file) : []),
  new WeakMap(),
);

/** The URLs of the scripts that a page or template loads. */
export function scriptUrls(file: SourceFile): string[] {
  return isMarkup(file) ? all(SCRIPT_TAG, file) : [];
}

export function isMarkup({ kind }: SourceFile): boolean {
  return kind === 'page' || kind === 'template';
}

/** A page without its scripts; of a script, the interpolations in its inline templates. */
export function markupOf({ kind, text }: SourceFile): string {
  return kind === 'script'
    ? (text.match(/\{\{[^}]*\}\}/g) ?? []).join()
    : text.replace(/<script[^]*?<\/script>/gi, '');
}

function all(pattern: RegExp, { text }: SourceFile): string[] {
  return Array.from(text.matchAll(pattern), ([, captured = '']) => captured);
}
