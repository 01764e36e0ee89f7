import type { NodePath } from '@babel/traverse';
import { withoutIdleContext } from '../flow/contexts.js';
import { Flow } from '../flow/flow.js';
import { MODELS } from '../flow/models/index.js';
import type { Topic } from '../flow/name-index.js';
import type { UrlSetting } from '../project/settings.js';
import type { App } from '../project/types.js';
import { requestedCalls, type ManagementCall } from './calls.js';
import { Credentials, type Credential } from './credentials.js';
import { findGrants, type Grant } from './grants.js';
import { findAuthorizeUrls } from './hand-built-logins.js';
import type { Request } from '../http/types.js';
import { type Login } from './logins.js';
import { findRequests } from './requests.js';
import { isAlwaysEmpty, Routes, type Route } from './routes.js';
import { findSdkCalls } from './sdk-calls.js';
import { findSdkLogins } from './sdk-logins.js';
import { straySettings, strayUrls } from './stray-urls.js';
import { routeTaken, urlBranch } from './url-tests.js';
import { hostsOf, managementUrls } from './urls.js';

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
  readonly others: readonly OtherRequest[];
  /** Management URLs that reach no request that could be recognised. */
  readonly strayUrls: readonly NodePath[];
  readonly straySettings: readonly UrlSetting[];
}

/** The words of code that has to do with signing in. */
const SIGNING_IN: Topic = {
  words:
    /auth(?!ors?\b)|(?:id|access|user|\.)_?token\b|jwt|bearer|log(?:in|out)|sign(?:in|out)|profile\b|api\/v2/i,
  inTests: /api\/v2|oauth\/(?:token|ro)|\bManagement|WebAuth|passwordGrant/,
};

/** `done(error)` passes no token to a callback, where `done(null, token)` makes the same call with one. */
function isFailedRun(call: TracedCall, all: readonly TracedCall[]): boolean {
  const lacksToken = ({ deliveries }: TracedCall): boolean =>
    deliveries.length > 0 && deliveries.every(({ route }) => isAlwaysEmpty(route));
  const isSameCall = ({ anchor, description }: TracedCall): boolean =>
    anchor === call.anchor && description === call.description;
  return lacksToken(call) && all.some((other) => isSameCall(other) && !lacksToken(other));
}

export function surveyApp(app: App, givenDomain: string | undefined): Survey {
  const flow = new Flow(app, MODELS, SIGNING_IN);
  const credentials = new Credentials(flow);
  const sdkLogins = findSdkLogins(flow);
  const authorizeUrls = findAuthorizeUrls(flow);
  const sdkCalls = findSdkCalls(flow);

  const look = (thorough: boolean): Survey => {
    const requests = findRequests(flow, thorough);
    const grants = findGrants(flow, requests);
    const logins = [...sdkLogins, ...authorizeUrls, ...grants.flatMap(({ login }) => login ?? [])];
    const tenant = {
      domains: [...logins, ...sdkCalls].flatMap(({ domain }) => domain.slice(0, 1)),
      givenDomain,
    };
    const routes = new Routes(flow, grants);
    const deliver = (given: readonly Credential[], isManagement: boolean): Delivery[] =>
      given
        .filter(({ token }) => urlBranch(flow, token.path) !== !isManagement)
        .map((credential) => ({
          ...credential,
          route: routeTaken(
            flow,
            routes.of(isManagement ? credential.token : withoutIdleContext(credential.token)),
            isManagement,
          ),
        }));

    const toAuth0 = requests.filter(({ isElsewhere }) => !isElsewhere);
    const requested = toAuth0.flatMap((request) =>
      requestedCalls(flow, request, credentials, tenant),
    );
    const calls = [...sdkCalls, ...requested].map((call) => ({
      ...call,
      deliveries: deliver(call.credentials, true),
    }));
    const others = requests.flatMap((request): OtherRequest[] => {
      const hosts = request.isElsewhere ? ['other'] : hostsOf(flow, request.url, tenant);
      if (!request.isElsewhere && managementUrls(flow, request.url, tenant).length === hosts.length)
        return [];
      return [
        {
          request,
          deliveries: deliver(credentials.of(request), false),
          isToTenant: hosts.every((host) => host === 'tenant'),
        },
      ];
    });
    return {
      flow,
      routes,
      logins,
      grants,
      calls: calls.filter((call) => !isFailedRun(call, calls)),
      others,
      strayUrls: strayUrls(flow, toAuth0, logins, tenant),
      straySettings: straySettings(flow, toAuth0, logins),
    };
  };

  // Any request may pass through a hook, or take a URL to a helper that says nothing of tokens.
  const quick = look(false);
  const needsAll =
    quick.strayUrls.length + quick.straySettings.length > 0 ||
    quick.calls.some(
      ({ credentials: given }) => given.length === 0 || given.some(({ hook }) => hook),
    );
  return needsAll ? look(true) : quick;
}
