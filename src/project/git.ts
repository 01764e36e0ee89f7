import { devNull } from 'node:os';
import { join } from 'node:path';
import { describeError } from './errors.js';
import { ancestors } from './paths.js';

export type Setting = readonly [key: string, value: string];

/** A repository's configuration can name programs, which git would run. */
const RUN_NOTHING = ['core.fsmonitor=', `core.hooksPath=${devNull}`, 'protocol.allow=never'];

/** A hook that runs the codemod sets these for its own repository, which may not be the file's. */
const REPOSITORY_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|\w+_PATHSPECS)$/;

/** The records that a command prints under `-z`, or why it failed. */
export function askGit(
  root: string,
  command: readonly string[],
  settings: readonly Setting[] = [],
): { records: string[]; failure?: string } {
  const options = RUN_NOTHING.flatMap((setting) => ['-c', setting]);
  // Loading it takes as long as reading a few hundred files, and most runs never ask git.
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { status, stdout, stderr, error } = spawnSync(
    'git',
    ['-C', root, '--no-optional-locks', '--literal-pathspecs', ...options, ...command],
    { encoding: 'utf8', env: environment(settings), maxBuffer: Infinity },
  );
  if (status === 0) return { records: stdout.split('\0').filter((record) => record !== '') };
  return { records: [], failure: error ? 'git could not be run' : describeError(stderr) };
}

/** The files that git tracks though a rule ignores them, and their folders. None without git. */
export function trackedDespiteRules(repository: string): Set<string> {
  const command = ['ls-files', '-z', '--cached', '--ignored', '--exclude-standard'];
  return new Set(
    askGit(repository, command)
      .records.flatMap((name) => ancestors(join(repository, name), repository))
      // macOS and git may spell an accented name in different Unicode forms.
      .map((path) => path.normalize()),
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
