import { stateSetBy } from '../../src/flow/models/react.js';
import { ref, type Ref } from '../../src/flow/ref.js';
import {
  calleeName,
  enclosingFunction,
  isConcatenation,
  sourceOf,
} from '../../src/syntax/nodes.js';
import { isCallable } from '../../src/flow/values.js';
import { optionTokens, tokensIn } from '../../src/http/headers.js';
import { carries, placesOn, sourcesOn, tokensOn, type Route } from '../../src/trace/routes.js';
import { sourceId } from '../../src/trace/tokens.js';
import type { Rewrite } from '../../src/plan/rewrite.js';

/** The routes of what an expression holds; if it is a function, returns; if a state's setter, sets. */
export function routesOf(rewrite: Rewrite, at: Ref): Route[] {
  const {
    flow,
    survey: { routes },
  } = rewrite;
  const state = stateSetBy(flow, at);
  if (state) return [routes.of(ref(state))];
  const isFunction = flow.values(at).some(isCallable);
  return isFunction
    ? flow.results(at).flatMap(({ from }) => routesReturned(rewrite, from))
    : [routes.of(at)];
}

/** A function gives a token bare, or in the headers or the options of a request. */
export function routesReturned({ flow, survey: { routes } }: Rewrite, returned: Ref): Route[] {
  const mayHoldHeader = /authorization/i.test(
    sourceOf(enclosingFunction(returned.path) ?? returned.path),
  );
  const tokens = mayHoldHeader
    ? [...tokensIn(flow, returned), ...optionTokens(flow, returned)]
    : [];
  return (tokens.length > 0 ? tokens : [returned]).map((token) => routes.of(token));
}

export function holdsIdToken(rewrite: Rewrite, at: Ref): boolean {
  return routesOf(rewrite, at).some((route) => carries(route, 'id'));
}

/** Whether these places only ever hold the Management token, or nothing. */
export function holdsManagementToken(rewrite: Rewrite, places: readonly Ref[]): boolean {
  const tokens = places
    .flatMap((at) => routesOf(rewrite, at))
    .flatMap(tokensOn)
    .filter(({ kind }) => kind !== 'empty');
  return (
    tokens.length > 0 &&
    tokens.every((token) => token.kind === 'access' && rewrite.givesManagementToken(token.source))
  );
}

/** Whether every login that fills `original` with an ID token also fills `twins` with its access token. */
export function coversEveryLogin(rewrite: Rewrite, twins: readonly Ref[], original: Ref): boolean {
  const filled = sourceIds(rewrite, twins, 'access');
  return sourceIds(rewrite, [original], 'id').every((id) => filled.includes(id));
}

/** Whether some login fills both. A fragment's access token may be another service's. */
export function sharesLogin(
  rewrite: Rewrite,
  twins: readonly Ref[],
  originals: readonly Ref[],
): boolean {
  const filled = sourceIds(rewrite, twins, 'access');
  return sourceIds(rewrite, originals, 'id').some((id) => filled.includes(id));
}

function sourceIds(rewrite: Rewrite, places: readonly Ref[], kind: 'id' | 'access'): unknown[] {
  return places
    .flatMap((at) => routesOf(rewrite, at))
    .flatMap((route) => sourcesOn(route, kind))
    .map(sourceId);
}

/**
 * Whether what the app already keeps in `twins` can stand in for `originals`: it is the Management
 * token, and it is kept in the same form.
 */
export function isReadyTwin(
  rewrite: Rewrite,
  twins: readonly Ref[],
  originals: readonly Ref[],
): boolean {
  return (
    holdsManagementToken(rewrite, twins) && formOf(rewrite, twins) === formOf(rewrite, originals)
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
