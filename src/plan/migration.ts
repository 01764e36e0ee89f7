import type { NodePath } from '@babel/traverse';
import { unique } from '../project/collections.js';
import { clientOf, type Login } from '../trace/logins.js';
import type { Route } from '../trace/routes.js';
import type { Survey } from '../trace/survey.js';
import type { Source } from '../trace/tokens.js';
import type { Case } from './assess.js';
import { Draft } from '../edit/code/draft.js';
import { printObject, printString, quoted } from '../edit/code/print.js';
import { styleAt } from '../edit/code/style.js';
import { withoutUnused } from '../edit/code/unused.js';
import { audienceAt } from '../../transforms/settings/audience.js';
import type { LoginsBySource } from './logins/by-source.js';
import { isConformant } from './logins/inspect.js';
import { LoginMigration } from './logins/migrate.js';
import { namedScopes, obstacleOfNamed } from './logins/named.js';
import { widenRefreshes } from './logins/refreshes.js';
import { ProfilePlan } from '../../transforms/profile/plan.js';
import { ProfileUses } from '../trace/profile/uses.js';
import type { ReasonId } from './reasons.js';
import type { Refusal } from './refusal.js';
import type { Rewrite } from './rewrite.js';
import { blaming, Setback } from './setback.js';
import { deliverAccessTokens } from '../../transforms/management-token/deliver.js';
import { isRepeatable } from '../../transforms/management-token/repeatable.js';
import { removeStoredTokensAtSignOut } from '../../transforms/management-token/twins/storage.js';
import type { PlanOptions, TextEdit, TransformName } from './types.js';

export interface Caveat {
  readonly reason: ReasonId;
  readonly at: NodePath;
}

/** The edits that serve a set of cases, and what became of each thing on the way. */
export interface Migration {
  readonly edits: readonly TextEdit[];
  readonly cases: readonly Case[];
  /** The logins whose access tokens are for the Management API from now on, with what was asked of them. */
  readonly needs: ReadonlyMap<Login, readonly string[]>;
  readonly editedLogins: readonly Login[];
  /** Those, and the calls that an edit to their client changes. */
  readonly changedLogins: readonly Login[];
  /** Logins that the user named, but that cannot take the audience. */
  readonly refusedLogins: ReadonlyMap<Login, Refusal>;
  readonly profileEdits: readonly NodePath[];
  readonly caveats: readonly Caveat[];
}

export function isSelected({ transforms }: PlanOptions, name: TransformName): boolean {
  return transforms.length === 0 || transforms.includes(name);
}

/** All or nothing: a case that meets a refusal is dropped, and the draft starts again without it. */
export function migrate(
  survey: Survey,
  bySource: LoginsBySource,
  assessed: readonly Case[],
  options: PlanOptions,
): Migration {
  let cases = assessed;
  const refusedLogins = new Map<Login, Refusal>();
  for (;;) {
    try {
      return {
        ...new Attempt(survey, bySource, cases, refusedLogins, options).run(),
        cases,
        refusedLogins,
      };
    } catch (error) {
      if (!(error instanceof Setback)) throw error;
      const { refusal } = error;
      if (error.cases.length === 0 && error.logins.every((login) => refusedLogins.has(login)))
        throw refusal;
      cases = cases.map((one) => (error.cases.includes(one) ? { ...one, refusal } : one));
      if (error.cases.length === 0)
        for (const login of error.logins) refusedLogins.set(login, refusal);
    }
  }
}

class Attempt implements Rewrite {
  readonly flow: Survey['flow'];
  readonly draft = new Draft();
  private readonly active: readonly Case[];
  private readonly needs = new Map<Login, string[]>();
  private readonly caveats: Caveat[] = [];
  private changing: readonly Login[] = [];

  constructor(
    readonly survey: Survey,
    private readonly bySource: LoginsBySource,
    private readonly cases: readonly Case[],
    private readonly refusedLogins: ReadonlyMap<Login, Refusal>,
    private readonly options: PlanOptions,
  ) {
    this.flow = survey.flow;
    this.active = cases.filter(({ refusal, remedy }) => !refusal && remedy !== 'wrong-audience');
  }

  run(): Omit<Migration, 'cases' | 'refusedLogins'> {
    const { flow, options, needs, caveats } = this;
    this.needTracedLogins();
    this.needNamedLogins();
    const migrations = unique([...needs.keys()].map(clientOf)).map(
      (client) => new LoginMigration(this, this.bySource, client, needs),
    );
    this.changing = migrations.flatMap(({ changing }) => changing);
    const selected = migrations.filter(({ client }) => isSelected(options, client.transform));

    // The profile comes first, because it may add to the scopes that the logins need.
    const reshaped = selected
      .flatMap(({ changing }) => changing)
      .filter((login) => !isConformant(flow, login));
    const profile = this.onBehalfOf(reshaped, () => this.planProfile(reshaped));
    const editedLogins = selected.flatMap((one) =>
      this.onBehalfOf(one.changing, () => one.apply(options)),
    );
    if (editedLogins.length > 0)
      this.onBehalfOf(this.changing, () => widenRefreshes(this, this.bySource, needs));
    const movesTokens = this.moveTokens(profile?.routes ?? [], reshaped);
    const profileEdits = this.onBehalfOf(reshaped, () => profile?.apply() ?? []);
    if (movesTokens || editedLogins.length > 0) {
      blaming(this.active, editedLogins, () => removeStoredTokensAtSignOut(this));
    }

    const edits = withoutUnused(flow, this.draft.finish(), (path) => isRepeatable(flow, path));
    const changedLogins = this.changing.filter((login) =>
      editedLogins.map(clientOf).includes(clientOf(login)),
    );
    return { edits, needs, editedLogins, changedLogins, profileEdits, caveats };
  }

  givesManagementToken(source: Source): boolean {
    return this.bySource
      .loginsOf(source)
      .every((login) => this.needs.has(login) || this.changing.includes(login));
  }

  silentOptions(source: Source, at: NodePath): string {
    const waiting = this.active.filter(
      ({ remedy, logins }) => remedy === 'second-token' && this.bySource.isFedBy(source, logins),
    );
    const login = waiting[0]?.logins[0];
    if (!login) return '';
    const scopes = unique(waiting.flatMap(({ call }) => call.endpoint?.scope ?? []));
    const members = [
      `audience: ${printString(audienceAt(this, login, at, this.options), styleAt(at))}`,
      `scope: ${quoted(scopes.join(' '), at)}`,
    ];
    const groups = login.release?.layout?.scope?.slice(0, -1) ?? [];
    return groups.reduceRight(
      (inner, key) => printObject([`${key}: ${inner}`], at),
      printObject(members, at),
    );
  }

  attempt(cases: readonly Case[], logins: readonly Login[], edit: () => void): void {
    blaming(cases, logins, edit);
  }

  caveat(reason: ReasonId, at: NodePath): void {
    this.caveats.push({ reason, at });
  }

  /** Returns whether any call changed its token. */
  private moveTokens(profileRoutes: readonly Route[], reshaped: readonly Login[]): boolean {
    const moving = isSelected(this.options, 'management-token')
      ? this.active.filter(({ remedy }) => remedy !== 'complete')
      : [];
    const cases = this.casesFedBy(reshaped);
    const extras = profileRoutes.map((route) => ({ route, cases, logins: reshaped }));
    deliverAccessTokens(this, moving, this.cases, extras, this.options);
    return moving.length > 0;
  }

  private planProfile(reshaped: readonly Login[]): ProfilePlan | undefined {
    const { survey, bySource, needs } = this;
    const needing = reshaped.filter((login) => needs.has(login));
    const [first] = needing;
    if (!first) return undefined;
    const signingIn = reshaped.filter((login) => needs.has(login) || bySource.signsIn(login));
    const uses = new ProfileUses(survey, signingIn, (source) => bySource.isFedBy(source, reshaped));
    const plan = new ProfilePlan(this, uses, first);
    this.need(needing, plan.scopes);
    return plan;
  }

  /** A refusal in the work gives up these logins, and the cases that they feed. */
  private onBehalfOf<T>(logins: readonly Login[], work: () => T): T {
    return blaming(
      this.casesFedBy(logins),
      logins.filter((login) => this.needs.has(login)),
      work,
    );
  }

  private casesFedBy(logins: readonly Login[]): Case[] {
    return this.active.filter(
      (one) => one.remedy !== 'second-token' && one.logins.some((login) => logins.includes(login)),
    );
  }

  private need(logins: readonly Login[], scopes: readonly string[]): void {
    for (const login of logins)
      this.needs.set(login, unique([...(this.needs.get(login) ?? []), ...scopes]));
  }

  private needTracedLogins(): void {
    for (const { call, logins, remedy } of this.active) {
      if (remedy !== 'second-token' && call.endpoint) this.need(logins, [call.endpoint.scope]);
    }
  }

  private needNamedLogins(): void {
    const { flow, bySource, options } = this;
    const traced = this.cases.flatMap(({ logins }) => logins);
    for (const login of this.survey.logins) {
      const scopes = namedScopes(flow, login, traced, options);
      if (scopes.length === 0 || !bySource.signsIn(login) || this.refusedLogins.has(login))
        continue;
      const obstacle = obstacleOfNamed(flow, login);
      if (obstacle) throw new Setback(obstacle, [], [login]);
      this.need([login], scopes);
    }
  }
}
