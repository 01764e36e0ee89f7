import type { NodePath } from '../ast/path.js';
import { BROWSER_SDKS } from '../auth0/browser-sdks.js';
import { DELEGATION_METHODS } from '../auth0/protocol.js';
import type { Flow } from '../flow/flow.js';
import type { External } from '../flow/values.js';
import { libraryCallees } from './method-calls.js';
import { sdkValue } from './sdk-values.js';

/** The calls by which auth0.js or Lock asks `/delegation`. The other SDKs' `refreshToken` goes to `/oauth/token`. */
export function delegationCalls(flow: Flow): NodePath[] {
  const isBrowserSdk = (callee: External): boolean =>
    BROWSER_SDKS.some((sdk) => sdk === sdkValue(callee)?.sdk);
  return DELEGATION_METHODS.flatMap((name) => flow.names.find('call', name)).filter((call) =>
    libraryCallees(flow, call).some(isBrowserSdk),
  );
}
