import type { NodePath } from '@babel/traverse';
import {
  GENERAL_METHODS,
  HTTP_CLIENTS,
  INSTANCE_FACTORIES,
  OPTION_KEYS,
  RESOURCE,
  RESOURCE_ACTIONS,
  UNLISTED_CLIENT,
  VERBS,
  XHR,
  type HttpClient,
} from '../auth0/http-clients.js';
import { calleeValues } from '../flow/calls.js';
import { inEachContext } from '../flow/contexts.js';
import { entryRefs, methodCalls } from '../flow/entries.js';
import type { Flow } from '../flow/flow.js';
import { holdersOf } from '../flow/forward.js';
import { callsInScript } from '../flow/name-index.js';
import { membersOf, readProperty } from '../flow/properties.js';
import { callAt, childRef, receiverRef, ref, type Call, type Ref } from '../flow/ref.js';
import {
  calleeName,
  child,
  children,
  is,
  isFunction,
  keyOf,
  parentOf,
  receiverOf,
  unique,
} from '../flow/syntax.js';
import { isCallable, isExternal, isStep, type External, type Value } from '../flow/values.js';
import { scriptOf } from '../project/script.js';
import type { Script } from '../project/types.js';
import { chainedCalls, headerTokens, optionTokens } from './headers.js';
import { goesElsewhere } from './urls.js';

/** One HTTP request, in the context of one chain of callers. */
export interface Request extends Reading {
  /** It plainly does not go to Auth0, so its URL needs no closer look. */
  readonly isElsewhere: boolean;
}

interface Reading {
  readonly client: HttpClient;
  readonly site: Ref;
  /** The client or instance that sends it. */
  readonly sender: External | undefined;
  /** The URL, after the instance's base URL if it has one. */
  readonly url: readonly Ref[];
  /** Empty when it cannot be seen. */
  readonly methods: readonly string[];
  readonly body: readonly Ref[];
  /** The `Authorization` values given at the call. */
  readonly tokens: readonly Ref[];
  /** Which argument holds the options, or would. */
  readonly optionsIndex: number | undefined;
  /** The calls whose results carry the response. */
  readonly responders: readonly NodePath[];
}

const CLIENT_MENTION = new RegExp(
  [...HTTP_CLIENTS, XHR, RESOURCE].map(({ mention }) => mention.source).join('|'),
);

/** Files that can hold a request to Auth0, or one with a token. */
const CONCERNS_US = /api\/v2|oauth\/|\/userinfo|\/tokeninfo|authorization|bearer/i;

/** Only a `thorough` search opens the files whose requests show no sign of a token or of Auth0. */
export function findRequests(flow: Flow, thorough: boolean): Request[] {
  const files = flow.app.search(
    thorough ? new RegExp(`${CLIENT_MENTION.source}|${CONCERNS_US.source}`, 'i') : CONCERNS_US,
  );
  const scripts = flow.names.parseAll(
    files.filter(
      ({ text, kind }) =>
        kind === 'http' ||
        CLIENT_MENTION.test(text) ||
        /api\/v2|oauth\//.test(text) ||
        /\.(?:get|post|patch|put|delete)\b/.test(text),
    ),
  );
  return unique([...scripts, ...scripts.flatMap((script) => usersOfInstances(flow, script))])
    .flatMap(callsInScript)
    .flatMap((path) => requestsAt(flow, path))
    .map((reading) => ({
      ...reading,
      isElsewhere: reading.url.length === 1 && goesElsewhere(flow, reading.url[0]),
    }));
}

/** A file that imports a ready-made instance need not name its library. */
function usersOfInstances(flow: Flow, script: Script): Script[] {
  return callsInScript(script)
    .filter(
      (path) =>
        INSTANCE_FACTORIES.includes(calleeName(path) ?? '') && clientOf(flow.values(ref(path))),
    )
    .flatMap((path) => holdersOf(flow, path).map(scriptOf));
}

function clientOf(values: readonly Value[]): { client: HttpClient; sender: External } | undefined {
  for (const sender of values.filter(isExternal)) {
    const client = [...HTTP_CLIENTS, XHR, RESOURCE].find(({ signature }) =>
      signature.test(sender.signature),
    );
    if (client) return { client, sender };
  }
  return undefined;
}

function requestsAt(flow: Flow, path: NodePath): Reading[] {
  const args = children(path, 'arguments').filter((argument) => !isFunction(argument));
  if (args.length === 0 || is(path, 'NewExpression')) return [];
  const name = calleeName(path) ?? '';
  const receiver = receiverRef(ref(path));
  const isMethod =
    receiver && (Object.hasOwn(VERBS, name) || GENERAL_METHODS.includes(name) || name === 'open');
  const isBare = !receiver || /fetch|http|resource|axios|api|client/i.test(name);
  const found =
    (isMethod ? clientOf(flow.values(receiver)) : undefined) ??
    (isBare ? clientOf(calleeValues(flow, ref(path))) : undefined);
  const isWholeUrl = name !== 'open' && found?.sender.accesses.every(({ call }) => !call);
  const inContexts = (inputs: readonly NodePath[]): Ref[] =>
    inEachContext(
      flow,
      path,
      goesElsewhere(flow, callAt(ref(path)).args[0]) && isWholeUrl ? [] : inputs,
      ({ args: given }) => goesElsewhere(flow, given[0]),
    );

  if (!found) return isMethod || /fetch|request/i.test(name) ? unlisted(flow, ref(path)) : [];
  if (found.client === RESOURCE) return resourceRequests(flow, ref(path));
  if (found.client === XHR) {
    return name === 'open'
      ? inContexts(xhrInputs(flow, found.sender, args)).map((site) => xhrRequest(flow, site))
      : [];
  }
  // `$(…)` selects elements.
  if (name === 'open' || (found.client.family === 'jquery' && !isMethod)) return [];
  const chained = found.client.isChained
    ? chainedCalls(ref(path)).flatMap((call) => call.args.map((at) => at.path))
    : [];
  return inContexts([...args, ...chained]).flatMap((site) => {
    const inContext =
      clientOf(flow.values((isMethod && receiverRef(site)) || childRef(site, 'callee'))) ?? found;
    return readRequest(flow, site, inContext.client, inContext.sender);
  });
}

/** A call to a library that has no row, whose arguments spell a URL of Auth0's. */
function unlisted(flow: Flow, site: Ref): Reading[] {
  if (
    !/api\/v2|oauth\//.test(scriptOf(site.path).file.text) ||
    calleeValues(flow, site).some(isCallable)
  )
    return [];
  const hasBodyArgument = callAt(site).args.filter(({ path }) => !isFunction(path)).length > 2;
  return readRequest(flow, site, { ...UNLISTED_CLIENT, hasBodyArgument }, undefined).filter(
    ({ url }) =>
      url.some((at) => flow.strings(at).some((text) => /\/\/.*\/(?:api\/v2|oauth)\//.test(text))),
  );
}

function option(flow: Flow, options: readonly Ref[], keys: readonly string[]): Ref[] {
  return options.flatMap((object) => entryRefs(flow, object, keys));
}

function readRequest(
  flow: Flow,
  site: Ref,
  client: HttpClient,
  sender: External | undefined,
): Reading[] {
  const name = receiverOf(site.path) ? (calleeName(site.path) ?? '') : '';
  let args = argumentsOf(flow, site);
  let methodRefs: Ref[] = [];
  const takesMethodFirst =
    name === 'request' ? client.hasMethodArgument : client.isChained && name === '';
  if (takesMethodFirst && args.length > 1) [methodRefs, args] = [args.slice(0, 1), args.slice(1)];

  const [first] = args;
  if (!first) return [];
  const verb = Object.hasOwn(VERBS, name) ? VERBS[name] : undefined;
  const urlsInFirst = goesElsewhere(flow, first) ? [] : option(flow, [first], OPTION_KEYS.url);
  const hasBody =
    /^P/.test(verb ?? '') &&
    (client.hasBodyArgument === true || client.family === 'jquery') &&
    urlsInFirst.length === 0;
  const optionsIndex = urlsInFirst.length > 0 ? 0 : hasBody ? 2 : 1;
  const options = args
    .slice(optionsIndex, optionsIndex + 1)
    .filter(({ path }) => !isFunction(path));
  const chain = client.isChained ? chainedCalls(site) : [];
  const chained = (method: string): Call[] =>
    chain.filter((call) => calleeName(call.site.path) === method);

  const spelled = [...methodRefs, ...option(flow, options, OPTION_KEYS.method)];
  const isOpen = options.some((object) =>
    flow.values(object).some(({ kind }) => kind === 'unknown'),
  );
  const methods = verb
    ? [verb]
    : spelled.length > 0 || isOpen
      ? spelledMethods(flow, spelled)
      : ['GET'];
  const body = [
    ...(hasBody ? args.slice(1, 2) : option(flow, options, OPTION_KEYS.body)),
    ...chained('send').flatMap((call) => call.args),
  ];
  const tokens = [
    ...options.flatMap((object) => optionTokens(flow, object)),
    ...headerTokens(flow, chained('set')),
    ...chained('auth').flatMap((call) => call.args.slice(0, 1)),
  ];
  const [base] = [
    ...option(flow, options, OPTION_KEYS.baseUrl),
    ...instanceOption(flow, sender, site),
  ];

  return (urlsInFirst.length > 0 ? urlsInFirst : [first]).map((url) => {
    const isAbsolute = (): boolean => flow.strings(url).some((text) => /^(?:\w+:)?\/\//.test(text));
    const index = optionsIndex + methodRefs.length;
    return {
      client,
      site,
      sender,
      url: base && !isAbsolute() ? [base, url] : [url],
      methods,
      body,
      tokens,
      optionsIndex: index,
      responders: [site.path],
    };
  });
}

/** `fetch(new Request(url, init))` is `fetch(url, init)`. */
function argumentsOf(flow: Flow, site: Ref): readonly Ref[] {
  const { args } = callAt(site);
  const [built] = flow.externals(args[0], /^(?:\[[^\]]+\]\.)?Request\(\)$/);
  return (built && built.calls[0]?.args) ?? args;
}

function spelledMethods(flow: Flow, spelled: readonly Ref[]): string[] {
  const names = spelled.flatMap((at) => [
    ...flow.strings(at),
    ...flow
      .externals(at, /\.RequestMethod\.\w+$/)
      .map(({ signature }) => signature.replace(/.*\./, '')),
  ]);
  const mayBeMissing = spelled.some((at) =>
    flow.values(at).some(({ kind }) => kind === 'primitive'),
  );
  const verbs = names
    .map((text) => text.toUpperCase())
    .filter((text) => Object.values(VERBS).includes(text));
  return unique(mayBeMissing && verbs.length === 0 ? ['GET'] : verbs);
}

/** The options that an instance was made with, the latest first. */
export function instanceOptions(sender: External | undefined): Ref[] {
  return sender ? sender.calls.flatMap(({ args }) => args.slice(0, 1)).reverse() : [];
}

/** What the app has assigned below `client.defaults`. */
export function assignedDefaults(
  flow: Flow,
  sender: External,
  keys: readonly string[],
  at: Ref,
): Ref[] {
  const [last = '', ...reversed] = keys.toReversed();
  const holders = ['defaults', ...reversed.reverse()].reduce<readonly Value[]>(
    (objects, key) => flow.resolve(readProperty(flow, objects, key, at)),
    [sender],
  );
  return readProperty(flow, holders, last, at)
    .filter(isStep)
    .map(({ from }) => from);
}

function instanceOption(flow: Flow, sender: External | undefined, at: Ref): Ref[] {
  if (!sender) return [];
  return [
    ...assignedDefaults(flow, sender, ['baseURL'], at),
    ...option(flow, instanceOptions(sender), OPTION_KEYS.baseUrl),
  ];
}

function xhrCalls(flow: Flow, sender: External | undefined, method: string): Call[] {
  const [creation] = sender ? sender.calls : [];
  return creation ? methodCalls(flow, creation.site, [method]) : [];
}

function xhrInputs(flow: Flow, sender: External, args: readonly NodePath[]): NodePath[] {
  const later = ['setRequestHeader', 'send'].flatMap((method) => xhrCalls(flow, sender, method));
  return [...args, ...later.flatMap((call) => call.args.map(({ path }) => path))];
}

function xhrRequest(flow: Flow, site: Ref): Reading {
  const [sender] = flow.externals(receiverRef(site), XHR.signature);
  const { args } = callAt(site);
  return {
    client: XHR,
    site,
    sender,
    url: args.slice(1, 2),
    methods: spelledMethods(flow, args.slice(0, 1)),
    body: xhrCalls(flow, sender, 'send').flatMap((call) => call.args),
    tokens: headerTokens(flow, xhrCalls(flow, sender, 'setRequestHeader')),
    optionsIndex: undefined,
    responders: sender ? sender.calls.map((call) => call.site.path) : [],
  };
}

/** A request for each action of the resource that the app calls. */
function resourceRequests(flow: Flow, site: Ref): Reading[] {
  const [url, , declared] = callAt(site).args;
  if (!url) return [];
  const declaredNames = (declared ? flow.values(declared) : []).flatMap((value) =>
    value.kind === 'object' ? membersOf(value.at).flatMap(({ path }) => keyOf(path) ?? []) : [],
  );
  const common = { client: RESOURCE, sender: undefined, optionsIndex: undefined };
  // Only a resource of Auth0's is worth the search for its calls.
  if (goesElsewhere(flow, url) || !flow.strings(url).some((text) => text.includes('/api/v2/'))) {
    return [
      { ...common, site, url: [url], methods: [], body: [], tokens: [], responders: [site.path] },
    ];
  }
  return holdersOf(flow, site.path)
    .filter((holder) => holder.key === 'object' && parentOf(holder).key === 'callee')
    .map((holder) => callAt(ref(parentOf(parentOf(holder)))))
    .flatMap((call) => {
      const name = keyOf(child(call.site.path, 'callee')) ?? '';
      const action =
        declared && declaredNames.includes(name) ? flow.propertyRefs(declared, name) : [];
      const standard = Object.hasOwn(RESOURCE_ACTIONS, name) ? RESOURCE_ACTIONS[name] : undefined;
      const methods =
        action.length > 0
          ? spelledMethods(flow, option(flow, action, ['method']))
          : [standard ?? ''];
      if (methods.includes('')) return [];
      return {
        ...common,
        site: call.site,
        url: [option(flow, action, ['url'])[0] ?? url],
        methods,
        body: call.args
          .filter(({ path }) => !isFunction(path))
          .slice(0, 2)
          .slice(-1),
        tokens: action.flatMap((options) => optionTokens(flow, options)),
        responders: [call.site.path],
      };
    });
}
