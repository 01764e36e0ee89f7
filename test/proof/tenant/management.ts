import { Hono, type Context } from 'hono';
import type { JWTPayload } from 'jose';
import { bearerToken } from './http.js';
import { accountToLink, link } from './linking.js';
import { admit, refusal, requireOwner } from './management-guard.js';
import type { TenantState } from './state.js';
import { findUser, type Directory, type User } from './users.js';

interface Call {
  readonly context: Context;
  readonly directory: Directory;
  readonly claims: JWTPayload;
  readonly user: User;
}

interface Endpoint {
  readonly method: string;
  readonly path: string;
  readonly scope: string;
  answer(call: Call): Response | Promise<Response>;
}

// Not derived from src/auth0/endpoints.ts: a mistake there must not be repeated by its judge.
const ENDPOINTS: readonly Endpoint[] = [
  {
    method: 'GET',
    path: '/users/:user',
    scope: 'read:current_user',
    answer: ({ context, user }) => context.json(user),
  },
  {
    method: 'GET',
    path: '/users/:user/enrollments',
    scope: 'read:current_user',
    answer: ({ context, user }) =>
      context.json(user.multifactor.map((name) => ({ name, status: 'confirmed' }))),
  },
  {
    method: 'PATCH',
    path: '/users/:user',
    scope: 'update:current_user_metadata',
    async answer({ context, user }) {
      const { user_metadata, ...others } = await context.req.json<Partial<User>>();
      const forbidden = Object.keys(others).join(', ');
      if (forbidden) throw refusal(403, `You cannot update the following fields: ${forbidden}`);
      Object.assign(user.user_metadata, user_metadata);
      return context.json(user);
    },
  },
  {
    method: 'DELETE',
    path: '/users/:user/multifactor/:provider',
    scope: 'delete:current_user_metadata',
    answer({ context, user }) {
      user.multifactor = user.multifactor.filter((name) => name !== context.req.param('provider'));
      return context.body(null, 204);
    },
  },
  {
    method: 'POST',
    path: '/users/:user/identities',
    scope: 'update:current_user_identities',
    async answer({ context, directory, claims, user }) {
      const { link_with } = await context.req.json<{ link_with?: unknown }>();
      link(directory, user, await accountToLink(directory, claims, link_with));
      return context.json(user.identities, 201);
    },
  },
  {
    method: 'DELETE',
    path: '/users/:user/identities/:provider/:identity',
    scope: 'update:current_user_identities',
    answer({ context, user }) {
      const { provider, identity } = context.req.param();
      const index = user.identities.findIndex(
        (linked) => linked.provider === provider && linked.user_id === identity,
      );
      // The first identity is the account's own.
      if (index < 1) throw refusal(400, 'No such linked identity.');
      user.identities.splice(index, 1);
      return context.json(user.identities);
    },
  },
  {
    method: 'POST',
    path: '/device-credentials',
    scope: 'create:current_user_device_credentials',
    async answer({ context, directory, user }) {
      const { device_name } = await context.req.json<{ device_name: string }>();
      const id = `dcr_${device_name}`;
      directory.deviceCredentials.push({ id, device_name, user_id: user.user_id });
      return context.json({ id }, 201);
    },
  },
  {
    method: 'DELETE',
    path: '/device-credentials/:credential',
    scope: 'delete:current_user_device_credentials',
    answer({ context, directory, claims }) {
      const found = directory.deviceCredentials.find(
        ({ id }) => id === context.req.param('credential'),
      );
      if (!found) throw refusal(404, 'The credential does not exist.');
      requireOwner(claims, found.user_id);
      directory.deviceCredentials = directory.deviceCredentials.filter((other) => other !== found);
      return context.body(null, 204);
    },
  },
];

function nameOf({ method, path }: Endpoint): string {
  return `${method} ${path}`;
}

export const ENDPOINT_NAMES = ENDPOINTS.map(nameOf);

export function managementRoutes(state: TenantState): Hono {
  const { directory, allowIdTokens } = state;
  const routes = new Hono();
  for (const endpoint of ENDPOINTS) {
    routes.on(endpoint.method, endpoint.path, async (context) => {
      const claims = await admit(bearerToken(context), endpoint.scope, allowIdTokens);
      const userId = context.req.param('user') ?? String(claims.sub);
      requireOwner(claims, userId);
      const user = findUser(directory, userId);
      if (!user) throw refusal(404, 'The user does not exist.');
      state.calls.push({ endpoint: nameOf(endpoint), scope: endpoint.scope, userId });
      return endpoint.answer({ context, directory, claims, user });
    });
  }
  return routes;
}
