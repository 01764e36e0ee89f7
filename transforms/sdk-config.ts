/*
 * The other SDKs: the spa-js family, React Native, Cordova, Passport, Express and Next.js. The
 * tables in `src/auth0/` say where each version keeps its settings.
 *
 *     createAuth0Client({
 *       domain,
 *       authorizationParams: {
 *         redirect_uri: location.origin,
 *   +     audience: `https://${domain}/api/v2/`,
 *   +     scope: 'openid profile email read:current_user',
 *       },
 *     });
 *
 * A router with a default login is given one of its own:
 *
 *   - export default handleAuth();
 *   + export default handleAuth({ login: handleLogin({ authorizationParams: { … } }) });
 */
import j from 'jscodeshift';
import type { NodePath } from '../src/ast/path.js';
import type { Router } from '../src/auth0/sdk-types.js';
import { addImport } from '../src/edit/code/imports.js';
import { listOf } from '../src/edit/code/lists.js';
import { printObject, printString, quoted } from '../src/edit/code/print.js';
import { styleAt } from '../src/edit/code/style.js';
import { callAt } from '../src/flow/ref.js';
import { bindingOf } from '../src/flow/variables.js';
import type { LoginEdit } from '../src/plan/logins/client.js';
import type { Rewrite } from '../src/plan/rewrite.js';
import { Refusal } from '../src/plan/refusal.js';
import { is } from '../src/syntax/nodes.js';
import type { Login } from '../src/trace/logins.js';
import { audienceAt } from './settings/audience.js';
import { printNode } from './settings/build.js';
import { printBlock, printNewObject, type Member } from './settings/members.js';
import { SdkOptions } from './settings/sdk-options.js';

const OPTIONS = '__options__';

export function rewriteSdkConfig(rewrite: Rewrite, edit: LoginEdit): void {
  const { login, needsAudience, scope, responseType } = edit;
  const options = new SdkOptions(rewrite, edit);
  if (needsAudience) options.set('audience', (at) => audienceAt(rewrite, login, at));
  if (scope) options.addWords(scope);
  if (responseType) options.addWords(responseType);

  if (login.router) addLoginHandler(rewrite, login, login.router, options.members());
  else options.write();
}

/** `{ authorizationParams: { audience, scope } }`, for a silent call that gets a second token. */
export function printSilentOptions(
  rewrite: Rewrite,
  login: Login,
  scopes: readonly string[],
  at: NodePath,
): string {
  const members = [
    `audience: ${printString(audienceAt(rewrite, login, at), styleAt(at))}`,
    `scope: ${quoted(scopes.join(' '), at)}`,
  ];
  const groups = login.release?.layout?.scope?.slice(0, -1) ?? [];
  return groups.reduceRight(
    (inner, key) => printObject([`${key}: ${inner}`], at),
    printObject(members, at),
  );
}

function addLoginHandler(
  { flow, draft }: Rewrite,
  { site, sdk }: Login,
  router: Router,
  members: readonly Member[],
): void {
  const { key, factory, parameters = [] } = router;
  const { path } = site;
  const handlers = callAt(site).args[0]?.path;
  if (!sdk || (handlers && !is(handlers, 'ObjectExpression')))
    throw new Refusal('options-unseen', path);
  if (!bindingOf(path, factory))
    addImport(flow, draft, path, factory, true, packageOf(path) ?? sdk.name);

  const passed = parameters.map((name) => j.identifier(name));
  const call = j.callExpression(j.identifier(factory), [...passed, j.identifier(OPTIONS)]);
  // The options have lines of their own, which recast would indent anew.
  const handler = printNode(
    passed.length > 0 ? j.arrowFunctionExpression(passed, call) : call,
    path,
  ).code.replace(OPTIONS, () => printNewObject(members, path));
  if (handlers) draft.append(listOf(handlers), `${key}: ${handler}`);
  else draft.append(listOf(path), printBlock([`${key}: ${handler}`], path));
}

/** The entry point that a callee is imported from, which may be one for a particular runtime. */
function packageOf({ node, scope }: NodePath): string | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return undefined;
  const declaration = scope.getBinding(node.callee.name)?.path.parentPath?.node;
  return declaration?.type === 'ImportDeclaration' ? declaration.source.value : undefined;
}
