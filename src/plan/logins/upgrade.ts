import { dirname } from 'node:path';
import { SUCCESSORS } from '../../auth0/upgrades.js';
import type { Flow } from '../../flow/flow.js';
import { callAt, ref } from '../../flow/ref.js';
import { unique } from '../../project/collections.js';
import { lineAndColumn } from '../../project/position.js';
import { scriptOf } from '../../project/script.js';
import type { App } from '../../project/types.js';
import { startOf } from '../../syntax/nodes.js';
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

/** Each new version, and the commands that install them. */
export function describeUpgrade(app: App, { changes }: PlannedUpgrade): string {
  const versions = unique(changes.map(({ name, to }) => `${name} ${to}`)).join(', ');
  const commands = unique(
    changes.flatMap(({ place: { kind, file } }) => {
      if (kind === 'bower.json') return '`bower update`';
      return kind === 'package.json' ? `\`${app.packageManager(dirname(file.path))} install\`` : [];
    }),
  );
  return `It is now ${versions}.${commands.length > 0 ? ` Run ${commands.join(' and ')}.` : ''}`;
}

/** For an SDK that is not upgraded: what to move to, then each call that must change and what replaces it. */
export function upgradeAdvice(flow: Flow, login: Login): string {
  const { sdk, version, transform, release } = login;
  const installed = [
    sdk?.wrapper ? sdk.package.names[0] : sdk?.name,
    version?.highest.replace(/(?:\.999)+$/, ''),
  ]
    .filter(Boolean)
    .join(' ');
  const isRewritten =
    !release?.layout && (transform === 'lock-config' || transform === 'web-auth-config');
  const lines = Object.entries(isRewritten ? SUCCESSORS[transform] : {}).flatMap(
    ([name, successor]) =>
      callsOfMethod(flow, name, () => reachOfClients(flow, [clientOf(login)]))
        .filter((call) =>
          libraryCallees(flow, call).some((callee) => sdkValue(callee)?.sdk === sdk),
        )
        .map((call) => {
          const { file } = scriptOf(call);
          return `${file.name}:${lineAndColumn(file, startOf(call)).line}: ${name}() becomes ${successor}`;
        }),
  );
  return [`Upgrade ${installed} to ${sdk?.upgrade ?? 'its newest version'}.`, ...lines].join('\n');
}
