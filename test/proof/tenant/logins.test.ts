import { createHash } from 'node:crypto';
import { createLocalJWKSet, decodeJwt, jwtVerify, type JSONWebKeySet } from 'jose';
import { beforeEach, describe, expect, it } from 'vitest';
import type { Parameters } from './http.js';
import { createTenant, type Tenant } from './index.js';
import {
  CURRENT_USER_SCOPES,
  MANAGEMENT_AUDIENCE as audience,
  TENANT_ORIGIN,
  USERINFO_AUDIENCE,
} from './settings.js';
import { CLIENT_ID, logIn, requestTokens, send } from './test-client.js';

let tenant: Tenant;
beforeEach(() => {
  tenant = createTenant({ allowIdTokens: false });
});

describe('/authorize', () => {
  beforeEach(() => {
    tenant.state.signedIn = tenant.state.directory.users[0];
  });

  function authorize(parameters: Record<string, string>): Promise<Response> {
    const query = new URLSearchParams({
      client_id: CLIENT_ID,
      redirect_uri: 'https://app.example.com/callback',
      response_type: 'token id_token',
      scope: 'openid',
      nonce: 'once',
      ...parameters,
    });
    return tenant.fetch(new Request(`${TENANT_ORIGIN}/authorize?${query}`));
  }

  async function result(parameters: Record<string, string>): Promise<Parameters> {
    const { hash, search } = new URL((await authorize(parameters)).headers.get('location')!);
    return Object.fromEntries(new URLSearchParams((hash || search).slice(1)));
  }

  it('returns the state, and an RS256 ID token with the nonce', async () => {
    const { id_token, state } = await result({ state: 'a&b' });
    const jwks = (await send(tenant, 'GET /.well-known/jwks.json')).body as object;
    const verified = await jwtVerify(id_token!, createLocalJWKSet(jwks as JSONWebKeySet));
    expect(verified).toMatchObject({
      protectedHeader: { alg: 'RS256' },
      payload: { sub: 'auth0|primary', aud: CLIENT_ID, nonce: 'once' },
    });
    expect(state).toBe('a&b');
  });

  it('sends an access token only when asked', async () => {
    expect(await result({ audience, response_type: 'id_token' })).not.toHaveProperty(
      'access_token',
    );
  });

  it('sends an ID token unasked only when there is no audience', async () => {
    expect(await result({ response_type: 'token' })).toHaveProperty('id_token');
    expect(await result({ response_type: 'token', audience })).not.toHaveProperty('id_token');
  });

  it('needs a nonce once there is an audience', async () => {
    expect(await result({ nonce: '' })).toHaveProperty('id_token');
    expect((await result({ nonce: '', audience })).error).toBe('invalid_request');
  });

  it('does not know the audience without its last slash', async () => {
    expect((await result({ audience: audience.slice(0, -1) })).error).toBe('access_denied');
  });

  it("posts a web message to the app's origin alone", async () => {
    const page = await (await authorize({ response_mode: 'web_message' })).text();
    expect(page).toMatch(/postMessage\(.*"access_token".*, 'https:\/\/app\.example\.com'\)/);
  });

  it('refuses a silent login after /v2/logout', async () => {
    expect(await result({ prompt: 'none' })).toHaveProperty('access_token');
    await send(tenant, 'GET /v2/logout');
    expect((await result({ prompt: 'none' })).error).toBe('login_required');
  });

  describe('with PKCE', () => {
    const code_challenge = createHash('sha256').update('verifier').digest('base64url');
    const newCode = async () => (await result({ response_type: 'code', code_challenge })).code;
    const redeem = (parameters: Parameters) =>
      requestTokens(tenant, {
        grant_type: 'authorization_code',
        code_verifier: 'verifier',
        ...parameters,
      });

    it('redeems a code once', async () => {
      const code = await newCode();
      expect(await redeem({ code })).toHaveProperty('id_token');
      expect((await redeem({ code })).error).toBe('invalid_grant');
    });

    it('refuses a wrong verifier', async () => {
      const answer = await redeem({ code: await newCode(), code_verifier: 'wrong' });
      expect(answer.error).toBe('invalid_grant');
    });

    it('ignores an audience at the exchange', async () => {
      expect((await redeem({ code: await newCode(), audience })).access_token).toMatch(/^opaque/);
    });
  });
});

describe('/oauth/token', () => {
  it.each([
    ['a wrong password', { password: 'wrong' }, 'invalid_grant'],
    ['an unknown audience', { audience: 'https://unknown.test/' }, 'access_denied'],
    ['an unknown grant', { grant_type: 'unknown' }, 'unsupported_grant_type'],
  ])('refuses %s', async (_, parameters, error) => {
    expect((await logIn(tenant, parameters)).error).toBe(error);
  });

  it('drops scopes that act on any user', async () => {
    const scope = 'openid read:current_user update:users';
    expect(decodeJwt((await logIn(tenant, { audience, scope })).access_token!)).toMatchObject({
      aud: [audience, USERINFO_AUDIENCE],
      azp: CLIENT_ID,
      scope: 'openid read:current_user',
    });
  });

  it('grants every scope to a password grant that names none', async () => {
    const { scope } = await logIn(tenant, { audience, scope: undefined });
    expect(scope).toBe(CURRENT_USER_SCOPES.join(' '));
  });

  it('gives neither an ID token nor /userinfo without openid', async () => {
    const { id_token, access_token } = await logIn(tenant, {
      audience,
      scope: 'read:current_user',
    });
    expect(id_token).toBeUndefined();
    expect((await send(tenant, 'GET /userinfo', { token: access_token })).status).toBe(401);
  });
});

describe('the profile', () => {
  async function profiles(parameters: Parameters) {
    const login = await logIn(tenant, { scope: 'openid profile email', ...parameters });
    return {
      idToken: decodeJwt(login.id_token!),
      userinfo: (await send(tenant, 'GET /userinfo', { token: login.access_token })).body,
      tokeninfo: await send(tenant, `GET /tokeninfo?id_token=${login.id_token}`),
    };
  }

  it('is whole without an audience', async () => {
    const { idToken, userinfo, tokeninfo } = await profiles({});
    for (const profile of [idToken, userinfo, tokeninfo.body]) {
      expect(profile).toMatchObject(tenant.state.directory.users[0]!);
    }
  });

  it.each([audience, USERINFO_AUDIENCE])('has only standard claims with %s', async (audience) => {
    const { idToken, userinfo, tokeninfo } = await profiles({ audience });
    expect(userinfo).toEqual({
      sub: 'auth0|primary',
      name: 'primary',
      email: 'primary@example.com',
    });
    expect(idToken).toMatchObject(userinfo);
    expect(idToken).not.toHaveProperty('user_id');
    expect(tokeninfo.status).toBe(401);
  });

  it('takes a field as a scope only without an audience', async () => {
    const scope = 'openid user_metadata';
    expect((await profiles({ scope })).idToken).toHaveProperty('user_metadata');
    expect((await profiles({ scope, audience })).idToken).not.toHaveProperty('user_metadata');
  });

  it('is not given out at /userinfo for an ID token', async () => {
    const { id_token } = await logIn(tenant);
    expect((await send(tenant, 'GET /userinfo', { token: id_token })).status).toBe(401);
  });
});
