import type { NodePath } from '../ast/path.js';
import type { Flow } from '../flow/flow.js';
import { ref } from '../flow/ref.js';
import {
  calleeName,
  child,
  children,
  is,
  isCall,
  isFunction,
  operatorOf,
  optionalChild,
  parentOf,
  returnedExpressions,
  sourceOf,
} from '../syntax/nodes.js';
import { bindingOf } from '../flow/variables.js';
import type { Route } from './routes.js';

/** A test on the URL stands close to the header that it chooses. */
const MAX_GUARD_DEPTH = 6;
const MAX_DEFINITIONS = 3;

/** What may follow `indexOf(…)`, spaces left out. */
const FOUND = /^(?:===?0|!==?-1|>-1|>=0)$/;
const NOT_FOUND = /^(?:!==?0|===?-1|<0)$/;

/** Whether the request is a Management call, as far as each outcome of a test tells. */
interface Verdict {
  readonly ifTrue?: boolean | undefined;
  readonly ifFalse?: boolean | undefined;
}

const opposite = ({ ifTrue, ifFalse }: Verdict): Verdict => ({ ifTrue: ifFalse, ifFalse: ifTrue });

/**
 * Whether code only runs for Management URLs (`true`) or only for others (`false`), because it is
 * a branch of a test on the URL.
 */
export function urlBranch(flow: Flow, path: NodePath): boolean | undefined {
  for (let inner: NodePath | null = path; inner; inner = inner.parentPath) {
    const isBranch = inner.key === 'consequent' || inner.key === 'alternate';
    if (!isBranch) continue;
    const { ifTrue, ifFalse } = verdictOf(flow, child(parentOf(inner), 'test'), 0);
    const verdict = inner.key === 'consequent' ? ifTrue : ifFalse;
    if (verdict !== undefined) return verdict;
  }
  return undefined;
}

function verdictOf(flow: Flow, test: NodePath, depth: number): Verdict {
  const part = (key: string): Verdict => verdictOf(flow, child(test, key), depth);
  const operator = operatorOf(test);
  if (operator === '!') return opposite(part('argument'));
  if (operator === '||') return { ifFalse: part('left').ifFalse ?? part('right').ifFalse };
  if (operator === '&&') {
    // `url && url.startsWith(…)` says no more than its second half.
    if (sourceOf(child(test, 'right')).startsWith(`${sourceOf(child(test, 'left'))}.`))
      return part('right');
    return { ifTrue: part('left').ifTrue ?? part('right').ifTrue };
  }
  if (is(test, 'BinaryExpression') && calleeName(child(test, 'left')) === 'indexOf') {
    const comparison = `${operator}${sourceOf(child(test, 'right'))}`;
    const found = searchVerdict(flow, child(test, 'left'));
    return FOUND.test(comparison) ? found : NOT_FOUND.test(comparison) ? opposite(found) : {};
  }
  if (/^(?:startsWith|includes)$/.test(calleeName(test) ?? '')) return searchVerdict(flow, test);
  const definition = depth < MAX_DEFINITIONS ? definitionOf(test) : undefined;
  return definition ? verdictOf(flow, definition, depth + 1) : {};
}

/** Other hosts have an `/api/v2` too, so finding it only tells when the host is searched for with it. */
function searchVerdict(flow: Flow, search: NodePath): Verdict {
  const [needle] = children(search, 'arguments');
  if (!needle || !/api|ur[il]|base|prefix|audience|manage|mgmt/i.test(sourceOf(needle))) return {};
  const texts = flow.strings(ref(needle));
  if (texts.length === 0 || !texts.every((text) => /api\/v2\/?$/.test(text))) return {};
  const hasHost = texts.every((text) =>
    /(?:auth0(?:app)?\.com|\u{FFFC}|\/\/[^/]+)\/api\/v2/u.test(text),
  );
  return { ifTrue: hasHost || undefined, ifFalse: false };
}

/** The expression behind a constant of the file, or behind a call of a function of one line. */
function definitionOf(test: NodePath): NodePath | undefined {
  const binding = bindingOf(isCall(test) ? child(test, 'callee') : test);
  if (!binding?.constant) return undefined;
  const value = isFunction(binding.path) ? binding.path : optionalChild(binding.path, 'init');
  if (!value || !isCall(test)) return value;
  const [only, ...others] = isFunction(value) ? returnedExpressions(value) : [];
  return others.length === 0 ? only : undefined;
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
