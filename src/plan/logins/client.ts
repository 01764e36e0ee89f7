import { FULL_SCOPE } from '../../auth0/protocol.js';
import type { Flow } from '../../flow/flow.js';
import { HOLE } from '../../flow/values.js';
import { unique } from '../../project/collections.js';
import {
  callsOf,
  effectiveSetting,
  fromEnvironment,
  inherits,
  layoutOption,
  type Login,
} from '../../trace/logins.js';
import { readSetting, type SettingName } from '../../trace/settings.js';
import type { Context, Needs, Notes } from '../migration.js';
import { Refusal, refusalOf } from '../refusal.js';
import { audienceOf, givenDomainFor, isCustomHost, takesManagementAudience } from './audience.js';
import { missingScopes, obstacleOf } from './inspect.js';
import type { ListChange } from './lists.js';
import { lacksTokens, needsNonce, responseTypeChange } from './response-type.js';
import { mayBeTooOld, versionObstacles } from './versions.js';

/** What one login lacks, for its transform to write. */
export interface LoginEdit {
  readonly login: Login;
  readonly needsAudience: boolean;
  readonly scope: ListChange | undefined;
  readonly responseType: ListChange | undefined;
  readonly needsNonce: boolean;
  /** The logins that change in the same way, and so may share an object with it. */
  readonly alike: readonly Login[];
}

/**
 * Decides where one client with its calls, or one hand-built login, gets the audience, the scopes,
 * and a response type that returns both tokens.
 */
export class ClientPlan {
  private readonly flow: Flow;
  private readonly calls: readonly Login[];
  /** The logins that get the audience, by an edit of their own or from the client. */
  readonly changing: readonly Login[];

  constructor(
    private readonly context: Context,
    readonly client: Login,
    private readonly needs: Needs,
  ) {
    this.flow = context.survey.flow;
    this.calls = callsOf(client, context.survey.logins);
    const following = this.calls.filter(
      (call) => !this.isApart(call) && !obstacleOf(this.flow, call),
    );
    this.changing = this.mayEditClient()
      ? [client, ...following]
      : [client, ...this.calls].filter((login) => needs.has(login));
  }

  edits(notes: Notes): LoginEdit[] {
    const { context, changing, needs } = this;
    const scopes = unique(changing.flatMap((login) => needs.get(login) ?? []));
    const alike = unique([...changing, ...needs.keys()]);
    return changing.flatMap((login) => {
      if (this.mayBeOverridden(login))
        notes.caveats.push({ reason: 'options-may-override', at: login.site.path });
      const wanted = this.isIndependent(login) ? (needs.get(login) ?? []) : scopes;
      const lacking = {
        needsAudience: this.decides(login, 'audience') && !this.hasAudience(login),
        scope: this.scopeChange(login, wanted, notes),
        responseType: this.decidesResponseType(login)
          ? responseTypeChange(context, login, notes)
          : undefined,
        needsNonce: needsNonce(context, login, notes),
      };
      if (lacking.needsAudience && !this.spellsAudienceHost(login))
        notes.obstacles.push(...refusalOf(() => givenDomainFor(this.flow, login, context.options)));
      if (!Object.values(lacking).some(Boolean)) return [];
      {
        notes.obstacles.push(...versionObstacles(context.survey, login));
        if (mayBeTooOld(login))
          notes.caveats.push({ reason: 'sdk-version-too-low', at: this.client.site.path });
      }
      return { login, alike, ...lacking };
    });
  }

  /** An audience spelled in a string keeps its host, and only its path is replaced. */
  private spellsAudienceHost(login: Login): boolean {
    const { flow } = this;
    return (
      login.settings.kind === 'text' &&
      audienceOf(flow, login) === 'replaceable' &&
      !effectiveSetting(flow, login, 'audience').strings.some(isCustomHost)
    );
  }

  /** A call that has the audience of its own accord needs the scopes of its own token alone. */
  private isIndependent(login: Login): boolean {
    const { flow } = this;
    return (
      login.delivery === 'direct' &&
      login.client !== undefined &&
      !inherits(flow, login, 'audience') &&
      audienceOf(flow, login) === 'management'
    );
  }

  /** A call that must stay as it is: it signs in a second account, or serves another API. */
  private isApart(call: Login): boolean {
    if (this.needs.has(call)) return false;
    return (
      this.context.bySource.secondary.has(call) ||
      !takesManagementAudience(audienceOf(this.flow, call))
    );
  }

  /** A client's settings reach all of its calls, so they stay as they are if one of those must. */
  private mayEditClient(): boolean {
    const { flow, client, calls, needs } = this;
    const { settings, sdk } = client;
    const hasPlace = settings.kind !== 'options' || settings.layout.scope !== undefined;
    if (!hasPlace || !takesManagementAudience(audienceOf(flow, client))) return false;
    if (sdk?.signsInItself && needs.has(client)) return true;

    const takesAudience = (call: Login): boolean => inherits(flow, call, 'audience');
    const needsClients =
      needs.has(client) || calls.some((call) => needs.has(call) && takesAudience(call));
    const signsInOtherwise = sdk?.signsInItself === true || calls.some(takesAudience);
    if (!needsClients && signsInOtherwise && audienceOf(flow, client) !== 'management')
      return false;
    return (
      sdk?.signsInItself === true ||
      !calls.some((call) => this.isApart(call) && this.dependsOnClient(call))
    );
  }

  private dependsOnClient(call: Login): boolean {
    const { flow, context, client } = this;
    if (inherits(flow, call, 'audience') || inherits(flow, call, 'scope')) return true;
    // `parseHash` checks a redirect's result against the client's response type, not the call's.
    const heedsResponseType = call.delivery === 'redirect' || inherits(flow, call, 'responseType');
    return heedsResponseType && lacksTokens(flow, context.bySource, client);
  }

  /** Whether this login is the place to write a setting, rather than its client or its calls. */
  private decides(login: Login, name: SettingName): boolean {
    const { flow, client, changing } = this;
    if (login !== client) return !changing.includes(client) || !inherits(flow, login, name);
    const calls = callsOf(client, changing);
    if (calls.length === 0 || client.sdk?.signsInItself) return true;
    return (
      readSetting(flow, client.settings, name).isPresent ||
      calls.some((call) => inherits(flow, call, name))
    );
  }

  /** A call's options may come from a caller out of sight, and an SDK's from a deployment's environment. */
  private mayBeOverridden(login: Login): boolean {
    if (login.client) return readSetting(this.flow, login.settings, 'scope').isOpen;
    const readsEnvironment = login.sdk?.variables?.audience !== undefined;
    const isEnvironmentShown = fromEnvironment(this.flow, login, 'domain').length > 0;
    return readsEnvironment && !isEnvironmentShown && audienceOf(this.flow, login) === 'none';
  }

  /** An audience in the SDK's second place for one does not reach the client's silent calls. */
  private hasAudience(login: Login): boolean {
    const { flow } = this;
    if (audienceOf(flow, login) !== 'management') return false;
    const isSecondOnly =
      layoutOption(flow, login, 'otherAudience').isPresent &&
      !layoutOption(flow, login, 'audience').isPresent;
    const needsFirst = (call: Login): boolean =>
      call.delivery === 'direct' && inherits(flow, call, 'audience');
    return !isSecondOnly || !callsOf(login, this.changing).some(needsFirst);
  }

  /** Where a client names no response type, each call has the default of its own method. */
  private decidesResponseType(login: Login): boolean {
    const hasDefault =
      login.client !== undefined && this.context.bySource.responseTypes(login).length === 0;
    return hasDefault || this.decides(login, 'responseType');
  }

  private scopeChange(
    login: Login,
    scopes: readonly string[],
    notes: Notes,
  ): ListChange | undefined {
    const addsToClients = login.client !== undefined && login.sdk?.addsScopes === true;
    if (!this.decides(login, 'scope') || (addsToClients && this.changing.includes(this.client)))
      return undefined;
    const add = missingScopes(this.flow, login, scopes);
    if (add.length === 0) return undefined;
    const isInherited =
      login.client !== undefined &&
      this.changing.includes(this.client) &&
      [login, this.client].every(
        ({ settings }) => readSetting(this.flow, settings, 'scope').isPresent,
      );
    const fallback = addsToClients ? '' : this.implicitScope(login, notes);
    return {
      name: 'scope',
      add,
      fallback,
      isInherited,
      isArray: login.release?.listsScopes === true,
    };
  }

  /** What the login asks for while it has no scope of its own, which a new one must spell out. */
  private implicitScope(login: Login, notes: Notes): string {
    const { flow } = this;
    const isOwn = readSetting(flow, login.settings, 'scope').isPresent;
    const [inherited, ...others] = isOwn
      ? []
      : unique(effectiveSetting(flow, login, 'scope').strings);
    if (others.length > 0 || inherited?.includes(HOLE))
      notes.obstacles.push(new Refusal('options-unseen', login.site.path));
    return (
      inherited ??
      login.release?.defaultScope ??
      (login.transform === 'authorize-url' ? 'openid' : FULL_SCOPE)
    );
  }
}
