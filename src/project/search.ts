import { memoize } from './memo.js';
import { branchesOf } from './required-text.js';
import { candidatesAmong } from './text-filter.js';
import type { SourceFile } from './types.js';

export type Pattern = string | RegExp;

/** Equal for patterns that are spelled alike. */
export const keyOfPattern = (pattern: Pattern): string => `${typeof pattern} ${String(pattern)}`;

/** Unlike `test`, `search` does not depend on a global pattern's `lastIndex`. */
export function matches({ text }: SourceFile, pattern: Pattern): boolean {
  return typeof pattern === 'string' ? text.includes(pattern) : text.search(pattern) !== -1;
}

const knownBranches = memoize(branchesOf, new WeakMap());

/** Finds the files in which a pattern matches, in no order, and remembers them by the pattern's key. */
export function searchAmong(
  files: readonly SourceFile[],
): (pattern: Pattern, key: string) => readonly SourceFile[] {
  if (files.length === 0) return () => [];
  const candidatesFor = candidatesAmong(files);
  const known = new Map<string, SourceFile[]>();
  const search = (pattern: Pattern): SourceFile[] => {
    if (typeof pattern === 'string')
      return candidatesFor(pattern).filter((file) => matches(file, pattern));
    const found = new Set<SourceFile>();
    for (const branch of knownBranches(pattern))
      for (const file of candidatesFor(branch.required))
        if (!found.has(file) && matches(file, branch.pattern)) found.add(file);
    return [...found];
  };
  return (pattern, key) => known.getOrInsertComputed(key, () => search(pattern));
}
