import { execFileSync } from 'node:child_process';
import { existsSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { dirtyFiles } from '../../src/edit/index.js';
import { UsageError } from '../../src/project/index.js';
import { folderWith, names, type Files } from '../project/support.js';
import { openFolder } from './support.js';

function git(cwd: string, ...command: string[]): void {
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const options = settings.flatMap((setting) => ['-c', setting]);
  execFileSync('git', [...options, ...command], { cwd, stdio: 'pipe' });
}

function commitAll(root: string): string {
  git(root, 'init');
  git(root, 'add', '.');
  git(root, 'commit', '-m', 'Start');
  return root;
}

const repositoryWith = (files: Files): string => commitAll(folderWith(files));
const dirtyIn = (root: string): string[] => names(dirtyFiles(openFolder(root).files));

afterEach(() => vi.unstubAllEnvs());

it('finds modified, staged and untracked files, whatever their names', () => {
  const root = repositoryWith({ 'app/clean.js': '', 'app/[id] é.js': '', 'app/staged.js': '' });
  for (const name of ['[id] é.js', 'staged.js', 'new.js'])
    writeFileSync(join(root, 'app', name), 'a');
  git(root, 'add', 'app/staged.js');
  expect(dirtyIn(join(root, 'app'))).toEqual(['[id] é.js', 'new.js', 'staged.js']);
});

it('finds them among more files than one command takes', () => {
  const root = repositoryWith(
    Object.fromEntries(Array.from({ length: 150 }, (_, at) => [`${at}.js`, ''])),
  );
  writeFileSync(join(root, '99.js'), 'a');
  expect(dirtyIn(root)).toEqual(['99.js']);
});

it('asks each file’s own repository, and finds none outside one', () => {
  const root = folderWith({ 'one/a.js': '', 'two/a.js': '', 'loose.js': '' });
  commitAll(join(root, 'one'));
  git(join(root, 'two'), 'init');
  vi.stubEnv('GIT_DIR', join(root, 'one/.git'));
  expect(dirtyIn(root)).toEqual(['two/a.js']);
});

it.each(['core.fsmonitor', 'filter.a=b.clean', 'filter.a=b.process'])(
  'does not run what the repository sets as %s',
  (key) => {
    const root = repositoryWith({ 'a.js': 'a', '.gitattributes': '*.js filter=a=b' });
    git(root, 'config', key, 'touch ran; false');
    git(root, 'config', 'filter.a=b.required', 'true');
    // A new time makes git compare the contents, for which it would use the filter.
    utimesSync(join(root, 'a.js'), 1, 1);
    expect(dirtyIn(root)).toEqual([]);
    expect(existsSync(join(root, 'ran'))).toBe(false);
  },
);

it('does not take a repository that git cannot read for a clean one', () => {
  const root = folderWith({ 'a.js': '', '.git': 'gitdir: nowhere' });
  expect(() => dirtyIn(root)).toThrow(UsageError);
  expect(() => dirtyIn(root)).toThrow('--allow-dirty');
});
