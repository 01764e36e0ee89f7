import { createHash, randomUUID } from 'node:crypto';
import { signJwt } from './jwt.js';
import { idTokenProfile } from './profile.js';
import {
  CURRENT_USER_SCOPES,
  MANAGEMENT_AUDIENCE,
  OIDC_SCOPES,
  OWN_API_AUDIENCE,
  USERINFO_AUDIENCE,
} from './settings.js';
import type { Grant, TenantState } from './state.js';

const ID_TOKEN_SECONDS = 36_000;
const ACCESS_TOKEN_SECONDS = 7_200;

export interface OAuthError {
  error: string;
  error_description: string;
}

export function splitWords(text: string | undefined): string[] {
  return text?.split(' ').filter(Boolean) ?? [];
}

export function checkAudience(audience: string | undefined): OAuthError | undefined {
  if (!audience || [MANAGEMENT_AUDIENCE, USERINFO_AUDIENCE, OWN_API_AUDIENCE].includes(audience)) {
    return undefined;
  }
  return { error: 'access_denied', error_description: `Service not found: ${audience}` };
}

export async function issueTokens(
  state: TenantState,
  grant: Grant,
  wanted: { accessToken: boolean; idToken: boolean },
) {
  const scope = grantedScopes(grant).join(' ');
  const accessToken = wanted.accessToken ? await createAccessToken(grant, scope) : undefined;
  const idToken =
    wanted.idToken && grant.scopes.includes('openid')
      ? await createIdToken(grant, accessToken)
      : undefined;

  if (accessToken) state.tokens.set(accessToken, { kind: 'access', grant });
  if (idToken) state.tokens.set(idToken, { kind: 'id', grant });
  return {
    ...(accessToken && { access_token: accessToken, expires_in: ACCESS_TOKEN_SECONDS, scope }),
    ...(idToken && { id_token: idToken }),
    token_type: 'Bearer',
  };
}

function grantedScopes({ audience, scopes }: Grant): readonly string[] {
  if (audience !== MANAGEMENT_AUDIENCE) return scopes;
  return scopes.filter((scope) => [...OIDC_SCOPES, ...CURRENT_USER_SCOPES].includes(scope));
}

async function createAccessToken(grant: Grant, scope: string): Promise<string> {
  const { user, clientId, audience, scopes } = grant;
  if (!audience || audience === USERINFO_AUDIENCE) return `opaque-${randomUUID()}`;
  const aud = scopes.includes('openid') ? [audience, USERINFO_AUDIENCE] : audience;
  return signJwt({ sub: user.user_id, aud, azp: clientId, scope }, ACCESS_TOKEN_SECONDS);
}

function createIdToken(grant: Grant, accessToken: string | undefined): Promise<string> {
  return signJwt(
    {
      ...idTokenProfile(grant),
      aud: grant.clientId,
      nonce: grant.nonce,
      at_hash: accessToken && leftHalfOfHash(accessToken),
    },
    ID_TOKEN_SECONDS,
  );
}

function leftHalfOfHash(token: string): string {
  return createHash('sha256').update(token).digest().subarray(0, 16).toString('base64url');
}
