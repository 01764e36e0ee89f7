import { Hono } from 'hono';
import { authorizeRoutes } from './authorize.js';
import { JWKS } from './jwt.js';
import { lockRoutes } from './lock.js';
import { machineRoutes } from './machine.js';
import { managementRoutes } from './management.js';
import type { TenantState } from './state.js';
import { tokenRoutes } from './token-endpoint.js';
import { userinfoRoutes } from './userinfo.js';
import { createDirectory } from './users.js';

export interface Tenant {
  readonly state: TenantState;
  fetch(request: Request): Promise<Response>;
}

/** An Auth0 tenant as a function from request to response. It listens on no port. */
export function createTenant({ allowIdTokens }: { allowIdTokens: boolean }): Tenant {
  const state: TenantState = {
    allowIdTokens,
    directory: createDirectory(),
    tokens: new Map(),
    codes: new Map(),
    loginTickets: new Map(),
    calls: [],
    signedIn: undefined,
  };
  const routes = new Hono()
    .get('/.well-known/jwks.json', (context) => context.json(JWKS))
    .route('/', authorizeRoutes(state))
    .route('/', tokenRoutes(state))
    .route('/', userinfoRoutes(state))
    .route('/', lockRoutes())
    .route('/api/v2', machineRoutes(state))
    .route('/api/v2', managementRoutes(state));
  return { state, fetch: async (request) => routes.fetch(request) };
}
