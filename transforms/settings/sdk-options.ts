import type { NodePath } from '@babel/traverse';
import type { Layout, Router } from '../../src/auth0/sdk-types.js';
import { callAt, frameOf, type Call } from '../../src/flow/ref.js';
import { is, parentOf, sourceOf } from '../../src/syntax/nodes.js';
import { bindingOf } from '../../src/flow/variables.js';
import { layoutOption, type Login } from '../../src/trace/logins.js';
import { passedOptions, readSetting, SETTING_NAMES } from '../../src/trace/settings.js';
import { addImport } from '../../src/edit/code/imports.js';
import { listOf } from '../../src/edit/code/lists.js';
import { Refusal } from '../../src/plan/refusal.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import { audienceOf, takesManagementAudience } from '../../src/plan/logins/audience.js';
import type { SettingChange } from '../../src/plan/logins/changes.js';
import { membersFor, printBlock, printNewObject, type Member, type Placed } from './members.js';
import { OptionsWriter } from './options.js';
import { writeParameters } from './parameters.js';

interface Argument {
  readonly call: Call;
  readonly index: number;
}

/** A name or the rest of a pattern, with a type or an empty default at most. */
const PLAIN_PARAMETER = /^(?:\w|\{[^]*\.\.\.)[^=]*(?:=\s*\{\s*\})?$/;

/** Applies changes to a login, wherever it keeps its settings. `alike` are changing in the same way. */
export function writeSettings(
  rewrite: Rewrite,
  login: Login,
  changes: readonly SettingChange[],
  alike: readonly Login[],
): void {
  const { settings, router } = login;
  if (settings.kind !== 'options') return writeParameters(rewrite, login, changes, alike);
  const { call, layout } = settings;
  const members = membersFor(changes.flatMap((change) => place(rewrite, login, layout, change)));
  if (router) addLoginHandler(rewrite, login, router, members);
  else writeOptions(rewrite, login, { call, index: layout.argument }, members, alike);
}

function place({ flow }: Rewrite, login: Login, layout: Layout, change: SettingChange): Placed[] {
  const first = change.name === 'nonce' ? undefined : layout[change.name];
  // An audience in the SDK's second place would override the one in the first.
  const hasSecond =
    change.name === 'audience' && layoutOption(flow, login, 'otherAudience').isPresent;
  const paths = [first, hasSecond ? layout.otherAudience : undefined].filter(
    (path) => path !== undefined,
  );
  if (paths.length === 0) throw new Refusal('options-unseen', login.site.path);
  return paths.map((path) => ({ path, change }));
}

/** A helper that serves logins which differ stays as it is where it can, and its caller gets the edit. */
function writeOptions(
  rewrite: Rewrite,
  login: Login,
  options: Argument,
  members: readonly Member[],
  alike: readonly Login[],
): void {
  const { flow, survey } = rewrite;
  const sharers = survey.logins.filter(
    (other) => other !== login && other.site.path === login.site.path,
  );
  const hasSettings = ({ settings }: Login): boolean =>
    SETTING_NAMES.some((name) => readSetting(flow, settings, name).isPresent);
  const isUniform = sharers.every(
    (other) => alike.includes(other) && !hasSettings(other) && !hasSettings(login),
  );
  const given = isUniform ? undefined : passedOn(options);
  if (!given && !sharers.every((other) => takesManagementAudience(audienceOf(flow, other)))) {
    throw new Refusal(
      'options-unseen',
      login.site.path,
      'The same call signs in for another API too.',
    );
  }
  const { call, index } = given ?? options;
  const users = given ? [call.site.path] : alike.map(({ site }) => site.path);
  new OptionsWriter(rewrite, users).writeArgument(call, index, members);
}

/** Where a helper that passes its parameter on to the SDK got it from. */
function passedOn({ call, index }: Argument): Argument | undefined {
  const options = call.args[index];
  const passed = passedOptions(options?.path);
  const parameter = passed && bindingOf(passed)?.path;
  if (
    !options ||
    !parameter ||
    parameter.listKey !== 'params' ||
    !PLAIN_PARAMETER.test(sourceOf(parameter))
  )
    return undefined;
  const frame = frameOf(parentOf(parameter), options.frame);
  return frame && { call: frame.call, index: Number(parameter.key) };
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
