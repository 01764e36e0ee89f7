import { basename, dirname } from 'node:path';
import { groupBy } from './collections.js';
import { MANIFEST_NAMES } from './manifest.js';
import { memoize } from './memo.js';
import { isWithin, relativeName } from './paths.js';
import { importSpecifiers, scriptUrls } from './references.js';
import type { Resolver } from './resolve.js';
import { findSites } from './sites.js';
import type { Entry, Tree } from './tree.js';
import type { FileKind, SourceFile } from './types.js';

const IMPORTING_KINDS: readonly FileKind[] = ['script', 'page', 'template'];

/** The files of one app. A library's files may be in several. */
export interface AppFiles {
  readonly root: string;
  /** In path order. */
  readonly entries: readonly Entry[];
  /** The same, by package. Apps that share one have the very same list. */
  readonly units?: readonly (readonly Entry[])[];
}

/**
 * Tells apps apart. The tree is cut into units, at each manifest and each site; an app is a unit
 * that no other uses, with all the units that it uses.
 */
export function findApps(tree: Tree, resolver: Resolver): AppFiles[] {
  const unitOf = nearestOf(unitFolders(tree, resolver), tree.root);
  const units = groupBy(tree.entries, ({ path }) => unitOf(dirname(path)));
  if (units.size === 1) return [...units].map(([root, entries]) => ({ root, entries }));

  const usedBy = memoize((unit: string) => {
    const nested = [...units.keys()]
      .filter((other) => other !== unit && isWithin(unit, other))
      .map((other) => basename(other));
    const used = usedFiles(unit, units.get(unit) ?? [], nested, tree, resolver);
    return new Set(Array.from(used, (path) => unitOf(dirname(path))));
  });
  const reach = [...units.keys()].sort().map((root) => ({ root, used: closure(root, usedBy) }));
  // Units that use each other reach the same set; the first of them stands for it.
  const apps = reach.filter(({ root, used }) =>
    reach.every((other) => !other.used.has(root) || (used.has(other.root) && root <= other.root)),
  );
  return apps.map(({ root, used }) => ({
    root,
    units: [...used].map((unit) => units.get(unit) ?? []),
    entries: [...used]
      .flatMap((unit) => units.get(unit) ?? [])
      .sort((a, b) => (a.path < b.path ? -1 : 1)),
  }));
}

function unitFolders(tree: Tree, resolver: Resolver): Set<string> {
  const entries = tree.entries.filter(({ ignored }) => !ignored);
  const packages = entries
    .filter(({ path }) => MANIFEST_NAMES.some((name) => name === basename(path)))
    .filter(({ path }) => !tree.isVendored(dirname(path)) && !isModuleTypeMarker(path, tree))
    .map(({ path }) => dirname(path));
  const packageOf = nearestOf(new Set(packages), tree.root);
  const sites = [...groupBy(entries, ({ path }) => packageOf(dirname(path)))].flatMap(
    ([root, own]) => findSites(root, own, tree, resolver),
  );
  return new Set([...packages, ...sites]);
}

/** `{ "type": "module" }` sets a folder's module system, and makes no package of it. */
function isModuleTypeMarker(manifest: string, tree: Tree): boolean {
  return Object.keys(tree.json(manifest)).join() === 'type';
}

/** Maps a folder to the nearest of `folders` that holds it, or else to `root`. */
function nearestOf(folders: ReadonlySet<string>, root: string): (folder: string) => string {
  const nearest: (folder: string) => string = memoize((folder: string) => {
    if (folders.has(folder)) return folder;
    return folder.length > root.length ? nearest(dirname(folder)) : root;
  });
  return nearest;
}

/** The paths of the code that a unit's files import or load. Shared data does not tie apps. */
function usedFiles(
  unit: string,
  entries: readonly Entry[],
  nested: readonly string[],
  tree: Tree,
  resolver: Resolver,
): Set<string> {
  const used = new Set<string>();
  const add = (target: SourceFile | undefined): void => {
    if (target && target.kind !== 'json') used.add(target.path);
  };
  for (const { path, kind, ignored } of entries) {
    const file = !ignored && IMPORTING_KINDS.includes(kind) && tree.source(path);
    if (!file) continue;
    const depth = count(relativeName(unit, path), '/');
    // Most imports climb too little to leave the unit, which spares finding their files.
    const staysInside = (specifier: string): boolean =>
      /^\.\.?\//.test(specifier) &&
      count(specifier, '..') <= depth &&
      !nested.some((name) => specifier.includes(name));
    for (const specifier of importSpecifiers(file))
      if (!staysInside(specifier)) add(resolver.resolve(specifier, file));
    for (const url of scriptUrls(file)) add(resolver.resolveUrl(url, file));
  }
  return used;
}

function count(text: string, part: string): number {
  let found = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) found++;
  return found;
}

function closure(start: string, next: (unit: string) => Iterable<string>): Set<string> {
  const reached = new Set([start]);
  for (const unit of reached) for (const other of next(unit)) reached.add(other);
  return reached;
}
