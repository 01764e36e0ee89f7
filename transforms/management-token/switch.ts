import type { NodePath } from '@babel/traverse';
import type { Ref } from '../../src/flow/ref.js';
import { is, isTarget } from '../../src/syntax/nodes.js';
import { bindingOf } from '../../src/flow/variables.js';
import { unique } from '../../src/project/collections.js';
import { idEdges, placesOn, type Route } from '../../src/trace/routes.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import type { Exclusivity } from './exclusive.js';
import { replacementsAlong } from './frontier.js';
import { isInlineOption, isOnlyTested } from './readers.js';
import { accessTwin } from './twins/expression.js';
import { pickFromPair } from './twins/pair.js';
import { switchedCallback } from './twins/silent.js';

/** Which places on the routes that change also lie on routes that must not. */
export class Sharing {
  readonly shared: ReadonlySet<NodePath>;
  private readonly onAnyRoute: ReadonlySet<NodePath>;

  constructor(changing: readonly Route[], staying: readonly Route[]) {
    const paths = (routes: readonly Route[]): NodePath[] =>
      unique(routes)
        .flatMap(placesOn)
        .map(({ at }) => at.path);
    this.shared = new Set(paths(staying));
    this.onAnyRoute = new Set([...this.shared, ...paths(changing)]);
  }

  /**
   * The last places of a route that are its own. A helper that takes the token from each caller
   * has them at the callers; one that fetches the token itself has none.
   */
  ownPlaces(route: Route, seen = new Set<Route>()): Route[] | undefined {
    const { path } = route.at;
    if (!this.shared.has(path)) return isTarget(path) ? undefined : [route];
    if (seen.has(route)) return [];
    seen.add(route);
    const earlier = idEdges(route);
    const isPassedThrough = earlier.every(({ via, route: from }) => {
      if (via === 'property') return isInlineOption(from.at.path);
      return via === 'variable'
        ? this.isOnlyForRequests(path)
        : via === 'operand' || via === 'assignment' || via === 'argument';
    });
    if (!isPassedThrough || route.starts.some(({ kind }) => kind === 'id')) return undefined;
    const found = earlier.map((edge) => this.ownPlaces(edge.route, seen));
    return found.every((places) => places !== undefined) ? found.flat() : undefined;
  }

  private isOnlyForRequests(read: NodePath): boolean {
    const binding = bindingOf(read);
    return (
      binding !== undefined &&
      !is(binding.scope.path, 'Program') &&
      binding.referencePaths.every((path) => this.onAnyRoute.has(path) || isOnlyTested(path))
    );
  }
}

/**
 * Makes places carry the access token: at the earliest point that serves nothing else, so that a
 * route of their own simply switches and a shared one gains a twin.
 */
export function switchPlaces(
  rewrite: Rewrite,
  places: readonly Route[],
  exclusivity: Exclusivity,
): void {
  const replacements = replacementsAlong(
    rewrite,
    places,
    (place) => exclusivity.mayPass(place),
    twinInPlace,
  );
  for (const [path, text] of replacements) rewrite.draft.replace(path, text);
}

/** An expression that is replaced, and not copied, may also take the twin out of a pair. */
function twinInPlace(rewrite: Rewrite, at: Ref): string {
  return rewrite.draft.firstOf(
    () => switchedCallback(rewrite, rewrite.survey.routes.of(at)) ?? accessTwin(rewrite, at),
    () => pickFromPair(rewrite, at.path),
  );
}
