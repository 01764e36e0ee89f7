import type { Flow } from '../flow/flow.js';
import { authHttpCredentials } from '../http/auth-http.js';
import { defaultTokens } from '../http/defaults.js';
import { INTERCEPTORS, TOKEN_LIBRARIES } from '../http/hooks.js';
import { findIntercepted } from '../http/interceptors.js';
import { ownHookCredentials } from '../http/own-hooks.js';
import { findTokenGetters } from '../http/token-getters.js';
import type { Credential, Installed, Request } from '../http/types.js';
import { unique } from '../project/collections.js';
import { lazy } from '../project/memo.js';
import { urlBranch } from './url-tests.js';

/** Finds what authorises each request: its own header, the client's defaults, or an interceptor. */
export class Credentials {
  private readonly installed = lazy(() => [
    ...findIntercepted(this.flow),
    ...findTokenGetters(this.flow),
  ]);

  constructor(private readonly flow: Flow) {}

  of(request: Request): Credential[] {
    const hasHooks = [...INTERCEPTORS, ...TOKEN_LIBRARIES].some(
      ({ family }) => family === request.client.family,
    );
    const hooks = hasHooks
      ? this.installed().filter((hook) => hook.serves(request))
      : ownHookCredentials(this.flow, request);
    return distinct([
      ...this.ofFirstAttempt(
        request,
        hooks.filter((hook) => !isRetry(hook)),
      ),
      ...hooks.filter(isRetry),
    ]);
  }

  private ofFirstAttempt(request: Request, hooks: readonly Installed[]): Credential[] {
    if (request.client.family === 'auth-http') return authHttpCredentials(this.flow, request);
    const own = request.tokens.map((token): Credential => ({ token }));
    const overriding = hooks.filter(({ yields }) => !yields);
    const isForAnyUrl = (credential: Credential): boolean => !this.isForManagement(credential);

    if (own.some(isForAnyUrl)) return [...own, ...overriding];
    const defaults = overriding.some(isForAnyUrl) ? [] : defaultTokens(this.flow, request);
    return [
      ...own,
      ...hooks,
      ...defaults.map((token): Credential => ({ token, hook: { kind: 'defaults' } })),
    ];
  }

  /** A header that is set for Management URLs alone is there to replace the general one. */
  ofManagementCall(request: Request): Credential[] {
    const all = this.of(request);
    const specific = all.filter((credential) => this.isForManagement(credential));
    const isReplaced = ({ hook }: Credential): boolean =>
      hook?.kind !== 'interceptor'
        ? !specific.every(isRetry)
        : specific.some((other) => other.hook?.kind === 'interceptor' && other.hook.fn === hook.fn);
    return specific.length === 0
      ? all
      : all.filter((credential) => specific.includes(credential) || !isReplaced(credential));
  }

  private isForManagement({ token }: Credential): boolean {
    return urlBranch(this.flow, token.path) === true;
  }
}

const isRetry = ({ hook }: Credential): boolean =>
  hook?.kind === 'interceptor' && hook.interceptor.retries === true;

function distinct(credentials: readonly Credential[]): Credential[] {
  return unique(credentials, ({ token }) => token.id).map(({ token, hook }) =>
    hook ? { token, hook } : { token },
  );
}
