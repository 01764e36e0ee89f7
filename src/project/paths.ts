import { dirname, relative, sep } from 'node:path';

/** Whether `path` is `folder` or lies under it. Both are absolute and normalised. */
export function isWithin(folder: string, path: string): boolean {
  if (!path.startsWith(folder)) return false;
  return path.length === folder.length || path[folder.length] === sep || folder.endsWith(sep);
}

/** `folder` and the folders above it, nearest first, up to `last` or the file system's root. */
export function ancestors(folder: string, last?: string): string[] {
  const parent = dirname(folder);
  return folder === last || parent === folder ? [folder] : [folder, ...ancestors(parent, last)];
}

/** The way from `folder` to `path`, with `/` on every system. */
export function relativeName(folder: string, path: string): string {
  // `relative` normalises both sides, which is slow enough to show over a large tree.
  const isBelow = path.startsWith(folder) && path[folder.length] === sep;
  const name = isBelow ? path.slice(folder.length + 1) : relative(folder, path);
  return sep === '/' ? name : name.replaceAll(sep, '/');
}

/** A path without its extension. */
export function stemOf(path: string): string {
  return path.replace(/(?<=[^\\/])(\.d)?\.\w+$/, '');
}
