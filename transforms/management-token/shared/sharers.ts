import type { Route } from '../../../src/trace/routes.js';
import type { Delivery, OtherRequest, TracedCall } from '../../../src/trace/survey.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { beforeSendOf, type Job } from '../job.js';
import { Sharing } from '../switch.js';
import { generalHelpers, hasHiddenRequests, isInExportedHelper } from './hidden-requests.js';

/** Knows which other requests, listed or not, have a part in the way of each token that moves. */
export class Sharers {
  readonly sharing: Sharing;
  private readonly stayingCalls: readonly TracedCall[];
  private readonly staying: readonly (TracedCall | OtherRequest)[];

  constructor(
    private readonly rewrite: Rewrite,
    jobs: readonly Job[],
  ) {
    const { calls, others } = rewrite.survey;
    this.stayingCalls = calls.filter((call) => !jobs.some(({ owner }) => owner.call === call));
    this.staying = [...this.stayingCalls, ...others];
    this.sharing = new Sharing(routesOf(jobs), routesOf(deliveriesOf(this.staying)));
  }

  /** The places to switch, if the token has some that surely serve nothing that stays. */
  ownPlaces(job: Job): Route[] | undefined {
    // A library asks its token getter for requests to the app's own host too.
    const isOpenToOthers = isInExportedHelper(job) || job.hook?.kind === 'token-getter';
    return isOpenToOthers ? undefined : this.unsharedPlaces(job);
  }

  /** The same, where it is enough that nothing in sight shares them. */
  unsharedPlaces(job: Job): Route[] | undefined {
    const { hook, route } = job;
    // A hook that reads a storage key has no expression of its own.
    const readsKey = hook?.kind === 'auth-http' && hook.stored.length > 0;
    return readsKey || this.hasBlindSibling(job) || hasHiddenRequests(this.rewrite, job)
      ? undefined
      : this.sharing.ownPlaces(route);
  }

  isHookShared({ hook, token }: Job): boolean {
    return deliveriesOf(this.staying).some(
      (other) => other.hook?.kind === hook?.kind && other.token.path === token.path,
    );
  }

  /** Whether the code that sends the call also sends a request that stays. */
  isSiteShared(job: Job): boolean {
    const { path } = job.owner.call.site;
    return (
      generalHelpers(job).length > 0 ||
      this.staying.some(({ request }) => request?.site.path === path)
    );
  }

  /** A test on the URL cannot tell two Management calls apart. */
  mayTestUrl(job: Job): boolean {
    const { owner, token } = job;
    const stays = deliveriesOf(this.stayingCalls).some((other) => other.token.path === token.path);
    return owner.call.request !== undefined && !stays && !this.hasBlindSibling(job);
  }

  /** A call that stays, is sent by the same code, and whose token was not found, may well have this one. */
  private hasBlindSibling({ owner: { call } }: Job): boolean {
    return this.stayingCalls.some(
      ({ site, deliveries }) => site.path === call.site.path && deliveries.length === 0,
    );
  }

  /** Whether a header given at the call would win over this token. */
  mayOverride(job: Job): boolean {
    const { hook, owner } = job;
    if (beforeSendOf(job)) return false;
    if (hook?.kind === 'token-getter') return hook.library.yields;
    return owner.call.request !== undefined && (!hook || hook.kind === 'defaults');
  }
}

const deliveriesOf = (requests: readonly (TracedCall | OtherRequest)[]): Delivery[] =>
  requests.flatMap(({ deliveries }) => deliveries);

const routesOf = (deliveries: readonly Delivery[]): Route[] => deliveries.map(({ route }) => route);
