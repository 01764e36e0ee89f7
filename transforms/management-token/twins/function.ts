import type { Binding, NodePath } from '@babel/traverse';
import { ref } from '../../../src/flow/ref.js';
import {
  calleeName,
  child,
  contains,
  is,
  isFunction,
  optionalChild,
  parentOf,
  returnedExpressions,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { carries, idEdges, placesOn, type Route } from '../../../src/trace/routes.js';
import { rewritten, type Replacement } from '../../../src/edit/code/draft.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { replacementsAlong } from '../frontier.js';
import { routesReturned } from '../holdings.js';
import { isOnlyTested } from '../readers.js';
import { isCopyable } from '../repeatable.js';
import { secondTwin } from './expression.js';

const ID_TOKEN_IN_COMMENT = /(?<=(?:\/\/|\/\*|^\s*\*).*)\b(an? )?id[ _-]?token/gim;

/** A copy of a getter that returns the access token, under another name if it has one. */
export function functionTwin(rewrite: Rewrite, fn: NodePath, name?: Replacement): string {
  const returned = returnedExpressions(fn).flatMap((path) => routesReturned(rewrite, ref(path)));
  const isFedByCallers = returned
    .flatMap(placesOn)
    .some((place) => isParameterOf(fn, place) && carries(place, 'id'));
  if (isFedByCallers || !isCopyable(rewrite.flow, child(fn, 'body'))) tooComplex(fn);
  const copy = rewritten(fn, [
    ...replacementsWithin(rewrite, fn, returned),
    ...(name ? [name] : []),
  ]);
  return copy.replace(ID_TOKEN_IN_COMMENT, (_, article?: string) =>
    article ? `${article.charAt(0)}n access token` : 'access token',
  );
}

function isParameterOf(fn: NodePath, { at: { path } }: Route): boolean {
  return path.listKey === 'params' && parentOf(path) === fn;
}

/** What to replace in a copy of `container`, whose own variables belong to the copy. */
export function replacementsWithin(
  rewrite: Rewrite,
  container: NodePath,
  routes: readonly Route[],
): Replacement[] {
  const isInside = ({ at }: Route): boolean =>
    at.path !== container && contains(container, at.path);
  const carrying = routes.filter((route) => carries(route, 'id'));
  if (!carrying.every(isInside)) tooComplex(container);
  const onTheWay = new Set(carrying.flatMap(placesOn).map(({ at }) => at.path));

  return replacementsAlong(rewrite, carrying, (place) => {
    const binding = bindingOf(place.at.path);
    if (!binding || !contains(container, binding.path)) return false;
    // A twin of the variable would be declared in the original, where the copy cannot see it.
    const isFilledInside = idEdges(place).every(({ route }) => isInside(route));
    return (isFilledInside && !hasOtherJob(binding, onTheWay)) || tooComplex(place.at.path);
  });
}

function hasOtherJob({ referencePaths }: Binding, onTheWay: ReadonlySet<NodePath>): boolean {
  return referencePaths.some(
    (read) => !onTheWay.has(read) && !isOnlyTested(read) && !isCheckedForExpiry(read),
  );
}

/** A Management token is a JWT too, and a getter's copy should check the expiry of what it returns. */
function isCheckedForExpiry(read: NodePath): boolean {
  const user = parentOf(read);
  return /expir/i.test(calleeName(user) ?? '') || /^[^;]*\)\.exp\b/.test(sourceOf(parentOf(user)));
}

/** Whether one getter already returns the twin of what another does. */
export function returnsTheTwin(rewrite: Rewrite, getter: NodePath, original: NodePath): boolean {
  const [given, wanted] = [getter, original].map(onlyResultOf);
  if (!given || !wanted) return false;
  return rewrite.draft.firstOf(
    () => secondTwin(rewrite, wanted) === sourceOf(given) || tooComplex(given),
    () => false,
  );
}

/** The function that a declaration, a variable or a property defines. */
export function functionIn(definition: NodePath): NodePath | undefined {
  const key = is(definition, 'VariableDeclarator') ? 'init' : 'value';
  const fn = isFunction(definition) ? definition : optionalChild(definition, key);
  return fn && isFunction(fn) ? fn : undefined;
}

function onlyResultOf(definition: NodePath): NodePath | undefined {
  const fn = functionIn(definition);
  const returned = fn ? returnedExpressions(fn) : [];
  return returned.length === 1 ? returned[0] : undefined;
}
