export const DOMAIN = 'example.auth0.com';
export const TENANT_ORIGIN = `https://${DOMAIN}`;
export const ISSUER = `${TENANT_ORIGIN}/`;

export const MANAGEMENT_AUDIENCE = `${TENANT_ORIGIN}/api/v2/`;
export const USERINFO_AUDIENCE = `${TENANT_ORIGIN}/userinfo`;
/** The one API of its own that the tenant has registered. */
export const OWN_API_AUDIENCE = 'https://api.example.com/';

/** The only Management scopes that a user's login can get. */
export const CURRENT_USER_SCOPES = [
  'read:current_user',
  'update:current_user_identities',
  'create:current_user_metadata',
  'update:current_user_metadata',
  'delete:current_user_metadata',
  'create:current_user_device_credentials',
  'delete:current_user_device_credentials',
];

export const OIDC_SCOPES = ['openid', 'profile', 'email', 'address', 'phone', 'offline_access'];
