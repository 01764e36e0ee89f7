import type { NodePath } from '../../../src/ast/path.js';
import { tight } from '../../../src/edit/code/print.js';
import { meansTheSameAt } from '../../../src/edit/code/reach.js';
import { callChain } from '../../../src/flow/ref.js';
import type { Request } from '../../../src/http/types.js';
import { Refusal, tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { isFunction, parentOf, sourceOf, startOf } from '../../../src/syntax/nodes.js';
import type { Route } from '../../../src/trace/routes.js';
import { tokenOperand, type Job } from '../job.js';
import type { Placement } from '../placement.js';
import { mayAwaitAt } from '../sdk-cache/silent.js';
import { guardByUrl } from '../shared/guard.js';
import { addOwnHeader } from '../shared/own-header.js';
import { helperUrl, managementTest } from '../shared/url-test.js';
import { tokenCall } from './helpers.js';
import { postponeInterceptor, waitInInterceptor } from './interceptor.js';
import { sharesErrorPath, waitForToken } from './request.js';
import { refuseSecondToken, type SecondToken } from './token.js';

const AT_UNLOAD = /\bkeepalive\b|\b(?:on)?(?:pagehide|(?:before)?unload)\b/;

/** By its own options, or by the event that one of its callers listens to. */
function isSentAtUnload({ site }: Request): boolean {
  const listens = (fn: NodePath): boolean =>
    isFunction(fn) &&
    (fn.listKey === 'arguments' || fn.key === 'right') &&
    AT_UNLOAD.test(sourceOf(parentOf(fn)).slice(0, startOf(fn) - startOf(parentOf(fn))));
  const sites = [site, ...callChain(site.frame).map(({ call }) => call.site)];
  return sites.some(
    ({ path }) => AT_UNLOAD.test(sourceOf(path)) || path.getAncestry().some(listens),
  );
}

/** Gets a second token into one request, so that a failure to get it takes the request's own error path. */
export class SecondTokenDelivery {
  constructor(
    private readonly rewrite: Rewrite,
    private readonly job: Job,
    private readonly request: Request,
    private readonly second: SecondToken,
  ) {}

  /** Tries each way that the token's place allows, the least intrusive first. */
  run(placement: Placement): void {
    const { job, rewrite, second } = this;
    const { hook } = job;
    const places = placement.ownPlaces(job);
    if (isSentAtUnload(this.request))
      throw new Refusal(
        'other-audience',
        this.request.site.path,
        'A page that is closing cannot wait for a token, so get it beforehand.',
      );
    const ways: (() => void)[] = [];
    if (places) ways.push(() => places.forEach((place) => this.replace(place)));
    if (placement.mayTestUrl(job)) {
      if (!places) ways.push(() => this.awaitByUrl());
      if (hook?.kind === 'interceptor')
        ways.push(() => waitInInterceptor(rewrite, job, hook, second));
      if (!hook && !places) ways.push(() => this.waitByUrl());
    }
    if (placement.mayOverride(job) && !placement.isSiteShared(job))
      ways.push(() => this.override());
    const at = tokenOperand(job.route).at.path;
    rewrite.draft.firstOf(() => refuseSecondToken(at, second), ...ways);
  }

  /** For a place that serves this call alone. */
  private replace(place: Route): void {
    const { rewrite, request, second, job } = this;
    const { hook } = job;
    const { path } = tokenOperand(place).at;
    // A default is set once, long before the request; the token would expire in it.
    if (hook && hook.kind !== 'interceptor') return tooComplex(path);
    const token = rewrite.draft.firstOf(
      () => this.awaited(path),
      () =>
        hook
          ? postponeInterceptor(rewrite, hook, path, second)
          : waitForToken(rewrite, { request, first: path, second }),
    );
    rewrite.draft.replace(path, token);
  }

  private awaited(at: NodePath): string {
    const { rewrite, request, second, job } = this;
    const isInInterceptor = job.hook?.kind === 'interceptor' && at !== request.site.path;
    const mayAwait = mayAwaitAt(at) && (isInInterceptor || sharesErrorPath(request, at));
    return mayAwait ? `await ${tokenCall(rewrite, second, at)}` : tooComplex(at);
  }

  private awaitByUrl(): void {
    guardByUrl(this.rewrite, this.job, (at) => this.awaited(at));
  }

  /** A shared helper that is not async: every request goes through a promise of its token. */
  private waitByUrl(): void {
    const { rewrite, request, second, job } = this;
    const { path } = tokenOperand(job.route).at;
    const choose = (promise: string, at: NodePath): string => {
      if (!meansTheSameAt(path, at)) tooComplex(path);
      const test = managementTest(rewrite, job, helperUrl(rewrite, request, at), at);
      return `Promise.resolve(${test} ? ${promise} : ${sourceOf(path)})`;
    };
    rewrite.draft.replace(path, waitForToken(rewrite, { request, first: path, second, choose }));
  }

  /** The shared header stays, and the request lays its own over it. */
  private override(): void {
    const { rewrite, request, second, job } = this;
    const { path } = request.site;
    const token = rewrite.draft.firstOf(
      () => ({ code: this.awaited(path), isTight: false }),
      () => tight(waitForToken(rewrite, { request, first: path, second })),
    );
    addOwnHeader(rewrite, job, token);
  }
}
