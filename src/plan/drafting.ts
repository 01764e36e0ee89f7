import { withoutUnused } from '../edit/code/unused.js';
import { clientOf, type Login } from '../trace/logins.js';
import { upgradedClients } from './logins/upgrade.js';
import { casesFedBy, isActive, movingCases, type Caveat, type Migration } from './migration.js';
import { replan } from './planner.js';
import { Rewrite } from './rewrite.js';
import type { TextEdit } from './types.js';

/** A migration, and the edits that carry it out. */
export interface Drafted {
  readonly migration: Migration;
  readonly edits: readonly TextEdit[];
  readonly caveats: readonly Caveat[];
}

/**
 * Runs the transforms. Two things show only here: that a call's token has no safe place, and that
 * two edits collide. Such calls are given up, and since their logins may then need less, the rest
 * are planned anew.
 */
export function draftEdits(migration: Migration): Drafted {
  const { survey, transforms, options, cases, needs, loginEdits, refreshEdits, profile } =
    migration;
  const rewrite = new Rewrite(migration);
  const onBehalfOf = (logins: readonly Login[], edit: () => void): void =>
    rewrite.attempt(
      casesFedBy(cases, logins),
      logins.filter((login) => needs.has(login)),
      edit,
    );
  const moving = movingCases(migration);

  for (const edit of loginEdits) {
    const group = migration.changing.filter((login) => clientOf(login) === clientOf(edit.login));
    onBehalfOf(group, () => transforms.logins[edit.login.transform](rewrite, edit));
  }
  for (const { upgrade } of upgradedClients(migration))
    if (upgrade) transforms.upgradeSdk(rewrite, upgrade);
  for (const edit of refreshEdits)
    onBehalfOf(migration.changing, () => transforms.widenRefresh(rewrite, edit));
  for (const edit of migration.hostEdits)
    rewrite.attempt([edit.owner], [], () => transforms.moveCall(rewrite, edit));
  const extras = profile?.routes.map((route) => ({
    route,
    logins: profile.logins,
    cases: casesFedBy(cases, profile.logins),
  }));
  transforms.deliverAccessTokens(rewrite, moving, cases, extras ?? [], options);
  if (profile) onBehalfOf(profile.logins, () => transforms.adaptProfile(rewrite, profile));
  if (rewrite.blockers.length === 0 && moving.length + loginEdits.length > 0)
    rewrite.attempt(cases.filter(isActive), migration.editedLogins, () =>
      transforms.removeStoredTokensAtSignOut(rewrite),
    );
  if (rewrite.blockers.length > 0) return draftEdits(replan(migration, rewrite.blockers));

  const { flow } = survey;
  const edits = withoutUnused(flow, rewrite.draft.finish(), (path) =>
    transforms.isRepeatable(flow, path),
  );
  return { migration, edits, caveats: [...migration.caveats, ...rewrite.caveats] };
}
