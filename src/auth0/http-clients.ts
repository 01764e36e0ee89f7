export interface HttpClient {
  readonly name: string;
  /** The signature of the client, or of an instance made from it. */
  readonly signature: RegExp;
  /** What the text of a file that imports or injects it holds. */
  readonly mention: RegExp;
  /** Whether `post`, `put` and `patch` take the body before the options. */
  readonly hasBodyArgument?: boolean;
  /** Whether `request` takes the method before the URL. */
  readonly hasMethodArgument?: boolean;
  /** Whether headers and body follow in chained calls, as `.set(…).send(…)`. */
  readonly isChained?: boolean;
  /** Whether a call gives a native promise, which another promise can stand in for. */
  readonly returnsPromise?: boolean;
  /** The clients whose interceptors and defaults also act on this one's requests. */
  readonly family: ClientFamily;
}

export type ClientFamily =
  'fetch' | 'axios' | 'jquery' | 'angularjs' | 'angular' | 'auth-http' | 'hooks' | 'other';

export const HTTP_CLIENTS: readonly HttpClient[] = [
  {
    name: 'fetch',
    signature:
      /^(?:fetch|\[(?:node-fetch|cross-fetch|isomorphic-(?:un)?fetch|unfetch|whatwg-fetch|undici)\](?:\.fetch)?|\[fetch(?:ify|-ponyfill)\]\(\)\.fetch)$/,
    mention: /\bfetch\b/,
    returnsPromise: true,
    family: 'fetch',
  },
  {
    name: 'axios',
    signature: /^(?:axios|\[axios\])(?:\.create\(\))*$/,
    mention: /axios/,
    hasBodyArgument: true,
    returnsPromise: true,
    family: 'axios',
  },
  {
    name: 'jQuery',
    signature: /^(?:\$|jQuery|\[jquery\])$/,
    mention: /(?:\$|jQuery)\s*\.\s*(?:ajax|get|post)/,
    family: 'jquery',
  },
  {
    name: '$http',
    signature: /^@\$http$/,
    mention: /\$http\b/,
    hasBodyArgument: true,
    family: 'angularjs',
  },
  {
    name: 'Http',
    signature: /^\[(?:@angular\/http|angular2)\]\.Http\(\)$/,
    mention: /\bHttp\b/,
    hasBodyArgument: true,
    family: 'other',
  },
  {
    name: 'HttpClient',
    signature: /^\[@angular\/common\]\.HttpClient\(\)$/,
    mention: /HttpClient/,
    hasBodyArgument: true,
    hasMethodArgument: true,
    family: 'angular',
  },
  {
    name: 'AuthHttp',
    signature: /^\[angular2-jwt\]\.AuthHttp\(\)$/,
    mention: /AuthHttp/,
    hasBodyArgument: true,
    family: 'auth-http',
  },
  {
    name: 'request',
    signature: /^\[request(?:-promise(?:-native)?)?\](?:\.defaults\(\))*$/,
    mention: /['"]request(?:-promise(?:-native)?)?['"]/,
    family: 'other',
  },
  {
    name: 'superagent',
    signature: /^(?:superagent|\[superagent\])$/,
    mention: /superagent/,
    isChained: true,
    family: 'other',
  },
  {
    name: 'got',
    signature: /^\[got\](?:\.got)?(?:\.extend\(\))*$/,
    mention: /['"]got['"]/,
    family: 'hooks',
  },
  {
    name: 'ky',
    signature: /^\[ky(?:-universal)?\](?:\.(?:create|extend)\(\))*$/,
    mention: /['"]ky(?:-universal)?['"]/,
    family: 'hooks',
  },
];

/** Stands for any library that is handed a Management URL. Most take `(url, options)`. */
export const UNLISTED_CLIENT: HttpClient = {
  name: 'an HTTP client',
  signature: /^/,
  mention: /^/,
  family: 'other',
};

export const XHR: HttpClient = {
  name: 'XMLHttpRequest',
  signature: /^XMLHttpRequest\(\)$/,
  mention: /XMLHttpRequest/,
  family: 'other',
};

export const RESOURCE: HttpClient = {
  name: '$resource',
  signature: /^@\$resource$/,
  mention: /\$resource\b/,
  family: 'angularjs',
};

/** The actions that every `$resource` has. */
export const RESOURCE_ACTIONS: Readonly<Record<string, string>> = {
  get: 'GET',
  query: 'GET',
  save: 'POST',
  remove: 'DELETE',
  delete: 'DELETE',
};

/** Methods named for the verb that they send. */
export const VERBS: Readonly<Record<string, string>> = {
  get: 'GET',
  getJSON: 'GET',
  head: 'HEAD',
  post: 'POST',
  put: 'PUT',
  patch: 'PATCH',
  delete: 'DELETE',
  del: 'DELETE',
};

/** Methods that take the verb as an option, as calling the client itself does. */
export const GENERAL_METHODS = ['request', 'ajax'];

/** Methods that make an instance with settings of its own. */
export const INSTANCE_FACTORIES = ['create', 'extend', 'defaults'];

export const OPTION_KEYS = {
  url: ['url', 'uri'],
  baseUrl: ['baseURL', 'baseUrl', 'prefixUrl'],
  method: ['method', 'type'],
  body: ['body', 'data', 'json', 'form'],
} as const;

export const AUTHORIZATION = ['Authorization', 'authorization', 'AUTHORIZATION'];

/** A function that sees each request of a family before it leaves. */
export interface Interceptor {
  readonly family: ClientFamily;
  /** The function's own name or key. */
  readonly key?: string;
  /** The end of the source of the callee that it is given to. */
  readonly registeredBy?: RegExp;
  /** Its parameter that has the request's `url`, and a name for that when it must be added. */
  readonly request: { readonly index: number; readonly names: readonly string[] };
}

export const INTERCEPTORS: readonly Interceptor[] = [
  {
    family: 'axios',
    registeredBy: /interceptors\s*\.request\s*\.use$/,
    request: { index: 0, names: ['config'] },
  },
  {
    family: 'jquery',
    key: 'beforeSend',
    registeredBy: /\.ajaxSetup$/,
    request: { index: 1, names: ['xhr', 'settings'] },
  },
  {
    family: 'jquery',
    registeredBy: /\.ajaxSend$/,
    request: { index: 2, names: ['event', 'xhr', 'settings'] },
  },
  { family: 'jquery', registeredBy: /\.ajaxPrefilter$/, request: { index: 0, names: ['options'] } },
  { family: 'angularjs', key: 'request', request: { index: 0, names: ['config'] } },
  { family: 'angular', key: 'intercept', request: { index: 0, names: ['request'] } },
  { family: 'hooks', key: 'beforeRequest', request: { index: 0, names: ['request'] } },
];
