import type { Tenant } from './index.js';
import type { Parameters } from './http.js';
import { TENANT_ORIGIN } from './settings.js';
import { PASSWORD } from './users.js';

export const CLIENT_ID = 'test-client';
export const CREDENTIALS = { username: 'primary@example.com', password: PASSWORD };

export interface Answer {
  readonly status: number;
  readonly body: Record<string, unknown>;
}

/** Sends `line`, such as `GET /userinfo`, with a JSON body. */
export async function send(
  tenant: Tenant,
  line: string,
  { token, body }: { token?: string; body?: object } = {},
): Promise<Answer> {
  const [method, path] = line.split(' ');
  const response = await tenant.fetch(
    new Request(TENANT_ORIGIN + path, {
      method,
      headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
      body: body && JSON.stringify(body),
    }),
  );
  const isJson = response.headers.get('content-type')?.includes('json');
  return { status: response.status, body: isJson ? await response.json() : {} };
}

export async function requestTokens(tenant: Tenant, body: Parameters): Promise<Parameters> {
  return (await send(tenant, 'POST /oauth/token', { body })).body as Parameters;
}

export function logIn(tenant: Tenant, parameters: Parameters = {}): Promise<Parameters> {
  const defaults = { grant_type: 'password', client_id: CLIENT_ID, scope: 'openid' };
  return requestTokens(tenant, { ...defaults, ...CREDENTIALS, ...parameters });
}
