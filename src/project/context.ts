import { existsSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { readOptionalText, repositoryRoot } from './disk.js';
import { isWorkspaceRoot, MANIFEST_NAMES } from './manifest.js';
import { ancestors } from './paths.js';

/**
 * A folder and those above it that can be part of the same project, nearest first: up to the
 * repository's root, and short of places that hold unrelated things, such as the home folder.
 */
export function projectFolders(folder: string): string[] {
  const folders = ancestors(folder, repositoryRoot(folder));
  const end = folders.findIndex(holdsUnrelatedThings);
  return end === -1 ? folders : folders.slice(0, end);
}

/** The widest folder that must be read to understand the code in `folder`, if any shows itself. */
export function contextRoot(folder: string): string | undefined {
  const folders = projectFolders(folder);
  const nearestWith = (...names: readonly string[]): string | undefined =>
    folders.find((candidate) => names.some((name) => existsSync(join(candidate, name))));
  return (
    folders.find((candidate) => isWorkspaceRoot(candidate, readOptionalText)) ??
    nearestWith(...MANIFEST_NAMES) ??
    nearestWith('.git') ??
    nearestWith('index.html') ??
    folders[0]
  );
}

function holdsUnrelatedThings(folder: string): boolean {
  return (
    [homedir(), tmpdir(), dirname(folder)].includes(folder) || basename(folder) === 'node_modules'
  );
}
