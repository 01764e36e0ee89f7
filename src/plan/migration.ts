import type { NodePath } from '../ast/path.js';
import type { Login } from '../trace/logins.js';
import type { Survey } from '../trace/survey.js';
import type { Source } from '../trace/tokens.js';
import type { Case } from './assess.js';
import type { HostEdit } from './hosts.js';
import type { AudienceOptions } from './logins/audience.js';
import type { LoginsBySource } from './logins/by-source.js';
import type { LoginEdit } from './logins/client.js';
import type { RefreshEdit } from './logins/refreshes.js';
import type { ProfileEdits } from './profile.js';
import type { ReasonId } from './reasons.js';
import type { Refusal } from './refusal.js';
import type { Transforms } from './rewrite.js';
import type { PlanOptions, TransformName } from './types.js';

/** What every decision about one app starts from. */
export interface Context {
  readonly survey: Survey;
  readonly bySource: LoginsBySource;
  readonly options: PlanOptions & AudienceOptions;
  readonly transforms: Transforms;
}

/** The scopes that each login must ask for. */
export type Needs = ReadonlyMap<Login, readonly string[]>;

/** The logins whose access tokens are for the Management API from now on. */
export interface Coverage {
  readonly needs: Needs;
  /** Those that get the audience, by an edit of their own or from their client. */
  readonly changing: readonly Login[];
}

/** Something to tell the user about a place, which stops no edit. */
export interface Caveat {
  readonly reason: ReasonId;
  readonly at: NodePath;
}

/** What a decision notices on its way. */
export interface Notes {
  readonly obstacles: Refusal[];
  readonly caveats: Caveat[];
}

/** Obstacles, and the calls and logins that they keep from being migrated. */
export interface Blocker {
  readonly obstacles: readonly Refusal[];
  readonly cases: readonly Case[];
  readonly logins: readonly Login[];
}

/** The decision for each call and login of an app. It holds no edited text. */
export interface Migration extends Context, Coverage {
  readonly cases: readonly Case[];
  /** Logins that the user named, but that cannot take the audience. */
  readonly refusedLogins: ReadonlyMap<Login, readonly Refusal[]>;
  readonly loginEdits: readonly LoginEdit[];
  readonly refreshEdits: readonly RefreshEdit[];
  readonly hostEdits: readonly HostEdit[];
  readonly profile: ProfileEdits | undefined;
  readonly editedLogins: readonly Login[];
  /** Those, and the calls that an edit to their client changes. */
  readonly changedLogins: readonly Login[];
  readonly caveats: readonly Caveat[];
}

export function isSelected({ transforms }: PlanOptions, name: TransformName): boolean {
  return transforms.length === 0 || transforms.includes(name);
}

/** Whether a call is to be migrated. */
export function isActive({ obstacles, remedy }: Case): boolean {
  return obstacles.length === 0 && remedy !== 'wrong-audience';
}

/** The calls that get another token. */
export function movingCases({ cases, options }: Pick<Migration, 'cases' | 'options'>): Case[] {
  if (!isSelected(options, 'management-token')) return [];
  return cases.filter((one) => isActive(one) && one.remedy !== 'complete');
}

/** The calls that count on an edit to one of these logins. */
export function casesFedBy(cases: readonly Case[], logins: readonly Login[]): Case[] {
  return cases.filter(
    (one) =>
      isActive(one) &&
      one.remedy !== 'second-token' &&
      one.logins.some((login) => logins.includes(login)),
  );
}

export function givesManagementToken(
  { bySource, needs, changing }: Context & Coverage,
  source: Source,
): boolean {
  return bySource.loginsOf(source).every((login) => needs.has(login) || changing.includes(login));
}
