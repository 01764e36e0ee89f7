import type { Ref } from '../../src/flow/ref.js';
import { isCallable } from '../../src/flow/values.js';
import { calleeName, isConcatenation, sourceOf } from '../../src/syntax/nodes.js';
import { carries, placesOn, sourcesOn, tokensOn, type Route } from '../../src/trace/routes.js';
import { sourceId } from '../../src/trace/tokens.js';
import { readsOfAnyProvider } from '../../src/plan/logins/providers.js';
import type { Rewrite } from '../../src/plan/rewrite.js';

/** The routes of what an expression holds or, if it is a function, returns. */
function routesOf({ flow, survey: { routes } }: Rewrite, at: Ref): Route[] {
  const isFunction = flow.values(at).some(isCallable);
  return (isFunction ? flow.results(at).map(({ from }) => from) : [at]).map((one) =>
    routes.of(one),
  );
}

export function holdsIdToken(rewrite: Rewrite, at: Ref): boolean {
  return routesOf(rewrite, at).some((route) => carries(route, 'id'));
}

/** Whether these places only ever hold the Management token, or nothing. */
export function holdsManagementToken(rewrite: Rewrite, places: readonly Ref[]): boolean {
  const { flow, survey } = rewrite;
  const routes = places.flatMap((at) => routesOf(rewrite, at));
  const tokens = routes.flatMap(tokensOn).filter(({ kind }) => kind !== 'empty');
  return (
    tokens.length > 0 &&
    routes.every(
      (route) => readsOfAnyProvider(flow, route, 'access', survey.logins).length === 0,
    ) &&
    tokens.every((token) => token.kind === 'access' && rewrite.givesManagementToken(token.source))
  );
}

/** Whether every login that fills `original` with an ID token also fills `siblings` with its access token. */
export function coversEveryLogin(
  rewrite: Rewrite,
  siblings: readonly Ref[],
  original: Ref,
): boolean {
  const filled = sourceIds(rewrite, siblings, 'access');
  return sourceIds(rewrite, [original], 'id').every((id) => filled.includes(id));
}

/** Whether some login fills both. A fragment's access token may be another service's. */
export function sharesLogin(
  rewrite: Rewrite,
  siblings: readonly Ref[],
  originals: readonly Ref[],
): boolean {
  const filled = sourceIds(rewrite, siblings, 'access');
  return sourceIds(rewrite, originals, 'id').some((id) => filled.includes(id));
}

function sourceIds(rewrite: Rewrite, places: readonly Ref[], kind: 'id' | 'access'): unknown[] {
  return places
    .flatMap((at) => routesOf(rewrite, at))
    .flatMap((route) => sourcesOn(route, kind))
    .map(sourceId);
}

/**
 * Whether what the app already keeps in `siblings` can stand in for `originals`: it is the Management
 * token, and it is kept in the same form.
 */
export function isReadySibling(
  rewrite: Rewrite,
  siblings: readonly Ref[],
  originals: readonly Ref[],
): boolean {
  return (
    holdsManagementToken(rewrite, siblings) &&
    formOf(rewrite, siblings) === formOf(rewrite, originals)
  );
}

/** A token may be kept bare, as JSON, or behind a `Bearer`. */
function formOf(rewrite: Rewrite, places: readonly Ref[]): 'bare' | 'json' | 'prefixed' {
  const way = places
    .flatMap((at) => routesOf(rewrite, at))
    .flatMap(placesOn)
    .map(({ at }) => at.path);
  const passes = (name: string): boolean => way.some((path) => calleeName(path) === name);
  if (way.some((path) => isConcatenation(path) && /bearer/i.test(sourceOf(path))))
    return 'prefixed';
  return passes('stringify') && !passes('parse') ? 'json' : 'bare';
}
