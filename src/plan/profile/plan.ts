import type { NodePath } from '@babel/traverse';
import { READ_CURRENT_USER } from '../../auth0/endpoints.js';
import type { Call } from '../../flow/ref.js';
import {
  calleeName,
  child,
  isMember,
  nameOf,
  parentOf,
  sourceOf,
  unique,
} from '../../flow/syntax.js';
import { carries, type Route } from '../../trace/routes.js';
import { rewritten, withOwnKey } from '../code/draft.js';
import { isPure } from '../code/reach.js';
import { mirrorTypes } from '../code/types.js';
import { Refusal } from '../refusal.js';
import type { Rewrite } from '../tokens/context.js';
import { renamedKey } from '../tokens/property-twin.js';
import { loadByMethod, loadByRequest, loadIntoPayload } from './load.js';
import type { FieldRead, ProfileUses } from './uses.js';
import type { Login } from '../../trace/logins.js';

/** What it takes for the app to see the profile that it saw before. */
export interface ProfilePlan {
  /** What the reshaped logins must ask for besides. */
  readonly scopes: readonly string[];
  /** The tokens of `getProfile(idToken)`, which must become access tokens too. */
  readonly routes: readonly Route[];
  /** Makes the other edits, and returns their places. */
  apply(): NodePath[];
}

export function planProfile(rewrite: Rewrite, uses: ProfileUses, login: Login): ProfilePlan {
  const { loaders, reads, claimScopes } = uses;
  const wantsMore = reads.filter((read) => !canReadSub(read));
  const stuck = wantsMore.find(({ sources }) => sources.some(({ kind }) => kind === 'fixed'));
  if (stuck) throw new Refusal('profile-changes', stuck.path, `It reads ${stuck.field}.`);
  const payloads = unique(
    wantsMore
      .flatMap(({ sources }) => sources)
      .flatMap((source) => (source.kind === 'payload' ? [source.call] : [])),
    (call) => call?.site.path,
  );
  const loadsAll =
    uses.isNamedOutOfSight ||
    wantsMore.some(
      ({ sources }) => sources.length === 0 || sources.some(({ kind }) => kind !== 'payload'),
    );

  const methods = loaders.flatMap((source) => (source.kind === 'method' ? source.call : []));
  const requests = loaders.flatMap((source) => (source.kind === 'request' ? source.request : []));
  const tokenOf = ({ args }: Call): Route[] =>
    args.slice(0, 1).map((token) => rewrite.survey.routes.of(token));
  const isLoaded = ({ kind }: FieldRead['sources'][number]): boolean =>
    kind === 'payload' ? payloads.length > 0 : kind !== 'fixed' && loadsAll;

  return {
    scopes: loadsAll
      ? [READ_CURRENT_USER]
      : [...claimScopes, ...(payloads.length > 0 ? [READ_CURRENT_USER] : [])],
    routes: methods.flatMap(tokenOf).filter((route) => carries(route, 'id')),
    apply() {
      const takingIdTokens = methods.filter(
        (call) =>
          calleeName(call.site.path) === 'getProfile' &&
          tokenOf(call).some((route) => !carries(route, 'access')),
      );
      for (const call of takingIdTokens) {
        if (tokenOf(call).some((route) => !carries(route, 'id') || carries(route, 'unknown')))
          throw new Refusal(
            'profile-changes',
            call.site.path,
            'getProfile fails with an audience, and its token cannot be traced.',
          );
        if (!loadsAll)
          rewrite.draft.replace(...renamedKey(child(call.site.path, 'callee'), 'getUserInfo'));
      }
      if (loadsAll) {
        for (const call of methods) loadByMethod(rewrite, call, login);
        for (const request of requests) loadByRequest(rewrite, request, uses.readsSub);
      }
      for (const call of payloads) loadIntoPayload(rewrite, call, login);
      const toSub = reads.filter(
        (read) =>
          canReadSub(read) &&
          !(read.sources.length === 0 ? loadsAll : read.sources.every(isLoaded)),
      );
      for (const read of toSub) readSub(rewrite, read);
      const loading = loadsAll ? [...methods, ...requests] : takingIdTokens;
      return [
        ...[...loading, ...payloads].flatMap((one) => one?.site.path ?? []),
        ...toSub.map(({ path }) => path),
      ];
    },
  };
}

function canReadSub({ field, path, isMixed }: FieldRead): boolean {
  return field === 'user_id' && (!isMixed || (isMember(path) && isPure(path)));
}

function readSub({ flow, draft }: Rewrite, { path, isMixed }: FieldRead): void {
  mirrorTypes(flow, draft, path, 'user_id', 'sub', []);
  if (!isMember(path)) {
    const value = child(path, 'value');
    const isShorthand = path.node.type === 'ObjectProperty' && path.node.shorthand;
    return isShorthand
      ? draft.replace(
          nameOf(value) === undefined ? child(value, 'left') : value,
          withOwnKey('sub: user_id'),
        )
      : draft.replace(...renamedKey(path, 'sub'));
  }
  const sub = rewritten(path, [renamedKey(path, 'sub')]);
  // The Management API's own answer has a `user_id` and no `sub`.
  const either = `${sub} || ${sourceOf(path)}`;
  const standsAlone =
    path.inList ||
    (['init', 'value', 'argument'].includes(String(path.key)) &&
      !parentOf(path).isUnaryExpression()) ||
    parentOf(path).isAssignmentExpression();
  draft.replace(path, isMixed ? (standsAlone ? either : `(${either})`) : sub);
}
