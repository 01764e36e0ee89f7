/** The path of the Management API. As an audience it needs the last slash. */
export const API_PATH = '/api/v2/';

export const BOTH_TOKENS = 'token id_token';

export const FULL_SCOPE = 'openid profile email';

/** A tenant's own domain, as opposed to a custom one. */
export const TENANT_HOST = /\.auth0(?:app)?\.com$/i;

/** A value that documentation or a template leaves to be filled in. */
export const PLACEHOLDER = /[{<%$]|^[A-Z][A-Z0-9_]+$|^your[-_a-z0-9]*$/;

/** Marks the tenant's own login page, which passes on whatever the app's login asked for. */
export const HOSTED_PAGE = '@@config@@';

export const ID_TOKEN_MEMBERS: Readonly<Record<string, string>> = {
  idToken: 'accessToken',
  id_token: 'access_token',
};

/** The spa-js family's ID token, among its claims. */
export const RAW_ID_TOKEN = '__raw';

/** Grants that sign a user in, and so take an audience. */
export const USER_GRANT = /^password$|grant-type(?:\/|%2F)(?:password-realm|passwordless)/i;

/** Grants that go on from an earlier login, and keep its audience. */
export const CONTINUING_GRANTS = {
  code: /^authorization_code$/,
  refresh: /^refresh_token$/,
  secondFactor: /grant-type\/mfa-/,
  device: /grant-type:device_code$/,
} as const;

/** What a profile holds without an audience, and loses with one. */
export const LEGACY_PROFILE_FIELDS = [
  'user_id',
  'user_metadata',
  'app_metadata',
  'identities',
  'created_at',
  'last_login',
  'last_ip',
  'logins_count',
];

/** Fields that a profile loses too, but whose names say nothing of the object that has them. */
export const COMMON_PROFILE_FIELDS = ['username', 'multifactor', 'blocked', 'phone_number'];

/** Scopes that OpenID Connect defines. Without an audience, any other word names a claim. */
export const STANDARD_SCOPES = ['openid', 'profile', 'email', 'address', 'phone', 'offline_access'];

/** Claims that come with any scope in a legacy profile, and with an audience only with these. */
export const CLAIMS_BY_SCOPE: Readonly<Record<string, readonly string[]>> = {
  profile: [
    'name',
    'nickname',
    'picture',
    'given_name',
    'family_name',
    'gender',
    'locale',
    'updated_at',
  ],
  email: ['email', 'email_verified'],
};

/** What a profile may hold besides, with or without an audience. */
export const OTHER_CLAIMS = [
  'sub',
  'iss',
  'aud',
  'exp',
  'iat',
  'nonce',
  'middle_name',
  'birthdate',
  'zoneinfo',
  'address',
];

/** What Passport's and React Native's profiles call some of those claims. */
export const CLAIM_ALIASES: Readonly<Record<string, readonly string[]>> = {
  profile: ['displayName', 'givenName', 'familyName'],
  email: ['emails', 'emailVerified'],
};

/** SDK methods that load the profile. Lock 10's `getProfile` takes the ID token. */
export const PROFILE_METHODS = ['getUserInfo', 'getProfile', 'userInfo'];

/** SDK methods that use `/delegation`, which an OIDC-conformant login cannot. */
export const DELEGATION_METHODS = [
  'delegation',
  'getDelegationToken',
  'renewIdToken',
  'refreshIdToken',
  'refreshToken',
];

/** Endpoints that an OIDC-conformant login cannot use. */
export const LEGACY_ENDPOINT = /\/(?:delegation|tokeninfo|ssodata)\b/;

/** How long an ID token lasts by default, and a Management token from the implicit flow. */
export const ID_TOKEN_SECONDS = 36_000;
export const ACCESS_TOKEN_SECONDS = 7200;

/** Library functions that tell whether a token has expired. */
export const EXPIRY_CHECKS = [
  'tokenNotExpired',
  'isExpired',
  'isTokenExpired',
  'getTokenExpirationDate',
  'checkAuthOnRefresh',
];

export const JWT_DECODER =
  /^(?:\[jwt-decode\](?:\.jwtDecode)?|jwt_decode|jwtDecode|\[jsonwebtoken\]\.(?:decode|verify)|\[jose\]\.decodeJwt|\[jwt-simple\]\.decode|.*\.decodeToken)\(\)/;

/** What apps decode a JWT's payload with, once they have cut it out by hand. */
export const BASE64_DECODER =
  /^(?:atob|Buffer\.from|(?:\[js-base64\](?:\.Base64)?|\[base-64\]|Base64)\.(?:decode|fromBase64|atob))\(\)/;

/** How Auth0's paths begin after a base URL that ends in a slash, as an issuer does. */
export const BARE_PATH = /^(?:api\/v[2\u{FFFC}]|oauth\/|userinfo\b)/u;

export function isTenantDomain(host: string): boolean {
  return /^(?:[a-z\d][a-z\d-]*\.)+auth0(?:app)?\.com$/i.test(host);
}

/** What apps call the audience, which is spelled like the API's base URL. */
export const NAMES_AUDIENCE = /audience|(?<![a-z])aud(?![a-z])|identifier/i;
