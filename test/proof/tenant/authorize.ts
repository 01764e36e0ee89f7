import { randomUUID } from 'node:crypto';
import { Hono, type Context } from 'hono';
import { html } from 'hono/html';
import { readParameters, type Parameters } from './http.js';
import type { Grant, TenantState } from './state.js';
import { checkAudience, issueTokens, splitWords, type OAuthError } from './tokens.js';
import { authenticate, type User } from './users.js';

export const WRONG_PASSWORD: OAuthError = {
  error: 'invalid_grant',
  error_description: 'Wrong email or password.',
};

/** The logins that a browser goes through: hosted, silent and cross-origin. */
export function authorizeRoutes(state: TenantState): Hono {
  return new Hono()
    .get('/authorize', (context) => {
      const request: Parameters = context.req.query();
      const refusal = checkRequest(request);
      if (refusal) return deliver(context, request, refusal);

      const user = knownUser(state, request);
      if (user) return completeLogin(context, state, request, user);
      if (request.prompt !== 'none') return context.html(loginPage(request));
      return deliver(context, request, {
        error: 'login_required',
        error_description: 'Login required',
      });
    })
    .post('/login', async (context) => {
      const form = await readParameters(context);
      const user = authenticate(state.directory, form);
      if (!user) return context.json(WRONG_PASSWORD, 403);
      return completeLogin(context, state, form, user);
    })
    .post('/co/authenticate', async (context) => {
      const user = authenticate(state.directory, await readParameters(context));
      if (!user) return context.json(WRONG_PASSWORD, 403);
      const ticket = randomUUID();
      state.loginTickets.set(ticket, user);
      return context.json({ login_ticket: ticket, co_id: ticket, co_verifier: ticket });
    })
    .get('/v2/logout', (context) => {
      state.signedIn = undefined;
      const returnTo = context.req.query('returnTo');
      return returnTo ? context.redirect(returnTo) : context.text('OK');
    });
}

function checkRequest({ audience, response_type, nonce }: Parameters): OAuthError | undefined {
  if (audience && splitWords(response_type).includes('id_token') && !nonce) {
    return { error: 'invalid_request', error_description: 'Missing required parameter: nonce' };
  }
  return checkAudience(audience);
}

function knownUser(state: TenantState, { login_ticket, prompt }: Parameters): User | undefined {
  if (login_ticket) return state.loginTickets.get(login_ticket);
  return prompt === 'login' ? undefined : state.signedIn;
}

async function completeLogin(
  context: Context,
  state: TenantState,
  request: Parameters,
  user: User,
): Promise<Response> {
  state.signedIn = user;
  const grant: Grant = {
    user,
    clientId: request.client_id ?? '',
    audience: request.audience,
    scopes: splitWords(request.scope),
    nonce: request.nonce,
  };
  const types = splitWords(request.response_type);
  if (types.includes('code')) {
    const code = randomUUID();
    state.codes.set(code, { grant, challenge: request.code_challenge });
    return deliver(context, request, { code });
  }
  const tokens = await issueTokens(state, grant, {
    accessToken: types.includes('token'),
    // The legacy pipeline sends an ID token unasked.
    idToken: types.includes('id_token') || !grant.audience,
  });
  return deliver(context, request, tokens);
}

async function deliver(context: Context, request: Parameters, result: object): Promise<Response> {
  const target = new URL(request.redirect_uri ?? '');
  const response = { ...result, ...(request.state && { state: request.state }) };
  if (request.response_mode === 'web_message') {
    const message = JSON.stringify({ type: 'authorization_response', response });
    return context.html(`<script>parent.postMessage(${message}, '${target.origin}')</script>`);
  }
  target[request.response_type === 'code' ? 'search' : 'hash'] = Object.entries(response)
    .map(([name, value]) => `${name}=${encodeURIComponent(value)}`)
    .join('&');
  return context.redirect(target.href);
}

export function hiddenFields(request: Parameters) {
  return Object.entries(request).map(
    ([name, value]) => html`<input type="hidden" name="${name}" value="${value}" />`,
  );
}

function loginPage(request: Parameters) {
  return html`<form id="hosted-login" method="post" action="/login">
    ${hiddenFields(request)}
    <input name="username" />
    <input name="password" type="password" />
    <button type="submit">Continue</button>
  </form>`;
}
