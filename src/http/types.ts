import type { NodePath } from '../ast/path.js';
import type { Ref } from '../flow/ref.js';
import type { StorageAccess } from '../flow/storage.js';
import type { External } from '../flow/values.js';
import type { HttpClient } from './clients.js';
import type { Interceptor, TokenLibrary } from './hooks.js';

/** One HTTP request, in the context of one chain of callers. */
export interface Request {
  readonly client: HttpClient;
  readonly site: Ref;
  /** The client or instance that sends it. */
  readonly sender: External | undefined;
  /** The URL, after the base URL if one applies. */
  readonly url: readonly Ref[];
  /** It plainly does not go to Auth0, so its methods and body are not read. */
  readonly isElsewhere: boolean;
  /** Empty when it cannot be seen. */
  readonly methods: readonly string[];
  readonly body: readonly Ref[];
  /** The `Authorization` values given at the call. */
  readonly tokens: readonly Ref[];
  /** The options given at the call. */
  readonly options?: readonly Ref[];
  /** Which argument holds the options, or would. Absent when the call takes none. */
  readonly optionsIndex: number | undefined;
  /** The calls whose results carry the response. */
  readonly responders: readonly NodePath[];
}

export interface InterceptorHook {
  readonly kind: 'interceptor';
  readonly fn: NodePath;
  readonly interceptor: Interceptor;
  /** The package whose version, which is unknown, decides what the function is passed. */
  readonly needsVersionOf?: string;
}

export interface TokenGetterHook {
  readonly kind: 'token-getter';
  readonly fn: NodePath;
  readonly library: TokenLibrary;
  /** The parameter that gets the request. Absent in versions that pass none. */
  readonly parameter: string | undefined;
  /** The package whose version, which is unknown, decides that parameter. */
  readonly needsVersionOf?: string;
}

/** How angular2-jwt's `AuthHttp` is told where the token is. */
export interface AuthHttpHook {
  readonly kind: 'auth-http';
  /** The object given to `provideAuth` or `AuthConfig`. */
  readonly config: Ref | undefined;
  /** The writes of the `localStorage` key that it reads, when it has no `tokenGetter`. */
  readonly stored: readonly StorageAccess[];
}

/** How a token gets onto a request that does not show it. */
export type Hook = { readonly kind: 'defaults' } | InterceptorHook | TokenGetterHook | AuthHttpHook;

export interface Credential {
  /** The token, or the header's value around it. */
  readonly token: Ref;
  readonly hook?: Hook;
}

/** A hook's credential, before it is known which requests pass the hook. */
export interface Installed extends Credential {
  serves(request: Request): boolean;
  /** Whether a request's own header is left as it is. */
  readonly yields: boolean;
}
