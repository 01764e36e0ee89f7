/** The path of the Management API. As an audience it needs the last slash. */
export const API_PATH = '/api/v2/';

export const BOTH_TOKENS = 'token id_token';

/** A tenant's own domain, as opposed to a custom one. */
export const TENANT_HOST = /\.auth0(?:app)?\.com$/i;

/** A value that documentation or a template leaves to be filled in. */
export const PLACEHOLDER = /[{<%$]|^[A-Z][A-Z0-9_]+$|^your[-_a-z0-9]*$/;

export const ID_TOKEN_MEMBERS: Readonly<Record<string, string>> = {
  idToken: 'accessToken',
  id_token: 'access_token',
};

/** The spa-js family's ID token, among its claims. */
export const RAW_ID_TOKEN = '__raw';

/** Grants that sign a user in, and so take an audience. */
export const USER_GRANT = /^password$|grant-type(?:\/|%2F)(?:password-realm|passwordless)/i;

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

/** Claims that come with any scope in a legacy profile, and with an audience only with these. */
export const CLAIMS_BY_SCOPE: Readonly<Record<string, readonly string[]>> = {
  profile: ['name', 'nickname', 'picture', 'given_name', 'family_name', 'updated_at'],
  email: ['email', 'email_verified'],
};

/** SDK methods that load the profile. Lock 10's `getProfile` takes the ID token. */
export const PROFILE_METHODS = ['getUserInfo', 'getProfile', 'userInfo'];

/** SDK methods that use `/delegation`, which an OIDC-conformant login cannot. */
export const DELEGATION_METHODS = [
  'delegation',
  'getDelegationToken',
  'renewIdToken',
  'refreshIdToken',
];

export const JWT_DECODER =
  /^(?:\[jwt-decode\](?:\.jwtDecode)?|jwt_decode|jwtDecode|\[jsonwebtoken\]\.(?:decode|verify)|\[jose\]\.decodeJwt|.*\.decodeToken)\(\)/;
