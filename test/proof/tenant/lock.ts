import { Hono } from 'hono';
import { html } from 'hono/html';
import { hiddenFields } from './authorize.js';
import { readParameters } from './http.js';
import { TENANT_ORIGIN } from './settings.js';
import { CONNECTION } from './users.js';

/** What Lock needs to draw its form, and the retired login of Lock 10 and auth0-js 8. */
export function lockRoutes(): Hono {
  return new Hono()
    .get('/client/:file', (context) => {
      const client = {
        id: context.req.param('file').replace(/\.js$/, ''),
        strategies: [{ name: 'auth0', connections: [{ name: CONNECTION }] }],
      };
      return context.body(`Auth0.setClient(${JSON.stringify(client)})`, 200, {
        'content-type': 'text/javascript',
      });
    })
    .get('/user/ssodata/*', (context) => context.json({ sso: false }))
    .post('/usernamepassword/login', async (context) => {
      const fields = hiddenFields(await readParameters(context));
      return context.html(
        html`<form method="post" action="${TENANT_ORIGIN}/login">${fields}</form>`,
      );
    });
}
