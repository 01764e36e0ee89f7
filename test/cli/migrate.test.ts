import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { GUIDE_AFTER, GUIDE_BEFORE, UNTRACEABLE } from './samples.js';
import { COMMAND, ROOT, workspace } from './workspace.js';

it("migrates the guide's example, and then has nothing left to do", () => {
  const folder = workspace({ 'app.js': GUIDE_BEFORE });
  const first = folder.run();
  expect(first).toMatchObject({ status: 0, stderr: '' });
  expect(first.stdout).toMatch(/1 file changed[^]*Ready[^]*sign in again/);
  expect(first.stdout).not.toContain('\x1b');
  expect(folder.read('app.js')).toBe(GUIDE_AFTER);
  expect(folder.run(['--check']).status).toBe(0);
});

it('--check writes nothing, and fails while a file would change', () => {
  const folder = workspace({ 'app.js': GUIDE_BEFORE });
  const { status, stdout } = folder.run(['--check', '--format', 'json']);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ version: 1, ready: true, changedFiles: ['app.js'] });
  expect(JSON.parse(stdout)).not.toHaveProperty('diff');
  expect(folder.read('app.js')).toBe(GUIDE_BEFORE);
});

it('is not ready while a call needs a person', () => {
  const { status, stdout } = workspace({ 'api.js': UNTRACEABLE }).run(['--format', 'json']);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    ready: false,
    changedFiles: [],
    findings: [{ subject: 'call', status: 'manual', file: 'api.js' }],
  });
});

it('lists a file that does not parse, and migrates the rest', () => {
  const folder = workspace({ 'app.js': GUIDE_BEFORE, 'broken.js': `${UNTRACEABLE}}{` });
  const report = JSON.parse(folder.run(['--format', 'json']).stdout);
  expect(report).toMatchObject({ ready: false, skippedFiles: [{ file: 'broken.js' }] });
  expect(folder.read('app.js')).toBe(GUIDE_AFTER);
});

it('--annotate adds nothing on a second run', () => {
  const folder = workspace({ 'api.js': UNTRACEABLE });
  folder.run(['--annotate']);
  const annotated = folder.read('api.js');
  expect(annotated.replace(/^ *\/\/ TODO\(auth0-token-codemod\): .*\n/m, '')).toBe(UNTRACEABLE);
  expect(annotated).not.toBe(UNTRACEABLE);
  expect(folder.run(['--annotate']).status).toBe(1);
  expect(folder.read('api.js')).toBe(annotated);
});

describe('--dry-run prints a patch that git applies', () => {
  it.each<[string, (text: string) => string]>([
    ['plain', (text) => text],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['lone CRs', (text) => text.replaceAll('\n', '\r')],
    ['a byte-order mark', (text) => `\uFEFF${text}`],
    ['no last newline', (text) => text.trimEnd()],
  ])('%s', (_name, save) => {
    const folder = workspace({ 'app.js': save(GUIDE_BEFORE) });
    folder.commit();
    const { status, stdout, stderr } = folder.run(['--dry-run']);
    expect(status).toBe(1);
    expect(stderr).toContain('1 file would change');
    expect(folder.read('app.js')).toBe(save(GUIDE_BEFORE));
    folder.git(['apply'], stdout);
    expect(folder.read('app.js')).toBe(save(GUIDE_AFTER));
  });
});

describe('uncommitted changes', () => {
  it('stop the run when they are in a file to write, unless --allow-dirty', () => {
    const folder = workspace({ 'app.js': '' });
    folder.commit();
    folder.write({ 'app.js': GUIDE_BEFORE });
    const { status, stderr } = folder.run();
    expect(status).toBe(2);
    expect(stderr).toMatch(/app\.js has uncommitted changes.*--allow-dirty/);
    expect(folder.read('app.js')).toBe(GUIDE_BEFORE);
    expect(folder.run(['--allow-dirty']).status).toBe(0);
    expect(folder.read('app.js')).toBe(GUIDE_AFTER);
  });

  it('do not matter in other files', () => {
    const folder = workspace({ 'app.js': GUIDE_BEFORE, 'other.js': '' });
    folder.commit();
    folder.write({ 'other.js': 'work();\n' });
    expect(folder.run().status).toBe(0);
    expect(folder.read('app.js')).toBe(GUIDE_AFTER);
  });
});

it('migrates the app in examples/, and leaves its own server the ID token', () => {
  const folder = workspace();
  cpSync(join(ROOT, 'examples/profile-page'), folder.cwd, { recursive: true });
  expect(folder.run().status).toBe(0);
  expect(folder.read('src/auth.js')).toContain('openid profile update:current_user_metadata');
  expect(folder.read('src/api.js')).toMatch(
    /saveTheme[^]*'access_token'[^]*loadOrders[^]*'id_token'/,
  );
});

it('loads no package but its own when nothing needs formatting', () => {
  const { cwd } = workspace({ 'app.js': 'fetch("/orders");\n' });
  const { status, stderr } = spawnSync(process.execPath, [COMMAND], {
    cwd,
    env: { ...process.env, NODE_DEBUG: 'module,esm' },
    encoding: 'utf8',
  });
  expect(status).toBe(0);
  expect(stderr).toContain('load-engine.cjs');
  expect(stderr.match(/load "[^"]*node_modules.*/g)).toBeNull();
});
