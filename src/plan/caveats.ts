import type { NodePath } from '@babel/traverse';
import { DELEGATION_METHODS, JWT_DECODER } from '../auth0/protocol.js';
import { callAt, childRef, ref } from '../flow/ref.js';
import { child, isMember } from '../flow/syntax.js';
import { effectiveSetting, type Login } from '../trace/logins.js';
import { sourcesOn, type Route } from '../trace/routes.js';
import { sdkValue } from '../trace/sdk-values.js';
import type { Survey } from '../trace/survey.js';
import { urlsOf } from '../trace/urls.js';
import { audienceOf } from './logins/audience.js';
import type { Feeding } from './logins/feeding.js';
import { clientOf, isConformant } from './logins/migrate.js';
import type { Caveat, Migration } from './migration.js';
import type { ReasonId } from './reasons.js';

/** Library functions that tell whether a token has expired. */
const EXPIRY_CHECKS = ['tokenNotExpired', 'isTokenExpired', 'getTokenExpirationDate'];

/** What the edited logins do to the rest of the app that no edit can settle. */
export function findCaveats(
  survey: Survey,
  feeding: Feeding,
  { editedLogins, needs }: Migration,
): Caveat[] {
  const { flow, routes, others } = survey;
  if (editedLogins.length === 0) return [];
  const changed = [...needs.keys(), ...editedLogins].filter((login) =>
    editedLogins.some((edited) => clientOf(edited) === clientOf(login)),
  );
  const isFedBy = (route: Route, kind: 'id' | 'access', logins: readonly Login[]): boolean =>
    sourcesOn(route, kind).some((source) =>
      feeding.loginsOf(source).some((login) => logins.includes(login)),
    );
  const all = (reason: ReasonId, places: readonly NodePath[]): Caveat[] =>
    places.map((at) => ({ reason, at }));
  const reshaped = changed.filter((login) => !isConformant(flow, login));
  const widened = changed.filter((login) => audienceOf(flow, login) !== 'management');

  const leaks = others.filter(
    ({ isToTenant, deliveries }) =>
      !isToTenant && deliveries.some(({ route }) => isFedBy(route, 'access', widened)),
  );
  const delegations = [
    ...[...DELEGATION_METHODS, 'refreshToken']
      .flatMap((name) => flow.names.find('call', name))
      .filter((call) =>
        flow
          .externals(childRef(ref(call), 'callee'))
          .some(
            (callee) =>
              sdkValue(callee)?.sdk.transform !== undefined &&
              sdkValue(callee)?.sdk.transform !== 'sdk-config',
          ),
      ),
    ...others
      .filter(
        ({ request }) =>
          !request.isElsewhere &&
          urlsOf(flow, request.url).some((url) => /\/(?:delegation|tokeninfo|ssodata)\b/.test(url)),
      )
      .map(({ request }) => request.site.path),
  ];
  const refreshing = reshaped.filter((login) => {
    const isImplicit = feeding.responseTypes(login).some((type) => type.includes('token'));
    return (
      isImplicit &&
      !login.method?.isGrant &&
      effectiveSetting(flow, login, 'scope').strings.some((scope) =>
        scope.includes('offline_access'),
      )
    );
  });

  const libraryChecks = EXPIRY_CHECKS.flatMap((name) => flow.names.find('call', name))
    .map((path) => callAt(ref(path)))
    .filter(
      ({ site, args: [token] }) =>
        flow.externals(childRef(site, 'callee')).length > 0 &&
        (!token || flow.strings(token).length > 0 || isFedBy(routes.of(token), 'id', changed)),
    )
    .map(({ site }) => site.path);
  const expiryReads = flow.names.find('read', 'exp').filter((read) => {
    const claims = flow.externals(
      ref(isMember(read) ? child(read, 'object') : (read.parentPath ?? read)),
    );
    return claims.some((value) => {
      const token = JWT_DECODER.test(value.signature) ? value.calls.at(-1)?.args[0] : undefined;
      return (
        value.signature.endsWith('.idTokenPayload') ||
        value.root === 'atob' ||
        (token !== undefined && isFedBy(routes.of(token), 'id', changed))
      );
    });
  });
  const renewsItself = changed.every(({ sdk }) => sdk?.addsScopes);

  return [
    ...all(
      'access-token-sent-elsewhere',
      leaks.map(({ request }) => request.site.path),
    ),
    ...all('delegation', reshaped.length > 0 ? delegations : []),
    ...all(
      'implicit-refresh-token',
      refreshing.map(({ site }) => site.path),
    ),
    ...all(
      'session-outlives-token',
      widened.length > 0 && !renewsItself ? [...libraryChecks, ...expiryReads] : [],
    ),
    ...all(
      'sdk-unsupported',
      changed
        .filter(({ release }) => release?.isUnsupported)
        .map((login) => clientOf(login).site.path),
    ),
  ];
}
