import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { migrate, UsageError } from '../../transforms/index.js';
import { workspace } from './workspace.js';

const LOGIN = `import auth0 from 'auth0-js';
const webAuth = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'ID', responseType: 'token id_token' });
webAuth.parseHash((error, result) => localStorage.setItem('jwt', result.idToken));
`;
const LOCK = `import Auth0Lock from 'auth0-lock';
const lock = new Auth0Lock('ID', 'acme.auth0.com', {});
lock.on('authenticated', (result) => localStorage.setItem('jwt', result.idToken));
`;
const request = (url, token = "localStorage.getItem('jwt')") =>
  `fetch('${url}', { headers: { Authorization: 'Bearer ' + ${token} } });\n`;
const CALL = request('https://acme.auth0.com/api/v2/users/me');
const APP = {
  'package.json': '{ "dependencies": { "auth0-js": "^9.28.0" } }',
  'auth.js': LOGIN,
  'api.js': CALL + request('https://api.acme.example/orders'),
};

describe('the text report', () => {
  it('gives one cause once, with its calls', () => {
    const old = { 'package.json': '{ "dependencies": { "auth0-lock": "^9.2.0" } }' };
    const lock = `import Auth0Lock from 'auth0-lock';
new Auth0Lock('ID', 'acme.auth0.com').show({}, (error, profile, jwt) => localStorage.setItem('jwt', jwt));\n`;
    const { stdout } = workspace({ ...old, 'auth.js': lock, 'api.js': CALL.repeat(3) }).run();
    expect(stdout.match(/too old to ask/g)).toHaveLength(1);
    expect(stdout).toContain('3 places: manual [sdk-too-old]');
    expect(stdout).toContain('api.js:3:7  GET /api/v2/users/{id}');
    expect(stdout).toContain('auth.js:2: show() becomes');
  });

  it('counts many fixes by file, unless it is verbose', () => {
    const app = workspace({ ...APP, 'api.js': CALL.repeat(30) });
    expect(app.run(['--check']).stdout).toContain('api.js: 30 fixable\n');
    expect(app.run(['--check', '--verbose']).stdout.match(/id-token-replaced/g)).toHaveLength(30);
  });

  it('says what was read, and is not ready when that is nothing', () => {
    expect(workspace(APP).run(['--check']).stdout).toContain(
      'Read 2 files in 1 app: 1 login, 1 Management API call.',
    );
    const { stdout, status } = workspace({ 'README.md': 'Empty' }).run();
    expect([status, stdout]).toEqual([1, expect.stringContaining('Not ready: no code was read')]);
  });

  it("names the tenant's real domain in its advice", () => {
    const unknown = request('https://acme.auth0.com/api/v2/users/me', 'window.jwt');
    const { stdout } = workspace({ 'api.js': unknown }).run();
    expect(stdout).toContain('https://acme.auth0.com/api/v2/ and');
  });

  it.each([60, 120])('fills a width of %i columns', (columns) => {
    const { stdout } = workspace(APP).run(['--check'], '', { COLUMNS: String(columns) });
    const prose = stdout.slice(stdout.indexOf('Ready')).split('\n');
    const widest = Math.max(...prose.map(({ length }) => length));
    expect(widest).toBeLessThanOrEqual(columns);
    expect(widest).toBeGreaterThan(columns - 15);
  });

  it.each([
    [
      { 'react-native-lock': '^0.6.1' },
      "import Auth0Lock from 'react-native-lock';\nconst lock = new Auth0Lock({ domain: 'acme.auth0.com' });\nlock.show({}, (error, profile, tokens) => localStorage.setItem('jwt', tokens.idToken));\n",
      'auth.js:3: show() becomes webAuth.authorize(',
    ],
    [
      { 'auth0-lock': '^10.4.0', 'cordova-ios': '^4.5.0' },
      `${LOCK}lock.show();\n`,
      'auth.js:4: show() becomes authorize(',
    ],
    [
      { 'auth0-lock': '^10.4.0' },
      LOCK.replace('{}', "{ socialButtonStyle: 'big' }"),
      'auth.js:2: socialButtonStyle no longer has any effect',
    ],
  ])('lists the lines that the successor of %j treats differently', (dependencies, login, line) => {
    const app = workspace({
      'package.json': JSON.stringify({ dependencies }),
      'auth.js': login,
      'api.js': CALL,
    });
    expect(app.run(['--check']).stdout).toContain(line);
  });

  it('starts no line with a command for CI', () => {
    const { stdout } = workspace({ ...APP, '::error::x.js': CALL }).run(['--check']);
    expect(stdout).toContain('./::error::x.js:1');
    expect(stdout).not.toMatch(/^\s*::/m);
  });
});

describe('explain FILE:LINE', () => {
  it("gives the steps of a call's token", () => {
    const { stdout } = workspace(APP).run(['explain', 'api.js:1']);
    expect(stdout).toContain('It sends an ID token');
    expect(stdout).toMatch(
      /signed in at +auth.js:2\n.*\n +stored at +auth.js:3\n.*\n +sent at +api.js:1/,
    );
  });

  it('says why a request is harmless, in an app that is not traced', () => {
    const app = workspace({ ...APP, 'api.js': request('https://api.acme.example/orders') });
    expect(app.run(['explain', 'api.js:1']).stdout).toContain(
      'goes to https://api.acme.example/orders',
    );
  });

  it('refuses a line with no request', () => {
    expect(workspace(APP).run(['explain', 'auth.js:1']).status).toBe(2);
  });
});

it.each([
  [['--dryrun'], 'Did you mean --dry-run?'],
  [['explian'], 'Did you mean explain?'],
  [['explain', 'route-shard'], 'Did you mean route-shared?'],
  [['--format', 'sarf'], 'Did you mean sarif?'],
])('mends the spelling of %j', (args, hint) => {
  expect(workspace().run(args).stderr).toContain(hint);
});

it('has help for each command', () => {
  const app = workspace();
  expect(app.run(['--help']).stdout).toContain('--tenant-domain HOST');
  expect(app.run(['check-token', '--help']).stdout).toMatch(
    /^auth0-token-codemod check-token < FILE/,
  );
});

it.each([
  { dryrun: true },
  { dry_run: true },
  { check: true },
  { dry: true },
  { write: false },
  { paths: 'src' },
  { dryRun: 'yes' },
])('refuses the options %j before it writes', async (options) => {
  const app = workspace(APP);
  await expect(migrate({ cwd: app.cwd, ...options })).rejects.toThrow(UsageError);
  expect(app.read('auth.js')).toBe(LOGIN);
});

it.skipIf(process.platform === 'win32')(
  'says what state the files are in when it is interrupted',
  () => {
    const interrupt = `const fs = require('node:fs');
    const rename = fs.renameSync;
    fs.renameSync = (...paths) => { rename(...paths); process.kill(process.pid, 'SIGINT'); };`;
    const preload = join(workspace({ 'interrupt.cjs': interrupt }).cwd, 'interrupt.cjs');
    const app = workspace(APP);
    const { signal, stderr } = app.run([], '', { NODE_OPTIONS: `--require ${preload}` });
    expect(signal).toBe('SIGINT');
    expect(stderr).toContain("Each app's files are all changed, or all as they were");
    expect(app.read('auth.js') + app.read('api.js')).toMatch(/audience[^]*access_token/);
  },
);
