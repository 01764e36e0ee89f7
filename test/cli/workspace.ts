import { execFileSync, spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '../..');
export const COMMAND = join(ROOT, 'bin/auth0-token-codemod.js');

type Files = Record<string, string | Buffer>;

export interface Workspace {
  readonly cwd: string;
  read(name: string): string;
  write(files: Files): void;
  git(args: string[], input?: string): string;
  commit(): void;
  run(args?: string[], input?: string | Buffer, env?: NodeJS.ProcessEnv): SpawnSyncReturns<string>;
}

/** A temporary folder that is removed when the test ends. */
export function workspace(initial: Files = {}): Workspace {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'codemod-')));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const write = (files: Files): void => {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), content);
    }
  };
  const git = (args: string[], input?: string): string =>
    execFileSync('git', ['-c', 'core.autocrlf=false', ...args], {
      cwd,
      input,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  write(initial);
  return {
    cwd,
    write,
    git,
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    commit() {
      git(['init']);
      git(['add', '.']);
      git(['-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Start']);
    },
    run: (args = [], input = '', env = {}) =>
      spawnSync(process.execPath, [COMMAND, ...args], {
        cwd,
        input,
        encoding: 'utf8',
        env: { ...process.env, COLUMNS: '', ...env },
      }),
  };
}
