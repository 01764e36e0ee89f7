import type { NodePath } from '../../../src/ast/path.js';
import { BROWSER_SDKS } from '../../../src/auth0/browser-sdks.js';
import { ENDPOINTS } from '../../../src/auth0/endpoints.js';
import { unique } from '../../../src/project/collections.js';
import { effectiveSetting, type Login } from '../../../src/trace/logins.js';
import { sourcesOn } from '../../../src/trace/routes.js';
import { readSetting } from '../../../src/trace/settings.js';
import type { Source } from '../../../src/trace/tokens.js';
import type { Case } from '../../../src/plan/assess.js';
import { printProperty, printString, quoted } from '../../../src/edit/code/print.js';
import { moved } from '../../../src/edit/code/reach.js';
import { styleAt } from '../../../src/edit/code/style.js';
import type { AudienceOptions } from '../../../src/plan/logins/audience.js';
import { audienceAt } from '../../settings/audience.js';
import { Refusal } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';

/** A token for the Management API, asked for with `checkSession` beside a login that stays as it is. */
export interface SecondToken extends AudienceOptions {
  readonly login: Login;
  readonly scope: string;
}

/** auth0.js and Lock give a second token to a callback; the spa-js family's is just another sibling. */
export function needsCheckSession({ remedy, logins }: Case): boolean {
  return remedy === 'second-token' && !logins.every(({ sdk }) => sdk?.addsScopes);
}

/** The token for one call. It serves every moving call that has the same header. */
export function secondTokenOf(
  { call, logins }: Case,
  moving: readonly Case[],
  options: AudienceOptions,
): SecondToken {
  const tokens = call.deliveries.map(({ token }) => token.path);
  const scope = unique(
    moving
      .filter((other) => other.call.deliveries.some(({ token }) => tokens.includes(token.path)))
      .flatMap((other) => other.call.endpoint?.scope ?? []),
  ).join(' ');
  if (call.endpoint === ENDPOINTS.linkIdentity) {
    const detail =
      "After the second account's login, a silent token would be that account's. Get the token before that login.";
    throw new Refusal('other-audience', call.anchor, detail);
  }
  const silent = logins.filter(({ release }) => release?.silentMethod === 'checkSession');
  // A password grant leaves no session at Auth0 for a silent request to find.
  const grant = logins.find(
    ({ method, transform }) => method?.isGrant ?? transform === 'token-endpoint',
  );
  // Nor has a server one, whichever page began the login.
  const isInBrowser = call.deliveries
    .flatMap(({ route }) => sourcesOn(route, 'id'))
    .every((source) => arrivesInBrowser(source, logins));
  const login = silent.find(({ transform }) => transform === 'web-auth-config') ?? silent[0];
  if (!login || grant || !isInBrowser) {
    const detail = `No token can be asked for silently here. It takes a second sign-in, with the audience https://TENANT_DOMAIN/api/v2/ and the scope ${scope}.`;
    throw new Refusal('other-audience', (grant ?? logins[0])?.site.path ?? call.anchor, detail);
  }
  // The call knows the domain where its login does not show it.
  const domain = login.domain.length > 0 ? login.domain : call.domain;
  return { ...options, login: { ...login, domain }, scope };
}

function arrivesInBrowser(source: Source, logins: readonly Login[]): boolean {
  if (source.kind !== 'sdk') return source.kind !== 'grant';
  return logins.some(({ sdk }) => sdk === source.value.sdk && BROWSER_SDKS.includes(sdk));
}

/** Gives up, and shows the code to write by hand. */
export function refuseSecondToken(at: NodePath, { scope }: SecondToken): never {
  const code = [
    '',
    'webAuth.checkSession(',
    `  { audience: 'https://TENANT_DOMAIN/api/v2/', scope: '${scope}', responseType: 'token' },`,
    '  (error, result) => { /* make the call here, with result.accessToken */ },',
    ');',
  ];
  throw new Refusal('other-audience', at, code.join('\n'));
}

/** The members of the options for `checkSession`. `scope` is code. */
export function sessionOptions(
  rewrite: Rewrite,
  second: SecondToken,
  scope: string,
  target: NodePath,
): string[] {
  const { flow, draft } = rewrite;
  const { login } = second;
  // `checkSession` needs a redirect URI, which some apps only give call by call.
  const lacksRedirect =
    login.client && !readSetting(flow, login.client.settings, 'redirectUri').isPresent;
  const redirects = lacksRedirect ? effectiveSetting(flow, login, 'redirectUri').refs : [];
  return [
    `audience: ${printString(audienceAt(rewrite, login, target, second), styleAt(target))}`,
    printProperty('scope', scope, target),
    `responseType: ${quoted('token', target)}`,
    ...redirects
      .slice(0, 1)
      .map(({ path }) =>
        printProperty('redirectUri', moved(flow, draft, path, target).code, target),
      ),
  ];
}
