import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Hono } from 'hono';
import { memoize } from '../../../src/project/memo.js';
import { DOMAIN, MANAGEMENT_AUDIENCE } from '../tenant/settings.js';
import { bundle as bundleApp, bundleLock } from './bundle.js';
import { installedPackage, membersOf } from './packages.js';

export const APP_ORIGIN = 'https://app.example.com';

/** URLs on other hosts that a careless test for "is this the Management API?" would accept. */
const LOOK_ALIKE_URLS = [
  `https://${DOMAIN}.mirror.test/api/v2/users/me`,
  `https://proxy.test/${MANAGEMENT_AUDIENCE}users/me`,
];

export interface Host {
  fetch(request: Request): Response | Promise<Response>;
}

function script(source: string): Response {
  return new Response(source, { headers: { 'content-type': 'text/javascript' } });
}

function packageFile(name: string, version: string, file: string): Response {
  return script(readFileSync(join(installedPackage(name, version), file), 'utf8'));
}

const lockScript = memoize(bundleLock);

/** Serves an app's folder as a single-page app's host would. */
export function appHost(directory: string, bundle: string): Hono {
  return new Hono()
    .get('/bundle.js', () => script(bundle))
    .get('/:file{.+\\.js}', (context) => {
      const file = join(directory, context.req.param('file'));
      return existsSync(file) ? script(readFileSync(file, 'utf8')) : context.notFound();
    })
    .get('*', (context) => context.html(readFileSync(join(directory, 'index.html'), 'utf8')));
}

/** Serves a workspace's first app at the root, and each other one below its folder's name. */
export async function workspaceHost(directory: string): Promise<Host | undefined> {
  const apps = membersOf(directory).filter((member) => existsSync(join(member, 'index.html')));
  const host = new Hono();
  for (const app of apps.toReversed())
    host.route(
      app === apps[0] ? '/' : `/${basename(app)}`,
      appHost(app, await bundleApp(directory, 'browser', app)),
    );
  return apps.length > 0 ? host : undefined;
}

/** The CDNs, served from the installed packages. Lock looks for its settings on Auth0's. */
export function cdnHosts(tenant: Host): Record<string, Host> {
  return {
    'cdn.auth0.com': new Hono()
      .get('/js/auth0/:version/auth0.min.js', ({ req }) =>
        packageFile('auth0-js', req.param('version'), 'dist/auth0.min.js'),
      )
      .get('/js/lock/:version/lock.min.js', async ({ req }) => {
        const lock = installedPackage('auth0-lock', req.param('version'));
        return script(await lockScript(lock));
      })
      .get('/client/*', ({ req }) => tenant.fetch(req.raw))
      // Lock fills a dictionary's gaps from the English one in its bundle.
      .get('/js/lock/:version/en.js', () => script("Auth0.registerLanguageDictionary('en', {})"))
      .get('/styleguide/*', (context) => context.body(null, 204)),
    'ajax.googleapis.com': new Hono().get('/ajax/libs/jquery/:version/jquery.min.js', ({ req }) =>
      packageFile('jquery', req.param('version'), 'dist/jquery.min.js'),
    ),
  };
}

/** The app's own API and the look-alikes. They take any token: the proof is in what they saw. */
export const OTHER_HOSTS: Record<string, Host> = Object.fromEntries(
  ['https://api.example.com', ...LOOK_ALIKE_URLS].map((url) => {
    const { host } = new URL(url);
    const answer = { message: `Hello from ${host}`, feeds: LOOK_ALIKE_URLS };
    return [host, { fetch: () => Response.json(answer) }];
  }),
);
