import type { NodePath } from '@babel/traverse';
import { ENDPOINTS, READ_CURRENT_USER } from '../auth0/endpoints.js';
import { unique } from '../flow/syntax.js';
import type { Login } from '../trace/logins.js';
import type { Survey } from '../trace/survey.js';
import type { Source } from '../trace/tokens.js';
import type { Case } from './assess.js';
import { Draft } from './code/draft.js';
import { printObject, printString, quoted } from './code/print.js';
import { styleAt } from './code/style.js';
import { withoutUnused } from './code/unused.js';
import { audienceAt, audienceOf, takesManagementAudience } from './logins/audience.js';
import type { Feeding } from './logins/feeding.js';
import {
  clientOf,
  isConformant,
  LoginMigration,
  missingScopes,
  obstacleOf,
} from './logins/migrate.js';
import { planProfile } from './profile/plan.js';
import { findProfileUses } from './profile/uses.js';
import type { ReasonId } from './reasons.js';
import { Refusal } from './refusal.js';
import { blaming, Setback } from './setback.js';
import type { Rewrite } from './tokens/context.js';
import { deliverAccessTokens } from './tokens/deliver.js';
import { isRepeatable } from './tokens/repeatable.js';
import { removeStoredTokensAtSignOut } from './tokens/storage-twin.js';
import type { PlanOptions, TextEdit, TransformName } from './types.js';

const USER_SCOPES = unique(Object.values(ENDPOINTS).map(({ scope }) => scope));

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
  feeding: Feeding,
  assessed: readonly Case[],
  options: PlanOptions,
): Migration {
  let cases = assessed;
  const refusedLogins = new Map<Login, Refusal>();
  for (;;) {
    try {
      return {
        ...new Attempt(survey, feeding, cases, refusedLogins, options).run(),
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

  constructor(
    readonly survey: Survey,
    private readonly feeding: Feeding,
    private readonly cases: readonly Case[],
    private readonly refusedLogins: ReadonlyMap<Login, Refusal>,
    private readonly options: PlanOptions,
  ) {
    this.flow = survey.flow;
    this.active = cases.filter(({ refusal, remedy }) => !refusal && remedy !== 'wrong-audience');
  }

  run(): Omit<Migration, 'cases' | 'refusedLogins'> {
    const { flow, survey, options, needs } = this;
    for (const { call, logins, remedy } of this.active) {
      if (remedy !== 'second-token' && call.endpoint)
        for (const login of logins) this.need(login, [call.endpoint.scope]);
    }
    this.needNamedLogins();

    const reshaped = [...needs.keys()].filter(
      (login) => isSelected(options, login.transform) && !isConformant(flow, login),
    );
    const inProfile = <T>(work: () => T): T => blaming(this.casesFedBy(reshaped), reshaped, work);
    const [first] = reshaped;
    const profile =
      first &&
      inProfile(() =>
        planProfile(
          this,
          findProfileUses(survey, (source) => this.feeds(source, reshaped)),
          first,
        ),
      );
    for (const login of reshaped) this.need(login, profile?.scopes ?? []);

    const logins = new LoginMigration(this, this.feeding, options);
    const editedLogins = unique([...needs.keys()].map(clientOf))
      .filter(({ transform }) => isSelected(options, transform))
      .flatMap((client) => {
        const own = [...needs.keys()].filter((login) => clientOf(login) === client);
        return blaming(this.casesFedBy(own), own, () => logins.migrate(client, needs));
      });

    const moving = isSelected(options, 'management-token')
      ? this.active.filter(({ remedy }) => remedy !== 'complete')
      : [];
    const profileTokens = (profile?.routes ?? []).map((route) => ({
      route,
      cases: this.casesFedBy(reshaped),
      logins: reshaped,
    }));
    deliverAccessTokens(this, moving, this.cases, profileTokens, options);
    const profileEdits = inProfile(() => profile?.apply() ?? []);
    if (moving.length + editedLogins.length > 0)
      blaming(this.active, editedLogins, () => removeStoredTokensAtSignOut(this));

    const edits = withoutUnused(flow, this.draft.finish(), (path) => isRepeatable(flow, path));
    return { edits, needs, editedLogins, profileEdits, caveats: this.caveats };
  }

  givesManagementToken(source: Source): boolean {
    const logins = this.feeding.loginsOf(source);
    const inherits = (login: Login): boolean =>
      login.client !== undefined &&
      !this.feeding.secondary.has(login) &&
      takesManagementAudience(audienceOf(this.flow, login)) &&
      [...this.needs.keys()].some((other) => clientOf(other) === login.client);
    return logins.every((login) => this.needs.has(login) || inherits(login));
  }

  silentOptions(source: Source, at: NodePath): string {
    const waiting = this.active.filter(
      ({ remedy, logins }) => remedy === 'second-token' && this.feeds(source, logins),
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

  caveat(reason: ReasonId, at: NodePath): void {
    this.caveats.push({ reason, at });
  }

  private feeds(source: Source, logins: readonly Login[]): boolean {
    return this.feeding.loginsOf(source).some((login) => logins.includes(login));
  }

  private casesFedBy(logins: readonly Login[]): Case[] {
    return this.active.filter(
      (one) => one.remedy !== 'second-token' && one.logins.some((login) => logins.includes(login)),
    );
  }

  private need(login: Login, scopes: readonly string[]): void {
    this.needs.set(login, unique([...(this.needs.get(login) ?? []), ...scopes]));
  }

  /** `--scope`, or naming a login's transform, is the user's word that the login feeds the API. */
  private needNamedLogins(): void {
    const { flow, options, feeding } = this;
    const isNamed = (login: Login): boolean =>
      options.scopes.length > 0
        ? isSelected(options, login.transform)
        : options.transforms.includes(login.transform);
    const isSpokenFor = (login: Login): boolean =>
      this.cases.some(({ logins }) => logins.some((other) => clientOf(other) === clientOf(login)));
    for (const login of this.survey.logins.filter(
      (one) => isNamed(one) && feeding.signsIn(one) && !this.refusedLogins.has(one),
    )) {
      const hasScope =
        audienceOf(flow, login) === 'management' &&
        missingScopes(flow, login, USER_SCOPES).length < USER_SCOPES.length;
      if (options.scopes.length === 0 && (isSpokenFor(login) || hasScope)) continue;
      const obstacle =
        obstacleOf(flow, login) ??
        (takesManagementAudience(audienceOf(flow, login))
          ? undefined
          : new Refusal('other-audience', login.site.path));
      if (obstacle) throw new Setback(obstacle, [], [login]);
      this.need(login, options.scopes.length > 0 ? options.scopes : [READ_CURRENT_USER]);
    }
  }
}
