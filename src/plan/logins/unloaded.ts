import { basename } from 'node:path';
import { CODE_KINDS } from '../../project/kinds.js';
import { relativeName, stemOf } from '../../project/paths.js';
import { scriptOf } from '../../project/script.js';
import type { App } from '../../project/types.js';
import { children, enclosingFunction } from '../../syntax/nodes.js';
import { callsOf, clientOf, type Login } from '../../trace/logins.js';

/** Frameworks and bundlers load these by their place or name. */
const LOADED_BY_CONVENTION =
  /(?:^|\/)(?:pages|routes|app|api|plugins|middleware|functions|client|boot)\/|(?:^|\/)(?:\+|(?:index|main|app|entry|server|middleware|hooks)\b)[^/]*$/i;

/**
 * Whether a login can never start: it waits to be called through a module's named exports, and
 * nothing imports that module, or may, or names it.
 */
export function isNeverLoaded(app: App, login: Login, logins: readonly Login[]): boolean {
  const { file, program } = scriptOf(login.site.path);
  const statements = children(program, 'body').map(({ type }) => type);
  if (
    file.kind !== 'script' ||
    !statements.includes('ExportNamedDeclaration') ||
    statements.includes('ExportDefaultDeclaration')
  )
    return false;
  const inApp = relativeName(app.root, file.path);
  const starts = login.sdk ? callsOf(clientOf(login), logins) : [login];
  if (LOADED_BY_CONVENTION.test(inApp) || starts.some(({ site }) => !enclosingFunction(site.path)))
    return false;
  // A bundler's entry is named by a configuration or a manifest.
  const isNamed = app
    .search(stemOf(basename(file.path)), [...CODE_KINDS, 'json', 'foreign'])
    .some(({ path }) => path !== file.path);
  return !isNamed && app.importers(file).length + app.possibleImporters(file).length === 0;
}
