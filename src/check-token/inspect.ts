import { type Endpoint, ENDPOINTS } from '../auth0/endpoints.js';
import { isTenantDomain } from '../auth0/protocol.js';
import type { Claims, DecodedToken } from './decode.js';

export type TokenKind = 'management' | 'id' | 'other-api' | 'opaque';

export interface Inspection {
  readonly kind: TokenKind;
  readonly audiences: readonly string[];
  readonly scopes: readonly string[];
  readonly expires: Date | undefined;
  /** Those of the endpoints that took ID tokens that its audience and scopes allow. */
  readonly endpoints: readonly Endpoint[];
  /** Why the Management API would refuse it. Empty when nothing shows. */
  readonly problems: readonly string[];
}

const ASK_FOR_AUDIENCE = 'Ask for the audience https://<tenant domain>/api/v2/';

const WRONG_KIND: Record<Exclude<TokenKind, 'management'>, string> = {
  id: 'The Management API takes an ID token only while the legacy toggle is on. Send the access token of the same login instead.',
  opaque: `The login asked for no API's audience, so this token is good for /userinfo at most. ${ASK_FOR_AUDIENCE} at login.`,
  'other-api': `A token serves one API, and this one's audience is not the Management API. ${ASK_FOR_AUDIENCE} in a second token.`,
};

/** Judges a token by its claims alone. */
export function inspectToken(token: DecodedToken, now: Date): Inspection {
  const claims = token.format === 'jwt' ? token.claims : {};
  const audiences = [claims.aud].flat().filter((audience) => typeof audience === 'string');
  const scopes = typeof claims.scope === 'string' ? claims.scope.split(' ').filter(Boolean) : [];
  const expires = readDate(claims.exp);
  const kind = token.format === 'jwt' ? classify(claims, audiences) : 'opaque';
  const endpoints = Object.values(ENDPOINTS).filter(
    ({ scope, anyUserScope }) =>
      kind === 'management' && (scopes.includes(scope) || scopes.includes(anyUserScope)),
  );
  const problems = [
    kind !== 'management' && WRONG_KIND[kind],
    kind === 'management' && audienceProblem(audiences, claims.iss),
    kind === 'management' &&
      endpoints.length === 0 &&
      'It has no scope for any of the endpoints that took ID tokens. Ask for one at login, such as read:current_user.',
    expires && expires <= now && 'It has expired.',
  ].filter((problem) => typeof problem === 'string');
  return { kind, audiences, scopes, expires, endpoints, problems };
}

function classify(claims: Claims, audiences: readonly string[]): TokenKind {
  if (audiences.some((audience) => managementHost(audience, claims.iss))) return 'management';
  // An ID token's audience is a client ID; an API's is nearly always a URI.
  const isAccessToken =
    'scope' in claims ||
    'gty' in claims ||
    audiences.some((audience) => audience.includes(':')) ||
    (typeof claims.azp === 'string' && !audiences.includes(claims.azp));
  return isAccessToken ? 'other-api' : 'id';
}

/** The host of an audience that is, or was meant to be, a tenant's Management API. */
function managementHost(audience: string, issuer: unknown): string | undefined {
  const host = /^https:\/\/([^/]+)\/api\/v2\/?$/.exec(audience)?.[1];
  return host && (isTenantDomain(host) || issuer === `https://${host}/`) ? host : undefined;
}

function audienceProblem(audiences: readonly string[], issuer: unknown): string | undefined {
  const audience = audiences.find((candidate) => managementHost(candidate, issuer)) ?? '';
  if (!isTenantDomain(managementHost(audience, issuer) ?? '')) {
    return "Its audience is on a custom domain. The Management API's audience is on the tenant's own domain, even for apps that sign in on a custom one.";
  }
  return audience.endsWith('/') ? undefined : 'Its audience lacks the last slash of /api/v2/.';
}

function readDate(seconds: unknown): Date | undefined {
  const date = new Date(typeof seconds === 'number' ? seconds * 1000 : NaN);
  return Number.isNaN(date.getTime()) ? undefined : date;
}
