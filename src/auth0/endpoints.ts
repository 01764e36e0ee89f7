export interface Endpoint {
  readonly method: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  /** Below `/api/v2/`; a `{name}` stands for one segment. */
  readonly path: string;
  /** What a signed-in user's token needs to act on that user. */
  readonly scope: string;
  /** What a server's token needs to act on any user. */
  readonly anyUserScope: string;
}

export const READ_CURRENT_USER = 'read:current_user';

/** The eight endpoints that took ID tokens. */
export const ENDPOINTS = {
  getUser: {
    method: 'GET',
    path: 'users/{id}',
    scope: READ_CURRENT_USER,
    anyUserScope: 'read:users',
  },
  getEnrollments: {
    method: 'GET',
    path: 'users/{id}/enrollments',
    scope: READ_CURRENT_USER,
    anyUserScope: 'read:users',
  },
  updateUser: {
    method: 'PATCH',
    path: 'users/{id}',
    scope: 'update:current_user_metadata',
    anyUserScope: 'update:users',
  },
  deleteMultifactor: {
    method: 'DELETE',
    path: 'users/{id}/multifactor/{provider}',
    scope: 'delete:current_user_metadata',
    anyUserScope: 'update:users',
  },
  linkIdentity: {
    method: 'POST',
    path: 'users/{id}/identities',
    scope: 'update:current_user_identities',
    anyUserScope: 'update:users',
  },
  unlinkIdentity: {
    method: 'DELETE',
    path: 'users/{id}/identities/{provider}/{user_id}',
    scope: 'update:current_user_identities',
    anyUserScope: 'update:users',
  },
  createDeviceCredential: {
    method: 'POST',
    path: 'device-credentials',
    scope: 'create:current_user_device_credentials',
    anyUserScope: 'create:device_credentials',
  },
  deleteDeviceCredential: {
    method: 'DELETE',
    path: 'device-credentials/{id}',
    scope: 'delete:current_user_device_credentials',
    anyUserScope: 'delete:device_credentials',
  },
} as const satisfies Record<string, Endpoint>;

/** The only Management API scopes that Auth0 grants at a user's login. */
export const USER_SCOPES: readonly string[] = [
  ...new Set(Object.values(ENDPOINTS).map(({ scope }) => scope)),
  'create:current_user_metadata',
];

export function describeEndpoint({ method, path }: { method: string; path: string }): string {
  return `${method} /api/v2/${path}`;
}

export function findEndpoint(method: string, path: string): Endpoint | undefined {
  const segments = path.split('/').filter(Boolean);
  return Object.values(ENDPOINTS).find((endpoint) => {
    const wanted = endpoint.path.split('/');
    return (
      endpoint.method === method &&
      wanted.length === segments.length &&
      wanted.every((segment, index) => segment.startsWith('{') || segment === segments[index])
    );
  });
}

/** The first segment of every path below `/api/v2/`, as of version 7.1 of the `auth0` package. */
export const API_RESOURCES: ReadonlySet<string> = new Set(
  `actions agents anomaly attack-protection blacklists branding client-grants clients
  connection-profiles connections connections-directory-provisionings
  connections-scim-configurations custom-domains device-credentials email-templates emails
  event-streams events experimentation flows forms grants groups guardian hooks jobs keys
  log-streams logs network-acls organizations prompts rate-limit-policies refresh-tokens
  resource-servers risk-assessments roles rules rules-configs self-service-profiles sessions
  stats supplemental-signals tenants tickets token-exchange-profiles user-attribute-profiles
  user-blocks users users-by-email verifiable-credentials`.split(/\s+/),
);
