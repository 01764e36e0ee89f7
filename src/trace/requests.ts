import type { NodePath } from '@babel/traverse';
import { HTTP_CLIENTS, INSTANCE_FACTORIES, RESOURCE, XHR } from '../http/clients.js';
import { inEachContext } from '../flow/contexts.js';
import type { Flow } from '../flow/flow.js';
import { holdersOf } from '../flow/forward.js';
import { callAt, ref, type Call, type Frame, type Ref } from '../flow/ref.js';
import { callsInScript, findIn } from '../syntax/script-index.js';
import { calleeName, isFunction, receiverOf } from '../syntax/nodes.js';
import { unique } from '../project/collections.js';
import { memoize } from '../project/memo.js';
import { scriptOf } from '../project/script.js';
import type { Script, SourceFile } from '../project/types.js';
import { allGoElsewhere, callRequests, chainedCalls } from '../http/call-request.js';
import { resourceRequests } from '../http/resource-request.js';
import {
  computedMethod,
  mayBeRequest,
  senderAmong,
  senderOf,
  type Sender,
} from '../http/senders.js';
import type { Request } from '../http/types.js';
import { AUTH0_URL, unlistedClients, unlistedRequests } from '../http/unlisted.js';
import { xhrCalls, xhrRequest } from '../http/xhr-request.js';

const CLIENT_MENTION = anyOf(...HTTP_CLIENTS.map(({ mention }) => mention));
const VERB_CALL = /\.\$?(?:get|post|patch|put|delete)\b/;
const TOKEN_OR_AUTH0 = /api\/v2|oauth\/|\/userinfo|\/tokeninfo|authorization|bearer|access_?token/i;
const RESOURCE_PATH = /[/'"`](?:users\/|device-credentials)|\/users['"`]|['"]v2['"],\s*['"]users/;
const HOOK_MENTION =
  /interceptors|HttpInterceptor|defaults\.headers|ajaxSetup|AuthHttp|tokenGetter/;

/** A thorough search repeats the quick one, so each call's requests are remembered. */
const readersByFlow = memoize(
  (flow: Flow) => memoize((path: NodePath) => requestsAt(flow, path)),
  new WeakMap(),
);

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'));
}

/** Only a `thorough` search opens the files whose requests show no sign of a token or of Auth0. */
export function findRequests(flow: Flow, thorough: boolean): Request[] {
  const scripts = flow.names.parseAll(
    candidateFiles(flow, thorough).filter(
      (file) => mayHoldRequest(file) && flow.names.isLive(file),
    ),
  );
  const users = scripts.flatMap((script) => usersOfInstances(flow, script));
  const calls = unique([...scripts, ...users])
    .flatMap(callsInScript)
    .filter(mayBeRequest);
  return [
    ...calls.flatMap(readersByFlow(flow)),
    ...scripts.flatMap((script) => unlistedClients(flow, script)),
  ];
}

function candidateFiles({ app }: Flow, thorough: boolean): SourceFile[] {
  const has = (pattern: RegExp): boolean => app.search(pattern).length > 0;
  // The base URL, the path, the request and a hook's token may each be in a file of its own.
  const mayBeScattered = has(/\/v2\b|['"`]v2\b/) && has(RESOURCE_PATH);
  const opensAll = thorough || (mayBeScattered && has(HOOK_MENTION));
  return unique([
    ...app.search(TOKEN_OR_AUTH0),
    ...(mayBeScattered || opensAll ? app.search(RESOURCE_PATH) : []),
    ...(opensAll ? app.search(CLIENT_MENTION) : []),
  ]);
}

function mayHoldRequest({ text, kind }: SourceFile): boolean {
  return kind === 'http' || [CLIENT_MENTION, AUTH0_URL, VERB_CALL].some((clue) => clue.test(text));
}

/** A file that imports a ready-made instance need not name its library. */
function usersOfInstances(flow: Flow, script: Script): Script[] {
  if (!CLIENT_MENTION.test(script.file.text)) return [];
  return INSTANCE_FACTORIES.flatMap((method) => findIn(script, 'call', method))
    .filter((call) => receiverOf(call) && senderAmong(flow.values(ref(call))))
    .flatMap((call) => holdersOf(flow, call).map(scriptOf));
}

function requestsAt(flow: Flow, path: NodePath): Request[] {
  const sender = senderOf(flow, ref(path));
  if (!sender) return unlistedRequests(flow, path);
  if (sender.client === RESOURCE) return resourceRequests(flow, ref(path));
  if ((sender.client === XHR) !== (calleeName(path) === 'open')) return [];

  return contextsOf(flow, path, sender).flatMap((site) => {
    const { client, value } = senderOf(flow, site) ?? sender;
    return client === XHR ? xhrRequest(flow, site, value) : callRequests(flow, site, client, value);
  });
}

/** The call once for each caller that has a say in it, unless it is plain that none is Auth0's. */
function contextsOf(flow: Flow, path: NodePath, { client, value }: Sender): Ref[] {
  const call = callAt(ref(path));
  const leadsElsewhere = (frame: Frame | undefined): boolean =>
    allGoElsewhere(flow, ref(path, frame), client);
  const hasNoBaseUrl = client !== XHR && value.calls.every(({ args }) => args.length === 0);
  const later = client === XHR ? xhrCalls(flow, value, 'setRequestHeader', 'send') : [];
  const chained = client.pending ? chainedCalls(call.site) : [];
  const verb = computedMethod(path);
  const deciding = [...argumentsOf([call, ...later, ...chained]), ...(verb ? [verb] : [])];

  return inEachContext(flow, path, deciding, {
    isSettled: hasNoBaseUrl ? leadsElsewhere : undefined,
    countsLibraries: true,
  });
}

function argumentsOf(calls: readonly Call[]): NodePath[] {
  return calls
    .flatMap(({ args }) => args.map(({ path }) => path))
    .filter((path) => !isFunction(path));
}
