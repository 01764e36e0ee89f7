import type { NodePath } from '../ast/path.js';
import type { LoginTransform } from '../auth0/sdk-types.js';
import { Draft } from '../edit/code/draft.js';
import type { Flow } from '../flow/flow.js';
import { unique } from '../project/collections.js';
import type { Login } from '../trace/logins.js';
import type { Route } from '../trace/routes.js';
import type { Survey } from '../trace/survey.js';
import type { Source } from '../trace/tokens.js';
import type { PlannedUpgrade } from '../trace/upgrades.js';
import type { Case } from './assess.js';
import type { HostEdit } from './hosts.js';
import type { LoginEdit } from './logins/client.js';
import type { RefreshEdit } from './logins/refreshes.js';
import {
  givesManagementToken,
  isActive,
  type Blocker,
  type Caveat,
  type Migration,
} from './migration.js';
import type { ProfileEdits } from './profile.js';
import type { ReasonId } from './reasons.js';
import { refusalOf } from './refusal.js';
import type { PlanOptions } from './types.js';

/** The rewrites that the pipeline is handed. Each writes to the draft, or throws a `Refusal`. */
export interface Transforms {
  readonly logins: Readonly<Record<LoginTransform, (rewrite: Rewrite, edit: LoginEdit) => void>>;
  upgradeSdk(rewrite: Rewrite, upgrade: PlannedUpgrade): void;
  widenRefresh(rewrite: Rewrite, edit: RefreshEdit): void;
  moveCall(rewrite: Rewrite, edit: HostEdit): void;
  adaptProfile(rewrite: Rewrite, edits: ProfileEdits): void;
  printSilentOptions(
    rewrite: Rewrite,
    login: Login,
    scopes: readonly string[],
    at: NodePath,
  ): string;
  /** `extras` are tokens that are no call's, but must switch for the app to go on working. */
  deliverAccessTokens(
    rewrite: Rewrite,
    moving: readonly Case[],
    all: readonly Case[],
    extras: readonly { route: Route; cases: readonly Case[]; logins: readonly Login[] }[],
    options: PlanOptions,
  ): void;
  removeStoredTokensAtSignOut(rewrite: Rewrite): void;
  isRepeatable(flow: Flow, code: NodePath): boolean;
}

export type LoadTransforms = () => Promise<Transforms>;

/** What every transform works with: the plan's answers, and the draft that takes its edits. */
export class Rewrite {
  readonly flow: Flow;
  readonly survey: Survey;
  readonly options: PlanOptions;
  readonly draft = new Draft();
  readonly caveats: Caveat[] = [];
  readonly blockers: Blocker[] = [];

  constructor(private readonly migration: Migration) {
    this.survey = migration.survey;
    this.flow = migration.survey.flow;
    this.options = migration.options;
  }

  /** Whether the access token of this source will be one for the Management API. */
  givesManagementToken(source: Source): boolean {
    return givesManagementToken(this.migration, source);
  }

  /** For the spa-js family: the options that a silent call at this place must pass, if any. */
  silentOptions(source: Source, at: NodePath): string {
    const { cases, bySource, transforms } = this.migration;
    const waiting = cases.filter(
      (one) =>
        isActive(one) && one.remedy === 'second-token' && bySource.isFedBy(source, one.logins),
    );
    const login = waiting[0]?.logins[0];
    const scopes = unique(waiting.flatMap(({ call }) => call.endpoint?.scope ?? []));
    return login ? transforms.printSilentOptions(this, login, scopes, at) : '';
  }

  /** Makes edits for some calls and logins. If it is refused, its edits are undone and they are given up. */
  attempt(cases: readonly Case[], logins: readonly Login[], edit: () => void): void {
    const editOrRecord = (): void => {
      const [refusal] = refusalOf(edit);
      if (!refusal) return;
      this.blockers.push({ obstacles: [refusal], cases, logins });
      throw refusal;
    };
    this.draft.firstOf(editOrRecord, () => undefined);
  }

  /** Records something that a person must know or check. */
  caveat(reason: ReasonId, at: NodePath): void {
    this.caveats.push({ reason, at });
  }
}
