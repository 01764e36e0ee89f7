import type { Transforms } from '../src/plan/rewrite.js';
import { rewriteAuthorizeUrl } from './authorize-url.js';
import { rewriteLockConfig } from './lock-config.js';
import { rewriteSdkConfig } from './sdk-config.js';
import { rewriteTokenRequest } from './token-endpoint.js';
import { rewriteWebAuthConfig } from './web-auth-config.js';

// Every rewrite, as the pipeline takes them. Loaded only for an app that is traced.

export const logins: Transforms['logins'] = {
  'web-auth-config': rewriteWebAuthConfig,
  'lock-config': rewriteLockConfig,
  'sdk-config': rewriteSdkConfig,
  'token-endpoint': rewriteTokenRequest,
  'authorize-url': rewriteAuthorizeUrl,
};

export { moveCall } from './call-host.js';
export {
  deliverAccessTokens,
  isRepeatable,
  removeStoredTokensAtSignOut,
} from './management-token/index.js';
export { adaptProfile } from './profile/index.js';
export { printSilentOptions } from './sdk-config.js';
export { upgradeSdk } from './sdk-upgrade.js';
export { widenRefresh } from './token-endpoint.js';
