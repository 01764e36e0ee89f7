import type { NodePath } from '../../src/ast/path.js';
import { holdersOf, siteOf, type Use } from '../../src/flow/forward/uses.js';
import { frameOf, ref } from '../../src/flow/ref.js';
import { bindingOf } from '../../src/flow/variables.js';
import { RESOURCE } from '../../src/http/clients.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import { isOnlyTested } from '../../src/syntax/conditions.js';
import {
  calleeName,
  contains,
  descendants,
  enclosingFunction,
  entryOf,
  is,
  isCall,
  isMember,
  isTarget,
  keyOf,
  nameOf,
  parentOf,
  receiverOf,
  returnedExpressions,
} from '../../src/syntax/nodes.js';
import { idEdges, placesOn, type Route } from '../../src/trace/routes.js';
import type { TracedCall } from '../../src/trace/survey.js';
import { fixedHostSite } from './host.js';
import { callbackHookOf, type Job } from './job.js';
import { holderOf, isInlineOption } from './readers.js';
import { hasUsesInSight } from './visibility.js';

/** Options that are functions, and serve their own request alone. Any other callback may send another. */
const GIVES_HEADER = /^(?:beforeSend|authorization|token|query)$/i;
const CONFIGURES_INSTANCE = /^(?:interceptors|defaults|use|eject)$/;

/** Says where a call's token may change, from the code around it. No search for other requests is trusted. */
export class Placement {
  private readonly staying: readonly TracedCall[];
  /** The calls that are Management calls whoever runs them, and that all change their token. */
  private readonly sites: ReadonlySet<NodePath>;
  /** The places on the way to the calls that stay. */
  private readonly kept: ReadonlySet<NodePath>;

  constructor(
    private readonly rewrite: Rewrite,
    private readonly jobs: readonly Job[],
  ) {
    const moving = new Set(jobs.map(({ owner }) => owner.call));
    this.staying = rewrite.survey.calls.filter((call) => !moving.has(call));
    const keptRoutes = this.staying.flatMap(({ deliveries }) =>
      deliveries.map(({ route }) => route),
    );
    this.kept = new Set(keptRoutes.flatMap(placesOn).map(({ at }) => at.path));
    const keptSites = [
      ...this.staying.flatMap((call) => this.sitesOf(call)),
      // A URL may have either of two hosts.
      ...rewrite.survey.others
        .filter(({ request }) => jobs.some(({ owner }) => owner.call.site.id === request.site.id))
        .flatMap(({ request }) => fixedHostSite(rewrite.flow, request) ?? []),
    ];
    this.sites = new Set(
      jobs
        .flatMap(({ owner }) => this.sitesOf(owner.call))
        .filter((site) => !keptSites.includes(site)),
    );
  }

  /** The places whose token goes to Management calls alone, if every way to the call passes one. */
  ownPlaces(job: Job): Route[] | undefined {
    const { hook, route, token, owner } = job;
    if (this.hasCallWithUnseenToken(job)) return undefined;
    const isKept = this.staying.some(({ deliveries }) =>
      deliveries.some((other) => other.token.path === token.path),
    );
    const site = this.siteOf(owner.call);
    const isInSite =
      owner.call.client !== undefined || (site !== undefined && contains(site, token.path));
    // The same code makes a call that stays, so each caller must bring its own token.
    if (isKept && isInSite) return this.passedIn(route, (path) => !this.kept.has(path));

    const instance = this.managementInstance(job);
    if (instance && !isKept && this.configures(instance, job)) return [route];
    return hook ? undefined : this.passedIn(route, (path) => this.isInRequest(path, owner.call));
  }

  /** Whether the code that sends the call may also send a request that keeps its token. */
  isSiteShared({ owner: { call } }: Job): boolean {
    const { path } = call.site;
    return (
      !this.sites.has(path) ||
      this.rewrite.survey.others.some(({ request }) => request.site.path === path)
    );
  }

  /** A test on the URL cannot tell two Management calls apart. */
  mayTestUrl(job: Job): boolean {
    const { owner, token } = job;
    const stays = this.staying.some(({ deliveries }) =>
      deliveries.some((other) => other.token.path === token.path),
    );
    return owner.call.request !== undefined && !stays && !this.hasCallWithUnseenToken(job);
  }

  /** Whether a header given at the call would win over this token. */
  mayOverride(job: Job): boolean {
    const { hook, owner } = job;
    if (callbackHookOf(job)) return false;
    if (hook?.kind === 'token-getter') return hook.library.yields;
    return owner.call.request !== undefined && (!hook || hook.kind === 'defaults');
  }

  /** A resource or an SDK's client is made for its one host, apart from the calls that use it. */
  private sitesOf(call: TracedCall): NodePath[] {
    const site = this.siteOf(call);
    const [url] = call.request?.client === RESOURCE ? call.request.url : [];
    const definition = url?.path.findParent(isCall) ?? call.client?.creation.site.path;
    return site ? [site, ...(definition ? [definition] : [])] : [];
  }

  private siteOf({ request, site }: TracedCall): NodePath | undefined {
    return request ? fixedHostSite(this.rewrite.flow, request) : site.path;
  }

  /** Walks out of the helpers that only hand the token on, to where their caller gives it. */
  private passedIn(route: Route, isOwn: (path: NodePath) => boolean): Route[] | undefined {
    const onWay = new Set(placesOn(route).map(({ at }) => at.path));
    const walk = (place: Route, seen: readonly Route[]): Route[] | undefined => {
      const { path, frame } = place.at;
      if (!isTarget(path) && isOwn(path)) return [place];
      if (seen.includes(place) || place.starts.some(({ kind }) => kind === 'id')) return undefined;
      const earlier = idEdges(place);
      const isHandedOn = earlier.every(({ via, route: from }) => {
        if (via === 'property') return isInlineOption(from.at.path);
        if (via === 'argument')
          return frameOf(enclosingFunction(path) ?? path, frame) !== undefined;
        if (via !== 'variable') return via === 'operand' || via === 'assignment';
        const binding = bindingOf(path);
        return (
          binding?.scope.getFunctionParent() != null &&
          binding.referencePaths.every((read) => onWay.has(read) || isOnlyTested(read))
        );
      });
      const found = isHandedOn
        ? earlier.map((edge) => walk(edge.route, [...seen, place]))
        : [undefined];
      return found.every((places) => places !== undefined) ? found.flat() : undefined;
    };
    return walk(route, []);
  }

  /** Whether an expression is written in such a call, or put into a variable that only such calls get. */
  private isInRequest(path: NodePath, call: TracedCall, seen: readonly NodePath[] = []): boolean {
    const fn = enclosingFunction(path);
    const isInSite = (site: NodePath): boolean =>
      (contains(site, path) &&
        (enclosingFunction(site) === fn ||
          (fn !== undefined && GIVES_HEADER.test(keyOf(entryOf(fn)) ?? '')))) ||
      isChainedTo(site, path);
    if (callsAround(path).some((site) => this.sites.has(site) && isInSite(site))) return true;

    const calls = seen.length === 0 && fn && isReturnedBy(fn, path) ? privateCalls(fn) : [];
    if (calls.length > 0) return calls.every((use) => this.isInRequest(use, call, [use]));

    const name = holderOf(path);
    const binding =
      name && bindingOf(name.key === 'id' ? parentOf(parentOf(name)) : name, nameOf(name));
    if (!binding || binding.kind === 'param' || !hasUsesInSight(this.rewrite.flow, binding))
      return false;
    if (seen.includes(binding.path)) return true;
    const isSent = (read: NodePath): boolean =>
      this.isInRequest(read, call, [...seen, binding.path]);
    // An XMLHttpRequest is opened once, and the rest of its uses say nothing of the host.
    const isRequest = binding.referencePaths.some((read) =>
      callsAround(read).some(
        (site) => this.sites.has(site) && receiverOf(site) === read && calleeName(site) === 'open',
      ),
    );
    const opens = binding.referencePaths.filter((read) => keyOf(parentOf(read)) === 'open');
    if (isRequest) return opens.every(isSent);
    return (
      binding.referenced &&
      binding.referencePaths.every((read) => isOnlyTested(read) || isSent(read))
    );
  }

  /** An instance with the Management API for its base URL, whose every use is in sight and is such a call. */
  private managementInstance({ owner: { call } }: Job): NodePath | undefined {
    const { flow } = this.rewrite;
    const creation = call.request?.sender?.calls.at(-1)?.site.path;
    const [base, relative] = call.request?.url ?? [];
    if (!creation || !base || !relative || is(creation, 'NewExpression')) return undefined;
    if (!call.request || !fixedHostSite(flow, { ...call.request, url: [ref(base.path), relative] }))
      return undefined;
    const sites = this.jobs.map(({ owner }) => owner.call.site.path);
    const others = this.rewrite.survey.others.map(({ request }) => request.site.path);
    const isOwnUse = (holder: NodePath): boolean => {
      const user = parentOf(holder);
      if (holder.key !== 'object' && holder.key !== 'callee') return !is(holder, 'ObjectPattern');
      const site = isCall(user) ? user : parentOf(user);
      return (
        CONFIGURES_INSTANCE.test(keyOf(user) ?? '') ||
        (sites.includes(site) && !others.includes(site))
      );
    };
    const isOwnRun = (use: Use): boolean =>
      use.kind !== 'handoff' ||
      !use.passes ||
      (sites.includes(siteOf(use)) && !others.includes(siteOf(use)));
    return flow.escapes(creation).length === 0 &&
      holdersOf(flow, creation).every(isOwnUse) &&
      flow.uses(creation).every(isOwnRun)
      ? creation
      : undefined;
  }

  /** Whether the token is written into the instance's own options, defaults or hook. */
  private configures(instance: NodePath, { token, hook }: Job): boolean {
    const { flow } = this.rewrite;
    const statementOf = (holder: NodePath): NodePath | null =>
      CONFIGURES_INSTANCE.test(keyOf(parentOf(holder)) ?? '') ? holder.getStatementParent() : null;
    const own = [instance, ...holdersOf(flow, instance).map(statementOf)];
    const isOwn = (path: NodePath): boolean =>
      own.some((code) => code !== null && contains(code, path));
    if (isOwn(token.path)) return true;
    // A hook that is written apart, and that nothing but this instance gets.
    if (
      hook?.kind !== 'interceptor' ||
      !contains(hook.fn, token.path) ||
      hook.interceptor.family !== 'own-hooks'
    )
      return false;
    return flow
      .sightings(hook.fn)
      .every((one) => one.kind === 'holder' || one.kind === 'container' || isOwn(siteOf(one)));
  }

  /** A call that stays, is sent by the same code, and whose token was not found, may well have this one. */
  private hasCallWithUnseenToken({ owner: { call } }: Job): boolean {
    return this.staying.some(
      ({ site, deliveries }) => site.path === call.site.path && deliveries.length === 0,
    );
  }
}

/** The calls that hold an expression, and those that they are chained to. */
function callsAround(path: NodePath): NodePath[] {
  const chain = (call: NodePath | undefined): NodePath[] =>
    call && isCall(call) ? [call, ...chain(receiverOf(call))] : [];
  return path
    .getAncestry()
    .flatMap((outer) =>
      isCall(outer)
        ? chain(outer)
        : is(outer, 'ObjectExpression', 'JSXOpeningElement')
          ? outer
          : [],
    );
}

/** `value` in `request.get(url).set(name, value)`. */
function isChainedTo(site: NodePath, value: NodePath): boolean {
  const next =
    site.key === 'object' && parentOf(site).key === 'callee' ? parentOf(parentOf(site)) : undefined;
  if (!next || /^(?:then|catch|finally|pipe)$/.test(calleeName(next) ?? '')) return false;
  return (
    (contains(next, value) && enclosingFunction(value) === enclosingFunction(site)) ||
    isChainedTo(next, value)
  );
}

const isReturnedBy = (fn: NodePath, path: NodePath): boolean =>
  returnedExpressions(fn).some((returned) => contains(returned, path));

/** The uses of a private method, which are all in its class. */
function privateCalls(method: NodePath): readonly NodePath[] {
  const { node } = method;
  const isPrivate =
    is(method, 'ClassPrivateMethod') ||
    ('accessibility' in node && node.accessibility === 'private');
  return isPrivate
    ? descendants(parentOf(method)).filter(
        (path) => isMember(path) && keyOf(path) === keyOf(method),
      )
    : [];
}
