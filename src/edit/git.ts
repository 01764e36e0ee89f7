import { dirname } from 'node:path';
import { groupBy } from '../project/collections.js';
import { repositoryRoot } from '../project/disk.js';
import { UsageError } from '../project/errors.js';
import { askGit, type Setting } from '../project/git.js';
import { relativeName } from '../project/paths.js';
import type { SourceFile } from '../project/types.js';

/** Keeps a command line within what Windows allows. */
const PATHS_PER_COMMAND = 100;

/**
 * The files that git could not bring back: modified, staged or untracked in a work tree.
 * Throws `UsageError` if there is a repository and git cannot read it.
 */
export function dirtyFiles<File extends Pick<SourceFile, 'path'>>(files: readonly File[]): File[] {
  const dirty = new Set<File>();
  for (const [root, own] of groupBy(files, ({ path }) => repositoryRoot(dirname(path)))) {
    if (root === undefined) continue;
    const nameOf = ({ path }: File): string => relativeName(root, path).normalize();
    const changed = changedNames(
      root,
      own.map(({ path }) => relativeName(root, path)),
    );
    for (const file of own) if (changed.has(nameOf(file))) dirty.add(file);
  }
  return files.filter((file) => dirty.has(file));
}

function changedNames(root: string, names: readonly string[]): Set<string> {
  const status = ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all'];
  const settings = disabledFilters(root);
  const changed = new Set<string>();
  for (let index = 0; index < names.length; index += PATHS_PER_COMMAND) {
    const batch = names.slice(index, index + PATHS_PER_COMMAND);
    const records = git(root, [...status, '--ignore-submodules=all', '--', ...batch], settings);
    // macOS and git may spell an accented name in different Unicode forms.
    for (const record of records) changed.add(record.slice('XY '.length).normalize());
  }
  return changed;
}

/** Git runs a file's `clean` filter to compare it, and has no one switch against that. */
function disabledFilters(root: string): Setting[] {
  return git(root, ['config', '--list', '--name-only', '-z'])
    .filter((key) => /^filter\..*\.(clean|process|required)$/s.test(key))
    .map((key) => [key, key.endsWith('.required') ? 'false' : '']);
}

function git(
  root: string,
  command: readonly string[],
  settings: readonly Setting[] = [],
): string[] {
  const { records, failure } = askGit(root, command, settings);
  if (failure === undefined) return records;
  throw new UsageError(
    `Cannot tell whether files have uncommitted changes (${failure}). Pass --allow-dirty to write anyway.`,
  );
}
