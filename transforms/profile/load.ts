import type { NodePath } from '../../src/ast/path.js';
import { API_PATH, PROFILE_METHODS } from '../../src/auth0/protocol.js';
import { rewritten } from '../../src/edit/code/draft.js';
import { freeName } from '../../src/edit/code/names.js';
import { compact, printString, tight, type Piece } from '../../src/edit/code/print.js';
import { isPure } from '../../src/edit/code/reach.js';
import { indentAt, newlineAt, styleAt, textAround } from '../../src/edit/code/style.js';
import type { Flow } from '../../src/flow/flow.js';
import { callChain, ref, type Call, type Ref } from '../../src/flow/ref.js';
import { concatenate } from '../../src/flow/text.js';
import { sagaCallee } from '../../src/http/senders.js';
import type { Request } from '../../src/http/types.js';
import { Refusal } from '../../src/plan/refusal.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import {
  calleeName,
  child,
  contains,
  endOf,
  receiverOf,
  sourceOf,
  startOf,
} from '../../src/syntax/nodes.js';
import { wholeString } from '../../src/trace/hand-built-logins.js';
import { clientOf, type Login } from '../../src/trace/logins.js';
import { urlsOf } from '../../src/trace/urls.js';
import { inject } from '../management-token/shared/injection.js';
import { domainInOptions } from '../settings/audience.js';
import { originAt } from '../settings/origin.js';
import { ProfileHelpers } from './helpers.js';
import { hasSdkTypes } from './sdk-types.js';
import { injectedFunction, transportAt } from './user-request.js';

const SCHEME = 'https://';
const ADDS_LISTENER = /^(?:on|once|addListener)$/;
const ASSIGNS_TO_VIEW = /(?:\$scope|\$rootScope|\bvm|\$ctrl)\.\w+\s*=[^=]/;
const REDRAWS = /\.resolve\(|\$apply|\$timeout|\$evalAsync/;

function refuse(at: NodePath | undefined): never {
  throw new Refusal('profile-changes', at);
}

/** The helpers for a call, and the argument that tells them which tenant to ask. */
function helpersFor(
  rewrite: Rewrite,
  login: Login,
  call: NodePath,
  callback: Ref,
): [helpers: ProfileHelpers, tenant: string] {
  const { flow } = rewrite;
  const origin = compact(originOf(rewrite, login, call));
  const domain = withoutScheme(origin);
  const offered = transportAt(flow, call, domain !== undefined);
  const source = sourceOf(callback.path);
  // AngularJS's wrappers redraw after a callback, which a request of our own would not.
  const isInjected = flow.externals(ref(child(call, 'callee')), /^@/).length > 0;
  const needsRedraw = isInjected && !REDRAWS.test(source);
  const owner = offered === '$timeout' && needsRedraw ? injectedFunction(flow, call) : undefined;
  if (owner && inject(rewrite, owner, '$timeout') !== '$timeout') refuse(call);
  const transport = offered === '$timeout' && !owner ? 'xhr' : offered;
  if (!transport.startsWith('$') && needsRedraw && ASSIGNS_TO_VIEW.test(source)) refuse(call);

  return [
    new ProfileHelpers(
      rewrite,
      clientOf(login).site.path,
      call,
      transport,
      hasSdkTypes(flow, call),
    ),
    printString(transport === 'sdk' && domain ? domain : origin, styleAt(call)),
  ];
}

function originOf(rewrite: Rewrite, login: Login, at: NodePath): readonly Piece[] {
  const urls = urlsOf(rewrite.flow, login.domain);
  const host = urls.every((url) => !url.includes('/'))
    ? domainInOptions(clientOf(login), at)
    : undefined;
  return host === undefined ? originAt(rewrite, login.domain, at) : [SCHEME, tight(host)];
}

function withoutScheme([first, ...rest]: readonly Piece[]): Piece[] | undefined {
  return typeof first === 'string' && first.startsWith(SCHEME)
    ? [first.slice(SCHEME.length), ...rest]
    : undefined;
}

/** `lock.getUserInfo(token, callback)` becomes `getFullProfile(lock, origin, token, callback)`. */
export function loadByMethod(
  rewrite: Rewrite,
  { site: { path }, args: [token, callback] }: Call,
  login: Login,
): void {
  const { flow, draft } = rewrite;
  const client = receiverOf(path);
  if (
    !token ||
    !callback ||
    !client ||
    !PROFILE_METHODS.includes(calleeName(path) ?? '') ||
    flow.values(callback).every(({ kind }) => kind === 'object')
  )
    refuse(path);
  const [helpers, tenant] = helpersFor(rewrite, login, path, callback);
  const name = helpers.loader(calleeName(path) === 'userInfo' ? 'userInfo' : 'getUserInfo');
  const leading = [...helpers.leadingArguments, sourceOf(client), tenant];
  const gap = /\s+$/.exec(textAround(path).slice(startOf(path), startOf(token.path)))?.[0] ?? ' ';
  draft.edit(path, startOf(path), endOf(child(path, 'callee')), name);
  draft.insert(path, startOf(token.path), leading.map((argument) => `${argument},${gap}`).join(''));
}

/** Wraps the callback of `parseHash` and its kin, so that `idTokenPayload` is the whole profile. */
export function loadIntoPayload(rewrite: Rewrite, call: Call | undefined, login: Login): NodePath {
  const { flow, draft } = rewrite;
  const {
    site: { path },
    args,
  } = call ?? refuse(undefined);
  const callback = args.at(-1);
  if (!callback || !flow.values(callback).some(({ kind }) => kind === 'function')) refuse(path);
  const [helpers, tenant] = helpersFor(rewrite, login, path, callback);
  const isListener = ADDS_LISTENER.test(calleeName(path) ?? '');
  const leading = [
    ...helpers.leadingArguments,
    ...(isListener ? [emitterOf(flow, path, args)] : []),
    tenant,
  ];
  const name = isListener ? helpers.listenerWrapper() : helpers.callbackWrapper();
  draft.insert(path, startOf(callback.path), `${name}(${leading.join(', ')}, `);
  draft.insert(path, endOf(callback.path), ')');
  return path;
}

/** The Lock that a listener is added to, if the listener can be wrapped. */
function emitterOf(flow: Flow, call: NodePath, [event, listener]: readonly Ref[]): string {
  const lock = receiverOf(call);
  // A wrapped listener can no longer be removed by its name.
  const mayBeRemoved =
    !listener?.path.isFunction() &&
    ['off', 'removeListener'].some((name) => flow.names.find('call', name).length > 0);
  if (!lock || !isPure(lock) || mayBeRemoved || flow.strings(event).join() !== 'authenticated')
    refuse(call);
  return sourceOf(lock);
}

/** Follows the app's own request to `/userinfo` with the same request for the whole user. */
export function loadByRequest(rewrite: Rewrite, request: Request): void {
  const { flow, draft } = rewrite;
  const url = spelledUrl(flow, request) ?? refuse(request.site.path);
  const sites = [request.site, ...callChain(request.site.frame).map(({ call }) => call.site)];
  const site = sites.find(({ path }) => contains(path, url));
  if (
    !site ||
    sagaCallee(flow, site) ||
    !request.client.returnsPromise ||
    !canBeChained(flow, site)
  )
    refuse(url);

  const { path } = site;
  const again = (claims: string): string => {
    const hasBaseUrl = request.url.length > 1;
    const origin = hasBaseUrl ? [] : originAt(rewrite, [ref(url, site.frame)], url);
    const pieces = [...origin, `${API_PATH}users/`, tight(`encodeURIComponent(${claims}.sub)`)];
    return rewritten(path, [[url, printString(pieces, styleAt(url))]]);
  };
  const [first, claims] = [freeName(path, 'userinfo'), freeName(path, 'claims')];
  const { indent } = styleAt(path);
  const line = newlineAt(path) + indentAt(path) + indent;
  // `fetch` resolves on an error too, and the app's own check must get that response.
  const next =
    request.client.family === 'fetch'
      ? [
          `${first}.ok`,
          `? ${first}.json().then((${claims}) => ${again(claims)})`,
          `: ${first}`,
        ].join(line + indent)
      : again(`${first}.data`);
  draft.insert(path, endOf(path), `${line}.then((${first}) => ${next})`);
}

function spelledUrl(flow: Flow, { url }: Request): NodePath | undefined {
  const [literal] = concatenate(flow, url)
    .flatMap(({ parts }) => parts)
    .flatMap((part) => (!part.hole && part.text.endsWith('/userinfo') ? part.literal : []));
  return literal && wholeString(literal);
}

/** Whether a call gives a promise of the response itself, and can be repeated in an arrow function. */
function canBeChained(flow: Flow, site: Ref): boolean {
  const givesResponse = flow.externals(site, /(?<!\.json)\(\)$/).length > 0;
  return givesResponse && styleAt(site.path).isModern && !/\bawait\b/.test(sourceOf(site.path));
}
