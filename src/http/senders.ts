import type { NodePath } from '../ast/path.js';
import type { Flow } from '../flow/flow.js';
import { SAGA_CALL } from '../flow/models/redux.js';
import { mayDefineEndpoint } from '../flow/models/rtk-query.js';
import { callAt, calleeRef, receiverRef, ref, type Ref } from '../flow/ref.js';
import { extend, external, isExternal, type External, type Value } from '../flow/values.js';
import { bindingOf } from '../flow/variables.js';
import {
  assignedValue,
  calleeName,
  child,
  children,
  is,
  isFunction,
  isMember,
  keyOf,
  keyPathOf,
  nameOf,
  receiverOf,
  sourceOf,
} from '../syntax/nodes.js';
import {
  GENERAL_METHODS,
  HTTP_CLIENTS,
  INSTANCE_FACTORIES,
  RESOURCE,
  SENDS_NOTHING,
  VERBS,
  VUE_PLUGINS,
  XHR,
  type HttpClient,
} from './clients.js';

/** A library, and the value of it that a request is made on. */
export interface Sender {
  readonly client: HttpClient;
  readonly value: External;
}

const CLIENT_NAME =
  /fetch|http|ajax|xhr|axios|api|client|req|resource|agent|instance|query$|auth0|m(?:anage|gmt)/i;
const URL_LIKE = /\/|ur[il]|path|endpoint|href|options|config/i;
const PATH_LITERAL = /^['"`](?:https?:|\/?users\/|\/?device-credentials)/;
const COMPARES_TEXT = /^(?:startsWith|endsWith|indexOf|includes|replace|split)$/;
const SETTLES_PROMISE = /^(?:resolve|reject)$/;
const VUE_MENTION = /\b[vV]ue\b|\$axios/;
const VUE_PROTOTYPE = /\.(?:prototype|globalProperties)$/;

/** Whether it is `a.get(…)` or the like, as opposed to a call of the client itself. */
export function isMethodCall(call: NodePath): boolean {
  const name = calleeName(call) ?? '';
  const isNamed = VERBS.has(name) || GENERAL_METHODS.includes(name);
  return receiverOf(call) !== undefined && (isNamed || computedMethod(call) !== undefined);
}

/** `method` of `client[method](…)`. */
export function computedMethod(call: NodePath): NodePath | undefined {
  const callee = child(call, 'callee');
  return isMember(callee) && keyOf(callee) === undefined ? keyPathOf(callee) : undefined;
}

/** Rules out by their looks the many calls whose callee is not worth tracing. */
export function mayBeRequest(call: NodePath): boolean {
  const [first] = children(call, 'arguments');
  if (!first || isFunction(first) || is(call, 'NewExpression')) return false;
  if (mayDefineEndpoint(call)) return true;
  if (calleeName(call) === 'call' && CLIENT_NAME.test(sourceOf(first))) return true;
  const receiver = receiverOf(call);
  const name = calleeName(call) ?? '';
  if (SETTLES_PROMISE.test(name)) return false;
  if (receiver && !isMethodCall(call)) return CLIENT_NAME.test(name) || mayBeUnlistedMethod(call);
  if (CLIENT_NAME.test(receiver ? sourceOf(receiver) : name)) return true;
  const subject = receiver ?? child(call, 'callee');
  return URL_LIKE.test(sourceOf(first)) || isLibraryName(subject) || name === 'open';
}

/** `api.raw('/users/…')`: a method that has no row, and is given what looks like a URL. */
function mayBeUnlistedMethod(call: NodePath): boolean {
  const [first] = children(call, 'arguments');
  const [receiver, name] = [receiverOf(call), calleeName(call) ?? ''];
  if (!first || !receiver || isMethodCall(call)) return false;
  if (INSTANCE_FACTORIES.includes(name) || SENDS_NOTHING.test(name)) return false;
  // The receiver is then a URL, which is costly to trace through a shared helper's callers.
  if (COMPARES_TEXT.test(name)) return false;
  const url = sourceOf(first);
  return PATH_LITERAL.test(url) || (CLIENT_NAME.test(sourceOf(receiver)) && URL_LIKE.test(url));
}

/** The client that such a method is called on. One that `needsMethod` has many other uses. */
export function senderOfUnlistedMethod(flow: Flow, site: Ref): Sender | undefined {
  const receiver = mayBeUnlistedMethod(site.path) ? receiverRef(site) : undefined;
  const sender = receiver && senderAt(flow, receiver);
  return !sender || sender.client.needsMethod || [XHR, RESOURCE].includes(sender.client)
    ? undefined
    : sender;
}

/** Whether a name is bound to what some client's package exports, or to an instance of it. */
function isLibraryName(path: NodePath): boolean {
  if (/^(?:\$|jQuery)$/.test(nameOf(path) ?? '')) return true;
  const declaration = bindingOf(path)?.path.getStatementParent();
  if (!declaration || !is(declaration, 'ImportDeclaration', 'VariableDeclaration')) return false;
  const source = sourceOf(declaration);
  return HTTP_CLIENTS.some(({ mention }) => mention.test(source));
}

export function senderAmong(values: readonly Value[]): Sender | undefined {
  for (const value of values.filter(isExternal)) {
    const client = HTTP_CLIENTS.find(({ signature }) => signature.test(value.signature));
    if (client) return { client, value };
  }
  return undefined;
}

/** What sends the request that a call makes, if it makes one. */
export function senderOf(flow: Flow, site: Ref): Sender | undefined {
  const receiver = isMethodCall(site.path) ? receiverRef(site) : undefined;
  const ofMethod = receiver && senderAt(flow, receiver);
  if (ofMethod) return ofMethod;
  const called = senderAt(flow, sagaCallee(flow, site) ?? calleeRef(site));
  if (!called) return detachedMethod(flow, site);
  return called.client.needsMethod ? undefined : called;
}

/** Every instance of a client that a call may be made on. */
export function instancesAt(flow: Flow, site: Ref, { signature }: HttpClient): External[] {
  return flow.externals(isMethodCall(site.path) ? receiverRef(site) : calleeRef(site), signature);
}

/** `fetch` of a saga's `call(fetch, url)`, whose other arguments are the request's. */
export function sagaCallee(flow: Flow, site: Ref): Ref | undefined {
  const isEffect =
    calleeName(site.path) === 'call' && flow.externals(calleeRef(site), SAGA_CALL).length > 0;
  return isEffect ? callAt(site).args[0] : undefined;
}

/** `get(…)`, after `const { get } = client`, or a saga's `call(client.get, …)`. */
export function detachedMethod(
  flow: Flow,
  site: Ref,
): (Sender & { readonly name: string }) | undefined {
  const [method] = flow.externals(
    sagaCallee(flow, site) ?? (receiverOf(site.path) ? undefined : calleeRef(site)),
  );
  const label = method?.accesses.at(-1)?.label ?? '';
  const name = label.slice(1);
  if (!method || !VERBS.has(name)) return undefined;
  const sender = senderAmong([
    {
      ...method,
      accesses: method.accesses.slice(0, -1),
      signature: method.signature.slice(0, -label.length),
    },
  ]);
  return sender && { ...sender, name };
}

export function senderAt(flow: Flow, at: Ref): Sender | undefined {
  return senderAmong(flow.values(at)) ?? senderAmong(sharedByVue(flow, at.path));
}

/** `this.$http` and its kin, which the app or a plug-in gives to every component. */
function sharedByVue(flow: Flow, path: NodePath): readonly Value[] {
  const name = (isMember(path) ? keyOf(path) : nameOf(path)) ?? '';
  if (!/^\$.|^axios$/.test(name) || flow.app.search(VUE_MENTION).length === 0) return [];
  const assigned = flow.names
    .find('write', name)
    .filter((target) => VUE_PROTOTYPE.test(sourceOf(child(target, 'object'))))
    .flatMap((target) => flow.values(ref(assignedValue(target))));
  if (assigned.length > 0) return assigned;
  return VUE_PLUGINS.filter(
    ({ members, mention }) => members.includes(name) && flow.app.search(mention).length > 0,
  ).map(({ client: [root, member] }) => (member ? extend(external(root), member) : external(root)));
}
