import { spawnSync } from 'node:child_process';
import { devNull } from 'node:os';
import { dirname } from 'node:path';
import { groupBy } from '../project/collections.js';
import { repositoryRoot } from '../project/disk.js';
import { describeError, UsageError } from '../project/errors.js';
import { relativeName } from '../project/paths.js';
import type { SourceFile } from '../project/types.js';

type Setting = readonly [key: string, value: string];

/** A repository's configuration can name programs, and `git status` would run them. */
const RUN_NOTHING = ['core.fsmonitor=', `core.hooksPath=${devNull}`, 'protocol.allow=never'];

/** A hook that runs the codemod sets these for its own repository, which may not be the file's. */
const REPOSITORY_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|\w+_PATHSPECS)$/;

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
  const options = RUN_NOTHING.flatMap((setting) => ['-c', setting]);
  const { status, stdout, stderr, error } = spawnSync(
    'git',
    ['-C', root, '--no-optional-locks', '--literal-pathspecs', ...options, ...command],
    { encoding: 'utf8', env: environment(settings), maxBuffer: Infinity },
  );
  if (status === 0) return stdout.split('\0').filter((record) => record !== '');
  const cause = error ? 'git could not be run' : describeError(stderr);
  throw new UsageError(
    `Cannot tell whether files have uncommitted changes (${cause}). Pass --allow-dirty to write anyway.`,
  );
}

/** Settings go by the environment, since `-c` would split a filter's name at any `=` in it. */
function environment(settings: readonly Setting[]): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([key]) => !REPOSITORY_VARIABLES.test(key));
  const count = Number(process.env.GIT_CONFIG_COUNT ?? 0);
  const added = settings.flatMap(([key, value], index): Setting[] => [
    [`GIT_CONFIG_KEY_${count + index}`, key],
    [`GIT_CONFIG_VALUE_${count + index}`, value],
  ]);
  return {
    ...Object.fromEntries([...inherited, ...added]),
    GIT_CONFIG_COUNT: String(count + settings.length),
    GIT_NO_LAZY_FETCH: '1',
  };
}
