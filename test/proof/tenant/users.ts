export const PASSWORD = 'test-password';

export interface Identity {
  provider: string;
  user_id: string;
  connection: string;
}

export interface User {
  user_id: string;
  email: string;
  name: string;
  user_metadata: Record<string, unknown>;
  app_metadata: Record<string, unknown>;
  identities: Identity[];
  multifactor: string[];
}

export interface DeviceCredential {
  id: string;
  user_id: string;
  device_name: string;
}

/** Everything that the Management API can change. */
export interface Directory {
  users: User[];
  deviceCredentials: DeviceCredential[];
  /** Those that were changed, by user id. */
  passwords?: Record<string, string>;
}

export const CONNECTION = 'Username-Password-Authentication';

function createUser(name: string): User {
  return {
    user_id: `auth0|${name}`,
    email: `${name}@example.com`,
    name,
    user_metadata: { theme: 'light' },
    app_metadata: { plan: 'free' },
    identities: [{ provider: 'auth0', user_id: name, connection: CONNECTION }],
    multifactor: ['google-authenticator'],
  };
}

export function createDirectory(): Directory {
  return { users: [createUser('primary'), createUser('secondary')], deviceCredentials: [] };
}

export function findUser({ users }: Directory, id: unknown): User | undefined {
  return users.find((user) => user.user_id === id);
}

export function authenticate(
  { users, passwords }: Directory,
  { username, password }: { username?: string; password?: string },
): User | undefined {
  return users.find(
    ({ email, user_id }) => email === username && password === (passwords?.[user_id] ?? PASSWORD),
  );
}
