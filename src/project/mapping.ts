import { join, normalize, sep } from 'node:path';
import { asStrings, type JsonObject } from './json.js';
import { memoize } from './memo.js';
import { stemOf } from './paths.js';

/** Where a tool's configuration sends bare specifiers. Every path is absolute. */
export interface PathMapping {
  /** As `paths` in `tsconfig.json`: a key and its targets may hold one `*`. */
  readonly aliases: Readonly<Record<string, readonly string[]>>;
  /** The folders under which any specifier is looked for. */
  readonly roots: readonly string[];
}

/** Where to look for a bare specifier, in order. */
export function mappedPaths(specifier: string, { aliases, roots }: PathMapping): string[] {
  return [
    ...substitute(specifier, aliases, asStrings).map(normalize),
    ...roots.map((root) => join(root, specifier)),
  ];
}

/** Whether an alias matches a specifier, and where it leads is not known. */
export function hasUnknownTarget(specifier: string, { aliases }: PathMapping): boolean {
  return (
    substitute(specifier, aliases, (targets) => (asStrings(targets).length > 0 ? [] : ['?']))
      .length > 0
  );
}

/** How the specifiers start that may lead to a file without holding its name. */
export function aliasesOf(path: string, { aliases }: PathMapping): string[] {
  const hidesName = (target: string): boolean =>
    !target.endsWith(`${sep}*`) && path.startsWith(stemOf(target.replace(/\*.*/, '')));
  return Object.entries(aliases)
    .filter(([, targets]) => targets.some(hidesName))
    .map(([key]) => key.replace(/\*.*/, ''));
}

/**
 * Looks a name up in a table whose keys and targets may hold one `*`, as `paths` and a package's
 * `exports` do. An exact key wins, and then the longest prefix.
 */
export function substitute(
  name: string,
  table: JsonObject,
  targetsOf: (value: unknown) => string[],
): string[] {
  if (Object.hasOwn(table, name)) return targetsOf(table[name]);
  const best = patternsOf(table).find(
    ({ prefix, suffix }) => name.startsWith(prefix) && name.endsWith(suffix),
  );
  if (!best) return [];
  const matched = name.slice(best.prefix.length, name.length - best.suffix.length);
  return targetsOf(table[best.key]).map((target) => target.split('*').join(matched));
}

const patternsOf = memoize(
  (table: JsonObject) =>
    Object.keys(table)
      .filter((key) => key.includes('*'))
      .map((key) => {
        const [prefix = '', suffix = ''] = key.split('*');
        return { key, prefix, suffix };
      })
      .sort((a, b) => b.prefix.length - a.prefix.length),
  new WeakMap(),
);
