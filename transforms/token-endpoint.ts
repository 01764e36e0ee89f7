/*
 * A request to /oauth/token that the app builds by hand, as an object, a form or a string.
 *
 *     axios.post(`https://${domain}/oauth/token`, {
 *       grant_type: 'password',
 *   -   scope: 'openid',
 *   +   audience: `https://${domain}/api/v2/`,
 *   +   scope: 'openid read:current_user',
 *     });
 *
 * A refresh, by hand or by an SDK, keeps its login's audience, but must repeat the scopes:
 *
 *   - { grant_type: 'refresh_token', scope: 'openid' }
 *   + { grant_type: 'refresh_token', scope: 'openid read:current_user' }
 */
import type { NodePath } from '../src/ast/path.js';
import type { Flow } from '../src/flow/flow.js';
import { callChain, ref } from '../src/flow/ref.js';
import { HOLE } from '../src/flow/values.js';
import type { RefreshEdit } from '../src/plan/logins/refreshes.js';
import type { LoginEdit } from '../src/plan/logins/client.js';
import type { Rewrite } from '../src/plan/rewrite.js';
import { Refusal } from '../src/plan/refusal.js';
import { contains, enclosingFunction, parentOf } from '../src/syntax/nodes.js';
import type { Login } from '../src/trace/logins.js';
import { readSetting, type Settings } from '../src/trace/settings.js';
import { audienceAt } from './settings/audience.js';
import { isListChange, type SettingChange } from './settings/changes.js';
import { membersFor } from './settings/members.js';
import { OptionsWriter } from './settings/options.js';
import { ParameterWriter } from './settings/parameters.js';
import { writeValue } from './settings/value.js';

/** The parameters that tell one caller's grant from another's. */
const PARTICULARS = ['grant_type', 'username', 'password'];

/** A login or a refresh that the app builds by hand. */
type HandBuilt = Pick<Login, 'site' | 'settings'>;

export function rewriteTokenRequest(
  rewrite: Rewrite,
  { login, needsAudience, scope, alike }: LoginEdit,
): void {
  const changes: SettingChange[] = [];
  if (needsAudience)
    changes.push({ name: 'audience', value: (at) => audienceAt(rewrite, login, at) });
  if (scope) changes.push(scope);
  writeGrant(rewrite, login, changes, alike);
}

export function widenRefresh(rewrite: Rewrite, { refresh, scope }: RefreshEdit): void {
  const { site, settings } = refresh;
  if (settings.kind !== 'options') return writeGrant(rewrite, refresh, [scope], [refresh]);
  const [given] = settings.call.args;
  const path = settings.layout.scope ?? [];
  if (given && path.length === 0) return writeValue(rewrite, given, scope);
  const members = membersFor([{ path, change: scope }]);
  new OptionsWriter(rewrite, [site.path]).writeArgument(settings.call, 0, members);
}

/** `alike` are changing in the same way, the grant itself among them. */
function writeGrant(
  rewrite: Rewrite,
  login: HandBuilt,
  changes: readonly SettingChange[],
  alike: readonly HandBuilt[],
): void {
  const { flow, survey } = rewrite;
  const site = login.site.path;
  const servesOthers = survey.grants.some(
    (grant) =>
      grant.request.site.path === site &&
      !alike.some(({ settings }) => settings === grant.settings),
  );
  const settings = servesOthers ? callersPart(flow, login) : login.settings;
  const users = servesOthers ? [] : alike.map((other) => other.site.path);
  const writer = new ParameterWriter(rewrite, site, users);
  for (const change of changes) {
    const overrides = servesOthers && !readSetting(flow, settings, change.name).isPresent;
    writer.write(settings, overrides ? withHelpersWords(flow, login, change) : change);
  }
}

/** A list that a caller gives replaces the helper's, and so must repeat it. */
function withHelpersWords(
  flow: Flow,
  { site, settings }: HandBuilt,
  change: SettingChange,
): SettingChange {
  const [fallback, ...others] = readSetting(flow, settings, change.name).strings;
  if (!isListChange(change) || fallback === undefined) return change;
  if (others.length > 0 || fallback.includes(HOLE)) throw new Refusal('options-unseen', site.path);
  return { ...change, fallback };
}

/** A helper that sends other grants too must stay as it is, so the edit goes to what its caller gives it. */
function callersPart(flow: Flow, { site, settings }: HandBuilt): Settings {
  const helper = enclosingFunction(site.path);
  const isOutside = (path: NodePath): boolean => helper !== undefined && !contains(helper, path);
  if (
    settings.kind === 'text' &&
    settings.text.parts.every((part) => part.hole ?? isOutside(part.literal))
  ) {
    return settings;
  }
  if (settings.kind === 'entries') {
    const callers = callChain(site.frame).map(({ call }) => call.site.path);
    const isCallers = (path: NodePath): boolean =>
      isOutside(path) &&
      callers.some((caller) => enclosingFunction(caller) === enclosingFunction(path));
    const own = PARTICULARS.flatMap((name) => readSetting(flow, settings, name).refs).find(
      ({ path }) => isCallers(path),
    );
    if (own?.path.key === 'value')
      return { kind: 'entries', bag: ref(parentOf(parentOf(own.path)), own.frame) };
    if (own) return settings;
  }
  throw new Refusal('options-unseen', site.path, 'The same request sends other grants too.');
}
