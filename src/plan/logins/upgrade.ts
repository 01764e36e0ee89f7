import { dirname } from 'node:path';
import type { NodePath } from '../../ast/path.js';
import { SUCCESSORS, type Successors } from '../../auth0/successors.js';
import { IN_APP_SHELL } from '../../auth0/upgrades.js';
import type { Flow } from '../../flow/flow.js';
import { callAt, ref } from '../../flow/ref.js';
import { unique } from '../../project/collections.js';
import { CODE_KINDS } from '../../project/kinds.js';
import { lineAndColumn } from '../../project/position.js';
import { scriptOf } from '../../project/script.js';
import { calleeName, keyOf, startOf } from '../../syntax/nodes.js';
import { delegationCalls } from '../../trace/delegation.js';
import { clientOf, type Login } from '../../trace/logins.js';
import { callsOfMethod, libraryCallees } from '../../trace/method-calls.js';
import { carries } from '../../trace/routes.js';
import { reachOfClients } from '../../trace/sdk-logins.js';
import { sdkValue } from '../../trace/sdk-values.js';
import type { Survey } from '../../trace/survey.js';
import type { PlannedUpgrade } from '../../trace/upgrades.js';
import { isActive, movingCases, type Migration } from '../migration.js';
import type { ProfileEdits } from '../profile.js';
import { Refusal } from '../refusal.js';

/** The clients whose SDK is upgraded: those that an edited login or a migrated call counts on. */
export function upgradedClients(migration: Migration): Login[] {
  const { options, cases, editedLogins } = migration;
  const isAlone = options.transforms.length === 1;
  const calls = isAlone ? cases.filter(isActive) : movingCases(migration);
  return unique([...editedLogins, ...calls.flatMap(({ logins }) => logins)].map(clientOf)).filter(
    ({ upgrade }) => upgrade !== undefined,
  );
}

/**
 * An upgrade reaches every Lock of the app, also one whose login stays as it is. From 11 on
 * `getProfile` takes the access token, so a call that no edit switches would fail.
 */
export function upgradeObstacles(
  { flow, logins, routes }: Survey,
  edited: readonly Login[],
  profile: ProfileEdits | undefined,
): Refusal[] {
  const isUpgradedLock = (login: Login): boolean =>
    login.transform === 'lock-config' && clientOf(login).upgrade !== undefined;
  if (!edited.some(isUpgradedLock)) return [];
  const locks = logins.filter(isUpgradedLock);
  const reach = reachOfClients(flow, locks);
  const adapted = [...(profile?.methods ?? []), ...(profile?.renamedMethods ?? [])];
  const detail = "Once Lock is upgraded, this getProfile needs its login's access token.";
  return callsOfMethod(flow, 'getProfile', () => reach)
    .filter((path) => !adapted.some(({ site }) => site.path === path))
    .filter((path) =>
      libraryCallees(flow, path, reach).some((callee) =>
        locks.some(({ sdk }) => sdk === sdkValue(callee)?.sdk),
      ),
    )
    .filter((path) => {
      const [token] = callAt(ref(path)).args;
      return token !== undefined && !carries(routes.of(token), 'access');
    })
    .map((path) => new Refusal('profile-changes', path, detail));
}

/** An application that is OIDC-conformant cannot delegate, so an upgrade that brings an audience would end that. */
export function delegationObstacles({ flow }: Survey): Refusal[] {
  const calls = delegationCalls(flow);
  const successors: Successors = SUCCESSORS.auth0Js;
  const lines = calls.map((call) =>
    changeAt(call, successors[calleeName(call) ?? ''] ?? SUCCESSORS.auth0Js.getDelegationToken),
  );
  const detail = ['It is not upgraded while the app uses delegation.', ...lines].join('\n');
  return calls.slice(0, 1).map((call) => new Refusal('sdk-too-old', call, detail));
}

/** Each new version, the commands that install them, and the options that no longer count. */
export function describeUpgrade(flow: Flow, client: Login, { changes }: PlannedUpgrade): string {
  const versions = unique(changes.map(({ name, to }) => `${name} ${to}`)).join(', ');
  const commands = unique(
    changes.flatMap(({ place: { kind, file } }) => {
      if (kind === 'bower.json') return '`bower update`';
      return kind === 'package.json'
        ? `\`${flow.app.packageManager(dirname(file.path))} install\``
        : [];
    }),
  );
  const ignored = (client.sdk?.upgrades?.ignores ?? [])
    .flatMap((option) => flow.names.find('definition', option))
    .map((option) => `${lineOf(option)}: ${keyOf(option)} no longer has any effect`);
  const installs = commands.length > 0 ? ` Run ${commands.join(' and ')}.` : '';
  return [`It is now ${versions}.${installs}`, ...ignored].join('\n');
}

/** For an SDK that is not upgraded: what to move to, then each call that must change and what replaces it. */
export function upgradeAdvice(flow: Flow, login: Login): string {
  const { sdk, version, release } = login;
  const installed = [
    sdk?.wrapper ? sdk.package.names[0] : sdk?.name,
    version?.highest.replace(/(?:\.999)+$/, ''),
  ]
    .filter(Boolean)
    .join(' ');
  const isInShell =
    sdk?.successors === SUCCESSORS.lock &&
    flow.app.search(IN_APP_SHELL, [...CODE_KINDS, 'json']).length > 0;
  const target = isInShell
    ? 'Universal Login: no later Lock runs under Cordova or Electron'
    : (sdk?.upgrade ?? 'its newest version');
  // A release that can be read keeps its methods in the next.
  const successors: Successors = isInShell
    ? SUCCESSORS.universalLogin
    : (!release?.layout && sdk?.successors) || {};
  const client = clientOf(login);
  const callsNamed = (name: string): NodePath[] =>
    name === 'new'
      ? [client.site.path]
      : callsOfMethod(flow, name, () => reachOfClients(flow, [client])).filter((call) =>
          libraryCallees(flow, call).some((callee) => sdkValue(callee)?.sdk === sdk),
        );
  const lines = Object.entries(successors).flatMap(([name, successor]) =>
    callsNamed(name).map((call) => changeAt(call, successor)),
  );
  return [`${isInShell ? 'Move from' : 'Upgrade'} ${installed} to ${target}.`, ...lines].join('\n');
}

const changeAt = (call: NodePath, successor: string): string =>
  `${lineOf(call)}: ${calleeName(call)}() becomes ${successor}`;

function lineOf(path: NodePath): string {
  const { file } = scriptOf(path);
  return `${file.name}:${lineAndColumn(file, startOf(path)).line}`;
}
