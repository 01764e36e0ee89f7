import type { NodePath } from '../ast/path.js';
import { ENDPOINTS, type Endpoint } from '../auth0/endpoints.js';
import { type LoginSdk } from '../auth0/sdk-types.js';
import type { Flow } from '../flow/flow.js';
import type { Ref } from '../flow/ref.js';
import { HOLE } from '../flow/values.js';
import { unique } from '../project/collections.js';
import { CODE_KINDS } from '../project/kinds.js';
import { contains } from '../syntax/nodes.js';
import { isAnswered } from '../trace/crossings.js';
import { forwardingAt } from '../trace/forwarded.js';
import { isSameHost } from '../trace/issuers.js';
import { effectiveSetting, type Login } from '../trace/logins.js';
import { unseenRetry } from '../trace/retries.js';
import { placesOn, sourcesOn } from '../trace/routes.js';
import type { Survey, TracedCall } from '../trace/survey.js';
import type { Source, Token } from '../trace/tokens.js';
import { hostOf, urlsOf } from '../trace/urls.js';
import { audienceOf, issuerHosts, takesManagementAudience } from './logins/audience.js';
import type { LoginsBySource } from './logins/by-source.js';
import { missingScopes, obstacleOf, obstacleToSilence } from './logins/inspect.js';
import { interceptionOf } from './logins/interceptors.js';
import { nuxtStrategyOf } from './logins/nuxt.js';
import { otherProviders } from './logins/providers.js';
import { Refusal } from './refusal.js';
import type { PlanOptions } from './types.js';

/**
 * - `swap`: the login gets the audience, and the call its access token.
 * - `second-token`: the login has another API's audience, so the call gets a token of its own.
 * - `complete`: the call has the access token already, but the login lacks the audience or a scope.
 * - `wrong-audience`: the call has an access token that the API refuses. No ID token is involved.
 */
export type Remedy = 'swap' | 'second-token' | 'complete' | 'wrong-audience';

/** A call that something must be said about. */
export interface Case {
  readonly call: TracedCall;
  readonly remedy: Remedy;
  readonly logins: readonly Login[];
  /** All that keeps it from being migrated, the first to settle first. */
  readonly obstacles: readonly Refusal[];
  /** Why its access token is refused, where no audience would cure that. */
  readonly failure?: string;
}

/** What is to be done about a call. Nothing is, where no ID token can reach it and its token works. */
export function assess(
  survey: Survey,
  bySource: LoginsBySource,
  call: TracedCall,
  options: PlanOptions,
): Case | undefined {
  const { flow } = survey;
  const sourcesOf = (kind: 'id' | 'access'): Source[] =>
    call.deliveries.flatMap(({ route }) => sourcesOn(route, kind));
  const idSources = sourcesOf('id');
  const logins = unique(
    [...idSources, ...sourcesOf('access')].flatMap((source) => bySource.loginsOf(source)),
  );
  const hasIdToken = idSources.length > 0;
  const unseen = unseenOrigin(survey, call);
  if (!hasIdToken && logins.length === 0) {
    const served = assessServedToken(survey, call);
    if (served) return served === 'works' ? undefined : served;
  }
  if (!hasIdToken && !unseen) return assessAccessToken(flow, call, logins);
  if (!hasIdToken && !mayTakeIdToken(survey, call)) return undefined;

  const takesAudience = logins.every((login) => takesManagementAudience(audienceOf(flow, login)));
  const remedy = takesAudience ? 'swap' : 'second-token';
  const lacksLogin = (source: Source): boolean =>
    source.kind !== 'placeholder' && bySource.loginsOf(source).length === 0;
  // Naming the transform is the user's word that the login is taken care of elsewhere.
  const isLoginMissing =
    idSources.some(lacksLogin) && !options.transforms.includes('management-token');
  const retry = hasIdToken ? unseenRetry(survey, call) : undefined;
  const obstacles = [
    ...(hasIdToken ? obstaclesInCall(call) : []),
    ...(retry ? [new Refusal('retry-unseen', retry)] : []),
    ...obstaclesInLogins(flow, logins, remedy),
    // The record gives back whatever it does not know, so another token that comes unseen loses nothing.
    ...(unseen && !(hasIdToken && unseen.reason === 'token-origin-unknown') ? [unseen] : []),
    ...(hasIdToken ? tokensOfUnseenLogins(survey, call) : []),
    // With `--scope` the user says what the calls that cannot be seen need.
    ...(hasIdToken && call.escape && options.scopes.length === 0
      ? [new Refusal('client-escapes', call.escape)]
      : []),
    ...(isLoginMissing ? [new Refusal('login-not-found', undefined, byHand(idSources))] : []),
    ...otherIssuers(flow, call, logins),
    ...otherProviders(flow, call, logins),
  ];
  return { call, remedy, logins, obstacles };
}

/** A call whose token a library puts on it, or that hands its client no token at all. */
function assessServedToken(survey: Survey, call: TracedCall): Case | 'works' | undefined {
  const { flow } = survey;
  const { client, deliveries } = call;
  const refused = { call, remedy: 'wrong-audience', logins: [], obstacles: [] } as const;
  const given = client && client.sdk.tokenKey === undefined ? client.creation.args[0] : undefined;
  const values = given && !client?.sdk.endpoint ? flow.values(given) : [];
  if (values.length > 0 && values.every(({ kind }) => kind === 'object'))
    return {
      ...refused,
      failure:
        "Its client takes the token itself, not an object, and the login must ask for the Management API's audience.",
    };

  const intercepted = deliveries.length === 0 ? interceptionOf(survey, call) : undefined;
  if (intercepted) {
    const { login, isShared } = intercepted;
    const found = assessAccessToken(flow, call, [login]);
    // A new audience would hand a Management token to the interceptor's other hosts.
    const wouldLeak =
      isShared && found?.remedy === 'complete' && audienceOf(flow, login) !== 'management';
    return wouldLeak ? { ...refused, logins: [login] } : (found ?? 'works');
  }

  const strategy = nuxtStrategyOf(survey, call);
  if (!strategy) return undefined;
  if (!strategy.keepsIdToken) return strategy.hasManagementAudience ? 'works' : refused;
  const scope = call.endpoint?.scope ?? "the call's scope";
  const detail = `In the strategy of Nuxt's auth module, set audience to https://TENANT_DOMAIN/api/v2/, add ${scope} to scope, and remove token.property or token_key.`;
  const obstacles = [
    ...obstaclesInCall(call),
    new Refusal('login-has-one-token', strategy.at, detail),
  ];
  return { call, remedy: 'swap', logins: [], obstacles };
}

/** Where the settings go in the library that the tokens come from. */
function byHand(sources: readonly Source[]): string {
  const [sdk] = sources.flatMap((source) => (source.kind === 'sdk' ? source.value.sdk : []));
  return sdk?.byHand
    ? `Its options were not found, or name no Auth0 issuer. In ${sdk.name} ${sdk.byHand}.`
    : '';
}

/** A library that serves any provider gets the audience only if it signs in where the call goes. */
function otherIssuers(flow: Flow, call: TracedCall, logins: readonly Login[]): Refusal[] {
  return logins
    .filter(({ sdk, domain }) => sdk?.isGeneric && !isSameHost(flow, domain, call.domain))
    .map(
      ({ site }) =>
        new Refusal(
          'host-unknown',
          site.path,
          "The login's issuer is not seen to be the call's host.",
        ),
    );
}

/** The record would not know an ID token that a server answers with, or that an unseen client gives. */
function tokensOfUnseenLogins(survey: Survey, { deliveries }: TracedCall): Refusal[] {
  const { flow } = survey;
  const isLogin = (at: Ref): boolean =>
    flow.externals(at).some((value) => isAnswered(flow, value)) ||
    survey.unseenClientCalls().some((call) => contains(call.getStatementParent() ?? call, at.path));
  return deliveries
    .flatMap(({ route }) => placesOn(route))
    .filter(({ at, starts }) => starts.some(({ kind }) => kind === 'unknown') && isLogin(at))
    .slice(0, 1)
    .map(({ at }) => new Refusal('token-origin-unknown', at.path));
}

/** Whether a token of unknown origin is worth a person's look. Only eight endpoints took ID tokens. */
function mayTakeIdToken(
  { logins }: Survey,
  { host, endpoint, isEndpointKnown, deliveries }: TracedCall,
): boolean {
  if (host === 'tenant') return endpoint !== undefined || !isEndpointKnown;
  // Many services have users, but few have their identities or device credentials.
  const isTelling = endpoint !== undefined && endpoint.path !== ENDPOINTS.getUser.path;
  return isTelling || (endpoint !== undefined && logins.length > 0 && deliveries.length > 0);
}

function unseenOrigin(survey: Survey, { deliveries, request }: TracedCall): Refusal | undefined {
  const places = deliveries.flatMap(({ route }) => placesOn(route));
  const startOf = (kind: Token['kind']): NodePath | undefined =>
    places.find(({ starts }) => starts.some((token) => token.kind === kind))?.at.path;
  const [cut, unknown] = [startOf('over-budget'), startOf('unknown')];
  if (cut) return new Refusal('trace-too-long', cut);
  if (unknown) return unknownOrigin(survey, unknown);

  const hasToken = places.some(({ starts }) => starts.some(({ kind }) => kind !== 'empty'));
  const sdkName = request?.client.interceptedBySdk;
  const isServedBySdk =
    sdkName !== undefined &&
    survey.logins.some(({ sdk }) => sdk?.name === sdkName && usesInterceptor(survey, sdk));
  return hasToken || isServedBySdk ? undefined : new Refusal('token-origin-unknown');
}

/** Without its list of URLs, the SDK's interceptor adds nothing, and the token comes some unseen way. */
function usesInterceptor({ flow }: Survey, { interceptedUrls = [] }: LoginSdk): boolean {
  return interceptedUrls.some((key) => flow.app.search(key, [...CODE_KINDS, 'json']).length > 0);
}

/** A second token leaves the login as it is, so most of what would block an edit to it is no matter. */
function obstaclesInLogins(flow: Flow, logins: readonly Login[], remedy: Remedy): Refusal[] {
  const obstacles = logins.flatMap((login) => obstacleOf(flow, login) ?? []);
  if (remedy !== 'second-token') return obstacles;
  return [
    ...obstacles.filter(({ reason }) => reason === 'several-audiences'),
    ...logins.flatMap((login) => obstacleToSilence(flow, login) ?? []),
  ];
}

function obstaclesInCall(call: TracedCall): Refusal[] {
  const inHost = call.host === 'unknown' ? new Refusal('host-unknown') : undefined;
  return [inHost, obstacleInEndpoint(call)].filter((one) => one !== undefined);
}

function obstacleInEndpoint(call: TracedCall): Refusal | undefined {
  const { endpoint, fields } = call;
  if (!call.isEndpointKnown) return new Refusal('endpoint-unknown');
  if (!endpoint) return new Refusal('no-current-user-scope');

  const advice = `A server's token needs ${endpoint.anyUserScope}.`;
  const forbidden = fields.names.filter((name) => name !== 'user_metadata');
  if (endpoint === ENDPOINTS.updateUser && forbidden.length > 0) {
    const detail = `It writes ${forbidden.join(', ')}. ${advice}`;
    return new Refusal('patch-not-user-metadata', undefined, detail);
  }
  const namesAccount = fields.names.some((name) => name === 'user_id' || name === 'provider');
  const linksById =
    endpoint === ENDPOINTS.linkIdentity && namesAccount && call.linkWith.length === 0;
  return linksById ? new Refusal('link-by-user-id', undefined, advice) : undefined;
}

/** A migration that someone began is finished only where the login provably falls short. */
function assessAccessToken(
  flow: Flow,
  call: TracedCall,
  logins: readonly Login[],
): Case | undefined {
  const { endpoint } = call;
  if (call.host !== 'tenant') return undefined;
  const failure = logins.length > 0 ? failureOf(flow, call, logins) : undefined;
  if (failure) return { call, remedy: 'wrong-audience', logins, obstacles: [], failure };
  if (!endpoint || otherIssuers(flow, call, logins).length > 0) return undefined;
  const audiences = logins.map((login) => audienceOf(flow, login));
  if (audiences.includes('other')) return { call, remedy: 'wrong-audience', logins, obstacles: [] };
  if (!audiences.every(takesManagementAudience) || obstacleInEndpoint(call)) return undefined;

  const fallsShort = (login: Login): boolean =>
    audienceOf(flow, login) !== 'management' || surelyLacksScope(flow, login, endpoint);
  if (!logins.some(fallsShort)) return undefined;
  // A login that can take no audience fails this call already, whatever the toggle says.
  const isHopeless = obstaclesInLogins(flow, logins, 'complete').length > 0;
  return { call, remedy: isHopeless ? 'wrong-audience' : 'complete', logins, obstacles: [] };
}

/** Why the API refuses a user's access token at this call, whatever its audience and scope. */
function failureOf(flow: Flow, call: TracedCall, logins: readonly Login[]): string | undefined {
  // Documentation's stand-in may be a server's token.
  const sources = call.deliveries.flatMap(({ route }) => sourcesOn(route));
  if (sources.some(({ kind }) => kind === 'placeholder')) return undefined;
  const obstacle = obstacleInEndpoint(call);
  if (obstacle?.reason === 'no-current-user-scope')
    return 'No scope that a user can get covers this endpoint.';
  if (obstacle?.reason === 'link-by-user-id')
    return `It links by provider and user_id. ${obstacle.detail}`;
  if (obstacle?.reason === 'patch-not-user-metadata') return obstacle.detail;

  const issuers = unique(logins.flatMap((login) => issuerHosts(flow, login)));
  const called = urlsOf(flow, call.domain).map(hostOf);
  const isSpelled = (host: string): boolean => /^[a-z\d-]+(?:\.[a-z\d-]+)+$/.test(host);
  const isElsewhere =
    [issuers, called].every((hosts) => hosts.length > 0 && hosts.every(isSpelled)) &&
    !called.some((host) => issuers.includes(host));
  return isElsewhere
    ? `The token comes from ${issuers.join(' or ')}, and works only there.`
    : undefined;
}

function surelyLacksScope(flow: Flow, login: Login, { scope, anyUserScope }: Endpoint): boolean {
  const { strings, isOpen } = effectiveSetting(flow, login, 'scope');
  if (isOpen || strings.some((list) => list.includes(HOLE))) return false;
  // A password grant that names no scope gets every one.
  const isGrant = login.transform === 'token-endpoint' || login.method?.isGrant === true;
  if (isGrant && strings.length === 0) return false;
  const accepted = [scope, anyUserScope];
  // Of several lists that it may be, one with the scope leaves room for doubt.
  const mayHaveIt = strings.some((list) => list.split(/\s+/).some((one) => accepted.includes(one)));
  return !mayHaveIt && missingScopes(flow, login, accepted).length === accepted.length;
}

function unknownOrigin(survey: Survey, start: NodePath): Refusal {
  const forwarding = forwardingAt(survey, start);
  if (!forwarding) return new Refusal('token-origin-unknown', start);
  const [sender] = forwarding.senders;
  const check = forwarding.checks.join(' and ') || "the server's own check of the token";
  const source = sender
    ? 'That request brings this route an ID token, which the server sends on.'
    : "The server sends on its caller's token.";
  const detail = `${source} If the browser sends the Management token instead, ${check} must accept that token's audience.`;
  return new Refusal('token-origin-unknown', sender ?? start, detail);
}
