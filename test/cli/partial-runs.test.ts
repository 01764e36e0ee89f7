import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { UNTRACEABLE } from './samples.js';
import { ROOT, workspace, type Workspace } from './workspace.js';

function example(): Workspace {
  const folder = workspace();
  cpSync(join(ROOT, 'examples/profile-page'), folder.cwd, { recursive: true });
  return folder;
}

const sources = ({ read }: Workspace): string[] => [read('src/auth.js'), read('src/api.js')];

it.each([
  ['web-auth-config', 'management-token'],
  ['management-token', 'web-auth-config'],
])('%s and then %s come to the same as one run', (...transforms) => {
  const [whole, stepwise] = [example(), example()];
  whole.run();
  for (const transform of transforms) stepwise.run(['--transform', transform]);
  expect(sources(stepwise)).toEqual(sources(whole));
  expect(stepwise.run(['--check']).status).toBe(0);
});

it('given one file of a migration, writes nothing and names the other', () => {
  const folder = example();
  const before = sources(folder);
  const { status, stdout } = folder.run(['src/api.js']);
  expect(status).toBe(1);
  expect(stdout).toMatch(/outside-paths[^]*src\/auth\.js/);
  expect(sources(folder)).toEqual(before);
});

it('--scope edits a login whose calls live elsewhere, once', () => {
  const folder = workspace({
    'login.js': "new auth0.WebAuth({ domain: 'example.auth0.com', responseType: 'id_token' });\n",
  });
  const flags = ['--scope', 'update:current_user_metadata'];
  expect(folder.run(flags).status).toBe(0);
  expect(folder.read('login.js')).toMatch(/audience.*update:current_user_metadata/s);
  expect(folder.run([...flags, '--check']).status).toBe(0);
});

it('--annotate comments on an edit that needs review, once', () => {
  const folder = example();
  const flags = ['--annotate', '--transform', 'management-token'];
  folder.run(flags);
  const annotated = sources(folder);
  expect(annotated[1]).toMatch(/TODO\(auth0-token-codemod\): login-left[^]*'access_token'/);
  folder.run(flags);
  expect(sources(folder)).toEqual(annotated);
});

it('settles a manual finding by the comment that its report suggests', () => {
  const folder = workspace({ 'api.js': UNTRACEABLE });
  const [, comment] = /`(\S+-ignore: WHY)`/.exec(folder.run().stdout) ?? [];
  folder.write({ 'api.js': UNTRACEABLE.replace('  return', `  // ${comment}\n  return`) });
  expect(folder.run().status).toBe(0);
});
