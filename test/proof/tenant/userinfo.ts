import { Hono } from 'hono';
import { bearerToken, readParameters } from './http.js';
import { userinfoProfile } from './profile.js';
import type { TenantState } from './state.js';

export function userinfoRoutes(state: TenantState): Hono {
  return new Hono()
    .get('/userinfo', (context) => {
      const token = state.tokens.get(context.req.query('access_token') ?? bearerToken(context));
      return token?.kind === 'access' && token.grant.scopes.includes('openid')
        ? context.json(userinfoProfile(token.grant))
        : context.text('Unauthorized', 401);
    })
    .on(['GET', 'POST'], '/tokeninfo', async (context) => {
      const idToken = context.req.query('id_token') ?? (await readParameters(context)).id_token;
      const token = state.tokens.get(idToken ?? '');
      // Auth0 may be more lenient about the audience; an app that passes here is safe either way.
      return token?.kind === 'id' && !token.grant.audience
        ? context.json(token.grant.user)
        : context.text('Unauthorized', 401);
    });
}
