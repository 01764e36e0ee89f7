import { DOMAIN, MANAGEMENT_AUDIENCE } from '../tenant/settings.js';
import type { IssuedToken } from '../tenant/state.js';
import type { Run } from './run-app.js';

function tokensIn(text: string, { tenant }: Run): IssuedToken[] {
  return [...tenant.tokens].filter(([value]) => text.includes(value)).map(([, token]) => token);
}

/** Names a token by what it lets its holder do, which stays the same from run to run. */
function describeToken({ kind, grant: { user, audience, scopes } }: IssuedToken): string {
  if (kind === 'id') return `ID token of ${user.name}`;
  return `access token of ${user.name} for ${audience ?? 'no API'} (${scopes.join(' ')})`;
}

/** Each request that took a token anywhere but to the tenant. Sorted, since requests race. */
export function tokensSentElsewhere(run: Run): string[] {
  return run.requests
    .filter(({ url }) => url.host !== DOMAIN)
    .flatMap(({ method, url, content }) =>
      tokensIn(content, run).map(
        (token) => `${method} ${url.origin}${url.pathname}: ${describeToken(token)}`,
      ),
    )
    .sort();
}

export function placesHoldingManagementTokens(run: Run): string[] {
  return Object.entries(run.stored)
    .filter(([, content]) =>
      tokensIn(content, run).some(
        ({ kind, grant }) => kind === 'access' && grant.audience === MANAGEMENT_AUDIENCE,
      ),
    )
    .map(([place]) => place);
}

/** Those for the current user and those for any user, as against the scopes of the app's own API. */
function isManagementScope(scope: string): boolean {
  return /^\w+:(current_user|users|device_credentials)/.test(scope);
}

/** Counted by user, so a scope on the second login of an account link is unused too. */
export function unusedManagementScopes({ tenant }: Run): string[] {
  const asked = [...tenant.tokens.values()].flatMap(({ grant }) =>
    grant.scopes.filter(isManagementScope).map((scope) => `${scope} for ${grant.user.user_id}`),
  );
  const used = tenant.calls.map(({ scope, userId }) => `${scope} for ${userId}`);
  return [...new Set(asked)].filter((scope) => !used.includes(scope));
}
