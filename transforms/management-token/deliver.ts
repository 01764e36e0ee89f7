import type { NodePath } from '@babel/traverse';
import {
  contains,
  enclosingFunction,
  endOf,
  isShorthand,
  keyOf,
  parentOf,
} from '../../src/syntax/nodes.js';
import { bindingOf } from '../../src/flow/variables.js';
import type { Login } from '../../src/trace/logins.js';
import { carries, placesOn, type Route } from '../../src/trace/routes.js';
import type { Case } from '../../src/plan/assess.js';
import { codeOf, quoted, type Code } from '../../src/edit/code/print.js';
import { givenDomainFor, type AudienceOptions } from '../../src/plan/logins/audience.js';
import { Refusal } from '../../src/plan/refusal.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import { Exclusivity } from './exclusive.js';
import { tokenOperand, type Job } from './job.js';
import { isOnlyTested } from './readers.js';
import { SecondTokenDelivery } from './second/deliver.js';
import { silentManagementClient } from './second/management-client.js';
import { needsCheckSession, secondTokenOf, type SecondToken } from './second/token.js';
import { repointAuthHttp, useOwnAuthHttp } from './shared/auth-http.js';
import { useBuilderTwin } from './shared/builder-twin.js';
import { guardByUrl } from './shared/guard.js';
import { addOwnHeader, overrideInInterceptor } from './shared/own-header.js';
import { Sharers } from './shared/sharers.js';
import { accessTokenAt } from './shared/stored-token.js';
import { helperUrl, managementTest } from './shared/url-test.js';
import { switchPlaces } from './switch.js';
import { secondTwin } from './twins/expression.js';
import { silentTokenAt } from './twins/silent.js';

/** A token that is no call's, but must switch for the app to go on working. */
export interface ExtraToken {
  readonly route: Route;
  readonly cases: readonly Case[];
  readonly logins: readonly Login[];
}

/** Gets the access token to each call, and leaves every other request with the token that it has. */
export function deliverAccessTokens(
  rewrite: Rewrite,
  moving: readonly Case[],
  all: readonly Case[],
  extras: readonly ExtraToken[],
  options: AudienceOptions,
): void {
  const jobs = moving.flatMap((owner) =>
    owner.call.deliveries
      .filter(({ route }) => carries(route, 'id'))
      .map((delivery): Job => ({ ...delivery, owner })),
  );
  const sharers = new Sharers(rewrite, jobs);
  const ends = [
    ...jobs.flatMap((job) => (needsCheckSession(job.owner) ? [] : (sharers.ownPlaces(job) ?? []))),
    ...extras.map(({ route }) => route),
  ];
  const exclusivity = new Exclusivity(rewrite.flow, ends, sharers.sharing.shared);
  const switchAt = (places: readonly Route[]): void => switchPlaces(rewrite, places, exclusivity);
  const staying = all.filter((one) => !moving.includes(one));

  for (const job of jobs) {
    rewrite.attempt([job.owner], [], () => {
      if (needsCheckSession(job.owner)) {
        const second = secondTokenOf(job.owner, moving, options);
        return deliverSecondToken(rewrite, job, second, sharers, staying);
      }
      const places = sharers.ownPlaces(job);
      tolerateOldSessions(rewrite, job);
      return places ? switchAt(places) : deliverShared(rewrite, job, sharers, switchAt);
    });
  }
  for (const { route, cases, logins } of extras)
    rewrite.attempt(cases, logins, () => switchAt([route]));
}

/**
 * A session from before the migration has no access token in storage, and a client that is made
 * without one throws. While the app starts, that would keep the user from signing in again.
 */
function tolerateOldSessions({ draft }: Rewrite, { owner, token: { path }, route }: Job): void {
  const { client } = owner.call;
  if (!client?.sdk.needsToken || !contains(client.creation.site.path, path)) return;
  const fn = enclosingFunction(path);
  const runsAtStart = !fn || keyOf(fn) === 'constructor';
  const isStored = placesOn(route).some(({ from }) => from.some(({ via }) => via === 'storage'));
  const hasRoom = codeOf(path).isTight && !isShorthand(parentOf(path));
  const isTested = bindingOf(path)?.referencePaths.some(isOnlyTested) === true;
  if (runsAtStart && isStored && hasRoom && !isTested)
    draft.insert(path, endOf(path), ` || ${quoted('', path)}`);
}

/** Tries each way to tell the call from the requests that share its token, the least intrusive first. */
function deliverShared(
  rewrite: Rewrite,
  job: Job,
  sharers: Sharers,
  switchAt: (places: readonly Route[]) => void,
): void {
  const { hook, route } = job;
  const { site, request, anchor } = job.owner.call;
  const refuse = (): never => {
    throw new Refusal('route-shared', tokenOperand(route).at.path);
  };
  if (hook?.kind === 'auth-http') {
    if (!sharers.isHookShared(job)) return repointAuthHttp(rewrite, hook, anchor);
    return sharers.isSiteShared(job) ? refuse() : useOwnAuthHttp(rewrite, job, hook);
  }

  const tokenAt = (at: NodePath): Code => accessTokenAt(rewrite, route, at);
  const mayTestUrl = sharers.mayTestUrl(job);
  const guard = (): void =>
    mayTestUrl
      ? guardByUrl(rewrite, job, (at) => silentTokenAt(rewrite, at) ?? secondTwin(rewrite, at))
      : refuse();
  const overrideInHook = (): void =>
    mayTestUrl && hook?.kind === 'interceptor'
      ? overrideInInterceptor(rewrite, job, hook, tokenAt)
      : refuse();
  const urlTest = (): string =>
    mayTestUrl
      ? managementTest(rewrite, job, helperUrl(rewrite, request, site.path), site.path)
      : refuse();
  const overrideAtCall = (): void => {
    if (!sharers.mayOverride(job)) refuse();
    const test = sharers.isSiteShared(job) ? urlTest() : undefined;
    addOwnHeader(rewrite, job, tokenAt(site.path), test);
  };
  const copyBuilder = (): void =>
    hook || sharers.isSiteShared(job) ? refuse() : useBuilderTwin(rewrite, job);
  const switchAnyway = (): void => switchAt(sharers.unsharedPlaces(job) ?? refuse());

  if (hook?.kind === 'defaults') rewrite.draft.firstOf(refuse, overrideAtCall);
  else rewrite.draft.firstOf(guard, overrideInHook, overrideAtCall, copyBuilder, switchAnyway);
}

function deliverSecondToken(
  rewrite: Rewrite,
  job: Job,
  second: SecondToken,
  sharers: Sharers,
  staying: readonly Case[],
): void {
  const { call } = job.owner;
  // A custom domain is the refusal to report, as an option mends it.
  givenDomainFor(rewrite.flow, second.login, second);
  if (call.request) return new SecondTokenDelivery(rewrite, job, call.request, second).run(sharers);
  // The client's stand-in has no method for a call that cannot move.
  const creation = call.client?.creation.site.path;
  if (staying.some((other) => other.call.client?.creation.site.path === creation))
    throw new Refusal('route-shared', creation);
  silentManagementClient(rewrite, call, second);
}
