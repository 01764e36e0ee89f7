import { OFETCH_HOOKS, OPENAPI_FETCH_HOOKS, RTK_QUERY_HOOKS, type OwnHook } from './hooks.js';

/** The clients whose interceptors and defaults also act on each other's requests. */
export type ClientFamily =
  | 'fetch'
  | 'axios'
  | 'jquery'
  | 'angularjs'
  | 'angular'
  | 'auth-http'
  | 'vue-resource'
  | 'hooks'
  | 'own-hooks'
  | 'other';

/** The keys of a request's options. */
export interface OptionKeys {
  readonly url: readonly string[];
  readonly baseUrl: readonly string[];
  readonly method: readonly string[];
  readonly body: readonly string[];
}

export interface HttpClient {
  readonly name: string;
  readonly family: ClientFamily;
  /** The signature of the client, or of an instance made from it. */
  readonly signature: RegExp;
  /** What the text of a file that imports or injects it holds. */
  readonly mention: RegExp;
  /** What a file holds that has it send requests which no call of the app's spells out. */
  readonly hiddenUse?: RegExp;
  /** Where its keys differ from `OPTION_KEYS`. */
  readonly optionKeys?: Partial<OptionKeys>;
  /** Whether calling the client itself is something other than a request. */
  readonly needsMethod?: boolean;
  /** Whether `post`, `put` and `patch` take the body right after the URL. */
  readonly hasBodyArgument?: boolean;
  /** Whether `get(url, …)` and its kin take no options. */
  readonly hasBareVerbs?: boolean;
  /** Whether a request is a URL or options, and what follows it is neither. */
  readonly takesOneArgument?: boolean;
  /** The method that takes the verb before the URL; `''` is the client itself. */
  readonly takesVerbIn?: string;
  /** Methods of the pending request that set a header, write the body, or take a token. */
  readonly pending?: {
    readonly header: string;
    readonly body: readonly string[];
    readonly auth?: { readonly method: string; readonly argument: number };
  };
  /** The members from the client to its default base URL. */
  readonly defaultBaseUrl?: readonly string[];
  /** The members from the client to its default headers. */
  readonly defaultHeaders?: readonly string[];
  /** The function that an instance, or one request, is given to prepare each request with. */
  readonly hooks?: readonly OwnHook[];
  /** The login SDK whose own interceptor gives its requests access tokens, and only those. */
  readonly interceptedBySdk?: string;
  /** Whether a call gives a native promise, which another promise can stand in for. */
  readonly returnsPromise?: boolean;
  /** What a call gives instead of a native promise. */
  readonly result?: 'deferred' | '$q' | 'observable';
}

export const OPTION_KEYS: OptionKeys = {
  url: ['url', 'uri'],
  baseUrl: ['baseURL', 'baseUrl', 'prefixUrl'],
  method: ['method', 'type'],
  body: ['body', 'data', 'json', 'form'],
};

export const XHR: HttpClient = {
  name: 'XMLHttpRequest',
  family: 'other',
  signature: /^(?:XMLHttpRequest|\[(?:xmlhttprequest|xhr2)\](?:\.XMLHttpRequest)?)\(\)$/,
  mention: /XMLHttpRequest/,
};

export const RESOURCE: HttpClient = {
  name: '$resource',
  family: 'angularjs',
  signature: /^@\$resource$/,
  mention: /\$resource\b/,
  defaultHeaders: ['defaults', 'headers'],
};

export const HTTP_CLIENTS: readonly HttpClient[] = [
  {
    name: 'fetch',
    family: 'fetch',
    signature:
      /^(?:fetch|\[(?:node-fetch|cross-fetch|isomorphic-(?:un)?fetch|unfetch|whatwg-fetch|undici)\](?:\.fetch)?|\[fetch(?:ify|-ponyfill)\]\(\)\.fetch)$/,
    mention: /\bfetch\b/,
    optionKeys: { url: [], baseUrl: [], method: ['method'], body: ['body'] },
    returnsPromise: true,
  },
  {
    name: 'axios',
    family: 'axios',
    signature: /^(?:axios|\[axios\])(?:\.create\(\))*$/,
    mention: /axios/,
    hiddenUse: /axios\.(?:get|post|request)\s*[,);]|axios-hooks|useAxios/,
    defaultBaseUrl: ['defaults', 'baseURL'],
    hasBodyArgument: true,
    defaultHeaders: ['defaults', 'headers'],
    returnsPromise: true,
  },
  {
    name: 'jQuery',
    family: 'jquery',
    signature: /^(?:\$|jQuery|\[jquery\])$/,
    mention: /(?:\$|jQuery)\s*\.\s*(?:ajax|get|post)/,
    hiddenUse:
      /\)\s*\.load\(\s*['"`]|\.getScript\(|\bajax\s*:|\.ajax(?:Form|Submit)\(|\bBackbone\./,
    needsMethod: true,
    hasBodyArgument: true,
    hasBareVerbs: true,
    result: 'deferred',
  },
  {
    name: '$http',
    family: 'angularjs',
    signature: /^@\$http$/,
    mention: /\$http\b/,
    hiddenUse: /templateUrl|ng-include|Restangular/,
    hasBodyArgument: true,
    defaultHeaders: ['defaults', 'headers'],
    result: '$q',
  },
  {
    name: 'Http',
    family: 'other',
    signature: /^\[(?:@angular\/http|angular2)\]\.Http\(\)$/,
    mention: /\bHttp\b/,
    hasBodyArgument: true,
  },
  {
    name: 'HttpClient',
    family: 'angular',
    signature: /^\[@angular\/common\]\.HttpClient\(\)$/,
    mention: /HttpClient/,
    hiddenUse: /HttpLoader|apollo-angular|MatIconRegistry|@ngrx\/data/,
    hasBodyArgument: true,
    takesVerbIn: 'request',
    result: 'observable',
    interceptedBySdk: '@auth0/auth0-angular',
  },
  {
    name: 'AuthHttp',
    family: 'auth-http',
    signature: /^\[angular2-jwt\]\.AuthHttp\(\)$/,
    mention: /AuthHttp/,
    hasBodyArgument: true,
  },
  {
    name: 'vue-resource',
    family: 'vue-resource',
    signature: /^(?:\[vue\]|Vue)\.http$/,
    mention: /\$http\b|Vue\.http\b/,
    hiddenUse: /\$resource\(|Vue\.resource\(/,
    hasBodyArgument: true,
    optionKeys: { baseUrl: ['root'] },
    defaultBaseUrl: ['options', 'root'],
    defaultHeaders: ['headers'],
  },
  {
    name: 'request',
    family: 'other',
    signature: /^\[request(?:-promise(?:-native)?)?\](?:\.defaults\(\))*$/,
    mention: /['"]request(?:-promise(?:-native)?)?['"]/,
    pending: { header: 'setHeader', body: ['json', 'form'], auth: { method: 'auth', argument: 3 } },
  },
  {
    name: 'superagent',
    family: 'other',
    signature: /^(?:superagent|\[superagent\])$/,
    mention: /superagent/,
    hasBareVerbs: true,
    takesVerbIn: '',
    pending: { header: 'set', body: ['send'], auth: { method: 'auth', argument: 0 } },
  },
  {
    name: 'got',
    family: 'hooks',
    signature: /^\[got\](?:\.got)?(?:\.extend\(\))*$/,
    mention: /['"]got['"]/,
  },
  {
    name: 'ky',
    family: 'hooks',
    signature: /^\[ky(?:-universal)?\](?:\.(?:create|extend)\(\))*$/,
    mention: /['"]ky(?:-universal)?['"]/,
    optionKeys: { baseUrl: ['prefixUrl', 'prefix', 'baseUrl'] },
  },
  {
    name: 'ofetch',
    family: 'own-hooks',
    hooks: OFETCH_HOOKS,
    returnsPromise: true,
    signature: /^(?:\$fetch|\[ofetch\]\.(?:ofetch|\$fetch))(?:\.create\(\))*$/,
    mention: /[o$]fetch\b/,
  },
  {
    name: 'openapi-fetch',
    family: 'own-hooks',
    signature: /^\[openapi-fetch\]\(\)$/,
    mention: /openapi-fetch|\b(?:GET|POST|PUT|PATCH|DELETE)\(/,
    optionKeys: { url: [], baseUrl: ['baseUrl'], method: [], body: ['body'] },
    needsMethod: true,
    takesVerbIn: 'request',
    hooks: OPENAPI_FETCH_HOOKS,
    returnsPromise: true,
  },
  {
    name: 'RTK Query',
    family: 'own-hooks',
    signature: /^\[@reduxjs\/toolkit\]\.fetchBaseQuery\(\)$/,
    mention: /[bB]aseQuery|injectEndpoints/,
    optionKeys: { url: ['url'], baseUrl: ['baseUrl'], method: ['method'], body: ['body'] },
    takesOneArgument: true,
    hooks: RTK_QUERY_HOOKS,
  },
  {
    name: 'https',
    family: 'other',
    signature: /^\[(?:node:)?https\]$/,
    mention: /['"](?:node:)?https['"]/,
    optionKeys: { url: ['path'], baseUrl: ['hostname', 'host'] },
    needsMethod: true,
    pending: { header: 'setHeader', body: ['write', 'end'] },
  },
  XHR,
  RESOURCE,
];

/** Stands for any library that is handed a Management URL. Most take `(url, options)`. */
export const UNLISTED_CLIENT: HttpClient = {
  name: 'an HTTP client',
  family: 'other',
  signature: /^/,
  mention: /^/,
};

/** A client that a plug-in puts on every Vue component. */
export interface VuePlugin {
  /** What the text of the app that installs it holds. */
  readonly mention: RegExp;
  readonly members: readonly string[];
  /** The client's signature, piece by piece. */
  readonly client: readonly [root: string, ...members: string[]];
}

export const VUE_PLUGINS: readonly VuePlugin[] = [
  { mention: /vue-axios|VueAxios/, members: ['$http', 'axios'], client: ['[axios]'] },
  { mention: /vue-resource/, members: ['$http'], client: ['[vue]', '.http'] },
  // Nuxt installs its module from a configuration that may not be in sight.
  { mention: /\$axios/, members: ['$axios'], client: ['[axios]'] },
];

/** The actions that every `$resource` has. */
export const RESOURCE_ACTIONS: ReadonlyMap<string, string> = new Map([
  ['get', 'GET'],
  ['query', 'GET'],
  ['save', 'POST'],
  ['remove', 'DELETE'],
  ['delete', 'DELETE'],
]);

export const HTTP_METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'];

/** Methods named for the verb that they send. Nuxt's axios has each with a `$` too. */
export const VERBS: ReadonlyMap<string, string> = new Map([
  ...HTTP_METHODS.flatMap((verb): [string, string][] => [
    [verb, verb],
    [verb.toLowerCase(), verb],
    [`$${verb.toLowerCase()}`, verb],
  ]),
  ['getJSON', 'GET'],
  ['del', 'DELETE'],
]);

/** Methods that are told the verb, as the client itself is when it is called. */
export const GENERAL_METHODS = ['request', '$request', 'ajax', 'open'];

/** Methods that make an instance with settings of its own. */
export const INSTANCE_FACTORIES = ['create', 'extend', 'defaults'];

/** How the methods are named that set a client up or ask it something, and send nothing. */
export const SENDS_NOTHING = /^(?:(?:set|is|on)[A-Z]|getUri$)/;

/** Functions that send their arguments to a host, though by no request that could be Auth0's. */
export const CHANNELS = ['io', 'connect', 'WebSocket', 'EventSource', 'sendBeacon'];
export const CHANNEL_SIGNATURE =
  /^(?:(?:io|\[socket\.io-client\](?:\.io)?)(?:\.connect)?|WebSocket|EventSource|navigator\.sendBeacon)$/;

export const AUTHORIZATION = ['Authorization', 'authorization', 'AUTHORIZATION'];
