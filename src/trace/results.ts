import type { NodePath } from '../ast/path.js';
import { ID_TOKEN_MEMBERS } from '../auth0/protocol.js';
import { type TokenExits } from '../auth0/sdk-types.js';
import type { Flow } from '../flow/flow.js';
import { RESULT } from '../flow/forward/access-path.js';
import { ANYWHERE, holdersOf, joinReaches, type Reach } from '../flow/forward/uses.js';
import { callAt, ref } from '../flow/ref.js';
import { unique } from '../project/collections.js';
import { calleeName, children, isMember, optionalChild, parentOf } from '../syntax/nodes.js';
import type { Login } from './logins.js';
import { reachOfClients } from './sdk-logins.js';

/** How far one member of the logins' results gets, such as their `accessToken`, with the results themselves. */
export function reachOfResults(flow: Flow, logins: readonly Login[], member: string): Reach {
  const exits = logins.flatMap(({ sdk }) => sdk?.tokenExits ?? []);
  if (exits.length === logins.length && logins.some(({ sdk }) => sdk?.handle))
    return reachFromExits(flow, exits, member);
  if (!reachOfClients(flow, logins).isComplete) return ANYWHERE;
  const staysAttached = (holder: NodePath): boolean =>
    holder.key !== 'object' ||
    !/^(?:bind|undefined)$/.test(String(calleeName(callOn(holder) ?? holder)));
  if (!holdersOfClients(flow, logins).every(staysAttached)) return ANYWHERE;
  return joinReaches(
    resultsOf(flow, logins).map((value) =>
      flow.reachOf([value], { key: member, value, inner: undefined }),
    ),
  );
}

/** A client that a framework hands out cannot be followed, but the names that its tokens leave by can. */
function reachFromExits(flow: Flow, exits: readonly TokenExits[], member: string): Reach {
  const readsOf = (kind: keyof TokenExits): NodePath[] =>
    unique(exits.flatMap((each) => each[kind]))
      .flatMap((name) => flow.names.find('read', name))
      .map((read) => optionalChild(read, 'value') ?? read);
  const isIdToken = Object.hasOwn(ID_TOKEN_MEMBERS, member);
  // What a getter gives is the access token, or a response with both.
  const ofGetters = readsOf('access').flatMap((value) =>
    [undefined, { key: member, value, inner: undefined }].map((inner) =>
      flow.reachOf([value], { key: RESULT, value, inner }),
    ),
  );
  return joinReaches([...ofGetters, flow.reachOf(isIdToken ? readsOf('id') : [])]);
}

/** What the calls of the logins' clients give: each call, and the parameters of its callbacks. */
export function resultsOf(flow: Flow, logins: readonly Login[]): NodePath[] {
  return holdersOfClients(flow, logins)
    .flatMap((holder) => callOn(holder) ?? [])
    .flatMap((call) => [call, ...callbackParameters(flow, call)]);
}

function holdersOfClients(flow: Flow, logins: readonly Login[]): NodePath[] {
  return logins
    .filter(({ client, sdk }) => sdk && !client)
    .flatMap(({ site }) => holdersOf(flow, site.path));
}

/** `a.b.c()` for `a`. */
export function callOn(holder: NodePath): NodePath | undefined {
  const parent = parentOf(holder);
  if (holder.key !== 'object' || !isMember(parent)) return undefined;
  return parent.key === 'callee' ? parentOf(parent) : callOn(parent);
}

/** What a call gives its callbacks, less the error that comes first of several. */
export function callbackParameters(flow: Flow, call: NodePath): NodePath[] {
  return callAt(ref(call))
    .args.flatMap((given) => flow.values(given))
    .flatMap((fn) => (fn.kind === 'function' ? children(fn.at.path, 'params') : []))
    .filter(
      (parameter) => parameter.key !== 0 || children(parentOf(parameter), 'params').length === 1,
    );
}
