import type { NodePath } from '../ast/path.js';
import type { Flow } from '../flow/flow.js';
import { ANYWHERE, holdersOf, joinReaches, type Reach } from '../flow/forward/uses.js';
import { callAt, ref } from '../flow/ref.js';
import { calleeName, children, isMember, parentOf } from '../syntax/nodes.js';
import type { Login } from './logins.js';
import { reachOfClients } from './sdk-logins.js';

/** How far one member of the logins' results gets, such as their `accessToken`, with the results themselves. */
export function reachOfResults(flow: Flow, logins: readonly Login[], member: string): Reach {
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
