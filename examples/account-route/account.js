import { ManagementClient, ManagementError } from 'auth0';
import { createRemoteJWKSet, errors, jwtVerify } from 'jose';

// Never app_metadata or email_verified: users could promote themselves.
const CHANGES = new Map([
  ['email', (email) => ({ email, email_verified: false, verify_email: true })],
  ['password', (password) => ({ password })],
]);

const refuse = (status, message) => Response.json({ message }, { status });

/**
 * A server's route, from Request to Response, for what a user's own token cannot do.
 * PATCH takes { email } or { password }, and DELETE removes the account.
 *
 * `clientId` and `clientSecret` are a machine-to-machine application's, with update:users and
 * delete:users. `audience` is your own API's, for which the caller sends an access token.
 * If users sign in at a custom domain, give that as `loginDomain`.
 *
 * Whoever holds that token can take the account over, and Auth0 does not tell its owner.
 * Before you deploy this, also require a recent login: ask with max_age, and check auth_time.
 */
export function accountRoute({ domain, loginDomain = domain, audience, clientId, clientSecret }) {
  if (!audience) throw new Error('Without an audience, any token of the tenant would be let in.');
  // One client for all requests, since it keeps its token until that expires.
  const management = new ManagementClient({ domain, clientId, clientSecret });
  const issuer = `https://${loginDomain}/`;
  const keys = createRemoteJWKSet(new URL('.well-known/jwks.json', issuer));

  async function callerOf(request) {
    const token = request.headers.get('authorization')?.replace(/^Bearer /i, '') ?? '';
    try {
      const { payload } = await jwtVerify(token, keys, { issuer, audience, algorithms: ['RS256'] });
      return payload.sub;
    } catch (error) {
      if (error instanceof errors.JOSEError) return undefined;
      throw error;
    }
  }

  async function update(userId, request) {
    const fields = Object.entries((await request.json().catch(() => null)) ?? {});
    // Auth0 takes an email and a password only in separate requests.
    const [name, value] = fields.length === 1 ? fields[0] : [];
    if (!CHANGES.has(name) || typeof value !== 'string') {
      return refuse(400, 'Send either an email or a password.');
    }
    await management.users.update(userId, CHANGES.get(name)(value));
    return new Response(null, { status: 204 });
  }

  return async (request) => {
    // The user is the token's subject, never one that the request names.
    const userId = await callerOf(request);
    if (!userId) return refuse(401, 'Sign in first.');
    try {
      if (request.method === 'PATCH') return await update(userId, request);
      if (request.method !== 'DELETE') {
        return new Response(null, { status: 405, headers: { allow: 'PATCH, DELETE' } });
      }
      await management.users.delete(userId);
      return new Response(null, { status: 204 });
    } catch (error) {
      if (!(error instanceof ManagementError)) throw error;
      // A weak password or a taken address is the user's to mend. The rest is not.
      if ([400, 409].includes(error.statusCode)) return refuse(400, 'That value was refused.');
      console.error(error.message);
      return refuse(502, 'The account could not be changed.');
    }
  };
}
