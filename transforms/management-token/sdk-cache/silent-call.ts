import type { NodePath } from '../../../src/ast/path.js';
import {
  child,
  children,
  contains,
  descendants,
  is,
  isCall,
  isMember,
  nameOf,
  parentOf,
  receiverOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { clientsOf } from '../../../src/trace/logins.js';
import { insertAfter } from '../../../src/edit/code/insert.js';
import { moved } from '../../../src/edit/code/reach.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import type { SdkSource } from './claims.js';
import { forwarderAt, forwardToo } from './forwarders.js';

/** The call that gives the access token at `target`, made on whatever gave the claims. */
export function silentCall(
  rewrite: Rewrite,
  claims: NodePath,
  source: SdkSource,
  target: NodePath,
  replacesClaims = false,
): string {
  const { flow, draft, survey } = rewrite;
  const method =
    clientsOf(source.value, survey.logins)[0]?.release?.silentMethod ?? tooComplex(claims);
  const options = rewrite.silentOptions(source, target);
  const call = `${method}(${options})`;
  const forwarder = isCall(claims) ? forwarderAt(flow, child(claims, 'callee')) : undefined;
  if (forwarder) forwardToo(rewrite, forwarder, method, options !== '');
  const owner = isMember(claims) ? child(claims, 'object') : receiverOf(claims);
  if (!owner) {
    destructureBeside(
      rewrite,
      isCall(claims) ? child(claims, 'callee') : claims,
      method,
      target,
      replacesClaims,
    );
    return call;
  }
  if (target === claims) return `${sourceOf(owner)}.${call}`;
  // Angular's method gives an observable, which `await` would pass by.
  const conversion = sourceOf(claims).endsWith('$') ? '.toPromise()' : '';
  return `${moved(flow, draft, owner, target).code}.${call}${conversion}`;
}

/** Takes `method` from the hook that `name` was destructured from. */
function destructureBeside(
  { draft }: Rewrite,
  name: NodePath,
  method: string,
  target: NodePath,
  replacesClaims: boolean,
): void {
  const binding = bindingOf(name);
  const declared = descendants(binding?.path ?? name).find(
    (path) => is(path, 'ObjectProperty') && nameOf(child(path, 'value')) === nameOf(name),
  );
  if (!binding || !declared || bindingOf(target, nameOf(name)) !== binding) return tooComplex(name);
  if (!bindingOf(target, method)) insertAfter(draft, declared, method);

  // React wants it among the dependencies of the effect that calls it.
  const isReplaced = replacesClaims && binding.referencePaths.length === 2;
  for (const read of binding.referencePaths.filter(({ listKey }) => listKey === 'elements')) {
    const list = parentOf(read);
    const isListed = children(list, 'elements').some((element) => nameOf(element) === method);
    if (isListed || !isCall(parentOf(list)) || !contains(parentOf(list), target)) continue;
    if (isReplaced) draft.replace(read, method);
    else insertAfter(draft, read, method);
  }
}
