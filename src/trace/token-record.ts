import type { NodePath } from '../ast/path.js';
import type { Flow } from '../flow/flow.js';
import { callAt, ref, type Ref } from '../flow/ref.js';
import { calleeName } from '../syntax/nodes.js';

/** The functions of the record that a migration may add, which keeps access tokens under ID tokens. */
export const RECORD = {
  remember: 'rememberAccessToken',
  lookUp: 'accessTokenFor',
  forget: 'forgetAccessTokens',
} as const;

export type RecordFunction = keyof typeof RECORD;

/** The ID token whose access token an expression looks up. */
export function lookedUpAt(flow: Flow, at: Ref): Ref | undefined {
  const isLookup = calleeName(at.path) === RECORD.lookUp && recordings(flow).length > 0;
  return isLookup ? callAt(at).args[0] : undefined;
}

/** Both tokens of each call that records a login. */
export function recordings(flow: Flow): { idToken: Ref; accessToken: Ref }[] {
  return flow.names.find('call', RECORD.remember).flatMap((call: NodePath) => {
    const [idToken, accessToken] = callAt(ref(call)).args;
    return idToken && accessToken ? { idToken, accessToken } : [];
  });
}
