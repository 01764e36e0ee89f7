import { execFileSync } from 'node:child_process';
import { rmSync, symlinkSync, truncateSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as fc from 'fast-check';
import ignore from 'ignore';
import { describe, expect, it } from 'vitest';
import { IgnoreRules } from '../../src/project/ignore-rules.js';
import { openProject, openText, UsageError } from '../../src/project/index.js';
import { MAX_READ_BYTES } from '../../src/project/limits.js';
import type { SourceFile } from '../../src/project/types.js';
import { fileIn, folderWith, names } from './support.js';

const REPOSITORY = { '.git/HEAD': '' };

function found(cwd: string, paths: string[] = [], ignore: string[] = []): SourceFile[] {
  return openProject({ cwd, paths, ignore }).apps.flatMap((app) => app.search(''));
}

const writable = (files: SourceFile[]): string[] => names(files.filter((file) => file.writable));
const empty = (...list: string[]) => Object.fromEntries(list.map((name) => [name, '']));

describe('the files that are found', () => {
  it('include upper-case extensions and odd names, in path order', () => {
    const list = ['-x.js', '.../a.js', 'A.JS', 'a b/[id] #1.tsx', 'b.mts', 'é/日本.cjs'];
    expect(names(found(folderWith({ ...empty(...list, 'x.md'), '.gitignore': 'y' })))).toEqual(
      list,
    );
  });

  it('include text of any kind, and neither binary files nor prose', () => {
    const cwd = folderWith({
      ...empty(
        'Dockerfile',
        'a.mdx',
        'a.md',
        'LICENSE',
        'yarn.lock',
        'a.js.map',
        'locales/de.json',
      ),
      'a.bin': Buffer.of(1, 2, 0, 0, 3),
      'long.haml': `${'x'.repeat(2_000_000)}end`,
      'wide.ps1': Buffer.from('\uFEFFtext', 'utf16le'),
    });
    const [app] = openProject({ cwd, paths: [] }).apps;
    const all = app!.search('', ['foreign', 'json', 'prose']);
    expect(names(all)).toEqual(['Dockerfile', 'a.mdx', 'long.haml', 'wide.ps1']);
    expect(names(app!.search(/^x+end$/, ['foreign']))).toEqual(['long.haml']);
    expect(app!.unread()).toEqual([]);
  });

  it('never come from node_modules, even when a shell expands * to it', () => {
    const cwd = folderWith(empty('package.json', 'a.js', 'node_modules/p/b.js'));
    expect(names(found(cwd))).toEqual(['a.js']);
    expect(names(found(cwd, ['a.js', 'node_modules']))).toEqual(['a.js']);
  });

  it('are not reached through links', () => {
    const root = folderWith(empty('app/package.json', 'app/a.js', 'outside/b.js'));
    symlinkSync('../outside', join(root, 'app/folder'));
    symlinkSync('../outside/b.js', join(root, 'app/file.js'));
    symlinkSync('.', join(root, 'app/loop'));
    expect(names(found(join(root, 'app')))).toEqual(['a.js']);
  });

  it('go by their real path when the user names a link', () => {
    const cwd = folderWith(empty('real/package.json', 'real/a.js'));
    symlinkSync('real', join(cwd, 'link'));
    expect(writable(found(cwd, ['link', 'real']))).toEqual(['real/a.js']);
  });

  it.skipIf(process.platform === 'win32')('are never named pipes', () => {
    const cwd = folderWith(empty('a.js'));
    execFileSync('mkfifo', [join(cwd, 'pipe.js'), join(cwd, 'package.json')]);
    expect(names(found(cwd))).toEqual(['a.js']);
  });

  it('are listed as unread if they vanish, or are too large to read', () => {
    const cwd = folderWith(empty('gone.js', 'huge.js'));
    truncateSync(join(cwd, 'huge.js'), MAX_READ_BYTES + 1);
    const [app] = openProject({ cwd, paths: [] }).apps;
    rmSync(join(cwd, 'gone.js'));
    expect(app!.unread()).toEqual([
      { name: 'gone.js', reason: 'The file cannot be read: no such file or directory.' },
      { name: 'huge.js', reason: 'The file cannot be read: over 64 MiB.' },
    ]);
  });

  it('start from paths that exist', () => {
    const attempt = () => found(folderWith({}), ['nowhere']);
    expect(attempt).toThrow(UsageError);
    expect(attempt).toThrow('nowhere: no such file or folder');
  });
});

describe('.gitignore', () => {
  it('is layered, with the nearest file deciding', () => {
    const cwd = folderWith({
      '.gitignore': 'out/\r\n*.gen.js\r\n/top.js\r\n',
      'a/.gitignore': '!out/\n!kept.gen.js\nlocal.js',
      ...empty('top.js', 'local.js', 'out/x.js', 'a/top.js', 'a/local.js'),
      ...empty('a/kept.gen.js', 'a/out/x.js', 'a/out/x.gen.js'),
    });
    expect(names(found(cwd))).toEqual(['a/kept.gen.js', 'a/out/x.js', 'a/top.js', 'local.js']);
  });

  it('counts in parents, up to the root of the repository', () => {
    const root = folderWith({
      '.gitignore': 'a.js',
      'repo/.git/info/exclude': 'b.js',
      'repo/.gitignore': 'app/c.js',
      ...empty('repo/app/package.json', 'repo/app/a.js', 'repo/app/b.js', 'repo/app/c.js'),
    });
    expect(names(found(join(root, 'repo/app')))).toEqual(['a.js']);
  });

  it('yields to a path that the user names, and still holds within it', () => {
    const cwd = folderWith({
      ...REPOSITORY,
      '.gitignore': 'tmp*\n*.gen.js',
      ...empty('tmp[1]/app/a.js', 'tmp[1]/app/a.gen.js'),
    });
    expect(writable(found(cwd, ['tmp[1]/app']))).toEqual(['tmp[1]/app/a.js']);
  });

  it('does not hide what git tracks, unlike --ignore', () => {
    const tracked = ['a.gen.js', 'public/js/a.js'];
    const cwd = folderWith({
      '.gitignore': 'public\n*.gen.js',
      ...empty(...tracked, 'b.gen.js', 'public/js/b.js', 'public/other/c.js'),
    });
    execFileSync('git', ['init', '-q'], { cwd });
    execFileSync('git', ['add', '-f', ...tracked], { cwd });
    expect(writable(found(cwd))).toEqual(tracked);
    expect(names(found(cwd, [], ['public']))).toEqual(['a.gen.js']);
  });

  it('hides a file from searches, but not from an import or from the environment', () => {
    const cwd = folderWith({
      '.gitignore': 'config.js\n.env',
      '.env': 'DOMAIN=a.auth0.com',
      ...empty('a.js', 'config.js'),
    });
    const [app] = openProject({ cwd, paths: [] }).apps;
    expect(names(app!.search(''))).toEqual(['a.js']);
    expect(app!.resolve('./config', fileIn(app!, 'a.js'))).toMatchObject({ writable: false });
    expect(app!.environment('DOMAIN')).toEqual(['a.auth0.com']);
  });
});

it('ignores what the patterns alone would, whatever their syntax', async () => {
  const joined = (parts: string[], separator: string) =>
    fc
      .array(fc.constantFrom(...parts), { minLength: 1, maxLength: 4 })
      .map((each) => each.join(separator));
  const pattern = joined(
    ['a', 'bc', '.d', 'é', '*', '**', '?', '/', '!', '[ab]', '[!a]', '\\a', '\\#', ' '],
    '',
  );
  const name = joined(['a', 'b', 'bc', 'abc', 'a.d', 'é', '#a', 'a b'], '/');
  await fc.assert(
    fc.property(fc.array(pattern, { minLength: 1, maxLength: 3 }), name, (patterns, path) => {
      const text = patterns.join('\n');
      const rules = new IgnoreRules().with(resolve('/root'), text);
      expect(rules.ignores(resolve('/root', path), false)).toBe(
        ignore({ ignorecase: false }).add(text).ignores(path),
      );
    }),
    { seed: 1, numRuns: 2000 },
  );
});

describe('--ignore', () => {
  const FILES = empty('package.json', 'a.js', 'old/a.js', 'src/a.test.js', 'src/old/a.js');

  it.each([
    ['old', ['a.js', 'src/a.test.js']],
    ['./old', ['a.js', 'src/a.test.js', 'src/old/a.js']],
    ['src/**', ['a.js', 'old/a.js']],
    ['**/*.test.js', ['a.js', 'old/a.js', 'src/old/a.js']],
  ])('%s', (pattern, expected) => {
    expect(names(found(folderWith(FILES), [], [pattern]))).toEqual(expected);
  });

  it('holds even for a file that the user names', () => {
    expect(writable(found(folderWith(FILES), ['a.js', 'old/a.js'], ['old']))).toEqual(['a.js']);
  });

  it('reaches folders outside the working directory', () => {
    const cwd = join(folderWith(FILES), 'old');
    expect(writable(found(cwd, ['../src'], ['*.test.js']))).toEqual(['../src/old/a.js']);
  });
});

describe('context', () => {
  it('is the rest of the app, which may not be written', () => {
    const files = found(folderWith(empty('package.json', 'src/a.js', 'b.js')), ['src/a.js']);
    expect(files).toMatchObject([
      { name: 'b.js', writable: false },
      { name: 'src/a.js', writable: true },
    ]);
  });

  it('is found from a page when there is no manifest', () => {
    const cwd = folderWith(empty('site/index.html', 'site/js/a.js', 'other/b.js'));
    expect(names(found(cwd, ['site/js']))).toEqual(['site/index.html', 'site/js/a.js']);
  });

  it('takes in the workspace packages that the app imports, and no sibling app', () => {
    const cwd = folderWith({
      'package.json': '{ "workspaces": ["*"] }',
      'auth/package.json': '{ "name": "@acme/auth" }',
      'web/a.js': "import '@acme/auth';",
      ...empty('auth/index.js', 'web/package.json', 'admin/package.json', 'admin/a.js'),
    });
    expect(names(found(cwd, ['web']))).toEqual(['auth/index.js', 'web/a.js']);
    expect(writable(found(cwd, ['web']))).toEqual(['web/a.js']);
  });
});

describe('openText', () => {
  it('takes the text that it is given, and versions from the disk', () => {
    const root = folderWith({
      'package.json': '{ "dependencies": { "auth0-js": "9.1.0" } }',
      'src/a.js': 'stale',
      'src/b.js': '',
    });
    const app = openText(join(root, 'src/a.js'), '\uFEFFfresh');
    const files = app.search('');
    expect(files).toMatchObject([{ text: 'fresh', writable: true }]);
    expect(app.version({ names: ['auth0-js'] }, files[0]!)?.lowest).toBe('9.1.0');
  });

  it('leaves a dependency alone when the runner hands one over', () => {
    expect(openText('node_modules/some-package/index.js', 'a').search('')).toEqual([]);
  });
});
