import type { NodePath } from '../ast/path.js';
import { READ_CURRENT_USER } from '../auth0/endpoints.js';
import { isPure } from '../edit/code/reach.js';
import type { Call } from '../flow/ref.js';
import type { Request } from '../http/types.js';
import { unique } from '../project/collections.js';
import { calleeName, isMember } from '../syntax/nodes.js';
import type { Login } from '../trace/logins.js';
import type { FieldRead } from '../trace/profile/reads.js';
import { isFromUserInfo, type ProfileSource } from '../trace/profile/sources.js';
import type { ProfileUses } from '../trace/profile/uses.js';
import { carries, sourcesOn, type Route } from '../trace/routes.js';
import { urlsOf } from '../trace/urls.js';
import { givesManagementToken, type Context, type Coverage, type Notes } from './migration.js';
import { Refusal } from './refusal.js';

/** What it takes for the app to see the profile that it saw before. */
export interface ProfileEdits {
  /** The logins that become OIDC-conformant. */
  readonly logins: readonly Login[];
  /** The one that gives the domain to load from. */
  readonly login: Login;
  /** What they must ask for besides. */
  readonly scopes: readonly string[];
  /** The tokens of `getProfile(idToken)`, which must become access tokens too. */
  readonly routes: readonly Route[];
  /** The calls of `getProfile` that only become `getUserInfo`. */
  readonly renamedMethods: readonly Call[];
  /** The ways to `/userinfo` that are to be followed by a request for the whole user. */
  readonly methods: readonly Call[];
  readonly requests: readonly Request[];
  /** The calls whose `idTokenPayload` is to be filled with the whole user. */
  readonly payloads: readonly (Call | undefined)[];
  /** The reads of `user_id` that become `sub`. */
  readonly idReads: readonly FieldRead[];
}

/** Whether the standard claim `sub` can stand in for the field. */
function canReadSub({ field, path, isMixed, isInMarkup }: FieldRead): boolean {
  return field === 'user_id' && !isInMarkup && (!isMixed || (isMember(path) && isPure(path)));
}

const BEHIND_PREFIX = /(?<!\/)\/[\w-]+\/(?:userinfo|tokeninfo)\b/;

const isOutOfReach = ({ kind }: ProfileSource): boolean => kind === 'decoded' || kind === 'sdk';

export function planProfile(
  plan: Context & Coverage,
  uses: ProfileUses,
  login: Login,
  notes: Notes,
): Omit<ProfileEdits, 'logins'> {
  const refuse = (at: NodePath | undefined, detail?: string): void => {
    notes.obstacles.push(new Refusal('profile-changes', at, detail));
  };
  const tokenOf = ({ args }: Call): Route[] =>
    args.slice(0, 1).map((token) => plan.survey.routes.of(token));
  const { methods, requests } = uses.sources;

  const lost = uses.lostFields();
  const beyondSub = lost.filter((read) => !canReadSub(read));
  const stuck = beyondSub.find(({ sources }) => sources.some(isOutOfReach));
  if (stuck) refuse(stuck.path, `It reads ${stuck.field}.`);
  const payloads = unique(
    beyondSub
      .flatMap(({ sources }) => sources)
      .flatMap((source) => (source.kind === 'payload' ? [source.call] : [])),
    (call) => call?.site.path,
  );

  const wanting = beyondSub.find(
    ({ sources }) => sources.length === 0 || sources.some(isFromUserInfo),
  );
  const loadsWholeUser = wanting !== undefined || uses.losesFieldOutOfSight();
  if (loadsWholeUser) {
    if (login.sdk?.loadedProfile) refuse(wanting?.path);
    // The second response takes the place of the first, and has no `sub`.
    if (requests[0] && uses.readsSubFromRequest()) refuse(requests[0].site.path);
    const proxied = requests.find(({ url }) =>
      urlsOf(plan.survey.flow, url).some((text) => BEHIND_PREFIX.test(text)),
    );
    if (proxied) refuse(proxied.site.path, 'Its proxy may not forward a request for the user.');
    // A token of a login that stays as it is could not load the user.
    const shared = methods.find((call) =>
      tokenOf(call)
        .flatMap((route) => sourcesOn(route))
        .some((source) => !givesManagementToken(plan, source)),
    );
    if (shared) refuse(shared.site.path, 'Another login uses the same code.');
  }

  const takingIdTokens = methods.filter(
    (call) =>
      calleeName(call.site.path) === 'getProfile' &&
      tokenOf(call).some((route) => !carries(route, 'access')),
  );
  const untraced = takingIdTokens.find((call) =>
    tokenOf(call).some((route) => !carries(route, 'id') || carries(route, 'unknown')),
  );
  if (untraced)
    refuse(
      untraced.site.path,
      'getProfile fails with an audience, and its token cannot be traced.',
    );

  const isWhole = (source: ProfileSource): boolean =>
    source.kind === 'payload'
      ? payloads.some((call) => call?.site.path === source.call?.site.path)
      : isFromUserInfo(source) && loadsWholeUser;
  const staysWhole = ({ sources }: FieldRead): boolean =>
    sources.length === 0 ? loadsWholeUser : sources.every(isWhole);
  const unseen = [...uses.unseenClaimReads(), ...(loadsWholeUser ? [] : uses.unseenIdReads())];
  for (const at of unseen) notes.caveats.push({ reason: 'profile-unseen', at });
  const custom = [...uses.customFields(), ...uses.lostClaims().map(({ path }) => path)];
  for (const at of unique(custom)) notes.caveats.push({ reason: 'custom-claim', at });
  const callsApi = loadsWholeUser || payloads.length > 0;
  return {
    login,
    scopes: [...uses.claimScopes(loadsWholeUser), ...(callsApi ? [READ_CURRENT_USER] : [])],
    routes: methods.flatMap(tokenOf).filter((route) => carries(route, 'id')),
    renamedMethods: loadsWholeUser ? [] : takingIdTokens,
    methods: loadsWholeUser ? methods : [],
    requests: loadsWholeUser ? requests : [],
    payloads,
    idReads: lost.filter((read) => canReadSub(read) && !staysWhole(read)),
  };
}
