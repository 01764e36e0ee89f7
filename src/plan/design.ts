import { unique } from '../project/collections.js';
import { clientOf, type Login } from '../trace/logins.js';
import { ProfileUses } from '../trace/profile/uses.js';
import { planHosts } from './hosts.js';
import { ClientPlan } from './logins/client.js';
import { isConformant } from './logins/inspect.js';
import { namedScopes, obstacleOfNamed } from './logins/named.js';
import { planRefreshes } from './logins/refreshes.js';
import { delegationObstacles, upgradeObstacles } from './logins/upgrade.js';
import {
  casesFedBy,
  isActive,
  isSelected,
  movingCases,
  type Blocker,
  type Caveat,
  type Context,
  type Coverage,
  type Migration,
  type Notes,
} from './migration.js';
import { planProfile, type ProfileEdits } from './profile.js';
import { refusalOf, type Refusal } from './refusal.js';
import { Rewrite } from './rewrite.js';

/** The calls as they stand, and the named logins that are already given up. */
export type Standing = Pick<Migration, 'cases' | 'refusedLogins'>;

/** What the logins, refreshes and profile need for the calls that still stand, and all that is in the way. */
export function design(
  context: Context,
  standing: Standing,
): { migration: Migration; blockers: Blocker[] } {
  const { survey, options, transforms } = context;
  const { cases, refusedLogins } = standing;
  const needs = new Map<Login, string[]>();
  const need = (logins: readonly Login[], scopes: readonly string[]): void => {
    for (const login of logins) needs.set(login, unique([...(needs.get(login) ?? []), ...scopes]));
  };
  const caveats: Caveat[] = [];
  const newNotes = (): Notes => ({ obstacles: [], caveats });

  for (const { call, logins, remedy } of cases.filter(isActive))
    if (remedy !== 'second-token' && call.endpoint) need(logins, [call.endpoint.scope]);
  const ofNamed: Blocker[] = [];
  for (const [login, scopes] of namedLogins(context, standing)) {
    const obstacle = obstacleOfNamed(survey.flow, login);
    if (obstacle) ofNamed.push({ obstacles: [obstacle], cases: [], logins: [login] });
    else need([login], scopes);
  }

  const clients = unique([...needs.keys()].map(clientOf)).map(
    (client) => new ClientPlan(context, client, needs),
  );
  const selected = clients.filter(({ client }) => isSelected(options, client.transform));
  const changing = clients.flatMap((one) => one.changing);
  const covered = { ...context, needs, changing };

  // The profile comes first, because it may add to the scopes that the logins need.
  const becomingConformant = selected
    .flatMap((one) => one.changing)
    .filter((login) => !isConformant(survey.flow, login));
  const ofProfile = newNotes();
  const profile = profileEdits(covered, becomingConformant, ofProfile);
  if (profile)
    need(
      becomingConformant.filter((login) => needs.has(login)),
      profile.scopes,
    );

  const ofClients = selected.map((client) => {
    const notes = newNotes();
    return { logins: client.changing, notes, edits: client.edits(notes) };
  });
  const loginEdits = ofClients.flatMap(({ edits }) => edits);
  const editedLogins = loginEdits.map(({ login }) => login);
  const ofRefreshes = newNotes();
  const refreshEdits = loginEdits.length > 0 ? planRefreshes(covered, ofRefreshes) : [];
  const changedLogins = changing.filter((login) =>
    editedLogins.map(clientOf).includes(clientOf(login)),
  );
  const hosts = planHosts(survey, movingCases({ cases, options }));
  const migration = {
    ...covered,
    hostEdits: hosts.edits,
    cases,
    refusedLogins,
    loginEdits,
    refreshEdits,
    profile,
    editedLogins,
    changedLogins,
    caveats,
  };

  // Only a transform knows whether it has a safe place to write, so each is tried on a draft that is thrown away.
  const tryOut = (edit: (rewrite: Rewrite) => void): Refusal[] =>
    refusalOf(() => edit(new Rewrite(migration)));
  const blocking = (logins: readonly Login[], obstacles: readonly Refusal[]): Blocker => ({
    obstacles,
    cases: casesFedBy(cases, logins),
    logins: logins.filter((login) => needs.has(login)),
  });
  const upgradedToConformant = becomingConformant.filter((login) => clientOf(login).upgrade);
  const blockers = [
    ...ofNamed,
    blocking(becomingConformant, ofProfile.obstacles),
    ...ofClients.map(({ logins, notes, edits }) =>
      blocking(logins, [
        ...notes.obstacles,
        // A second try leaves the audience out, so that an obstacle to it hides no other.
        ...edits
          .flatMap((edit) =>
            edit.needsAudience ? [edit, { ...edit, needsAudience: false }] : edit,
          )
          .flatMap((edit) =>
            tryOut((rewrite) => transforms.logins[edit.login.transform](rewrite, edit)),
          ),
      ]),
    ),
    blocking(changing, [
      ...ofRefreshes.obstacles,
      ...refreshEdits.flatMap((edit) =>
        tryOut((rewrite) => transforms.widenRefresh(rewrite, edit)),
      ),
    ]),
    blocking(
      becomingConformant,
      profile ? tryOut((rewrite) => transforms.adaptProfile(rewrite, profile)) : [],
    ),
    blocking(
      changedLogins.filter((login) => clientOf(login).upgrade),
      upgradeObstacles(survey, editedLogins, profile),
    ),
    blocking(
      upgradedToConformant,
      upgradedToConformant.length > 0 ? delegationObstacles(survey) : [],
    ),
    ...hosts.blockers,
  ];
  return { migration, blockers: blockers.filter(({ obstacles }) => obstacles.length > 0) };
}

function namedLogins(
  { survey, bySource, options }: Context,
  { cases, refusedLogins }: Standing,
): (readonly [Login, readonly string[]])[] {
  const traced = cases.flatMap(({ logins }) => logins);
  return survey.logins
    .map((login) => [login, namedScopes(survey.flow, login, traced, options)] as const)
    .filter(
      ([login, scopes]) =>
        scopes.length > 0 && bySource.signsIn(login) && !refusedLogins.has(login),
    );
}

function profileEdits(
  plan: Context & Coverage,
  logins: readonly Login[],
  notes: Notes,
): ProfileEdits | undefined {
  const { survey, bySource, needs } = plan;
  const first = logins.find((login) => needs.has(login));
  if (!first) return undefined;
  const signingIn = logins.filter((login) => needs.has(login) || bySource.signsIn(login));
  const uses = new ProfileUses(survey, signingIn, (source) => bySource.isFedBy(source, logins));
  return { ...planProfile(plan, uses, first, notes), logins };
}
