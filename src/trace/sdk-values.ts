import type { NodePath } from '../ast/path.js';
import type { LoginSdk } from '../auth0/sdk-types.js';
import { LOGIN_SDKS } from '../auth0/sdks.js';
import { callChain, type Call, type Ref } from '../flow/ref.js';
import type { External } from '../flow/values.js';
import { bindingOf } from '../flow/variables.js';
import { child, is, isMember, keyOf, parentOf, sourceOf } from '../syntax/nodes.js';

const SUGGESTS_SDK = /auth|lock|management|sdk|openid|oidc|strategy/i;

/** A value reached from an SDK's client. */
export interface SdkValue {
  readonly sdk: LoginSdk;
  /** The call that made the client, unless a framework hands the client out. */
  readonly creation: Call | undefined;
  /** The framework was asked for a particular client, as in `useAuth0(context)`. */
  readonly hasContext?: boolean;
  /** The signature after the client's, such as `.parseHash()<1>.idToken`. */
  readonly rest: string;
  /** The first call made on the client. */
  readonly call: Call | undefined;
}

/** Splits a signature at the end of the longest start that `isClient` accepts. */
export function splitAfter(
  value: External,
  isClient: (start: string) => boolean,
): Omit<SdkValue, 'sdk'> | undefined {
  let start = value.root;
  let index = isClient(start) ? 0 : -1;
  value.accesses.forEach(({ label }, position) => {
    start += label;
    if (isClient(start)) index = position + 1;
  });
  if (index < 0) return undefined;
  const after = value.accesses.slice(index);
  return {
    creation: value.accesses[index - 1]?.call,
    rest: after.map(({ label }) => label).join(''),
    call: after.find(({ call }) => call)?.call,
  };
}

export function isResultOf(create: RegExp): (start: string) => boolean {
  return (start) => start.endsWith('()') && create.test(start.slice(0, -2));
}

export function sdkValue(value: External): SdkValue | undefined {
  for (const sdk of LOGIN_SDKS) {
    const handle = sdk.handle?.exec(value.signature)?.[0];
    const split = splitAfter(
      value,
      handle === undefined ? isResultOf(sdk.create) : (start) => start === handle,
    );
    if (!split) continue;
    if (handle === undefined) return { sdk, ...split };
    const hasContext = sdk.contextOption !== undefined && split.creation?.args[0] !== undefined;
    return { sdk, ...split, creation: undefined, hasContext };
  }
  return undefined;
}

/** Whether two contexts can be the same run of the same expression. */
export function mayBeSameRun(a: Ref, b: Ref): boolean {
  const sites = ({ frame }: Ref): NodePath[] => callChain(frame).map(({ call }) => call.site.path);
  const [ofA, ofB] = [sites(a), sites(b)];
  return (
    a.path === b.path && ofA.every((site, index) => index >= ofB.length || ofB[index] === site)
  );
}

/** Rules out, without opening their files, the imports that neither by name nor by source suggest an SDK. */
export function mayBeSdk(callee: NodePath): boolean {
  if (isMember(callee))
    return SUGGESTS_SDK.test(keyOf(callee) ?? '') || mayBeSdk(child(callee, 'object'));
  const binding = bindingOf(callee);
  return (
    !binding ||
    !is(parentOf(binding.path), 'ImportDeclaration') ||
    SUGGESTS_SDK.test(sourceOf(binding.path) + sourceOf(child(parentOf(binding.path), 'source')))
  );
}
