import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { REASONS } from '../../src/plan/reasons.js';
import { GUIDE_BEFORE } from './samples.js';
import { COMMAND, workspace } from './workspace.js';

describe('a command line that makes no sense', () => {
  it.each([
    [['--dryrun'], 'Unknown argument: dryrun'],
    [['--format', 'xml'], '--format takes one of'],
    [['--format', 'json', '--format', 'text'], 'only once'],
    [['--scope'], 'Not enough arguments'],
    [['--transform', 'webauth'], 'web-auth-config'],
    [['--scope', 'read:users'], 'ask for read:current_user'],
    [['--scope', "read:current_user'+x+'"], '--scope takes'],
    [['--scope', ''], '--scope takes'],
    [['--tenant-domain', 'https://example.auth0.com/'], 'not a URL'],
    [['--tenant-domain', 'login.example.com'], 'custom domain'],
    [['--tenant-domain', 'a\n\x1b[2J.auth0.com'], '--tenant-domain takes'],
    [['no-such-folder'], 'no-such-folder'],
    [['explain', 'constructor'], 'There is no reason'],
    [['explain', '[custom-domain]'], 'Did you mean custom-domain?'],
  ])('%j gets one line and status 2', (args, hint) => {
    const folder = workspace({ 'app.js': GUIDE_BEFORE });
    const { status, stdout, stderr } = folder.run(args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(/^auth0-token-codemod: \P{Cc}+\n$/u);
    expect(stderr).toContain(hint);
    expect(folder.read('app.js')).toBe(GUIDE_BEFORE);
  });
});

it('does not take a path for the value of a repeatable option', () => {
  const { stderr } = workspace().run(['--ignore', 'vendor', 'no-such-folder']);
  expect(stderr).toContain('no-such-folder');
});

it('prints its version and its help', () => {
  const { run } = workspace();
  expect(run(['--version'])).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  const help = run(['-h']);
  expect(help.status).toBe(0);
  expect(help.stdout).toMatch(/check-token[^]*--tenant-domain[^]*Exit status/);
  expect(help.stdout).not.toContain('[boolean]');
  expect(run(['help']).stdout).toBe(help.stdout);
});

it('lists every reason, and explains one', () => {
  const { run } = workspace();
  const list = run(['explain']).stdout;
  expect(Object.keys(REASONS).filter((id) => !list.includes(`  ${id} `))).toEqual([]);
  const { status, stdout } = run(['explain', 'file-unread']);
  expect(status).toBe(0);
  expect(stdout.replace(/\s+/g, ' ')).toContain(REASONS['file-unread'].background);
});

it('says how to build a copy that is not built', () => {
  const { cwd } = workspace({ 'bin/command.cjs': readFileSync(COMMAND) });
  const options = { cwd, encoding: 'utf8' } as const;
  const { status, stderr } = spawnSync(process.execPath, ['bin/command.cjs'], options);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^.*npm ci.*\n$/);
});

it('takes a closed pipe quietly', async () => {
  const child = spawn(process.execPath, [COMMAND, 'explain']);
  child.stdout.destroy();
  const [errors, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect({ errors, status }).toEqual({ errors: '', status: 0 });
});
