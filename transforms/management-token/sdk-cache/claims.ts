import type { NodePath } from '../../../src/ast/path.js';
import { RAW_ID_TOKEN } from '../../../src/auth0/protocol.js';
import { ref, type Ref } from '../../../src/flow/ref.js';
import {
  calleeName,
  contains,
  descendants,
  enclosingFunction,
  endOf,
  isMember,
  keyOf,
  nameOf,
  parentOf,
  startOf,
} from '../../../src/syntax/nodes.js';
import { isStep } from '../../../src/flow/values.js';
import type { Route } from '../../../src/trace/routes.js';
import type { Source } from '../../../src/trace/tokens.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { patternPropertyOf } from '../readers.js';
import { forwarderAt } from './forwarders.js';

export type SdkSource = Extract<Source, { kind: 'sdk' }>;

const CHANGES_USER = /^(?:loginWith\w+|logout|get\w*TokenWithPopup)$/;

/** The SDK whose claims give the ID token that starts at a place as `__raw`. */
export function claimsSource({ at: { path }, starts }: Route): SdkSource | undefined {
  const [source] = starts.flatMap((token) => (token.kind === 'id' ? token.source : []));
  const isRaw = keyOf(patternPropertyOf(path) ?? path) === RAW_ID_TOKEN;
  return isRaw && source?.kind === 'sdk' ? source : undefined;
}

/** The `getIdTokenClaims()` or `idTokenClaims$` that some claims come from. */
export function claimsRead({ flow }: Rewrite, claims: Ref): NodePath {
  const places = new Map([[claims.id, claims]]);
  for (const at of places.values()) {
    const read = descendants(at.path)
      .filter(namesClaims)
      .find(
        (path) =>
          flow.externals(ref(path, at.frame), /[iI]dTokenClaims\$?$/).length > 0 ||
          forwarderAt(flow, path) !== undefined,
      );
    if (read) return read.key === 'callee' ? parentOf(read) : read;
    for (const { from } of flow.origins(at).filter(isStep))
      if (!places.has(from.id)) places.set(from.id, from);
  }
  return tooComplex(claims.path);
}

function namesClaims(path: NodePath): boolean {
  const name = isMember(path) ? keyOf(path) : nameOf(path);
  return path.key !== 'property' && /idTokenClaims/i.test(name ?? '');
}

/** Linking reads the first account's claims, and then signs in to the second. */
export function changesUserBetween(claims: NodePath, use: NodePath): boolean {
  const fn = enclosingFunction(claims);
  return (
    fn !== undefined &&
    contains(fn, use) &&
    descendants(fn).some(
      (path) =>
        CHANGES_USER.test(calleeName(path) ?? '') &&
        endOf(claims) <= startOf(path) &&
        endOf(path) <= startOf(use),
    )
  );
}
