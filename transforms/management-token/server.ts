import type { NodePath } from '../../src/ast/path.js';
import { SERVER_SDKS } from '../../src/auth0/server-sdks.js';
import { isTestFile } from '../../src/flow/test-files.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import { memoize } from '../../src/project/memo.js';
import { scriptOf } from '../../src/project/script.js';
import type { App, SourceFile } from '../../src/project/types.js';
import { children, descendants, is, isMember, parentOf, sourceOf } from '../../src/syntax/nodes.js';
import type { Source } from '../../src/trace/tokens.js';

export const SERVES_REQUESTS =
  /(?:from|require\()\s*['"](?:express|koa|fastify|hono|restify|(?:@hapi\/)?hapi|@nestjs\/\w+|next\/(?:server|headers)|firebase-functions)['"]|\bcreateServer\(|\(req(?:uest)?\b[^,()]*, res(?:ponse)?\b|exports\.handler\b|['"]use server['"]/;
const SESSION_IN_COOKIE =
  /['"](?:cookie-session|iron-session|client-sessions|@fastify\/secure-session)['"]/;

/** Whether a login's tokens arrive in a process that serves many users. */
export function isOnServer({ flow: { app } }: Rewrite, source: Source): boolean {
  if (source.kind === 'sdk') return SERVER_SDKS.includes(source.value.sdk);
  if (source.kind !== 'grant') return false;
  const files = loadersOf(app, scriptOf(source.grant.request.site.path).file);
  return [...files].some(({ text }) => SERVES_REQUESTS.test(text));
}

/** A file, and all that import it, directly or not. A test loads what the app keeps apart. */
export function loadersOf(app: App, file: SourceFile): ReadonlySet<SourceFile> {
  return loadersIn(app)(file);
}

const loadersIn = memoize(
  (app: App) =>
    memoize((file: SourceFile) => {
      const files = new Set([file]);
      for (const loaded of files)
        for (const importer of app.importers(loaded))
          if (!isTestFile(importer)) files.add(importer);
      return files;
    }),
  new WeakMap(),
);

/** Reports where a session that has gained the access token leaves the server. */
export function reportSessionExits(rewrite: Rewrite, session: NodePath, write: NodePath): void {
  const { app, names } = rewrite.flow;
  if (app.search(SESSION_IN_COOKIE).length > 0) rewrite.caveat('token-in-cookie', write);
  const isWhole = (path: NodePath): boolean =>
    sourceOf(path) === sourceOf(session) &&
    path.key !== 'object' &&
    (isMember(path) || is(path, 'Identifier')) &&
    !is(parentOf(path), 'UnaryExpression');
  const sent = ['json', 'jsonp', 'send']
    .flatMap((method) => names.find('call', method))
    .filter((call) =>
      children(call, 'arguments').some((given) => descendants(given).some(isWhole)),
    );
  for (const call of sent) rewrite.caveat('access-token-sent-elsewhere', call);
}

const RENDERS_ON_SERVER =
  /"(?:nuxt|next|@angular\/(?:ssr|platform-server)|@sveltejs\/kit|@remix-run\/\w+|astro)"\s*:/;
/** At the top of Nuxt's configuration, and not in the rule of one route. */
const NEVER_ON_SERVER = /(?:Config\(|default |exports = )\{[^{}]*\bssr: *false/;
/** These read the browser's cookies alone, and give nothing on a server. */
const BROWSER_COOKIES = /js-cookie|\bCookies\b|document\.cookie/g;
/** Nuxt's plug-in saves a store in cookies by default. */
const SAVES_IN_COOKIES = /persistedstate\/nuxt/;

/** Whether some files may get a token from the request's cookies while a server renders the page. */
export function mayBeReadOnServer(app: App, files: readonly SourceFile[]): boolean {
  return (
    app.search(RENDERS_ON_SERVER, ['json']).length > 0 &&
    !app.search(NEVER_ON_SERVER).some(({ name }) => /nuxt\.config\.\w+$/.test(name)) &&
    files.some(
      ({ text }) =>
        SAVES_IN_COOKIES.test(text) || /cookie/i.test(text.replace(BROWSER_COOKIES, '')),
    )
  );
}
