import type { NodePath } from '../ast/path.js';
import { MANAGEMENT_SDKS } from '../auth0/management-sdks.js';
import { MANAGEMENT_FIELD, RESOURCE_IN_TEXT } from '../auth0/signs.js';
import { budget } from '../flow/budget.js';
import { callsOfRuns, inEachContext } from '../flow/contexts.js';
import type { Flow } from '../flow/flow.js';
import { ForwardSearch, type Derivation } from '../flow/forward/search.js';
import type { Sighting } from '../flow/forward/uses.js';
import { baseQueriesOf, mayDefineEndpoint, queriesOf } from '../flow/models/rtk-query.js';
import { callableOf } from '../flow/parameters.js';
import { callAt, calleeRef, ref, type Call, type Frame, type Ref } from '../flow/ref.js';
import { allGoElsewhere, callRequests, chainedCalls } from '../http/call-request.js';
import { HTTP_CLIENTS, INSTANCE_FACTORIES, RESOURCE, XHR } from '../http/clients.js';
import { resourceRequests } from '../http/resource-request.js';
import {
  computedMethod,
  instancesAt,
  mayBeRequest,
  senderAmong,
  senderAt,
  senderOf,
  senderOfUnlistedMethod,
  type Sender,
} from '../http/senders.js';
import type { Request } from '../http/types.js';
import { AUTH0_URL, unlistedRequests } from '../http/unlisted.js';
import { xhrCalls, xhrRequest } from '../http/xhr-request.js';
import { groupBy, unique } from '../project/collections.js';
import { memoize } from '../project/memo.js';
import { scriptOf } from '../project/script.js';
import type { SourceFile } from '../project/types.js';
import {
  calleeName,
  child,
  enclosingFunction,
  is,
  isCall,
  isFunction,
  sourceOf,
} from '../syntax/nodes.js';
import { callsInScript } from '../syntax/script-index.js';
import { sdkValue } from './sdk-values.js';

const CLIENT_MENTION = new RegExp(HTTP_CLIENTS.map(({ mention }) => mention.source).join('|'));
const VERB_CALL = /\.\$?(?:get|post|patch|put|delete)\b/;
const BUILDS_ON_URL =
  /^(?:URL|Request|String|url-?[jJ]oin|resolve|format|sprintf|concat|replace|\$resource)$/;
const SENDS_NO_URL = /^(?:test|match|open|redirect|Error)$/;

/** Finds an app's requests: by following their URLs to them, or by reading a file's calls. */
export class Requests {
  /** The calls that a URL has led to, and whose search gave up. */
  private readonly unread = new Set<NodePath>();
  private readonly bySite = new Map<NodePath, Request[]>();
  /** The runs of each call that some followed URL is in. */
  private readonly runs = new Map<NodePath, Ref[]>();

  private weakSignsLeft = budget('weakSigns');

  /** A piece that `isWeak` gets a limited search. Most are other providers' URLs, which lead all over an app. */
  constructor(
    private readonly flow: Flow,
    readonly isWeak: (piece: NodePath) => boolean,
  ) {}

  /** Where a piece of a URL gets to, with all that is built on it. */
  readonly follow = memoize((piece: NodePath): readonly Sighting[] => {
    const search = (): Sighting[] =>
      new ForwardSearch(this.flow, { effectOf: (site) => effectOnUrl(this.flow, site) }).run(piece);
    return this.isWeak(piece)
      ? (this.limited(search) ?? [{ kind: 'escape', path: piece }])
      : search();
  });

  /** The requests that some pieces of URLs get to. */
  reachedBy(pieces: readonly NodePath[]): Request[] {
    const strong = pieces.filter((piece) => !this.isWeak(piece));
    return unique([
      ...this.inRuns(strong.flatMap((piece) => this.runsOf(piece))),
      ...pieces.filter(this.isWeak).flatMap((piece) => this.easilyReachedBy(piece) ?? []),
    ]);
  }

  /** The same for one piece, with a limited search. `undefined` says that it gave up. */
  readonly easilyReachedBy = (piece: NodePath): Request[] | undefined =>
    this.limited(() => this.inRuns(this.runsOf(piece)));

  /** Whether a piece that is not weak gets to a call that may be a request, and that could not be read. */
  readonly leadsToUnread = (piece: NodePath): boolean =>
    this.unread.size > 0 &&
    !this.isWeak(piece) &&
    this.runsOf(piece).some(({ path }) => this.unread.has(path));

  private runsOf(piece: NodePath): Ref[] {
    return this.follow(piece).flatMap((one) => ('call' in one ? one.call.site : []));
  }

  private limited<T>(search: () => T): T | undefined {
    const { solver } = this.flow;
    const before = solver.effortSpent;
    const found = solver.tryWithinBudget(
      search,
      budget(this.weakSignsLeft > 0 ? 'weakSign' : 'attempt'),
    );
    this.weakSignsLeft -= Math.max(0, solver.effortSpent - before - budget('attempt'));
    return found;
  }

  private inRuns(sites: readonly Ref[]): Request[] {
    const fresh = groupBy(
      sites.filter(({ path }) => isCall(path)),
      ({ path }) => path,
    );
    return [...fresh].flatMap(([path, runs]) => {
      const known = this.runs.get(path) ?? [];
      const all = unique([...known, ...runs], ({ id }) => id);
      const isOutdated = all.length > known.length && this.bySite.has(path);
      if (isOutdated && isWidelyUsed(this.flow, path)) this.bySite.delete(path);
      this.runs.set(path, all);
      const read = this.flow.tryStep('request', () => this.at(path), all.length * budget('run'));
      if (!read) this.unread.add(path);
      return read?.answer ?? [];
    });
  }

  /** The ids of the runs of calls whose first argument a piece gets into. */
  readonly runsTakingFirst = (piece: NodePath): string[] =>
    this.follow(piece).flatMap((one) =>
      one.kind === 'handoff' && one.argument === 0 ? one.call.site.id : [],
    );

  /** The requests in some files, as far as a limited search finds each. */
  within(
    files: readonly SourceFile[],
    isWanted: (call: NodePath) => boolean = () => true,
  ): Request[] {
    const { flow } = this;
    return flow.names
      .parseAll(files.filter((file) => mayHoldRequest(file) && flow.names.isLive(file)))
      .flatMap(callsInScript)
      .filter((call) => mayBeRequest(call) && isWanted(call))
      .flatMap((call) =>
        mayBeOnlySign(call) ? this.at(call) : (flow.tryAt(call, () => this.at(call)) ?? []),
      );
  }

  at(call: NodePath): Request[] {
    const requests =
      this.bySite.get(call) ?? requestsAt(this.flow, call, this.runs.get(call) ?? []);
    this.bySite.set(call, requests);
    return requests;
  }
}

/** A URL that a limited search misses is reported as stray. A body beside an unknown URL has no such net. */
function mayBeOnlySign(call: NodePath): boolean {
  const code = sourceOf(enclosingFunction(call) ?? call);
  return MANAGEMENT_FIELD.test(code) && RESOURCE_IN_TEXT.test(code);
}

function mayHoldRequest({ text, kind }: SourceFile): boolean {
  return (
    kind === 'http' || [CLIENT_MENTION, AUTH0_URL, VERB_CALL].some((words) => words.test(text))
  );
}

function effectOnUrl(flow: Flow, site: Ref): ReturnType<Derivation['effectOf']> {
  const name = calleeName(site.path) ?? '';
  const at = ref(site.path);
  if (!isCall(site.path)) return undefined;
  if (BUILDS_ON_URL.test(name) || INSTANCE_FACTORIES.includes(name)) return 'builds';
  if (SENDS_NO_URL.test(name) || /location\.assign$/.test(sourceOf(child(site.path, 'callee'))))
    return 'consumes';
  if (senderAmong(flow.values(at))) return 'builds';
  const isSdks = flow.externals(at).some((value) => sdkValue(value) !== undefined);
  const isClients = MANAGEMENT_SDKS.some(
    ({ create }) => flow.externals(calleeRef(at), create).length > 0,
  );
  return isSdks || isClients || (senderOf(flow, at) ?? senderOfUnlistedMethod(flow, at))
    ? 'consumes'
    : undefined;
}

function requestsAt(flow: Flow, path: NodePath, runs: readonly Ref[]): Request[] {
  const sender = is(path, 'NewExpression') ? undefined : senderOf(flow, ref(path));
  if (!sender)
    return mayDefineEndpoint(path)
      ? endpointRequests(flow, ref(path))
      : unlistedRequests(flow, path);
  if (sender.client === RESOURCE) return resourceRequests(flow, ref(path));
  if ((sender.client === XHR) !== (calleeName(path) === 'open')) return [];
  return contextsOf(flow, path, sender, runs).flatMap((site) => {
    const { client, value } = senderOf(flow, site) ?? sender;
    if (client === XHR) return xhrRequest(flow, site, value);
    const instances = value.calls.length > 0 ? instancesAt(flow, site, client) : [];
    return (instances.length > 1 ? instances : [value]).flatMap((instance) =>
      callRequests(flow, site, client, instance),
    );
  });
}

/** The requests of an RTK Query endpoint whose base query is a client, with no code of the app between. */
function endpointRequests(flow: Flow, site: Ref): Request[] {
  return baseQueriesOf(flow, site)
    .flatMap((baseQuery) => senderAt(flow, baseQuery) ?? [])
    .flatMap(({ client, value }) =>
      queriesOf(flow, site).flatMap((query) => callRequests(flow, site, client, value, query)),
    );
}

/** The call once for each caller that has a say in it, unless it is plain that none is Auth0's. */
function contextsOf(
  flow: Flow,
  path: NodePath,
  { client, value }: Sender,
  runs: readonly Ref[],
): Ref[] {
  const call = callAt(ref(path));
  const leadsElsewhere = (frame: Frame | undefined): boolean =>
    flow.solver.tryWithinBudget(
      () => allGoElsewhere(flow, ref(path, frame), client),
      budget('operand'),
    ) ?? false;
  const hasNoBaseUrl = client !== XHR && value.calls.every(({ args }) => args.length === 0);
  const later = client === XHR ? xhrCalls(flow, value, 'setRequestHeader', 'send') : [];
  const chained = client.pending ? chainedCalls(call.site) : [];
  const verb = computedMethod(path);
  const deciding = [
    ...argumentsOf([call, ...later, ...chained]),
    ...(verb ? [verb] : []),
    ...(hasNoBaseUrl || client === XHR || client.result ? [] : [child(path, 'callee')]),
  ];
  return inEachContext(flow, path, deciding, {
    isSettled: hasNoBaseUrl ? leadsElsewhere : undefined,
    countsLibraries: true,
    // Where every followed URL enters a helper as an argument, its other callers have none.
    knownCalls: (fn) => {
      const calls = callsOfRuns(fn, runs);
      return calls && isWidelyUsed(flow, fn) ? calls : undefined;
    },
  });
}

/** Whether listing all the callers of the functions around some code would open much of the app. */
function isWidelyUsed(flow: Flow, code: NodePath): boolean {
  const isCostly = (fn: NodePath): boolean =>
    !flow.solver.tryAside(() => flow.liveUses(callableOf(fn)), budget('operand'));
  return (
    flow.app.importers(scriptOf(code).file).length > budget('importers') ||
    code.getAncestry().filter(isFunction).some(isCostly)
  );
}

function argumentsOf(calls: readonly Call[]): NodePath[] {
  return calls
    .flatMap(({ args }) => args.map(({ path }) => path))
    .filter((path) => !isFunction(path));
}
