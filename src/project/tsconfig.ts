import { dirname, join, resolve } from 'node:path';
import { asObject, asStrings, isObject, type JsonObject } from './json.js';
import type { Tree } from './tree.js';

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json', 'tsconfig.app.json', 'tsconfig.base.json'];

/** The part of a `tsconfig.json` that says where bare specifiers lead. Folders are absolute. */
export interface PathMapping {
  readonly baseUrl?: string;
  readonly paths?: { readonly patterns: JsonObject; readonly declaredIn: string };
}

/** The mappings that a folder's own configuration files declare or inherit. */
export function pathMappingsIn(folder: string, tree: Tree): PathMapping[] {
  return CONFIG_NAMES.map((name) => join(folder, name))
    .filter((path) => tree.text(path) !== undefined)
    .map((path) => readMapping(path, tree, []));
}

/** Where to look for a bare specifier, in the order that TypeScript would. */
export function mappedPaths(specifier: string, { baseUrl, paths }: PathMapping): string[] {
  const mapped = paths
    ? substitute(specifier, paths.patterns, asStrings).map((target) =>
        resolve(baseUrl ?? paths.declaredIn, target),
      )
    : [];
  return baseUrl === undefined ? mapped : [...mapped, join(baseUrl, specifier)];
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
  const [best] = Object.keys(table)
    .filter((key) => key.includes('*'))
    .map((key) => {
      const [prefix = '', suffix = ''] = key.split('*');
      return { key, prefix, suffix };
    })
    .filter(({ prefix, suffix }) => name.startsWith(prefix) && name.endsWith(suffix))
    .sort((a, b) => b.prefix.length - a.prefix.length);
  if (!best) return [];
  const matched = name.slice(best.prefix.length, name.length - best.suffix.length);
  return targetsOf(table[best.key]).map((target) => target.split('*').join(matched));
}

function readMapping(path: string, tree: Tree, extenders: readonly string[]): PathMapping {
  if (extenders.includes(path)) return {};
  const folder = dirname(path);
  const config = tree.json(path);
  const inherited = asStrings(config.extends)
    .filter((base) => base.startsWith('.'))
    .map((base) => resolve(folder, base.endsWith('.json') ? base : `${base}.json`))
    .map((base) => readMapping(base, tree, [...extenders, path]));
  const { baseUrl, paths } = asObject(config.compilerOptions);
  return {
    ...inherited.reduce((merged, mapping) => ({ ...merged, ...mapping }), {}),
    ...(typeof baseUrl === 'string' && { baseUrl: resolve(folder, baseUrl) }),
    ...(isObject(paths) && { paths: { patterns: paths, declaredIn: folder } }),
  };
}
