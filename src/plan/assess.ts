import { ENDPOINTS } from '../auth0/endpoints.js';
import { unique } from '../flow/syntax.js';
import { HOLE } from '../flow/values.js';
import { effectiveSetting, type Login } from '../trace/logins.js';
import { carries, placesOn, sourcesOn } from '../trace/routes.js';
import type { Survey, TracedCall } from '../trace/survey.js';
import { audienceOf, takesManagementAudience } from './logins/audience.js';
import type { Feeding } from './logins/feeding.js';
import { missingScopes, obstacleOf } from './logins/migrate.js';
import { Refusal } from './refusal.js';
import type { PlanOptions } from './types.js';

/**
 * - `swap`: the login gets the audience, and the call its access token.
 * - `second-token`: the login has another API's audience, so the call gets a token of its own.
 * - `complete`: the call has the access token already, but the login lacks the audience or a scope.
 * - `wrong-audience`: the call has another API's access token. No ID token is involved.
 */
export type Remedy = 'swap' | 'second-token' | 'complete' | 'wrong-audience';

/** A call that something must be said about. */
export interface Case {
  readonly call: TracedCall;
  readonly remedy: Remedy;
  readonly logins: readonly Login[];
  readonly refusal?: Refusal | undefined;
}

export function assess(
  survey: Survey,
  feeding: Feeding,
  call: TracedCall,
  options: PlanOptions,
): Case | undefined {
  const { flow } = survey;
  const routes = call.deliveries.map(({ route }) => route);
  const loginsOf = (kind: 'id' | 'access'): Login[] =>
    unique(
      routes
        .flatMap((route) => sourcesOn(route, kind))
        .flatMap((source) => feeding.loginsOf(source)),
    );
  const hasIdToken = routes.some((route) => carries(route, 'id'));
  const logins = unique([...loginsOf('id'), ...loginsOf('access')]);
  const unseen = unseenOrigin(survey, call);

  if (!hasIdToken && !unseen) return assessAccessToken(survey, call, logins);
  if (!hasIdToken && (call.host === 'unknown' || (call.isEndpointKnown && !call.endpoint)))
    return undefined;
  const remedy = logins.every((login) => takesManagementAudience(audienceOf(flow, login)))
    ? 'swap'
    : 'second-token';
  const sources = routes.flatMap((route) => sourcesOn(route, 'id'));
  const hasNoLogin = sources.some(
    (source) => source.kind !== 'placeholder' && feeding.loginsOf(source).length === 0,
  );
  const isVouchedFor = options.transforms.includes('management-token');
  const refusal =
    (hasIdToken ? obstacleInCall(call) : undefined) ??
    logins
      .map((login) => obstacleOf(flow, login))
      .find(
        (obstacle) => obstacle && (remedy === 'swap' || obstacle.reason === 'several-audiences'),
      ) ??
    unseen ??
    (hasNoLogin && !isVouchedFor ? new Refusal('login-not-found') : undefined);
  return { call, remedy, logins, refusal };
}

function unseenOrigin(
  { logins }: Survey,
  { deliveries, request }: TracedCall,
): Refusal | undefined {
  const places = deliveries.flatMap(({ route }) => placesOn(route));
  const start = (kind: string): (typeof places)[number] | undefined =>
    places.find(({ starts }) => starts.some((token) => token.kind === kind));
  if (start('over-budget')) return new Refusal('trace-too-long', start('over-budget')?.at.path);
  if (start('unknown')) return new Refusal('token-origin-unknown', start('unknown')?.at.path);
  const hasToken = places.some(({ starts }) => starts.some(({ kind }) => kind !== 'empty'));
  // That SDK's own interceptor attaches access tokens, and only those.
  const isServedBySdk =
    request?.client.family === 'angular' &&
    logins.some(({ sdk }) => sdk?.name === '@auth0/auth0-angular');
  return hasToken || isServedBySdk ? undefined : new Refusal('token-origin-unknown');
}

function obstacleInCall({
  host,
  endpoint,
  isEndpointKnown,
  fields,
  linkWith,
}: TracedCall): Refusal | undefined {
  if (host === 'unknown') return new Refusal('host-unknown');
  if (!isEndpointKnown) return new Refusal('endpoint-unknown');
  if (!endpoint) return new Refusal('no-current-user-scope');
  const advice = `A server's token needs ${endpoint.anyUserScope}.`;
  const forbidden = fields.names.filter((name) => name !== 'user_metadata');
  if (endpoint === ENDPOINTS.updateUser && forbidden.length > 0) {
    return new Refusal(
      'patch-not-user-metadata',
      undefined,
      `It writes ${forbidden.join(', ')}. ${advice}`,
    );
  }
  const linksById =
    endpoint === ENDPOINTS.linkIdentity &&
    linkWith.length === 0 &&
    fields.names.some((name) => name === 'user_id' || name === 'provider');
  return linksById ? new Refusal('link-by-user-id', undefined, advice) : undefined;
}

/** A migration that someone began is finished only where the login provably falls short. */
function assessAccessToken(
  { flow }: Survey,
  call: TracedCall,
  logins: readonly Login[],
): Case | undefined {
  const { endpoint } = call;
  if (!endpoint || call.host !== 'tenant' || logins.length === 0) return undefined;
  const audiences = logins.map((login) => audienceOf(flow, login));
  if (audiences.includes('other')) return { call, remedy: 'wrong-audience', logins };
  if (!audiences.every(takesManagementAudience) || obstacleInCall(call)) return undefined;
  const accepted = [endpoint.scope, endpoint.anyUserScope];
  const fallsShort = (login: Login, index: number): boolean => {
    const { strings, isOpen } = effectiveSetting(flow, login, 'scope');
    // A password grant that names no scope gets every one.
    const getsAll =
      strings.length === 0 &&
      (login.transform === 'token-endpoint' || login.method?.isGrant === true);
    const lacksScope =
      !isOpen &&
      !getsAll &&
      !strings.some((list) => list.includes(HOLE)) &&
      missingScopes(flow, login, accepted).length === accepted.length;
    return audiences[index] !== 'management' || lacksScope;
  };
  if (!logins.some(fallsShort)) return undefined;
  return {
    call,
    remedy: 'complete',
    logins,
    refusal: logins.map((login) => obstacleOf(flow, login)).find(Boolean),
  };
}
