import { describe, expect, it } from 'vitest';
import { migrate, UsageError } from '../../transforms/index.js';
import { workspace } from './workspace.js';

const LOGIN = `import auth0 from 'auth0-js';
const webAuth = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'ID', responseType: 'token id_token' });
webAuth.parseHash((error, result) => localStorage.setItem('jwt', result.idToken));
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
  { paths: 'src' },
  { dryRun: 'yes' },
])('refuses the options %j before it writes', async (options) => {
  const app = workspace(APP);
  await expect(migrate({ cwd: app.cwd, ...options })).rejects.toThrow(UsageError);
  expect(app.read('auth.js')).toBe(LOGIN);
});
