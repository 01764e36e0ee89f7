import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { codeBlock } from './docs.js';
import { GUIDE_AFTER, GUIDE_BEFORE, UNTRACEABLE } from './samples.js';
import { COMMAND, workspace, type Workspace } from './workspace.js';

const PAGE = 'docs/ci.md';

/** Stand-ins for the tools that would need a network. Real installs are in `test/package`. */
const TOOLS = {
  'auth0-token-codemod': `exec "${process.execPath}" "${COMMAND}" "$@"`,
  npm: `[ "$2" = --prefix ] && cd "$3"
mkdir -p node_modules/.bin && cp "$RUNNER_TEMP/auth0-token-codemod" node_modules/.bin`,
  gh: 'for last; do :; done; cat "$last"',
};

/** The token has another use, so the call looks the access token up in a new module. */
const NEEDS_NEW_FILE = {
  'package.json': '{ "dependencies": { "auth0-js": "^9.20.0" } }',
  'auth.js': `import auth0 from 'auth0-js';
import { loadUser } from './api.js';
const webAuth = new auth0.WebAuth({ domain: 'example.auth0.com', responseType: 'id_token' });
webAuth.parseHash((error, result) => loadUser(result.idTokenPayload.sub, result.idToken));
`,
  'api.js': `export function loadUser(id, token) {
  track(token);
  return fetch('https://example.auth0.com/api/v2/users/' + id, {
    headers: { Authorization: 'Bearer ' + token },
  });
}
`,
};

function shell(
  { cwd }: Workspace,
  args: string[],
  tools: Record<string, string> = {},
): SpawnSyncReturns<string> {
  const temporary = workspace();
  for (const [name, code] of Object.entries({ ...TOOLS, ...tools })) {
    temporary.write({ [name]: `#!/bin/sh\n${code}\n` });
    chmodSync(join(temporary.cwd, name), 0o755);
  }
  const PATH = temporary.cwd + delimiter + process.env.PATH;
  const env = { ...process.env, PATH, RUNNER_TEMP: temporary.cwd };
  return spawnSync('sh', args, { cwd, env, encoding: 'utf8' });
}

/** Runs a workflow's commands as GitHub does: each step in a shell that stops at an error. */
function workflow(
  folder: Workspace,
  marker: string,
  tools?: Record<string, string>,
): SpawnSyncReturns<string> {
  const { jobs } = parse(codeBlock(PAGE, marker)) as {
    jobs: Record<string, { steps: { run?: string }[] }>;
  };
  const steps = Object.values(jobs).flatMap((job) => job.steps.flatMap(({ run }) => run ?? []));
  const inTurn = 'for step; do sh -ec "$step" || exit; done';
  return shell(folder, ['-c', inTurn, 'workflow', ...steps], tools);
}

describe.skipIf(process.platform === 'win32')('the recipes for CI', () => {
  it('fail a pull request that sends an ID token, and mark the line', () => {
    const { status, stdout } = workflow(workspace({ 'app.js': GUIDE_BEFORE }), '--format github');
    expect(status).toBe(1);
    expect(stdout).toMatch(/^::warning file=app\.js,/m);
    expect(workflow(workspace({ 'app.js': GUIDE_AFTER }), '--format github').status).toBe(0);
  });

  it('hand findings on to code scanning', () => {
    const folder = workspace({ 'app.js': UNTRACEABLE });
    expect(workflow(folder, '--format sarif').status).toBe(0);
    expect(JSON.parse(folder.read('auth0.sarif')).runs[0].results).toHaveLength(1);
  });

  it.each([
    ['is missing', { npm: 'true' }],
    ['crashes', { 'auth0-token-codemod': 'exit 1' }],
  ])('upload no empty report when the package %s', (_name, tools) => {
    const folder = workspace({ 'app.js': UNTRACEABLE });
    expect(workflow(folder, '--format sarif', tools).status).not.toBe(0);
  });

  it('list the repositories that have work left', () => {
    const folder = workspace({ 'new/app.js': GUIDE_AFTER, 'old/app.js': GUIDE_BEFORE });
    const loop = ['-c', codeBlock(PAGE, 'for repository')];
    expect(shell(folder, loop).stdout).toBe('new/ done\nold/ work left\n');
    expect(folder.read('old.txt')).toContain('old/app.js');
    expect(shell(folder, loop, { 'auth0-token-codemod': 'exit 2' }).stdout).toBe(
      'new/ failed\nold/ failed\n',
    );
  });

  it('give multi-gitter a script that succeeds unless the codemod fails', () => {
    const script = ['-c', codeBlock(PAGE, '#!/bin/sh')];
    const folder = workspace({ 'app.js': UNTRACEABLE });
    folder.commit();
    expect(shell(folder, script).status).toBe(0);
    expect(folder.read('app.js')).toContain('TODO(auth0-token-codemod)');
    folder.write({ 'app.js': GUIDE_BEFORE });
    expect(shell(folder, script).status).not.toBe(0);
  });

  it('push every edit, a new file too, with the report as the body', () => {
    const origin = workspace();
    origin.git(['init', '--bare']);
    const folder = workspace(NEEDS_NEW_FILE);
    folder.commit();
    folder.git(['remote', 'add', 'origin', origin.cwd]);
    const { status, stdout } = workflow(folder, 'matrix:');
    expect(status).toBe(0);
    expect(stdout).toContain('id-token-replaced');
    expect(origin.git(['ls-tree', '--name-only', 'auth0-access-tokens'])).toContain(
      'access-tokens.js',
    );
  });

  it('open no pull request where nothing changes', () => {
    const folder = workspace({ 'app.js': GUIDE_AFTER });
    folder.commit();
    expect(workflow(folder, 'matrix:')).toMatchObject({ status: 0, stdout: '' });
  });
});
