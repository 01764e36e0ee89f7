import { INSTANCE_FACTORIES, VERBS } from '../../auth0/http-clients.js';
import { parametersBehind } from '../../flow/contexts.js';
import { callChain } from '../../flow/ref.js';
import { calleeName, contains, is, keyOf, parentOf } from '../../flow/syntax.js';
import type { Request } from '../../trace/requests.js';
import { placesOn, type Route } from '../../trace/routes.js';
import type { Delivery, OtherRequest, TracedCall } from '../../trace/survey.js';
import type { Rewrite } from './context.js';
import type { Job } from './job.js';
import { Sharing } from './switch.js';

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
    return this.isExportedHelper(job) || job.hook?.kind === 'token-getter'
      ? undefined
      : this.unsharedPlaces(job);
  }

  /** The same, where it is enough that nothing in sight shares them. */
  unsharedPlaces(job: Job): Route[] | undefined {
    const { hook, route } = job;
    // A hook that reads a storage key has no expression of its own.
    const readsKey = hook?.kind === 'auth-http' && hook.stored.length > 0;
    return readsKey || this.hasHiddenRequests(job) ? undefined : this.sharing.ownPlaces(route);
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
      this.isExportedHelper(job) || this.staying.some(({ request }) => request?.site.path === path)
    );
  }

  /** A test on the URL cannot tell two Management calls apart. */
  mayTestUrl({ owner, token }: Job): boolean {
    const stays = deliveriesOf(this.stayingCalls).some((other) => other.token.path === token.path);
    return owner.call.request !== undefined && !stays;
  }

  /** Whether a header given at the call would win over this token. */
  mayOverride({ hook, owner }: Job): boolean {
    if (hook?.kind === 'token-getter') return hook.library.yields;
    return owner.call.request !== undefined && (!hook || hook.kind === 'defaults');
  }

  /** Whether requests that no trace can list pass the same hook: a template's, or a library's. */
  private hasHiddenRequests({ hook, owner }: Job): boolean {
    const { request } = owner.call;
    // An instance with the Management API for its base URL is not lent out for other hosts.
    if (!hook || !request || (request.url.length > 1 && request.sender?.calls.length)) return false;
    const { hiddenUse } = request.client;
    const isUsedUnseen = hiddenUse && this.rewrite.flow.app.search(hiddenUse).length > 0;
    return isUsedUnseen || this.isLentOut(request);
  }

  /** Whether an instance, or a method of it, is handed to code that sends requests of its own. */
  private isLentOut({ sender }: Request): boolean {
    const creation = sender?.calls.at(-1)?.site.path;
    if (!creation || !INSTANCE_FACTORIES.includes(calleeName(creation) ?? '')) return false;
    return this.rewrite.flow.liveUses(creation).some((use) => {
      if (use.kind !== 'holder') return use.kind !== 'call';
      const member = parentOf(use.path);
      return use.path.key === 'object' && member.key !== 'callee' && VERBS.has(keyOf(member) ?? '');
    });
  }

  /** Whether it is a helper for any URL that fetches the token itself, and that others may yet call. */
  private isExportedHelper({ owner, hook, route }: Job): boolean {
    const { request, anchor } = owner.call;
    const [helper] = callChain(request?.site.frame);
    if (hook || !request || !helper || contains(helper.fn, anchor)) return false;
    const [url, relative] = request.url.map(({ path }) => path);
    const takesWholeUrl =
      url && !relative && is(url, 'Identifier') && parametersBehind([url]).length > 0;
    const fetchesToken = placesOn(route).every(
      ({ at }) => !contains(helper.call.site.path, at.path),
    );
    const statement = helper.fn.key === 'init' ? parentOf(parentOf(helper.fn)) : helper.fn;
    return takesWholeUrl === true && fetchesToken && parentOf(statement).isExportDeclaration();
  }
}

const deliveriesOf = (requests: readonly (TracedCall | OtherRequest)[]): Delivery[] =>
  requests.flatMap(({ deliveries }) => deliveries);

const routesOf = (deliveries: readonly Delivery[]): Route[] => deliveries.map(({ route }) => route);
