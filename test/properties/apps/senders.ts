export interface Endpoint {
  readonly method: 'GET' | 'PATCH' | 'DELETE';
  /** Code for the URL. */
  readonly url: string;
  readonly body?: string;
  /** The method of auth0-js's Management client, and its arguments. */
  readonly sdk?: readonly [method: string, parameters: string];
}

const USER = 'https://example.auth0.com/api/v2/users/${userId}';

/** Each needs a scope of its own. */
export const ENDPOINTS = {
  read: { method: 'GET', url: `\`${USER}\``, sdk: ['getUser', 'userId'] },
  update: {
    method: 'PATCH',
    url: `\`${USER}\``,
    body: "{ user_metadata: { theme: 'dark' } }",
    sdk: ['patchUserMetadata', "userId, { theme: 'dark' }"],
  },
  resetFactor: { method: 'DELETE', url: `\`${USER}/multifactor/duo\`` },
} satisfies Record<string, Endpoint>;

export const ownApi = (path: string): Endpoint => ({
  method: 'GET',
  url: `'https://api.example.com/${path}'`,
});

/** How an app sends requests: through one value that all its callers share. */
interface Sender {
  readonly imports?: string;
  /** Declares the shared value. */
  declare(name: string, getter: string): string;
  /** A promise of the answer. `shared` is code for that value, and `token` for the ID token. */
  call(shared: string, endpoint: Endpoint, token: string): string;
}

function fetchOptions({ method, body }: Endpoint, ...more: string[]): string {
  const options = [`method: '${method}'`, ...(body ? [`body: JSON.stringify(${body})`] : [])];
  return `{ ${[...options, ...more].join(', ')} }`;
}

const fetchHelper = (name: string, parameters: string, token: string): string =>
  `async function ${name}(${parameters}) {
  const response = await fetch(url, {
    ...options,
    headers: { 'Content-Type': 'application/json', Authorization: \`Bearer \${${token}}\` },
  });
  return response.status;
}`;

export const SENDERS = {
  helper: {
    declare: (name, getter) => fetchHelper(name, 'url, options', `${getter}()`),
    call: (shared, endpoint) => `${shared}(${endpoint.url}, ${fetchOptions(endpoint)})`,
  },
  helperWithToken: {
    declare: (name) => fetchHelper(name, 'url, bearer, options', 'bearer'),
    call: (shared, endpoint, token) =>
      `${shared}(${endpoint.url}, ${token}, ${fetchOptions(endpoint)})`,
  },
  service: {
    declare: (name, getter) =>
      `const ${name} = {\n${fetchHelper('load', 'url, options', `${getter}()`).replace('function ', '')},\n};`,
    call: (shared, endpoint) => `${shared}.load(${endpoint.url}, ${fetchOptions(endpoint)})`,
  },
  interceptor: {
    imports: "import axios from 'axios';",
    declare: (name, getter) => `const ${name} = axios.create();
${name}.interceptors.request.use((config) => {
  config.headers.Authorization = \`Bearer \${${getter}()}\`;
  return config;
});`,
    call: (shared, { method, url, body }) =>
      `${shared}.${method.toLowerCase()}(${body ? `${url}, ${body}` : url})`,
  },
  management: {
    imports: "import auth0 from 'auth0-js';",
    declare: (name, getter) => `function ${name}() {
  return new auth0.Management({ domain: 'example.auth0.com', token: ${getter}() });
}`,
    call: (shared, endpoint, token) =>
      endpoint.sdk
        ? `new Promise((done) => ${shared}.${endpoint.sdk[0]}(${endpoint.sdk[1]}, done))`
        : `fetch(${endpoint.url}, ${fetchOptions(endpoint, `headers: { Authorization: 'Bearer ' + ${token} }`)})`,
  },
} satisfies Record<string, Sender>;
