import type { NodePath } from '@babel/traverse';
import type { Flow } from '../flow/flow.js';
import { ref } from '../flow/ref.js';
import { child, descendants, is, isVariableRead, parentOf, sourceOf } from '../flow/syntax.js';
import { isStep } from '../flow/values.js';
import type { Route } from './routes.js';

/** A test on the URL stands close to the header that it chooses. */
const MAX_GUARD_DEPTH = 5;

/**
 * Whether code only runs for Management URLs (`true`) or only for others (`false`), because it is
 * a branch of a test on the URL.
 */
export function urlBranch(flow: Flow, path: NodePath): boolean | undefined {
  const branch = path.find((inner) => {
    if (inner.key !== 'consequent' && inner.key !== 'alternate') return false;
    return (
      is(parentOf(inner), 'IfStatement', 'ConditionalExpression') &&
      testsUrl(flow, child(parentOf(inner), 'test'))
    );
  });
  if (!branch) return undefined;
  const isNegated = /^!|!==?\s*0|[^!]==\s*-1|<\s*0/.test(sourceOf(child(parentOf(branch), 'test')));
  return (branch.key === 'consequent') !== isNegated;
}

function testsUrl(flow: Flow, test: NodePath): boolean {
  if (sourceOf(test).includes('/api/v2')) return true;
  const isComparison = /\.(?:startsWith|indexOf|includes)\(/.test(sourceOf(test));
  return descendants(test)
    .filter(isVariableRead)
    .some((read) => {
      const mentionsApi = (text: string): boolean => text.includes('/api/v2');
      const given = flow
        .origins(ref(read))
        .flatMap((origin) => (isStep(origin) ? sourceOf(parentOf(origin.from.path)) : []));
      return isComparison
        ? read.listKey === 'arguments' && flow.strings(ref(read)).some(mentionsApi)
        : given.some(
            (text) => mentionsApi(text) && /\.(?:startsWith|indexOf|includes)\(/.test(text),
          );
    });
}

/** The route without the branches that a request to, or not to, the Management API never takes. */
export function routeTaken(flow: Flow, route: Route, isManagement: boolean): Route {
  const prune = (place: Route, depth: number): Route => {
    if (depth > MAX_GUARD_DEPTH) return place;
    const from = place.from
      .filter(({ route: earlier }) => urlBranch(flow, earlier.at.path) !== !isManagement)
      .map(({ via, route: earlier }) => ({ via, route: prune(earlier, depth + 1) }));
    const isSame =
      from.length === place.from.length &&
      from.every((edge, index) => edge.route === place.from[index]?.route);
    return isSame ? place : { ...place, from };
  };
  return prune(route, 0);
}
