import type { ClientFamily } from './clients.js';

/** A function that sees each request of a family before it leaves. */
export interface Interceptor {
  readonly family: ClientFamily;
  /** The function's own name or key. */
  readonly key?: string;
  /** The end of the source of the callee that it is given to. */
  readonly registeredBy?: RegExp;
  /**
   * The one client that it serves, where it does not serve the whole family:
   * - `owner`: the one whose `interceptors` it joins.
   * - `result`: the one that the registering call makes, and those made from that.
   */
  readonly serves?: 'owner' | 'result';
  /** Names for its parameters, up to the one that has the request's `url`. */
  readonly parameters: readonly string[];
  /** The member of that parameter which is the request, where the parameter itself is not. */
  readonly requestIn?: string;
  /** The package and the versions of it that the row is for, where others differ. */
  readonly since?: readonly [name: string, version: string];
  /** It sees a request that failed, and its header is for sending that again. */
  readonly retries?: boolean;
  /** Whether that `url` may be a `URL`, or is typed as optional. */
  readonly hasLooseUrl?: boolean;
  /** Whether that `url` has yet to be joined to the request's `baseURL`. */
  readonly hasBaseUrl?: boolean;
  /** Whether that `url` is absolute, whatever base URL the client has. */
  readonly hasFullUrl?: boolean;
  /** Whether nothing that it is passed shows the client's base URL. */
  readonly lacksBaseUrl?: boolean;
  /** How to read the URL and the base URL, where the parameter is not a request with both. */
  readonly urlIn?: 'request-and-options' | 'arg';
  /** Whether it returns the request, and may return a promise of it. */
  readonly mayWait?: boolean;
}

export const ANGULAR_INTERCEPTOR: Interceptor = {
  family: 'angular',
  key: 'intercept',
  parameters: ['request'],
};

export const BEFORE_SEND: Interceptor = {
  family: 'jquery',
  key: 'beforeSend',
  registeredBy: /\.ajaxSetup$/,
  parameters: ['xhr', 'settings'],
  hasLooseUrl: true,
};

/** What a superagent request is given to `use`. */
export const SUPERAGENT_PLUGIN: Interceptor = { family: 'other', parameters: ['request'] };

export const INTERCEPTORS: readonly Interceptor[] = [
  {
    family: 'axios',
    registeredBy: /interceptors\s*\.request\s*\.use$/,
    serves: 'owner',
    parameters: ['config'],
    hasBaseUrl: true,
    mayWait: true,
  },
  {
    family: 'axios',
    registeredBy: /interceptors\s*\.response\s*\.use$/,
    serves: 'owner',
    parameters: ['error'],
    requestIn: 'config',
    retries: true,
    hasBaseUrl: true,
  },
  {
    family: 'axios',
    registeredBy: /(?:^create\w*AuthRefresh\w*|\$axios\s*\.on(?:Response)?Error)$/,
    parameters: ['error'],
    requestIn: 'config',
    retries: true,
    hasBaseUrl: true,
  },
  {
    family: 'axios',
    registeredBy: /\$axios\s*\.onRequest$/,
    parameters: ['config'],
    hasBaseUrl: true,
    mayWait: true,
  },
  BEFORE_SEND,
  {
    family: 'jquery',
    registeredBy: /\.ajaxSend$/,
    parameters: ['event', 'xhr', 'settings'],
    hasLooseUrl: true,
  },
  {
    family: 'jquery',
    registeredBy: /\.ajax(?:Error|Complete)$/,
    parameters: ['event', 'xhr', 'settings'],
    retries: true,
    hasLooseUrl: true,
  },
  {
    family: 'jquery',
    registeredBy: /\.ajaxPrefilter$/,
    parameters: ['options'],
    hasLooseUrl: true,
  },
  { family: 'vue-resource', registeredBy: /\.http\.interceptors\.push$/, parameters: ['request'] },
  { family: 'angularjs', key: 'request', parameters: ['config'], mayWait: true },
  {
    family: 'angularjs',
    key: 'responseError',
    parameters: ['rejection'],
    requestIn: 'config',
    retries: true,
  },
  ANGULAR_INTERCEPTOR,
  {
    family: 'hooks',
    key: 'beforeRequest',
    since: ['ky', '2.0.0'],
    serves: 'result',
    parameters: ['state'],
    hasFullUrl: true,
    requestIn: 'request',
  },
  {
    family: 'hooks',
    key: 'beforeRequest',
    serves: 'result',
    parameters: ['request'],
    hasLooseUrl: true,
  },
];

/** An interceptor that is found from the client which has it. Rows for later versions come first. */
export interface OwnHook extends Interceptor {
  readonly key: string;
  /** The client's method that takes an object with the hook, where it is not one of the options. */
  readonly addedBy?: string;
}

export const OFETCH_HOOKS: readonly OwnHook[] = [
  { family: 'own-hooks', key: 'onRequest', parameters: ['context'], urlIn: 'request-and-options' },
];

const MIDDLEWARE = {
  family: 'own-hooks',
  key: 'onRequest',
  addedBy: 'use',
  hasFullUrl: true,
} as const;
export const OPENAPI_FETCH_HOOKS: readonly OwnHook[] = [
  {
    ...MIDDLEWARE,
    since: ['openapi-fetch', '0.10.0'],
    parameters: ['context'],
    requestIn: 'request',
  },
  { ...MIDDLEWARE, parameters: ['request'] },
];

const PREPARE_HEADERS = { family: 'own-hooks', key: 'prepareHeaders', lacksBaseUrl: true } as const;
export const RTK_QUERY_HOOKS: readonly OwnHook[] = [
  {
    ...PREPARE_HEADERS,
    since: ['@reduxjs/toolkit', '2.3.0'],
    parameters: ['headers', 'api'],
    urlIn: 'arg',
  },
  { ...PREPARE_HEADERS, parameters: [] },
];

/** What the text of an app with an interceptor holds. */
export const INTERCEPTOR_MENTION =
  /[iI]ntercept|ajax(?:Setup|Send|Prefilter|Error|Complete)|beforeRequest|\.on(?:Request|ResponseError|Error)\(/;

/** A library that asks the app's `tokenGetter` for the token of each request. */
export interface TokenLibrary {
  readonly name: string;
  readonly family: ClientFamily;
  /** What the text of an app that has its interceptor installed holds. */
  readonly mention: RegExp;
  /** Whether a request's own header is left as it is. */
  readonly yields: boolean;
  /** The first version that passes the request, or injects it as `options` and not as `config`. */
  readonly passesRequestSince: string;
  /** Options that no version before that one has. */
  readonly newerOptions: RegExp;
  /** Whether the getter's parameters are filled by name. */
  readonly injects: boolean;
}

export const TOKEN_LIBRARIES: readonly TokenLibrary[] = [
  {
    name: 'angular-jwt',
    family: 'angularjs',
    mention: /\.(?:push|unshift)\(\s*['"`]jwtInterceptor/,
    yields: true,
    passesRequestSince: '0.1.0',
    newerOptions: /jwtOptionsProvider|whiteListedDomains/,
    injects: true,
  },
  {
    name: '@auth0/angular-jwt',
    family: 'angular',
    mention: /\bJwtModule\b/,
    yields: false,
    passesRequestSince: '4.1.1',
    newerOptions: /allowedDomains|disallowedRoutes/,
    injects: false,
  },
];

/** The option that lists the hosts which get the token, beside the app's own. */
export const ALLOWED_HOSTS_KEYS = ['allowedDomains', 'whitelistedDomains', 'whiteListedDomains'];
