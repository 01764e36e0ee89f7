import { afterEach, beforeEach, expect, it, vi } from 'vitest';
// @ts-expect-error The example is plain JavaScript.
import { accountRoute } from '../../examples/account-route/account.js';
import { createTenant, type Tenant } from './tenant/index.js';
import { MACHINE } from './tenant/machine.js';
import { DOMAIN, MANAGEMENT_AUDIENCE, OWN_API_AUDIENCE } from './tenant/settings.js';
import { logIn, send } from './tenant/test-client.js';
import { createDirectory } from './tenant/users.js';

const SETTINGS = { domain: DOMAIN, audience: OWN_API_AUDIENCE, ...MACHINE };

let tenant: Tenant;
let route: (request: Request) => Promise<Response>;
let token: string | undefined;
let requested: string[];

beforeEach(async () => {
  tenant = createTenant({ allowIdTokens: false });
  requested = [];
  vi.stubGlobal('fetch', (url: string, init?: RequestInit) => {
    requested.push(new URL(url).pathname);
    return tenant.fetch(new Request(url, init));
  });
  route = accountRoute(SETTINGS);
  token = (await logIn(tenant, { audience: OWN_API_AUDIENCE })).access_token;
});

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

async function statusOf(method: string, body?: unknown): Promise<number> {
  const headers = token ? { authorization: `Bearer ${token}` } : undefined;
  const init = { method, headers, body: JSON.stringify(body) };
  return (await route(new Request('https://app.example.com/account', init))).status;
}

it("changes the caller's email and password, on one machine token", async () => {
  const [username, password] = ['new@example.com', 'new-password'];
  expect(await statusOf('PATCH', { email: username })).toBe(204);
  expect(await statusOf('PATCH', { password })).toBe(204);
  expect(await logIn(tenant, { username, password })).toHaveProperty('id_token');
  expect(await logIn(tenant, { username })).toHaveProperty('error');
  expect(requested.filter((path) => path === '/oauth/token')).toHaveLength(1);
});

it("deletes the caller's account, which the user's own token cannot", async () => {
  const own = await logIn(tenant, { audience: MANAGEMENT_AUDIENCE, scope: 'delete:users' });
  const direct = await send(tenant, 'DELETE /api/v2/users/auth0|primary', {
    token: own.access_token,
  });
  expect(direct.status).toBe(403);
  expect(await statusOf('DELETE', { user_id: 'auth0|secondary' })).toBe(204);
  expect(tenant.state.directory.users.map(({ user_id }) => user_id)).toEqual(['auth0|secondary']);
});

it.each([
  { app_metadata: { plan: 'paid' } },
  { email: 'new@example.com', email_verified: true },
  { email: 'new@example.com', password: 'new-password' },
  { email: 'secondary@example.com' },
  { email: 1 },
  null,
  undefined,
])('refuses the body %j', async (body) => {
  expect(await statusOf('PATCH', body)).toBe(400);
  expect(tenant.state.directory).toEqual(createDirectory());
});

it("refuses no token, an ID token and another API's token", async () => {
  const { id_token, access_token } = await logIn(tenant, { audience: MANAGEMENT_AUDIENCE });
  for (token of [undefined, id_token, access_token]) expect(await statusOf('DELETE')).toBe(401);
  expect(tenant.state.calls).toEqual([]);
});

it('refuses other methods', async () => {
  expect(await statusOf('GET')).toBe(405);
});

it("answers 502 when the server's secret is wrong", async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  route = accountRoute({ ...SETTINGS, clientSecret: 'wrong' });
  expect(await statusOf('DELETE')).toBe(502);
  expect(logged).toHaveBeenCalledOnce();
});

it('does not start without an audience', () => {
  expect(() => accountRoute({ ...SETTINGS, audience: undefined })).toThrow('audience');
});
