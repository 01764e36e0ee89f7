import type { NodePath } from '../ast/path.js';
import { ID_TOKEN_MEMBERS } from '../auth0/protocol.js';
import { MENTIONS_AUTH0, showsAuth0 } from '../auth0/signs.js';
import { Flow } from '../flow/flow.js';
import { joinReaches, type Reach } from '../flow/forward/uses.js';
import { MODELS } from '../flow/models/index.js';
import type { Topic } from '../flow/name-index.js';
import type { Ref } from '../flow/ref.js';
import { Exhausted } from '../flow/solver.js';
import { MENTIONS_STORAGE } from '../flow/storage-areas.js';
import { storageAccesses, type StorageAccess } from '../flow/storage.js';
import type { Credential, Request } from '../http/types.js';
import { unique } from '../project/collections.js';
import { lazy, memoize } from '../project/memo.js';
import { importSpecifiers } from '../project/references.js';
import { scriptOf } from '../project/script.js';
import type { UrlSetting } from '../project/settings.js';
import type { App, SourceFile } from '../project/types.js';
import { contains, descendants, enclosingFunction, startOf } from '../syntax/nodes.js';
import type { ManagementCall } from './calls.js';
import { Crossings } from './crossings.js';
import { escapeOf, lentUrls } from './escapes.js';
import { findApiRequests } from './find-requests.js';
import { findGrants, type Grant } from './grants.js';
import { findAuthorizeUrls } from './hand-built-logins.js';
import type { Login } from './logins.js';
import { isLikeOwnApi } from './own-api.js';
import { RequestTracer } from './request-tracer.js';
import { Requests } from './requests.js';
import { reachOfResults } from './results.js';
import {
  carries,
  isAlwaysEmpty,
  placesOn,
  Routes,
  sourcesOn,
  tokensOn,
  type Route,
} from './routes.js';
import { findSdkCalls, untracedClients } from './sdk-calls.js';
import { findSdkLogins } from './sdk-logins.js';
import { managementClients } from './sdk-model.js';
import { unseenClientCalls } from './unseen-clients.js';
import { authenticationSigns, isFaint, isOtherProviders } from './url-signs.js';
import type { Tenant } from './urls.js';

/** A token on its way into one request. */
export interface Delivery extends Credential {
  readonly route: Route;
}

export interface TracedCall extends ManagementCall {
  readonly deliveries: readonly Delivery[];
}

/** A request that is not, or not only, a Management call. */
export interface OtherRequest {
  readonly request: Request;
  readonly deliveries: readonly Delivery[];
  /** Whether it surely goes to the tenant, as `/userinfo` does. */
  readonly isToTenant: boolean;
}

/** All that the planner needs to know of an app. */
export interface Survey {
  readonly flow: Flow;
  readonly routes: Routes;
  readonly logins: readonly Login[];
  readonly grants: readonly Grant[];
  readonly calls: readonly TracedCall[];
  /** The writes and removals in the files that a login's tokens get to. */
  storage(): readonly StorageAccess[];
  /** Calls that may be those of a login's client, which went out of sight. */
  unseenClientCalls(): readonly NodePath[];
  /** How far a member of the logins' results gets, with the results themselves. */
  reachOfResults(member: string): Reach;
  /** Those that share a URL's piece or a file with a call's token; not all of the app's. */
  readonly others: readonly OtherRequest[];
  /** Such requests in some files, as far as a limited search finds them. */
  othersIn(files: readonly SourceFile[], isWanted?: (call: NodePath) => boolean): OtherRequest[];
  /** And those that a value gets into. */
  othersReachedBy(value: NodePath): OtherRequest[];
  /** Management URLs that reach no request that could be recognised. */
  readonly strayUrls: readonly NodePath[];
  readonly straySettings: readonly UrlSetting[];
}

/** The words of code that has to do with signing in. */
const SIGNING_IN: Topic = {
  words:
    /auth(?!ors?\b)|(?:id|access|user|\.)_?token\b|jwt|bearer|log(?:in|out)|sign(?:in|out)|profile\b|api\/v2/i,
  coreWords: MENTIONS_AUTH0,
  isInTest: (text) =>
    /WebAuth|passwordGrant|[}\w]\/api\/v2\/users\//.test(text) ||
    (/api\/v2|oauth\/(?:token|ro)|\bManagement|\}\/?users\//.test(text) && showsAuth0(text)),
};

/** `done(error)` passes no token to a callback, where `done(null, token)` makes the same call with one. */
function isFailedRun(call: TracedCall, all: readonly TracedCall[]): boolean {
  const lacksToken = ({ deliveries }: TracedCall): boolean =>
    deliveries.length > 0 && deliveries.every(({ route }) => isAlwaysEmpty(route));
  const isSameCall = ({ anchor, description }: TracedCall): boolean =>
    anchor === call.anchor && description === call.description;
  return lacksToken(call) && all.some((other) => isSameCall(other) && !lacksToken(other));
}

/** Where one file calls the tenant by its own host, another host that also serves `boards` and `teams` is the app's. */
function isToOwnApi({ host, url }: TracedCall, all: readonly TracedCall[]): boolean {
  if (host !== 'unknown' || !url || !descendants(url).some(isLikeOwnApi)) return false;
  return all.some(
    (other) => other.host === 'tenant' && other.url && scriptOf(other.url) === scriptOf(url),
  );
}

export interface SurveyOptions {
  readonly tenantDomain: string | undefined;
  /** Whether a login is taken with the version that its SDK would be upgraded to. */
  readonly upgrade: boolean;
}

export function surveyApp(app: App, { tenantDomain: givenDomain, upgrade }: SurveyOptions): Survey {
  const flow = new Flow(app, [...MODELS, managementClients], SIGNING_IN);
  const sdkCalls = findSdkCalls(flow);
  const sdkLogins = findSdkLogins(flow, upgrade);
  const tenantOf = (users: readonly { domain: readonly Ref[] }[]): Tenant => ({
    domains: [...users, ...sdkCalls].flatMap(({ domain }) => domain.slice(0, 1)),
    givenDomain,
  });
  const search = new Requests(
    flow,
    memoize((piece) =>
      [isFaint, isOtherProviders].some((test) => test(flow, piece, tenantOf(sdkLogins))),
    ),
  );
  const oauthSigns = authenticationSigns(flow);
  // Such a URL may also be a part of what a request sends.
  const authentication = search.reachedBy(oauthSigns).filter(({ isElsewhere }) => !isElsewhere);
  const grants = findGrants(flow, authentication);
  const logins = [
    ...sdkLogins,
    ...findAuthorizeUrls(flow),
    ...grants.flatMap(({ login }) => login ?? []),
  ];
  const tenant = tenantOf(logins);

  const found = findApiRequests(flow, search, logins, tenant);
  // A login or a request that was missed leaves no gap on any route to show for it.
  if (flow.solver.hasGivenUp || oauthSigns.some(search.leadsToUnread)) throw new Exhausted();
  const toAuth0 = found.requests.filter(({ isElsewhere }) => !isElsewhere).toSorted(inSourceOrder);
  const traceCalls = (routes: Routes): [Routes, RequestTracer, TracedCall[]] => {
    const tracer = new RequestTracer(flow, routes, tenant);
    const calls = [...sdkCalls, ...toAuth0.flatMap((request) => tracer.callsOf(request))];
    return [routes, tracer, calls.map((call) => tracer.trace(call))];
  };
  const plain = traceCalls(new Routes(flow, grants));
  const [routes, tracer, traced] = plain[2].some(hasGap)
    ? traceCalls(
        new Routes(flow, grants, new Crossings(flow, plain[0], logins, filesOnRoutes(plain[2]))),
      )
    : plain;

  const unread = [
    ...found.requests.filter((request) => tracer.sendsIdTokenToUnreadPath(request, search)),
    ...found.suspects.filter((request) => tracer.sendsIdTokenToUnseenUrl(request)),
  ];
  const unexplained =
    found.strayUrls.length > 0 ? found.strayUrls : unread.map(({ site }) => site.path);
  // On a host that cannot be told, only its ID token ties a URL to Auth0.
  const ofAuth0 = traced.filter(
    ({ host, deliveries }) =>
      host === 'tenant' || deliveries.some(({ route }) => carries(route, 'id')),
  );
  const strayUrls = unique([...unexplained, ...lentUrls(flow, search, ofAuth0)]);
  // A request by a client that is not known may be one of these clients'.
  const [stray] = [
    ...strayUrls,
    ...traced.flatMap(({ request, site, credentials }) =>
      request && !request.sender && credentials.length === 0 ? site.path : [],
    ),
  ];
  const calls = traced
    .filter((call) => !isFailedRun(call, traced) && !isToOwnApi(call, traced))
    .map((call) => ({
      ...call,
      escape: escapeOf(flow, search, call) ?? (servesAnyUrl(call) ? stray : undefined),
    }));

  const near = filesOnRoutes(calls);
  // What the app itself reads from the fragment is no result of an SDK's.
  const readsFragment = calls
    .flatMap(({ deliveries }) => deliveries.flatMap(({ route }) => sourcesOn(route)))
    .some(({ kind }) => kind === 'fragment');
  const reachOfMember = memoize((member: string): Reach => {
    const reach = reachOfResults(flow, logins, member);
    return { ...reach, isComplete: reach.isComplete && !readsFragment };
  });
  const isFar = ({ site }: Request): boolean => {
    const { file } = scriptOf(site.path);
    const isReached = (member: string): boolean => reachOfMember(member).seenIn.has(file);
    return !flow.names.isAtCore(file) && !Object.values(ID_TOKEN_MEMBERS).some(isReached);
  };
  const asOthers = (requests: readonly Request[]): OtherRequest[] =>
    requests.flatMap((request) => tracer.asOther(request, isFar(request)) ?? []);
  return {
    flow,
    routes,
    logins,
    grants,
    calls,
    others: unique([...authentication, ...found.requests, ...search.within(near)]).flatMap(
      (request) => tracer.asOther(request) ?? [],
    ),
    reachOfResults: reachOfMember,
    unseenClientCalls: lazy(() => unseenClientCalls(flow, logins)),
    storage: lazy(() => storageNearTokens(flow, near, reachOfMember)),
    othersIn: (files, isWanted) => asOthers(search.within(files, isWanted)),
    othersReachedBy: (value) => asOthers(search.easilyReachedBy(value) ?? []),
    strayUrls: [...strayUrls, ...untracedClients(flow)],
    straySettings: found.straySettings,
  };
}

/** A hook, or a helper that is given the whole URL, would send the new token to a stray one too. */
function servesAnyUrl({ credentials, site, url }: ManagementCall): boolean {
  const helper = enclosingFunction(site.path);
  const isGivenUrl =
    site.frame !== undefined && helper !== undefined && url !== undefined && !contains(helper, url);
  return isGivenUrl || credentials.some(({ hook }) => hook);
}

function filesOnRoutes(calls: readonly TracedCall[]): SourceFile[] {
  const places = calls
    .flatMap(({ deliveries }) => deliveries)
    .flatMap(({ route }) => placesOn(route));
  return unique(
    [...calls.map(({ site }) => site), ...places.map(({ at }) => at)].map(
      ({ path }) => scriptOf(path).file,
    ),
  );
}

function inSourceOrder({ site: a }: Request, { site: b }: Request): number {
  const [first, second] = [scriptOf(a.path).file.path, scriptOf(b.path).file.path];
  return first === second ? startOf(a.path) - startOf(b.path) : first < second ? -1 : 1;
}

function storageNearTokens(
  flow: Flow,
  onRoutes: readonly SourceFile[],
  reachOf: Survey['reachOfResults'],
): StorageAccess[] {
  const members = Object.entries(ID_TOKEN_MEMBERS).flat();
  const reach = joinReaches(members.map(reachOf));
  // Where the results cannot be followed, the files that name a token stand in.
  const naming =
    reach.files.size > 0
      ? []
      : flow.app.search(/(?:id|access)_?token|getTokenSilently/i).filter(flow.names.isLive);
  const files = unique([...onRoutes, ...reach.files, ...naming]);
  const importedBy = (importers: readonly SourceFile[]): SourceFile[] =>
    importers.flatMap((file) =>
      importSpecifiers(file).flatMap((name) => flow.app.resolve(name, file) ?? []),
    );
  // A script tag's functions are global, so no import names their file.
  const globals = (): SourceFile[] =>
    flow.app
      .search(MENTIONS_STORAGE)
      .filter(({ text }) => !/\b(?:import|export|require)\b/.test(text));
  const isFollowed = reach.files.size > 0;
  const near = [...onRoutes, ...(isFollowed ? reach.seenIn : importedBy(onRoutes))];
  const far = isFollowed ? [...reach.files] : [...naming, ...importedBy(naming), ...globals()];
  return storageAccesses(flow, near, far).filter(({ site, value }) =>
    [site, value?.path].some((path) => path && files.includes(scriptOf(path).file)),
  );
}

/** Whether the backward trace lost a call's token on some branch, or found none. */
function hasGap({ deliveries }: TracedCall): boolean {
  return deliveries.some(
    ({ route }) =>
      carries(route, 'unknown') || tokensOn(route).every(({ kind }) => kind === 'empty'),
  );
}
