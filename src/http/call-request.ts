import { methodCalls } from '../flow/entries.js';
import type { Flow } from '../flow/flow.js';
import { spreadOut } from '../flow/parameters.js';
import { callAt, ref, type Call, type Ref } from '../flow/ref.js';
import type { External } from '../flow/values.js';
import { isStep, isExternal } from '../flow/values.js';
import { unique } from '../project/collections.js';
import { lazy } from '../project/memo.js';
import {
  calleeName,
  is,
  isCall,
  isConcatenation,
  isFunction,
  isSpread,
  parentOf,
} from '../syntax/nodes.js';
import { goesElsewhere, isAbsolute } from '../trace/urls.js';
import { OPTION_KEYS, VERBS, type HttpClient, type OptionKeys } from './clients.js';
import { headerTokens, optionTokens } from './headers.js';
import {
  assignedTo,
  instanceOptions,
  isOptional,
  mayHideOptions,
  mergedInto,
  optionRefs,
  spelledMethods,
} from './options.js';
import { computedMethod, detachedMethod, isMethodCall, sagaCallee } from './senders.js';
import type { Request } from './types.js';

const BUILT_REQUEST = /^(?:\[[^\]]+\]\.)?Request\(\)$/;
const VERBS_WITH_BODY = ['POST', 'PUT', 'PATCH'];

/** Which of a call's arguments is what. */
interface Layout {
  readonly urls: readonly Ref[];
  /** The verb that the method is named for. */
  readonly verb: string | undefined;
  readonly verbArguments: readonly Ref[];
  readonly bodyArguments: readonly Ref[];
  readonly options: readonly Ref[];
  readonly optionsIndex: number | undefined;
}

/**
 * The requests of a call in the usual forms: `client(url, options)`, `client.get(url)` and so on.
 * Where a library calls the client on behalf of `site`, `given` is what it passes.
 */
export function callRequests(
  flow: Flow,
  site: Ref,
  client: HttpClient,
  sender: External | undefined,
  given?: Ref,
): Request[] {
  const keys = keysOf(client);
  const layout = layoutOf(flow, site, client, keys, given);
  const { options, optionsIndex } = layout;
  const [base] = [
    ...optionRefs(flow, options, keys.baseUrl),
    ...(sender && client.defaultBaseUrl
      ? assignedTo(flow, sender, client.defaultBaseUrl, site)
      : []),
    ...optionRefs(flow, instanceOptions(sender), keys.baseUrl),
  ];
  // Arguments after a spread have no known place.
  const hasSpread = (args: readonly Ref[]): boolean => args.some(({ path }) => isSpread(path));
  const { args: spelled } = callAt(site);
  // Most requests that are met on the way are never asked for theirs.
  const tokens = lazy(() => [
    ...options.flatMap((object) => optionTokens(flow, object)),
    ...pendingTokens(flow, site, client),
  ]);

  return layout.urls.map((own) => {
    const url = base && !isAbsolute(flow, own) ? [base, own] : [own];
    const isElsewhere = goesElsewhere(flow, url);
    return {
      client,
      site,
      sender,
      url,
      isElsewhere,
      methods:
        isElsewhere || (hasSpread(spreadOut(spelled)) && !layout.verb)
          ? []
          : methodsOf(flow, site, layout, keys),
      body: isElsewhere
        ? []
        : [
            ...layout.bodyArguments,
            ...optionRefs(flow, options, keys.body),
            ...pendingCalls(flow, site, client.pending?.body ?? []).flatMap(({ args }) => args),
          ],
      get tokens() {
        return tokens();
      },
      options,
      optionsIndex: hasSpread(spelled) ? undefined : optionsIndex,
      responders: [site.path],
    };
  });
}

/** Whether a call of a client with no base URL plainly sends nothing to Auth0. */
export function allGoElsewhere(flow: Flow, site: Ref, client: HttpClient): boolean {
  const keys = keysOf(client);
  const { urls, options } = layoutOf(flow, site, client, keys);
  const hasBase = optionRefs(flow, options, keys.baseUrl).length > 0;
  return !hasBase && urls.length > 0 && urls.every((url) => goesElsewhere(flow, [url]));
}

const keysOf = (client: HttpClient): OptionKeys => ({ ...OPTION_KEYS, ...client.optionKeys });

function layoutOf(
  flow: Flow,
  site: Ref,
  client: HttpClient,
  keys: OptionKeys,
  given?: Ref,
): Layout {
  const computed = computedMethod(site.path);
  const computedVerb = computed ? [ref(computed, site.frame)] : [];
  const method = isMethodCall(site.path)
    ? (calleeName(site.path) ?? '')
    : (detachedMethod(flow, site)?.name ?? '');
  const verb = computed ? onlyVerb(flow, computedVerb) : VERBS.get(method);
  const built = builtRequest(flow, site);
  const skipped = sagaCallee(flow, site) ? 1 : 0;
  const args = given ? [given] : spreadOut((built ?? callAt(site)).args.slice(skipped));
  const argument = (index: number): Ref[] =>
    args.slice(index, index + 1).filter(({ path }) => !isFunction(path));

  const urlIndex = client.takesVerbIn === method && !computed && args.length > 1 ? 1 : 0;
  const shared = { verb, verbArguments: [...computedVerb, ...args.slice(0, urlIndex)] };
  const first = argument(urlIndex);
  const mayBeOptions = keys.url.length > 0 && !isText(first[0]) && !goesElsewhere(flow, first);
  const urlsInOptions = mayBeOptions ? optionRefs(flow, first, keys.url) : [];
  if (urlsInOptions.length > 0) {
    const optionsIndex = (built ?? given) ? undefined : skipped + urlIndex;
    // In `$.get({ url, type })` the settings have the last word.
    const isOverruled = client.hasBareVerbs && optionRefs(flow, first, keys.method).length > 0;
    return {
      ...shared,
      verb: isOverruled ? undefined : verb,
      urls: urlsInOptions,
      bodyArguments: [],
      options: first,
      optionsIndex,
    };
  }
  const hasBody = client.hasBodyArgument === true && VERBS_WITH_BODY.includes(verb ?? '');
  const hasOptions = !client.takesOneArgument && !(client.hasBareVerbs && (verb ?? urlIndex));
  const optionsIndex = urlIndex + (hasBody ? 2 : 1);
  return {
    ...shared,
    urls: first,
    bodyArguments: hasBody ? argument(urlIndex + 1) : [],
    options: hasOptions ? argument(optionsIndex) : [],
    optionsIndex: hasOptions && !built ? skipped + optionsIndex : undefined,
  };
}

function onlyVerb(flow: Flow, spelled: readonly Ref[]): string | undefined {
  const [verb, ...others] = spelledMethods(flow, spelled);
  return others.length === 0 ? verb : undefined;
}

/** `fetch(new Request(url, init))` is `fetch(url, init)`. */
function builtRequest(flow: Flow, site: Ref): Call | undefined {
  const [first] = callAt(site).args;
  if (flow.app.search('new Request(').length === 0) return undefined;
  const places = new Map(first && [[first.id, first]]);
  for (const place of places.values()) {
    for (const origin of isText(place) ? [] : flow.origins(place)) {
      if (isStep(origin)) places.set(origin.from.id, origin.from);
      else if (isExternal(origin) && BUILT_REQUEST.test(origin.signature)) return origin.calls[0];
    }
  }
  return undefined;
}

/** Spares a look into every piece of a URL that is spelled out. */
function isText(at: Ref | undefined): boolean {
  return !at || is(at.path, 'StringLiteral') || isConcatenation(at.path);
}

function methodsOf(
  flow: Flow,
  site: Ref,
  { verb, verbArguments, options }: Layout,
  keys: OptionKeys,
): string[] {
  if (verb) return [verb];
  const merged = options.flatMap(mergedInto);
  const overriding = optionRefs(flow, merged, keys.method);
  const spelled = [
    ...verbArguments,
    ...(overriding.length > 0 ? overriding : optionRefs(flow, options, keys.method)),
  ];
  const mayBeLeftOut = spelled.every(({ path }) => isOptional(path, site.path));
  const methods = unique([...spelledMethods(flow, spelled), ...(mayBeLeftOut ? ['GET'] : [])]);
  // A GET is what options come to when their real method is missed.
  const isDoubtful = methods.join() === 'GET' && verbArguments.length === 0;
  return isDoubtful && [...options, ...merged].some((object) => mayHideOptions(flow, object))
    ? []
    : methods;
}

function pendingTokens(flow: Flow, site: Ref, { pending }: HttpClient): Ref[] {
  if (!pending) return [];
  const { header, auth } = pending;
  const bearers = auth
    ? pendingCalls(flow, site, [auth.method]).flatMap(({ args }) => args[auth.argument] ?? [])
    : [];
  return [...headerTokens(flow, pendingCalls(flow, site, [header])), ...bearers];
}

/** The calls of some methods on the request that a call begins, chained or through a variable. */
function pendingCalls(flow: Flow, site: Ref, methods: readonly string[]): Call[] {
  if (methods.length === 0) return [];
  const chained = chainedCalls(site).filter((call) =>
    methods.includes(calleeName(call.site.path) ?? ''),
  );
  return unique([...chained, ...methodCalls(flow, site, methods)], (call) => call.site.path);
}

/** `b()` and `c()` of `a().b().c()`. */
export function chainedCalls(site: Ref): Call[] {
  const member = parentOf(site.path);
  const next = parentOf(member);
  if (site.path.key !== 'object' || member.key !== 'callee' || !isCall(next)) return [];
  const call = ref(next, site.frame);
  return [callAt(call), ...chainedCalls(call)];
}
