import axios, { type AxiosInstance } from 'axios';
import { decodeJwt } from 'jose';
import { TENANT_ORIGIN } from '../../proof/tenant/settings.js';
import { PASSWORD } from '../../proof/tenant/users.js';

export type Fetch = (url: string, init?: RequestInit) => Promise<Response>;

type Callback = (error: unknown, result?: unknown) => void;

interface LoginOptions {
  readonly clientID: string;
  readonly responseType: string;
  readonly scope?: string;
  readonly audience?: string;
}

export interface Page {
  readonly fetch: Fetch;
  /** Whether the tenant has just sent the user back. */
  readonly followsLogin: boolean;
  /** Takes work that must end before the user's next step. */
  waitFor(work: Promise<unknown>): void;
}

/** As much of auth0-js as the generated apps use. It gets real tokens, without the redirects. */
export function auth0StandIn({ fetch, followsLogin, waitFor }: Page): object {
  const answer = (work: Promise<unknown>, callback: Callback): void =>
    waitFor(work.then((result) => callback(null, result), callback));

  async function json(path: string, method: string, token?: string, body?: object) {
    const response = await fetch(TENANT_ORIGIN + path, {
      method,
      headers: {
        'Content-Type': 'application/json',
        ...(token && { Authorization: `Bearer ${token}` }),
      },
      body: JSON.stringify(body),
    });
    return (await response.json()) as Record<string, string>;
  }

  async function logIn({ clientID, responseType, scope, audience }: LoginOptions) {
    const tokens = await json('/oauth/token', 'POST', undefined, {
      grant_type: 'password',
      username: 'primary@example.com',
      password: PASSWORD,
      client_id: clientID,
      scope,
      audience,
    });
    const types = responseType.split(' ');
    return {
      ...(types.includes('token') && { accessToken: tokens.access_token, expiresIn: 7200 }),
      ...(types.includes('id_token') && {
        idToken: tokens.id_token,
        idTokenPayload: decodeJwt(tokens.id_token!),
      }),
    };
  }

  return {
    WebAuth: function (options: LoginOptions) {
      return {
        parseHash: (callback: Callback) =>
          answer(followsLogin ? logIn(options) : Promise.resolve(null), callback),
        checkSession: (own: Partial<LoginOptions>, callback: Callback) =>
          answer(logIn({ ...options, ...own }), callback),
      };
    },
    Management: function ({ token }: { token: string }) {
      return {
        getUser: (id: string, callback: Callback) =>
          answer(json(`/api/v2/users/${id}`, 'GET', token), callback),
        patchUserMetadata: (id: string, user_metadata: object, callback: Callback) =>
          answer(json(`/api/v2/users/${id}`, 'PATCH', token, { user_metadata }), callback),
      };
    },
  };
}

/** The real axios, on the test's network. */
export function axiosOver(fetch: Fetch): AxiosInstance {
  return axios.create({
    async adapter(config) {
      const response = await fetch(axios.getUri(config), {
        method: config.method!.toUpperCase(),
        headers: config.headers.toJSON(true) as Record<string, string>,
        body: config.data as string | undefined,
      });
      const { status, statusText } = response;
      return { data: await response.text(), status, statusText, headers: {}, config };
    },
  });
}
