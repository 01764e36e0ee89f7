import { Hono, type Context } from 'hono';
import { bearerToken, type Parameters } from './http.js';
import { signJwt, verifyJwt } from './jwt.js';
import { admit, refusal } from './management-guard.js';
import { MANAGEMENT_AUDIENCE } from './settings.js';
import type { TenantState } from './state.js';
import type { OAuthError } from './tokens.js';
import { findUser, type User } from './users.js';

/** The tenant's one machine-to-machine application. */
export const MACHINE = { clientId: 'test-server', clientSecret: 'test-secret' };

const SCOPE = 'update:users delete:users';
const TOKEN_SECONDS = 86_400;
const GRANT_TYPE = 'client-credentials';

export async function machineToken(
  request: Parameters,
): Promise<OAuthError | { access_token: string; expires_in: number; token_type: string }> {
  const { client_id, client_secret, audience } = request;
  if (client_id !== MACHINE.clientId || client_secret !== MACHINE.clientSecret)
    return { error: 'access_denied', error_description: 'Unauthorized' };
  if (audience !== MANAGEMENT_AUDIENCE)
    return { error: 'access_denied', error_description: `No grant for ${audience}` };
  const claims = { sub: `${client_id}@clients`, aud: audience, azp: client_id, gty: GRANT_TYPE };
  return {
    access_token: await signJwt({ ...claims, scope: SCOPE }, TOKEN_SECONDS),
    expires_in: TOKEN_SECONDS,
    token_type: 'Bearer',
  };
}

/** What a server's token may do to any user. */
export function machineRoutes({ directory, calls }: TenantState): Hono {
  async function userOf(context: Context, scope: string): Promise<User> {
    await admit(bearerToken(context), scope, false);
    const user = findUser(directory, context.req.param('user'));
    if (!user) throw refusal(404, 'The user does not exist.');
    calls.push({ endpoint: `${context.req.method} /users/:user`, scope, userId: user.user_id });
    return user;
  }

  return new Hono()
    .patch('/users/:user', async (context, next) => {
      if ((await verifyJwt(bearerToken(context)))?.gty !== GRANT_TYPE) return next();
      const user = await userOf(context, 'update:users');
      const { email, password } = await context.req.json<Parameters>();
      if (email && password) throw refusal(400, 'Cannot update password and email simultaneously');
      if (directory.users.some((other) => other !== user && other.email === email))
        throw refusal(400, 'The specified new email already exists');
      if (email) user.email = email;
      if (password) directory.passwords = { ...directory.passwords, [user.user_id]: password };
      return context.json(user);
    })
    .delete('/users/:user', async (context) => {
      const user = await userOf(context, 'delete:users');
      directory.users = directory.users.filter((other) => other !== user);
      return context.body(null, 204);
    });
}
