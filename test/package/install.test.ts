import { execFileSync, execSync, spawnSync, type SpawnSyncReturns } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { TRANSFORM_NAMES, type TransformName } from '../../src/plan/types.js';
import { codeBlock } from '../cli/docs.js';
import { GUIDE_AFTER, GUIDE_BEFORE, UNTRACEABLE } from '../cli/samples.js';
import { ROOT, workspace } from '../cli/workspace.js';

const NAME = 'auth0-token-codemod';
const INSTALL_MS = 900_000;
const AUDIENCE = /example\.auth0\.com(?:\/|%2F)api(?:\/|%2F)v2/;

/** For each transform, a file that it changes, and what shows that it did. */
const SAMPLES: Record<TransformName | 'all', [source: string, sign: RegExp]> = {
  all: [GUIDE_BEFORE, /audience[^]*yourMgmtApiAccessToken/],
  'management-token': [GUIDE_BEFORE, /yourMgmtApiAccessToken/],
  'web-auth-config': [
    "new auth0.WebAuth({ domain: 'example.auth0.com', clientID: 'id', responseType: 'id_token' });",
    AUDIENCE,
  ],
  // No manifest names Lock here, and `checkSession` shows that it is version 11 or later.
  'lock-config': ["new Auth0Lock('id', 'example.auth0.com').checkSession({}, done);", AUDIENCE],
  // jscodeshift writes one file, so the version must be named in it.
  'sdk-upgrade': [
    `load('https://cdn.auth0.com/js/lock/10.2/lock.min.js');
    new Auth0Lock('id', 'example.auth0.com').on('authenticated', ({ idToken }) =>
      fetch('https://example.auth0.com/api/v2/users/' + id, { headers: { Authorization: 'Bearer ' + idToken } }));`,
    /lock\/14\./,
  ],
  'sdk-config': [
    "import { createAuth0Client } from '@auth0/auth0-spa-js';\ncreateAuth0Client({ domain: 'example.auth0.com', clientId: 'id' });",
    AUDIENCE,
  ],
  'token-endpoint': [
    "fetch('https://example.auth0.com/oauth/token', { method: 'POST', body: JSON.stringify({ grant_type: 'password', username, password, scope: 'openid' }) });",
    AUDIENCE,
  ],
  'authorize-url': [
    "location.href = 'https://example.auth0.com/authorize?client_id=id&response_type=id_token&scope=openid&nonce=' + nonce;",
    AUDIENCE,
  ],
};

const scratch = mkdtempSync(join(tmpdir(), 'codemod-package-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const GLOBAL_PREFIX = join(scratch, 'global');
mkdirSync(join(GLOBAL_PREFIX, 'lib'), { recursive: true });

function exec(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
}

function tarball(): string {
  exec(ROOT, 'npm', 'pack', '--pack-destination', scratch);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz'))!,
  );
}

/** A repository of the work tree as it stands, committed or not. */
function gitUrl(): string {
  const repository = join(scratch, 'repository');
  const url = `git+${pathToFileURL(repository)}`;
  if (existsSync(repository)) return url;
  const filter = (path: string): boolean => !['.git', 'node_modules'].includes(basename(path));
  cpSync(ROOT, repository, { recursive: true, filter });
  exec(repository, 'git', 'init');
  exec(repository, 'git', 'add', '.');
  exec(
    repository,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-qm',
    'Copy',
  );
  return url;
}

/** Runs the README's own line, with npm's global folder in the scratch folder. */
function fromReadme(cwd: string, start: string): SpawnSyncReturns<string> {
  const line = codeBlock('README.md', start)
    .split('\n')
    .find((each) => each.startsWith(start))!;
  const env = { ...process.env, CODEMOD: gitUrl(), npm_config_prefix: GLOBAL_PREFIX };
  return spawnSync(line, { cwd, env, shell: true, encoding: 'utf8' });
}

it('runs once from a git URL, and adds nothing to the app', { timeout: INSTALL_MS }, () => {
  const { cwd } = workspace({ 'app.js': GUIDE_BEFORE });
  const { status, stdout, stderr } = fromReadme(cwd, 'npx --yes');
  expect(stdout, stderr).toContain("+  token: '{yourMgmtApiAccessToken}'");
  expect(status).toBe(1);
  expect(readdirSync(cwd)).toEqual(['app.js']);
});

it('installs globally from a git URL', { timeout: INSTALL_MS }, () => {
  const { cwd, read } = workspace({ 'app.js': GUIDE_BEFORE });
  const { status, stderr } = fromReadme(cwd, 'npm install --global');
  expect(status, stderr).toBe(0);
  exec(cwd, join(GLOBAL_PREFIX, 'bin', NAME));
  expect(read('app.js')).toBe(GUIDE_AFTER);
});

describe.each([
  { from: 'a tarball', source: tarball, beside: [] },
  // With this preset in reach, jscodeshift compiles a transform differently.
  { from: 'a git URL', source: gitUrl, beside: ['@babel/preset-env@7'] },
])('installed from $from', ({ source, beside }) => {
  const project = join(scratch, source.name);
  const npx = (...args: string[]): string => exec(project, 'npx', '--no', '--', ...args);
  const write = (name: string, text: string | Buffer): void =>
    writeFileSync(join(project, name), text);
  const read = (name: string): string => readFileSync(join(project, name), 'utf8');

  /** jscodeshift exits with 0 even when a transform fails to load, so tests look at the file. */
  function jscodeshift(transform: string, text: string | Buffer, ...flags: string[]): string {
    const path = createRequire(join(project, 'app.js')).resolve(`${NAME}/transforms/${transform}`);
    write('app.js', text);
    return npx('jscodeshift', '-t', path, ...flags, 'app.js');
  }

  beforeAll(() => {
    mkdirSync(project);
    write('package.json', '{ "private": true, "type": "module" }');
    exec(project, 'npm', 'install', '--save-dev', '--no-audit', source(), ...beside);
  });

  it('holds only what users need', () => {
    const installed = readdirSync(join(project, 'node_modules', NAME));
    const others = installed.filter((name) => !/^(?:README\.md|node_modules)$/.test(name));
    expect(others.sort()).toEqual(['LICENSE', 'bin', 'dist', 'package.json']);
    expect(read(`node_modules/${NAME}/dist/THIRD-PARTY-LICENSES.txt`)).toMatch(/^yargs \d/m);
  });

  it('has a working command', () => {
    write('app.js', GUIDE_BEFORE);
    npx(NAME, 'app.js');
    expect(read('app.js')).toBe(GUIDE_AFTER);
  });

  it('has a library whose types need no other package', () => {
    write('app.js', GUIDE_BEFORE);
    write(
      'use.ts',
      `import { migrate, type Report } from '${NAME}';
      const report: Report = await migrate({ paths: ['app.js'], dryRun: true });
      console.log(report.changedFiles.join());
      // @ts-expect-error
      () => migrate({ transforms: ['no-such-transform'] });`,
    );
    const tsc = join(ROOT, 'node_modules/@typescript/native/bin/tsc');
    exec(project, process.execPath, tsc, '--strict', '--module', 'nodenext', 'use.ts');
    expect(exec(project, process.execPath, 'use.js')).toBe('app.js\n');
  });

  it.each([...TRANSFORM_NAMES, 'all'] as const)('runs %s under stock jscodeshift', (transform) => {
    const [text, sign] = SAMPLES[transform];
    jscodeshift(transform, text);
    expect(read('app.js')).toMatch(sign);
  });

  it('runs the jscodeshift recipe of the docs', () => {
    mkdirSync(join(project, 'src'));
    write('src/app.js', GUIDE_BEFORE);
    execSync(codeBlock('docs/command.md', 'jscodeshift src'), { cwd: project, stdio: 'pipe' });
    expect(read('src/app.js')).toBe(GUIDE_AFTER);
  });

  it("has Flow's parser, which is not bundled", () => {
    const component = 'component Page() {}\n';
    write('app.js', component + GUIDE_BEFORE);
    npx(NAME, 'app.js');
    expect(read('app.js')).toBe(component + GUIDE_AFTER);
  });

  it('keeps a byte-order mark and CRLF under jscodeshift', () => {
    const save = (text: string): string => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
    jscodeshift('all', save(GUIDE_BEFORE));
    expect(read('app.js')).toBe(save(GUIDE_AFTER));
  });

  it('does not let jscodeshift damage a Latin-1 file', () => {
    const bytes = Buffer.from(`// café\n${GUIDE_BEFORE}`, 'latin1');
    expect(jscodeshift('all', bytes)).toContain('not UTF-8');
    expect(readFileSync(join(project, 'app.js'))).toEqual(bytes);
  });

  it('takes options from jscodeshift', () => {
    const login = SAMPLES['web-auth-config'][0].replace('example.auth0.com', 'id.example.com');
    const flags = ['--tenant-domain=example.auth0.com', '--scope=update:current_user_metadata'];
    jscodeshift('web-auth-config', login, ...flags);
    expect(read('app.js')).toMatch(AUDIENCE);
    expect(read('app.js')).toContain('update:current_user_metadata');
  });

  it('tells jscodeshift what it left', () => {
    expect(jscodeshift('all', UNTRACEABLE)).toMatch(/REP .*app\.js \d+:\d+: manual \[/);
  });
});
