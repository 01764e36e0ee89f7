import { unique } from '../project/collections.js';
import { memoize } from '../project/memo.js';
import type { Survey } from '../trace/survey.js';
import { assess, type Case } from './assess.js';
import { design, type Standing } from './design.js';
import { placeOf } from './findings/of-migration.js';
import type { Suppressions } from './findings/suppressions.js';
import { calledHosts } from './hosts.js';
import { givenDomainFor } from './logins/audience.js';
import { LoginsBySource } from './logins/by-source.js';
import { obstacleOf } from './logins/inspect.js';
import { silentVersionObstacles } from './logins/versions.js';
import type { Blocker, Context, Migration } from './migration.js';
import { Refusal, refusalOf } from './refusal.js';
import type { Transforms } from './rewrite.js';
import type { PlanOptions } from './types.js';

/** Decides what becomes of each call and login, before anything is edited. */
export function planMigration(
  survey: Survey,
  options: PlanOptions,
  transforms: Transforms,
  suppressions: Suppressions,
): Migration {
  const bySource = new LoginsBySource(survey);
  const context = {
    survey,
    bySource,
    options: { ...options, calledHosts: calledHosts(survey, bySource) },
    transforms,
  };
  const isSuppressed = ({ call: { anchor } }: Case): boolean =>
    suppressions.covers(placeOf(anchor), placeOf(anchor.getStatementParent() ?? anchor));
  const cases = survey.calls
    .flatMap((call) => assess(survey, bySource, call, options) ?? [])
    .map((one): Case => {
      if (isSuppressed(one)) return { ...one, obstacles: [new Refusal('suppressed')] };
      const obstacles = distinct([...one.obstacles, ...laterObstacles(context, one)]);
      return { ...one, obstacles };
    });
  return settle(context, { cases, refusedLogins: new Map() });
}

/** The migration without what these blockers stop. */
export function replan(migration: Migration, blockers: readonly Blocker[]): Migration {
  return settle(migration, giveUp(migration, blockers, blockers));
}

/**
 * A call that is given up no longer needs its login, which may clear the way for other calls. So
 * only the first blocker counts in each round.
 */
function settle(context: Context, standing: Standing): Migration {
  const { migration, blockers } = design(context, standing);
  return blockers.length === 0
    ? migration
    : settle(context, giveUp(standing, blockers.slice(0, 1), blockers));
}

/** Gives up what the `deciding` blockers stop, each with its obstacles among `all`. */
function giveUp(
  { cases, refusedLogins }: Standing,
  deciding: readonly Blocker[],
  all: readonly Blocker[],
): Standing {
  const obstaclesOf = (stops: (blocker: Blocker) => boolean): Refusal[] =>
    distinct(all.filter(stops).flatMap(({ obstacles }) => obstacles));
  const stopped = deciding.flatMap((blocker) => blocker.cases);
  // A login is refused in its own name only once no call is left to carry the finding.
  const logins = deciding.flatMap((blocker) => (blocker.cases.length === 0 ? blocker.logins : []));
  if (stopped.length === 0 && logins.every((login) => refusedLogins.has(login)))
    throw new Error(`${deciding[0]?.obstacles[0]?.reason} stops no call and no login`);
  return {
    cases: cases.map((one) =>
      stopped.includes(one)
        ? { ...one, obstacles: obstaclesOf((blocker) => blocker.cases.includes(one)) }
        : one,
    ),
    refusedLogins: new Map([
      ...refusedLogins,
      ...logins.map(
        (login) => [login, obstaclesOf((blocker) => blocker.logins.includes(login))] as const,
      ),
    ]),
  };
}

const foreseen = memoize<Context, Map<string, Refusal[]>>(() => new Map(), new WeakMap());

/** What a call would meet in its logins that the design, which leaves refused calls out, will not look for. */
function laterObstacles(context: Context, one: Case): Refusal[] {
  const { survey, options } = context;
  const { call, remedy, logins, obstacles } = one;
  const inDomains = (): Refusal[] =>
    logins.flatMap((login) => refusalOf(() => givenDomainFor(survey.flow, login, options)));
  if (!call.endpoint) return [];
  if (remedy === 'second-token')
    return [...inDomains(), ...logins.flatMap((login) => silentVersionObstacles(survey, login))];
  if (obstacles.length === 0) return [];
  // A login that must be replaced has no options to look at yet.
  if (logins.some((login) => obstacleOf(survey.flow, login))) return inDomains();

  const key = [call.endpoint.scope, ...logins.map((login) => survey.logins.indexOf(login))].join();
  const cleared = { ...one, obstacles: [] };
  const found =
    foreseen(context).get(key) ??
    design(context, { cases: [cleared], refusedLogins: new Map() })
      .blockers.filter(({ cases }) => cases.includes(cleared))
      .flatMap((blocker) => blocker.obstacles);
  foreseen(context).set(key, found);
  return found;
}

/** One obstacle for each reason and place. */
function distinct(obstacles: readonly Refusal[]): Refusal[] {
  return unique(obstacles, ({ reason, at }) => JSON.stringify([reason, at && placeOf(at)]));
}
