import { decodeJwt, SignJWT } from 'jose';
import { beforeEach, describe, expect, it } from 'vitest';
import { createTenant, type Tenant } from './index.js';
import { signJwt } from './jwt.js';
import { CURRENT_USER_SCOPES, MANAGEMENT_AUDIENCE, OWN_API_AUDIENCE } from './settings.js';
import { logIn, send } from './test-client.js';

const PRIMARY = '/api/v2/users/auth0|primary';
const SECONDARY = { username: 'secondary@example.com' };
const IDENTITIES = 'update:current_user_identities';

let tenant: Tenant;
beforeEach(() => {
  tenant = createTenant({ allowIdTokens: false });
});

async function managementToken(...scopes: string[]): Promise<string> {
  const scope = ['openid', ...scopes].join(' ');
  return (await logIn(tenant, { audience: MANAGEMENT_AUDIENCE, scope })).access_token!;
}

describe.each([
  [`GET ${PRIMARY}`, 'read:current_user'],
  [`GET ${PRIMARY}/enrollments`, 'read:current_user'],
  [`PATCH ${PRIMARY}`, 'update:current_user_metadata'],
  [`DELETE ${PRIMARY}/multifactor/duo`, 'delete:current_user_metadata'],
  [`POST ${PRIMARY}/identities`, IDENTITIES],
  [`DELETE ${PRIMARY}/identities/github/7`, IDENTITIES],
  ['POST /api/v2/device-credentials', 'create:current_user_device_credentials'],
  ['DELETE /api/v2/device-credentials/dcr_phone', 'delete:current_user_device_credentials'],
])('%s', (line, scope) => {
  async function call(token: string | undefined) {
    const { users, deviceCredentials } = tenant.state.directory;
    users[0]!.identities.push({ provider: 'github', user_id: '7', connection: 'github' });
    deviceCredentials.push({ id: 'dcr_phone', device_name: 'phone', user_id: 'auth0|primary' });
    const link = { link_with: (await logIn(tenant, SECONDARY)).id_token };
    const body = line.startsWith('GET') ? undefined : line.endsWith('identities') ? link : {};
    return send(tenant, line, { token, body });
  }

  it(`takes an access token with ${scope}`, async () => {
    expect((await call(await managementToken(scope))).status).toBeLessThan(300);
  });

  it('refuses one with every other scope', async () => {
    const others = CURRENT_USER_SCOPES.filter((other) => other !== scope);
    expect((await call(await managementToken(...others))).body).toMatchObject({
      statusCode: 403,
      errorCode: 'insufficient_scope',
    });
  });

  it('takes an ID token with the toggle on', async () => {
    tenant = createTenant({ allowIdTokens: true });
    expect((await call((await logIn(tenant)).id_token)).status).toBeLessThan(300);
  });

  it('refuses an ID token with the toggle off', async () => {
    const { body } = await call((await logIn(tenant)).id_token);
    expect(body).toMatchObject({ statusCode: 401, message: 'Invalid token' });
  });
});

describe('the bearer token', () => {
  const getUser = (token: string | undefined) => send(tenant, `GET ${PRIMARY}`, { token });

  it('must not be opaque', async () => {
    const { access_token } = await logIn(tenant, { scope: 'openid read:current_user' });
    expect((await getUser(access_token)).body).toMatchObject({
      statusCode: 400,
      errorCode: 'Bearer',
    });
  });

  it("must not be another API's", async () => {
    const login = await logIn(tenant, { audience: OWN_API_AUDIENCE, scope: 'read:current_user' });
    expect((await getUser(login.access_token)).body).toMatchObject({
      statusCode: 401,
      message: `Bad audience: ${OWN_API_AUDIENCE}`,
    });
  });

  it('must carry its own signature', async () => {
    const [header, claims] = (await managementToken('read:current_user')).split('.');
    const signature = (await managementToken()).split('.')[2];
    expect((await getUser([header, claims, signature].join('.'))).status).toBe(401);
  });

  it('must not have expired', async () => {
    const claims = decodeJwt(await managementToken('read:current_user'));
    expect((await getUser(await signJwt({ ...claims, exp: 1 }, 0))).status).toBe(401);
  });

  it('acts only on its own user', async () => {
    const token = await managementToken('read:current_user');
    const { body } = await send(tenant, 'GET /api/v2/users/auth0%7Csecondary', { token });
    expect(body).toMatchObject({ statusCode: 403, errorCode: 'unowned_resource' });
  });

  it("acts only on its own user's devices", async () => {
    const device = { id: 'dcr_phone', device_name: 'phone', user_id: 'auth0|secondary' };
    tenant.state.directory.deviceCredentials.push(device);
    const token = await managementToken('delete:current_user_device_credentials');
    const { body } = await send(tenant, 'DELETE /api/v2/device-credentials/dcr_phone', { token });
    expect(body.errorCode).toBe('unowned_resource');
  });
});

describe('PATCH', () => {
  const patch = async (body: object) =>
    send(tenant, `PATCH ${PRIMARY}`, {
      token: await managementToken('update:current_user_metadata'),
      body,
    });

  it('merges user_metadata', async () => {
    const { body } = await patch({ user_metadata: { size: 2 } });
    expect(body.user_metadata).toEqual({ theme: 'light', size: 2 });
  });

  it('refuses every other field', async () => {
    const { body } = await patch({ user_metadata: {}, email: '', app_metadata: {} });
    expect(body.message).toBe('You cannot update the following fields: email, app_metadata');
  });
});

describe('linking', () => {
  const link = async (body: object) =>
    send(tenant, `POST ${PRIMARY}/identities`, { token: await managementToken(IDENTITIES), body });

  it("takes the secondary account's ID token", async () => {
    const { body } = await link({ link_with: (await logIn(tenant, SECONDARY)).id_token });
    expect(body).toMatchObject([{ user_id: 'primary' }, { user_id: 'secondary' }]);
  });

  it('refuses its access token', async () => {
    const login = await logIn(tenant, { ...SECONDARY, audience: MANAGEMENT_AUDIENCE });
    expect((await link({ link_with: login.access_token })).status).toBe(400);
  });

  it("refuses another client's ID token", async () => {
    const login = await logIn(tenant, { ...SECONDARY, client_id: 'another-client' });
    expect((await link({ link_with: login.id_token })).body.message).toContain('azp');
  });

  it('refuses an HS256 ID token', async () => {
    const link_with = await new SignJWT(decodeJwt((await logIn(tenant, SECONDARY)).id_token!))
      .setProtectedHeader({ alg: 'HS256' })
      .sign(new Uint8Array(32));
    expect((await link({ link_with })).body.message).toContain('RS256');
  });

  it('refuses an account that is named without proof', async () => {
    expect((await link({ provider: 'auth0', user_id: 'secondary' })).status).toBe(403);
  });

  it("refuses the caller's own account", async () => {
    expect((await link({ link_with: (await logIn(tenant)).id_token })).status).toBe(409);
  });
});
