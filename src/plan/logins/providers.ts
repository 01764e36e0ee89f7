import type { NodePath } from '../../ast/path.js';
import type { Flow } from '../../flow/flow.js';
import { holdersOf } from '../../flow/forward/uses.js';
import { ref } from '../../flow/ref.js';
import { child, children, is, keyOf, operatorOf, parentOf, sourceOf } from '../../syntax/nodes.js';
import type { Login } from '../../trace/logins.js';
import { placesOn, type Route } from '../../trace/routes.js';
import type { TracedCall } from '../../trace/survey.js';
import type { Token } from '../../trace/tokens.js';
import { Refusal } from '../refusal.js';

const TESTS_PROVIDER = /^[\w$?!.]*\bprovider\s*===?\s*['"]auth0['"]$/;

/** Where one callback gets every provider's tokens, keeping its access token would keep theirs too. */
export function otherProviders(flow: Flow, call: TracedCall, logins: readonly Login[]): Refusal[] {
  return call.deliveries
    .flatMap(({ route }) => readsOfAnyProvider(flow, route, 'id', logins))
    .slice(0, 1)
    .map((read) => new Refusal('several-providers', read));
}

/** The places where a route takes a token that may as well be another provider's. */
export function readsOfAnyProvider(
  flow: Flow,
  route: Route,
  kind: 'id' | 'access',
  logins: readonly Login[],
): NodePath[] {
  const shared = logins.find((login) => mayShareCallbacks(flow, login));
  if (!shared) return [];
  const isShared = (token: Token): boolean =>
    token.kind === kind && token.source.kind === 'sdk' && token.source.value.sdk === shared.sdk;
  return placesOn(route)
    .filter(({ at, starts }) => starts.some(isShared) && !isOnlyForAuth0(at.path))
    .map(({ at }) => at.path);
}

/** True unless the whole list of providers is seen, and no other one in it issues tokens. */
function mayShareCallbacks(flow: Flow, { sdk, site }: Login): boolean {
  const harmless = sdk?.harmlessProviders;
  if (!harmless) return false;
  const isHarmless = (provider: NodePath): boolean => {
    const values = flow.values(ref(provider));
    return (
      values.length > 0 &&
      values.every((value) => value.kind === 'external' && harmless.test(value.signature))
    );
  };
  const lists = [site.path, ...holdersOf(flow, site.path)]
    .map(parentOf)
    .filter((parent) => is(parent, 'ArrayExpression'));
  const isWhole = (list: NodePath): boolean => {
    const holders = [list, ...holdersOf(flow, list)];
    return (
      holders.some((holder) => keyOf(parentOf(holder)) === 'providers') &&
      !holders.some(
        (holder) =>
          is(parentOf(holder), 'SpreadElement') ||
          (holder.key === 'object' &&
            /^(?:push|unshift|splice|concat)$/.test(keyOf(parentOf(holder)) ?? '')),
      )
    );
  };
  return (
    lists.length === 0 ||
    !lists.every((list) => isWhole(list) && children(list, 'elements').every(isHarmless))
  );
}

function isOnlyForAuth0(read: NodePath): boolean {
  return read.getAncestry().some((inner) => {
    if (inner.key === 'consequent') return impliesAuth0(child(parentOf(inner), 'test'));
    const isAfterAnd = inner.key === 'right' && operatorOf(parentOf(inner)) === '&&';
    return isAfterAnd && impliesAuth0(child(parentOf(inner), 'left'));
  });
}

function impliesAuth0(test: NodePath): boolean {
  return operatorOf(test) === '&&'
    ? impliesAuth0(child(test, 'left')) || impliesAuth0(child(test, 'right'))
    : TESTS_PROVIDER.test(sourceOf(test));
}
