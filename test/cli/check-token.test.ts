import { expect, it } from 'vitest';
import { jwt } from './samples.js';
import { workspace } from './workspace.js';

const TENANT = 'https://example.eu.auth0.com/';
const MANAGEMENT = {
  iss: TENANT,
  sub: 'auth0|5a620d29',
  aud: [`${TENANT}api/v2/`, `${TENANT}userinfo`],
  azp: 'client',
  exp: Date.UTC(2100, 0) / 1000,
  scope: 'openid read:current_user',
};

it('lists the endpoints that a Management token may call', () => {
  const { status, stdout } = workspace().run(['check-token'], `Bearer ${jwt(MANAGEMENT)}\n`);
  expect(status).toBe(0);
  expect(stdout).toBe(`This is an access token for the Management API.

  Audience  https://example.eu.auth0.com/api/v2/, https://example.eu.auth0.com/userinfo
  Expiry    2100-01-01T00:00:00Z
  Scopes    openid read:current_user

Of the endpoints that took ID tokens, its scopes allow:
  GET /api/v2/users/{id}              for its own user
  GET /api/v2/users/{id}/enrollments  for its own user

The token was read offline. Its signature was not verified.
`);
});

it.each([
  ['This is an ID token', jwt({ iss: TENANT, aud: 'client', azp: 'client' })],
  ['for another API', jwt({ ...MANAGEMENT, aud: 'https://shop.example.com/api/v2/' })],
  ['for another API', jwt({ iss: TENANT, aud: 'orders', azp: 'client' })],
  ['opaque', 'kTn8Zq1vB7xw0PcR'],
  ['opaque', 'eyJhbGciOiJkaXIifQ..aXY.Y2lwaGVy.dGFn'],
  ['has expired', jwt({ ...MANAGEMENT, exp: 1521038517 })],
  ['no scope for any', jwt({ ...MANAGEMENT, scope: 'openid' })],
  ['last slash', jwt({ ...MANAGEMENT, aud: `${TENANT}api/v2` })],
  [
    'custom domain',
    jwt({ ...MANAGEMENT, iss: 'https://id.example.com/', aud: 'https://id.example.com/api/v2/' }),
  ],
])('says "%s", with status 1 and without the token', (verdict, token) => {
  const { status, stdout, stderr } = workspace().run(['check-token'], token);
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  expect(stdout).toContain(verdict);
  expect(token.split('.').filter((part) => part && stdout.includes(part))).toEqual([]);
});

it.each([
  ['UTF-16, as PowerShell writes it', (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 with no mark', (text: string) => Buffer.from(text, 'utf16le').swap16()],
  ['UTF-8 with a mark', (text: string) => Buffer.from(`\uFEFF${text}`)],
])('reads a token in %s', (_name, save) => {
  expect(workspace().run(['check-token'], save(`${jwt(MANAGEMENT)}\r\n`)).status).toBe(0);
});

it('shows claims as text, whatever they hold', () => {
  const token = jwt({ aud: ['\x1b[2J', 7], exp: 1e300, scope: 'a\nb' });
  const { stdout } = workspace().run(['check-token'], token);
  expect(stdout).toContain('Audience  \uFFFD[2J\n  Expiry    none\n  Scopes    a\uFFFDb\n');
});

it.each([
  ['nothing', [], ''],
  ['a token cut short', [], jwt(MANAGEMENT).slice(0, 60)],
  ['a payload that is not JSON', [], 'eyJhbGciOiJub25lIn0.bm90IGpzb24.x'],
  ['a token as an argument', [jwt(MANAGEMENT)], ''],
])('refuses %s, and does not repeat it', (_name, args, input) => {
  const { status, stderr } = workspace().run(['check-token', ...args], input);
  expect(status).toBe(2);
  expect(stderr).toMatch(/standard input/i);
  expect(stderr).not.toContain('eyJ');
});
