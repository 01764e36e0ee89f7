import type { NodePath } from '../../src/ast/path.js';
import { codeOf, quoted, type Code } from '../../src/edit/code/print.js';
import { ref } from '../../src/flow/ref.js';
import { bindingOf } from '../../src/flow/variables.js';
import type { Case } from '../../src/plan/assess.js';
import { givenDomainFor, type AudienceOptions } from '../../src/plan/logins/audience.js';
import { Refusal } from '../../src/plan/refusal.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import { isOnlyTested } from '../../src/syntax/conditions.js';
import {
  contains,
  enclosingFunction,
  endOf,
  isShorthand,
  keyOf,
  parentOf,
} from '../../src/syntax/nodes.js';
import type { Login } from '../../src/trace/logins.js';
import { carries, placesOn, type Route } from '../../src/trace/routes.js';
import { callbackHookOf, tokenOperand, type Job } from './job.js';
import { Placement } from './placement.js';
import { completeRecord } from './record/index.js';
import { recordCalls } from './record/module.js';
import { chooseInStream } from './sdk-cache/observable.js';
import { startWithToken } from './sdk-cache/request-stream.js';
import { silentTokenAt } from './sdk-cache/silent.js';
import { SecondTokenDelivery } from './second/deliver.js';
import { silentManagementClient } from './second/management-client.js';
import { needsCheckSession, secondTokenOf, type SecondToken } from './second/token.js';
import { adaptSession } from './session/index.js';
import { useOwnAuthHttp } from './shared/auth-http.js';
import { guardByUrl } from './shared/guard.js';
import { addOwnHeader, overrideInInterceptor, swappedHeader } from './shared/own-header.js';
import { accessTokenAt } from './shared/token-at.js';
import { helperUrl, managementTest } from './shared/url-test.js';
import { accessTokenFor, Switch } from './switch.js';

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
  const placement = new Placement(rewrite, jobs);
  // Where a header has to choose its token for one call, it does so for all that pass it.
  const choosing = new Set(
    jobs
      .filter((job) => !needsCheckSession(job.owner) && !placement.ownPlaces(job))
      .map(({ token }) => token.path),
  );
  const ownPlaces = (job: Job): Route[] | undefined =>
    choosing.has(job.token.path) ? undefined : placement.ownPlaces(job);
  const ends = [
    ...jobs.flatMap((job) => (needsCheckSession(job.owner) ? [] : (ownPlaces(job) ?? []))),
    ...extras.map(({ route }) => route),
  ];
  const switching = new Switch(rewrite, ends);
  const staying = all.filter((one) => !moving.includes(one));

  const usingRecord = new Set<Case>();
  const onBehalfOf = (cases: readonly Case[], logins: readonly Login[], work: () => void): void => {
    const before = recordCalls(rewrite).length;
    rewrite.attempt(cases, logins, work);
    if (recordCalls(rewrite).length > before) for (const one of cases) usingRecord.add(one);
  };
  for (const job of jobs) {
    onBehalfOf([job.owner], [], () => {
      if (needsCheckSession(job.owner)) {
        const second = secondTokenOf(job.owner, moving, options);
        return deliverSecondToken(rewrite, job, second, placement, staying);
      }
      const places = ownPlaces(job);
      if (!places) return deliverShared(rewrite, job, placement);
      for (const place of places)
        rewrite.draft.firstOf(
          () => switching.at(place),
          () => startWithToken(rewrite, job, place),
        );
      tolerateOldSessions(rewrite, job);
    });
  }
  for (const { route, cases, logins } of extras)
    onBehalfOf(cases, logins, () => switching.at(route));
  rewrite.attempt(
    [...usingRecord],
    extras.flatMap(({ logins }) => logins),
    () => completeRecord(rewrite),
  );
  // A token that the SDK fetches for each call is never missing or stale.
  const kept = jobs.filter(({ owner }) => owner.remedy !== 'second-token');
  if (rewrite.blockers.length === 0)
    adaptSession(
      rewrite,
      kept.map(({ route }) => route),
    );
}

/**
 * A session from before the migration has no access token in storage, and a client that is made
 * without one throws. While the app starts, that would keep the user from signing in again.
 */
function tolerateOldSessions(rewrite: Rewrite, { owner, token: { path }, route }: Job): void {
  const { client } = owner.call;
  if (!client?.sdk.needsToken || !contains(client.creation.site.path, path)) return;
  const fn = enclosingFunction(path);
  const runsAtStart = !fn || keyOf(fn) === 'constructor';
  const isStored = placesOn(route).some(({ from }) => from.some(({ via }) => via === 'storage'));
  const hasRoom = codeOf(path).isTight && !isShorthand(parentOf(path));
  const isTested = bindingOf(path)?.referencePaths.some(isOnlyTested) === true;
  const fallsBack = recordCalls(rewrite).some(({ at }) => at === path);
  if (runsAtStart && isStored && hasRoom && !isTested && !fallsBack)
    rewrite.draft.insert(path, endOf(path), ` || ${quoted('', path)}`);
}

/** Tries each way to tell the call from the requests that share its token, the least intrusive first. */
function deliverShared(rewrite: Rewrite, job: Job, placement: Placement): void {
  const { hook, route } = job;
  const { site, request } = job.owner.call;
  const refuse = (): never => {
    throw new Refusal('route-shared', tokenOperand(route).at.path);
  };
  if (hook?.kind === 'auth-http')
    return placement.isSiteShared(job) ? refuse() : useOwnAuthHttp(rewrite, job, hook);

  const tokenAt = (at: NodePath): Code => accessTokenAt(rewrite, route, at);
  const mayTestUrl = placement.mayTestUrl(job);
  const inBranch = (at: NodePath): string =>
    rewrite.draft.firstOf(
      // Asking the SDK in the branch spares the other requests a failure to get the token.
      () => silentTokenAt(rewrite, at),
      () => accessTokenFor(rewrite, rewrite.survey.routes.of(ref(at))),
    );
  const needsTest =
    hook !== undefined || callbackHookOf(job) !== undefined || placement.isSiteShared(job);
  const guard = (): void =>
    mayTestUrl && needsTest ? guardByUrl(rewrite, job, inBranch) : refuse();
  const overrideInHook = (): void =>
    mayTestUrl && hook?.kind === 'interceptor'
      ? overrideInInterceptor(rewrite, job, hook, tokenAt)
      : refuse();
  const inStream = (): void =>
    mayTestUrl && hook?.kind === 'interceptor' ? chooseInStream(rewrite, job, hook) : refuse();
  const urlTest = (): string =>
    mayTestUrl
      ? managementTest(rewrite, job, helperUrl(rewrite, request, site.path), site.path)
      : refuse();
  const overrideAtCall = (): void => {
    if (!placement.mayOverride(job)) refuse();
    const test = placement.isSiteShared(job) ? urlTest() : undefined;
    const token = rewrite.draft.firstOf<Code | string>(
      () => tokenAt(site.path),
      () => swappedHeader(rewrite, job),
    );
    addOwnHeader(rewrite, job, token, test);
  };

  if (hook?.kind === 'defaults') rewrite.draft.firstOf(refuse, overrideAtCall);
  else rewrite.draft.firstOf(guard, inStream, overrideInHook, overrideAtCall);
}

function deliverSecondToken(
  rewrite: Rewrite,
  job: Job,
  second: SecondToken,
  placement: Placement,
  staying: readonly Case[],
): void {
  const { call } = job.owner;
  // A custom domain is the refusal to report, as an option mends it.
  givenDomainFor(rewrite.flow, second.login, second);
  if (call.request)
    return new SecondTokenDelivery(rewrite, job, call.request, second).run(placement);
  // The client's stand-in has no method for a call that cannot move.
  const creation = call.client?.creation.site.path;
  if (staying.some((other) => other.call.client?.creation.site.path === creation))
    throw new Refusal('route-shared', creation);
  silentManagementClient(rewrite, call, second);
}
