import type { NodePath } from '@babel/traverse';
import { READ_CURRENT_USER } from '../../src/auth0/endpoints.js';
import type { Call } from '../../src/flow/ref.js';
import { calleeName, child } from '../../src/syntax/nodes.js';
import { unique } from '../../src/project/collections.js';
import type { Login } from '../../src/trace/logins.js';
import { carries, sourcesOn, type Route } from '../../src/trace/routes.js';
import { Refusal } from '../../src/plan/refusal.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import { renamedKey } from '../management-token/twins/property.js';
import { loadByMethod, loadByRequest, loadIntoPayload } from './load.js';
import type { FieldRead } from '../../src/trace/profile/reads.js';
import { isFromUserInfo, type ProfileSource } from '../../src/trace/profile/sources.js';
import { canReadSub, readSub } from './sub.js';
import type { ProfileUses } from '../../src/trace/profile/uses.js';

/** What it takes for the app to see the profile that it saw before. */
export class ProfilePlan {
  /** What the reshaped logins must ask for besides. */
  readonly scopes: readonly string[];
  /** The tokens of `getProfile(idToken)`, which must become access tokens too. */
  readonly routes: readonly Route[];

  private readonly lost: readonly FieldRead[];
  /** Each request for `/userinfo` is to be followed by one for the whole user. */
  private readonly loadsWholeUser: boolean;
  /** The calls whose `idTokenPayload` is to be filled with the whole user. */
  private readonly payloads: readonly (Call | undefined)[];

  /** `login` gives the domain to load from. */
  constructor(
    private readonly rewrite: Rewrite,
    private readonly uses: ProfileUses,
    private readonly login: Login,
  ) {
    this.lost = uses.lostFields();
    const beyondSub = this.lost.filter((read) => !canReadSub(read));
    const isOutOfReach = ({ kind }: ProfileSource): boolean => kind === 'decoded' || kind === 'sdk';
    const stuck =
      beyondSub.find(({ sources }) => sources.some(isOutOfReach)) ?? uses.lostClaims()[0];
    if (stuck) throw new Refusal('profile-changes', stuck.path, `It reads ${stuck.field}.`);

    const wanting = beyondSub.find(
      ({ sources }) => sources.length === 0 || sources.some(isFromUserInfo),
    );
    this.loadsWholeUser = wanting !== undefined || uses.losesFieldOutOfSight();
    if (this.loadsWholeUser && login.sdk?.loadedProfile)
      throw new Refusal('profile-changes', wanting?.path);
    this.payloads = unique(
      beyondSub
        .flatMap(({ sources }) => sources)
        .flatMap((source) => (source.kind === 'payload' ? [source.call] : [])),
      (call) => call?.site.path,
    );
    const callsApi = this.loadsWholeUser || this.payloads.length > 0;
    this.scopes = [
      ...uses.claimScopes(this.loadsWholeUser),
      ...(callsApi ? [READ_CURRENT_USER] : []),
    ];
    this.routes = uses.sources.methods
      .flatMap((call) => this.tokenOf(call))
      .filter((route) => carries(route, 'id'));
  }

  /** Makes the edits, but for those to `routes`, and returns their places. */
  apply(): NodePath[] {
    const { rewrite, uses, login } = this;
    const takingIdTokens = uses.sources.methods.filter((call) => this.takesIdToken(call));
    const loaders = this.loadsWholeUser
      ? this.loadWholeUser()
      : takingIdTokens.map((call) => this.askUserInfo(call));
    const payloads = this.payloads.map((call) => loadIntoPayload(rewrite, call, login));
    const ids = this.lost.filter((read) => canReadSub(read) && !this.staysWhole(read));
    for (const read of ids) readSub(rewrite, read);
    for (const read of uses.customFields()) rewrite.caveat('custom-claim', read);
    return [...loaders, ...payloads, ...ids.map(({ path }) => path)];
  }

  private tokenOf({ args }: Call): Route[] {
    return args.slice(0, 1).map((token) => this.rewrite.survey.routes.of(token));
  }

  private takesIdToken(call: Call): boolean {
    const { path } = call.site;
    const [route] = this.tokenOf(call);
    if (calleeName(path) !== 'getProfile' || !route || carries(route, 'access')) return false;
    if (carries(route, 'id') && !carries(route, 'unknown')) return true;
    throw new Refusal(
      'profile-changes',
      path,
      'getProfile fails with an audience, and its token cannot be traced.',
    );
  }

  private askUserInfo({ site: { path } }: Call): NodePath {
    this.rewrite.draft.replace(...renamedKey(child(path, 'callee'), 'getUserInfo'));
    return path;
  }

  private loadWholeUser(): NodePath[] {
    const { rewrite, uses, login } = this;
    const { methods, requests } = uses.sources;
    // The second response takes the place of the first, and has no `sub`.
    if (requests[0] && uses.readsSubFromRequest())
      throw new Refusal('profile-changes', requests[0].site.path);
    // A token of a login that stays as it is could not load the user.
    const shared = methods.find((call) =>
      this.tokenOf(call)
        .flatMap((route) => sourcesOn(route))
        .some((source) => !rewrite.givesManagementToken(source)),
    );
    if (shared)
      throw new Refusal('profile-changes', shared.site.path, 'Another login uses the same code.');
    for (const call of methods) loadByMethod(rewrite, call, login);
    for (const request of requests) loadByRequest(rewrite, request);
    return [...methods, ...requests].map(({ site }) => site.path);
  }

  /** Whether every profile that a read may get is one that is loaded whole. */
  private staysWhole({ sources }: FieldRead): boolean {
    const isWhole = (source: ProfileSource): boolean =>
      source.kind === 'payload'
        ? this.payloads.some((call) => call?.site.path === source.call?.site.path)
        : isFromUserInfo(source) && this.loadsWholeUser;
    return sources.length === 0 ? this.loadsWholeUser : sources.every(isWhole);
  }
}
