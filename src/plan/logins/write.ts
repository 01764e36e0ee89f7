import type { NodePath } from '@babel/traverse';
import type { Router } from '../../auth0/sdk-types.js';
import { callAt } from '../../flow/ref.js';
import { is } from '../../flow/syntax.js';
import { bindingOf } from '../../flow/variables.js';
import { layoutOption, type Login } from '../../trace/logins.js';
import { listOf } from '../code/lists.js';
import { addImport } from '../code/reach.js';
import { Refusal } from '../refusal.js';
import type { Rewrite } from '../tokens/context.js';
import type { Change } from './changes.js';
import { membersFor, printBlock, printNewObject, type Member, type Placed } from './placed.js';
import { OptionsWriter } from './write-options.js';
import { writeParameters } from './write-parameters.js';

/** Applies changes to a login, wherever it keeps its settings. `alike` are changing in the same way. */
export function writeSettings(
  rewrite: Rewrite,
  login: Login,
  changes: readonly Change[],
  alike: readonly Login[],
): void {
  const { settings, router } = login;
  if (settings.kind !== 'options') return writeParameters(rewrite, login, changes, alike);
  const { call, layout } = settings;
  const placed = changes.flatMap((change): Placed[] => {
    // An audience in the SDK's second place would override the one in the first.
    const hasSecond =
      change.name === 'audience' && layoutOption(rewrite.flow, login, 'otherAudience').isPresent;
    const first = change.name === 'nonce' ? undefined : layout[change.name];
    const paths = [first, hasSecond ? layout.otherAudience : undefined].filter(
      (path) => path !== undefined,
    );
    if (paths.length === 0) throw new Refusal('options-unseen', login.site.path);
    return paths.map((path) => ({ path, change }));
  });
  if (router) return addLoginHandler(rewrite, login, router, membersFor(placed));
  const users: NodePath[] = alike.map(({ site }) => site.path);
  new OptionsWriter(rewrite, users).writeArgument(call, layout.argument, membersFor(placed));
}

/** `handleAuth()` becomes `handleAuth({ login: handleLogin({ … }) })`. */
function addLoginHandler(
  { flow, draft }: Rewrite,
  { site, sdk }: Login,
  router: Router,
  members: readonly Member[],
): void {
  const { key, factory, parameters } = router;
  const { path } = site;
  const handlers = callAt(site).args[0]?.path;
  if (!sdk || (handlers && !is(handlers, 'ObjectExpression')))
    throw new Refusal('options-unseen', path);
  if (!bindingOf(path, factory))
    addImport(flow, draft, path, factory, true, packageOf(path) ?? sdk.name);

  const options = printNewObject(members, path);
  const handler =
    parameters === undefined
      ? `${factory}(${options})`
      : `(${parameters}) => ${factory}(${parameters}, ${options})`;
  if (handlers) draft.append(listOf(handlers), `${key}: ${handler}`);
  else draft.append(listOf(path), printBlock([`${key}: ${handler}`], path));
}

/** The entry point that a callee is imported from, which may be one for a particular runtime. */
function packageOf({ node, scope }: NodePath): string | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return undefined;
  const declaration = scope.getBinding(node.callee.name)?.path.parent;
  return declaration?.type === 'ImportDeclaration' ? declaration.source.value : undefined;
}
