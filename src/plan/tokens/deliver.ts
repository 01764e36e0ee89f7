import type { NodePath } from '@babel/traverse';
import { parametersBehind } from '../../flow/contexts.js';
import { callChain } from '../../flow/ref.js';
import { contains, is, parentOf, unique } from '../../flow/syntax.js';
import type { Login } from '../../trace/logins.js';
import { carries, placesOn, type Route } from '../../trace/routes.js';
import type { Delivery, TracedCall } from '../../trace/survey.js';
import type { Case } from '../assess.js';
import type { AudienceOptions } from '../logins/audience.js';
import { Refusal } from '../refusal.js';
import { blaming } from '../setback.js';
import { repointAuthHttp, useOwnAuthHttp } from './auth-http.js';
import type { Rewrite } from './context.js';
import { Exclusivity } from './exclusive.js';
import { addOwnHeader, guardByUrl, tokenOperand } from './guard.js';
import {
  awaitedToken,
  refuseSecondToken,
  silentManagementClient,
  silentRequest,
  type SecondToken,
} from './second-token.js';
import { accessTokenAt } from './stored-token.js';
import { Sharing, switchPlaces } from './switch.js';

/** A token that is no call's, but must switch for the app to go on working. */
export interface ExtraToken {
  readonly route: Route;
  readonly cases: readonly Case[];
  readonly logins: readonly Login[];
}

interface Job {
  readonly owner: Case;
  readonly delivery: Delivery;
}

const idDeliveries = (call: Pick<TracedCall, 'deliveries'>): Delivery[] =>
  call.deliveries.filter(({ route }) => carries(route, 'id'));

/** Gets the access token to each call, and leaves every other request with the token that it has. */
export function deliverAccessTokens(
  rewrite: Rewrite,
  moving: readonly Case[],
  all: readonly Case[],
  extras: readonly ExtraToken[],
  options: AudienceOptions,
): void {
  const { survey, flow } = rewrite;
  const jobs = moving.flatMap((owner) =>
    idDeliveries(owner.call).map((delivery) => ({ owner, delivery })),
  );
  const stayingCalls = survey.calls.filter((call) => !moving.some((one) => one.call === call));
  const routesOf = (calls: readonly Pick<TracedCall, 'deliveries'>[]): Route[] =>
    calls.flatMap(({ deliveries }) => deliveries.map(({ route }) => route));
  const sharing = new Sharing(
    jobs.map(({ delivery }) => delivery.route),
    routesOf([...stayingCalls, ...survey.others]),
  );
  const stayingEnds = new Set(routesOf(stayingCalls).map(({ at }) => at.path));

  // A hook that reads a key has no expression of its own; it is shared if anything else uses the hook.
  const usesSameHook = (
    calls: readonly Pick<TracedCall, 'deliveries'>[],
    { hook, token }: Delivery,
  ): boolean =>
    calls.some(({ deliveries }) =>
      deliveries.some(
        (other) => other.hook?.kind === hook?.kind && other.token.path === token.path,
      ),
    );
  const isKeyed = ({ hook }: Delivery): boolean =>
    hook?.kind === 'auth-http' && hook.setup.stored.length > 0;
  const ownPlaces = ({ owner, delivery }: Job): Route[] | undefined =>
    isKeyed(delivery) || servesUnseenRequests(rewrite, owner.call, delivery)
      ? undefined
      : sharing.ownPlaces(delivery.route);

  const swapped = jobs.filter((job) => !waitsForCallback(job.owner) && ownPlaces(job));
  const ends = [
    ...swapped.flatMap((job) => ownPlaces(job) ?? []),
    ...extras.map(({ route }) => route),
  ];
  const exclusivity = new Exclusivity(flow, ends, sharing.shared);

  const deliverShared = ({ owner, delivery }: Job): void => {
    const { call } = owner;
    const { hook, route } = delivery;
    const second = waitsForCallback(owner) ? secondTokenOf(owner, moving, options) : undefined;
    if (hook?.kind === 'auth-http' && !second) {
      const isShared = usesSameHook([...stayingCalls, ...survey.others], delivery);
      return isShared
        ? useOwnAuthHttp(rewrite, call, delivery, hook.setup)
        : repointAuthHttp(rewrite, hook.setup, call.anchor);
    }
    const guard = (): void => {
      // A test on the URL cannot tell two Management calls apart.
      if (call.client || stayingEnds.has(route.at.path))
        throw new Refusal('route-shared', tokenOperand(route).at.path);
      guardByUrl(
        rewrite,
        call,
        delivery,
        second && ((at: NodePath) => awaitedToken(rewrite, second, at)),
      );
    };
    const ownHeader = (): void => {
      const yields =
        hook?.kind === 'defaults' ||
        (hook?.kind === 'token-getter' && hook.parameter !== undefined);
      if (!yields || second) throw new Refusal('route-shared', route.at.path);
      addOwnHeader(rewrite, call, (at) => accessTokenAt(rewrite, route, at));
    };
    const plainSwitch = (): void => {
      const places = (!second && sharing.ownPlaces(route)) || undefined;
      if (!places) throw new Refusal('route-shared', route.at.path);
      switchPlaces(rewrite, places, exclusivity);
    };
    if (hook?.kind === 'defaults') rewrite.draft.firstOf(ownHeader, plainSwitch);
    else rewrite.draft.firstOf(guard, ownHeader, plainSwitch);
  };

  for (const job of jobs) {
    const { owner } = job;
    const places = ownPlaces(job);
    blaming([owner], [], () => {
      if (!waitsForCallback(owner))
        return places ? switchPlaces(rewrite, places, exclusivity) : deliverShared(job);
      const second = secondTokenOf(owner, moving, options);
      const { client } = owner.call;
      const siblings = all.filter(
        ({ call }) => client && call.client?.creation.site.path === client.creation.site.path,
      );
      if (siblings.some((one) => !moving.includes(one)))
        throw new Refusal('route-shared', client?.creation.site.path);
      if (client)
        return silentManagementClient(
          rewrite,
          siblings.map(({ call }) => call),
          second,
        );
      if (!places) return deliverShared(job);
      for (const place of places) silentRequest(rewrite, owner.call, place, second);
    });
  }
  for (const { route, cases, logins } of extras)
    blaming(cases, logins, () => switchPlaces(rewrite, [route], exclusivity));
}

/** auth0.js and Lock give a second token to a callback; the spa-js family's is just another twin. */
function waitsForCallback({ remedy, logins }: Case): boolean {
  return remedy === 'second-token' && !logins.every(({ sdk }) => sdk?.addsScopes);
}

function secondTokenOf(
  { call, logins }: Case,
  moving: readonly Case[],
  options: AudienceOptions,
): SecondToken {
  const sharesToken = ({ call: other }: Case): boolean =>
    other.deliveries.some(({ token }) =>
      call.deliveries.some((own) => own.token.path === token.path),
    );
  const scopes = unique(
    moving.filter(sharesToken).flatMap((one) => one.call.endpoint?.scope ?? []),
  );
  // A password grant leaves no session at Auth0 for a silent request to find.
  const [login] = logins
    .filter(({ release, method }) => release?.silentMethod === 'checkSession' && !method?.isGrant)
    .sort(
      (a, b) =>
        Number(b.transform === 'web-auth-config') - Number(a.transform === 'web-auth-config'),
    );
  return login
    ? { ...options, login, scopes, domain: call.domain }
    : refuseSecondToken(logins[0]?.site.path ?? call.anchor, { scopes });
}

/** Whether requests that no trace can list may pass the same header: a template's, or a future caller's. */
function servesUnseenRequests(
  { flow }: Rewrite,
  { request, anchor }: TracedCall,
  { hook, route }: Delivery,
): boolean {
  if (request?.client.family === 'angularjs' && hook)
    return flow.app.search(/templateUrl|ng-include/).length > 0;
  const [helper] = callChain(request?.site.frame);
  if (hook || !request || !helper || contains(helper.fn, anchor)) return false;
  const takesWholeUrl =
    request.url.length === 1 &&
    request.url.every(({ path }) => is(path, 'Identifier') && parametersBehind([path]).length > 0);
  const fetchesToken = placesOn(route).every(({ at }) => !contains(helper.call.site.path, at.path));
  const isExported =
    helper.fn.findParent((path) => path.isExportDeclaration()) !== null &&
    (parentOf(helper.fn).isExportDeclaration() || helper.fn.key === 'init');
  return takesWholeUrl && fetchesToken && isExported;
}
