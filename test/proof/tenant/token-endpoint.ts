import { createHash } from 'node:crypto';
import { Hono } from 'hono';
import { WRONG_PASSWORD } from './authorize.js';
import { readParameters, type Parameters } from './http.js';
import { machineToken } from './machine.js';
import { CURRENT_USER_SCOPES, MANAGEMENT_AUDIENCE } from './settings.js';
import type { Grant, TenantState } from './state.js';
import { checkAudience, issueTokens, splitWords, type OAuthError } from './tokens.js';
import { authenticate } from './users.js';

export function tokenRoutes(state: TenantState): Hono {
  return new Hono()
    .post('/oauth/token', async (context) => {
      const request = await readParameters(context);
      if (request.grant_type === 'client_credentials') {
        const answer = await machineToken(request);
        return context.json(answer, 'error' in answer ? 403 : 200);
      }
      const grant = readGrant(state, request);
      if ('error' in grant) return context.json(grant, 403);
      return context.json(await issueTokens(state, grant, { accessToken: true, idToken: true }));
    })
    .post('/oauth/ro', async (context) => {
      // The retired password login, which knows no audience.
      const grant = passwordGrant(state, {
        ...(await readParameters(context)),
        audience: undefined,
      });
      if ('error' in grant) return context.json(grant, 401);
      return context.json(await issueTokens(state, grant, { accessToken: true, idToken: true }));
    });
}

function readGrant(state: TenantState, request: Parameters): Grant | OAuthError {
  switch (request.grant_type) {
    case 'authorization_code':
      return redeemCode(state, request);
    case 'password':
    case 'http://auth0.com/oauth/grant-type/password-realm':
      return checkAudience(request.audience) ?? passwordGrant(state, request);
    default:
      return {
        error: 'unsupported_grant_type',
        error_description: `Unsupported grant type: ${request.grant_type}`,
      };
  }
}

/** The audience and scopes are those given to /authorize, whatever this request says. */
function redeemCode(state: TenantState, request: Parameters): Grant | OAuthError {
  const { code = '', code_verifier = '', client_secret } = request;
  const pending = state.codes.get(code);
  state.codes.delete(code);
  if (!pending) return { error: 'invalid_grant', error_description: 'Invalid authorization code' };
  if (client_secret && !pending.challenge) return pending.grant;
  if (pending.challenge !== createHash('sha256').update(code_verifier).digest('base64url')) {
    return { error: 'invalid_grant', error_description: 'Failed to verify code verifier' };
  }
  return pending.grant;
}

function passwordGrant(state: TenantState, request: Parameters): Grant | OAuthError {
  const user = authenticate(state.directory, request);
  if (!user) return WRONG_PASSWORD;
  const { client_id = '', audience, scope } = request;
  // A password grant that names no scope gets all that the audience has.
  const scopes =
    !scope && audience === MANAGEMENT_AUDIENCE ? CURRENT_USER_SCOPES : splitWords(scope);
  return { user, clientId: client_id, audience, scopes, nonce: undefined };
}
