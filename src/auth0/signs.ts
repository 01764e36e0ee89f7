/*
 * What text shows of the Management API. A URL may be spelled whole, or joined from pieces.
 */

/** On the app's own host, only the resources that took ID tokens can be a proxy's. */
const OWN_RESOURCE = String.raw`(?<!['"\x60]\/)api\/v2|api\/v2(?!\/(?!users|device-credentials)[a-z])`;

/** A string that starts with `/api/`, and is joined to no host, is the app's own API. */
const JOINED_API = String.raw`\b(?<![^+\s]\s{0,8}['"\x60]\/)api\/`;

/** The API's path or its version, in a file. */
export const API_IN_TEXT = new RegExp(
  String.raw`${OWN_RESOURCE}|(?:\bapi\/v|${JOINED_API})(?:\$\{|['"\x60])|['"\x60}]\/?v2(?:\/?['"\x60]|\/(?:users|device-credentials|\$\{))`,
);

/** The same in one string. */
export const API_PIECE = /api\/v2|\bapi\/v?$|^\/?v2(?:\/?$|\/(?:users|device-credentials))/;

/** A resource that took ID tokens, in a file. */
export const RESOURCE_IN_TEXT = /['"`}]\/?(?:users(?:\/|['"`])|device-credentials)/;

/** The same in one string. */
export const RESOURCE_PIECE = /^\/?(?:users(?:\/|$)|device-credentials)/;

/** The same, with a place for a user's id, anywhere in a URL. */
export const RESOURCE_IN_URL = /users\/|device-credentials/;

/** Such a resource behind a base URL that only its name shows to be Auth0's. */
export const PATH_ON_AUTH0_SETTING =
  /(?:auth0|management|mgmt|audience)[\w.]*(?:\}|\s*\+\s*['"])\/?(?:users\/|device-credentials)/i;

/** A setting whose name says that it is a URL of the API, and whose value may be nowhere in the code. */
export const API_SETTING =
  /\b\w*auth0[_.]?(?:users?|management|mgmt|v2|api_?v2)_?(?:api_?)?(?:base_?)?(?:url|uri|endpoint)\b/i;

/** Fields of a request's body that no other service has. */
export const MANAGEMENT_FIELD = /\b(?:user_metadata|link_with)['"]?\s*[:,}]/;

/** How the SDKs' Management clients are made, and what an app that has the SDK mentions. */
export const SDK_CLIENT_SIGNS: readonly { readonly sign: RegExp; readonly mention: RegExp }[] = [
  {
    sign: /\.Management\b|[{,]\s*Management\s*(?:[,}:]|as\b)|\bManagement\(|\bManagementClient\b/,
    mention: /[aA]uth0/,
  },
  { sign: /\.users(?:API)?\(/, mention: /react-native-(?:auth0|lock)/ },
  { sign: /\.(?:l|unL)inkAccount\(/, mention: /\bauthProvider\s*\.init\b|['"]authProvider['"]/ },
];

/** The endpoints that give tokens, or take them outside the Management API. Auth0's have no version before them. */
export const AUTHENTICATION_PATH =
  /(?:oauth\/(?:token|ro|device|$|['"`$])|\/(?:userinfo|tokeninfo|delegation|ssodata)\b(?!\.))(?<!\/\/[\w.-]+(?:\/[\w.]+)*\/(?:v?\d|oauth2)\/[\w/]+)/;

/** An endpoint that took ID tokens, or an SDK's Management client, in any language. */
export const CALL_IN_ANY_LANGUAGE =
  /(?<!docs\/)api\/v2\/(?:users(?:\/|['"]\s*[+,.])|device-credentials)|\bUsersAPIClient\(|\.users\(token:|\bManagementAPI\(|\bManagementApiClient\(|\bnew [\w$.]*\bManagement(?:Client)?\b/;

/** The API's base URL, which such code may join a resource to. */
export const BASE_IN_ANY_LANGUAGE = /(?<!docs\/)api\/v2\/?['"`]/;

/** The tenant as the target of nginx, Apache, Caddy, Netlify, Vercel or Angular's development server. */
export const PROXY_TO_TENANT =
  /(?:\b(?:proxy_pass|ProxyPass \S+|reverse_proxy|to *=|(?:target|destination|dest)" *:)|^ *\/\S*\*)\s+"?https:\/\/[\w.-]+\.auth0\.com/m;

export const PROXY_TO_API = new RegExp(String.raw`${PROXY_TO_TENANT.source}\/api\/v2`, 'm');

/** A URL of the API after something else, as a proxy against CORS takes it. */
export const THROUGH_PROXY =
  /(?:[}+]\s*['"`/]?https:\/\/[^/]+|https?:\/\/[\w.:-]+\/[^\s'"`]*(?:auth0\.com|domain\}))\/api\/v2\/(?:users\/|device-credentials)/i;

/** A resource that took ID tokens, behind any prefix. */
export const RESOURCE_IN_PATH = /\/(?:users\/|device-credentials)/;

export const MENTIONS_AUTH0 = /[aA]uth0|AUTH0|yourDomain|YOUR_DOMAIN/;

/** Signing in with no SDK, or with one whose name does not say Auth0. */
export const SPEAKS_PROTOCOL = /\/authorize|oauth\/(?:token|ro)|express-openid-connect/;

/** Not `invalid_token` or `isValidToken`. */
export const MENTIONS_ID_TOKEN = /id_?token(?<!valid_?token)/i;

/** What few services but Auth0 have. */
export const AUTH0_VOCABULARY = new RegExp(
  `${MENTIONS_ID_TOKEN.source}|user_metadata|link_with|device-credentials`,
  'i',
);

export const showsAuth0 = (text: string): boolean =>
  MENTIONS_AUTH0.test(text) || AUTH0_VOCABULARY.test(text);

export const MENTIONS_JWT_DECODER = /jwt.?decode|jwt-simple|jsonwebtoken|\bjose\b|decodeToken/i;
export const MENTIONS_BASE64_DECODER = /\batob\b|Buffer\.from|js-base64|base-64['"]|Base64\.decode/;

/** A library or a built-in that may decode a JWT. */
export const MAY_DECODE = new RegExp(
  `${MENTIONS_JWT_DECODER.source}|${MENTIONS_BASE64_DECODER.source}`,
  'i',
);
