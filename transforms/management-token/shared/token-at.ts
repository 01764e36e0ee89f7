import type { NodePath } from '../../../src/ast/path.js';
import { codeOf, quoted, tight, type Code } from '../../../src/edit/code/print.js';
import { isPure, meansTheSameAt } from '../../../src/edit/code/reach.js';
import { ref } from '../../../src/flow/ref.js';
import type { StorageAccess } from '../../../src/flow/storage.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { Refusal } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { scriptOf } from '../../../src/project/script.js';
import {
  descendants,
  is,
  isConcatenation,
  isMember,
  isTarget,
  isVariableRead,
  parentOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { carries, placesOn, sourcesOn, type Route } from '../../../src/trace/routes.js';
import { sourceId } from '../../../src/trace/tokens.js';
import { tokenOperand } from '../job.js';
import { rootOf } from '../readers.js';
import { lookUp } from '../record/look-up.js';
import { isRepeatable } from '../repeatable.js';
import { silentTokenAt } from '../sdk-cache/silent.js';
import { siblingBeside } from '../siblings/expression.js';
import { siblingStorageKey } from '../siblings/storage.js';

const TOKEN_NAME = /^[\w$.]*(?:token|jwt)(?:\(\))?$/i;
const WEB_STORAGE = /^(?:local|session)Storage$/;

/** The access token of a route's login, at a place that the route does not pass. */
export function accessTokenAt(rewrite: Rewrite, route: Route, target: NodePath): Code {
  const { draft } = rewrite;
  const borrow =
    ({ at }: Route) =>
    (): Code =>
      codeOf(at.path, siblingBeside(rewrite, at.path));
  const lookUpBy = (place: Route) => (): Code =>
    isRepeatable(rewrite.flow, place.at.path)
      ? tight(lookUp(rewrite, place, target, sourceOf(place.at.path)))
      : refuse();
  const read = (access: StorageAccess) => (): Code =>
    tight(`${access.area.name}.getItem(${quoted(siblingStorageKey(rewrite, access), target)})`);
  const refuse = (): never => {
    throw new Refusal('route-shared', route.at.path);
  };
  const inScope = placesOn(route).filter(
    (place) => meansTheSameAt(place.at.path, target) && holdsBareToken(place),
  );
  const copy = (): Route => copyInScope(rewrite, route, target) ?? refuse();
  return draft.firstOf<Code>(
    refuse,
    ...inScope.map(borrow),
    ...storedCopies(rewrite, route).map(read),
    () => borrow(copy())(),
    () => ({ code: silentTokenAt(rewrite, target, tokenOperand(route).at.path), isTight: false }),
    ...inScope.map(lookUpBy),
    () => ofArgument(rewrite, tokenOperand(route), target) ?? refuse(),
    () => lookUpBy(copy())(),
  );
}

/** For `session.idToken` in a function that the call gives `session` to: the argument's own sibling. */
function ofArgument(rewrite: Rewrite, place: Route, target: NodePath): Code | undefined {
  const { path, frame } = place.at;
  const root = rootOf(path);
  const binding = isMember(path) && holdsBareToken(place) ? bindingOf(root) : undefined;
  const isParameter =
    binding?.constant && is(binding.path, 'Identifier') && parentOf(binding.path) === frame?.fn;
  const given = isParameter ? frame.call.args[Number(binding.path.key)]?.path : undefined;
  if (!given || !isPure(given) || !codeOf(given).isTight || !meansTheSameAt(given, target))
    return undefined;
  const sibling = siblingBeside(rewrite, path);
  const name = sourceOf(root);
  return /^[?!]?\./.test(sibling.slice(name.length)) && sibling.startsWith(name)
    ? codeOf(path, sourceOf(given) + sibling.slice(name.length))
    : undefined;
}

/** The writes of each key of web storage that gets the route's ID tokens too. */
function storedCopies({ survey }: Rewrite, route: Route): StorageAccess[] {
  const writes = survey.storage().filter(({ area, value }) => value && WEB_STORAGE.test(area.name));
  return writes.filter((write) => {
    const kept = writes
      .filter(({ area, key }) => area.name === write.area.name && key === write.key)
      .flatMap(({ value }) => (value ? survey.routes.of(value) : []))
      .filter((one) => carries(one, 'id'));
    return kept.length > 0 && kept.every(holdsBareToken) && hasEveryLogin(kept, route);
  });
}

/** A variable, field or getter that the file of `target` reads, and that has the same ID tokens. */
function copyInScope({ survey }: Rewrite, route: Route, target: NodePath): Route | undefined {
  return descendants(scriptOf(target).program)
    .filter(
      (path) => path.isExpression() && path.key !== 'callee' && TOKEN_NAME.test(sourceOf(path)),
    )
    .filter(
      (path) => (!is(path, 'Identifier') || isVariableRead(path)) && meansTheSameAt(path, target),
    )
    .map((path) => survey.routes.of(ref(path)))
    .find((place) => holdsBareToken(place) && hasEveryLogin([place], route));
}

/** Whether an expression gives the ID token as it is: not behind `Bearer `, in JSON or in a promise. */
export function holdsBareToken(place: Route): boolean {
  const { path } = place.at;
  if (!carries(place, 'id') || !path.isExpression() || isTarget(path)) return false;
  if (path.key === 'argument' && is(parentOf(path), 'AwaitExpression')) return false;
  const places = placesOn(place).filter((earlier) => carries(earlier, 'id'));
  const count = (callee: string): number =>
    places.filter(({ at }) => sourceOf(at.path).startsWith(`${callee}(`)).length;
  const isSerialised = count('JSON.stringify') > 0 && count('JSON.parse') === 0;
  return !isSerialised && !places.some(({ at }) => isConcatenation(at.path));
}

/** A copy that misses a renewal would go stale. */
function hasEveryLogin(copies: readonly Route[], route: Route): boolean {
  const covered = copies.flatMap((copy) => sourcesOn(copy, 'id')).map(sourceId);
  return sourcesOn(route, 'id').every((source) => covered.includes(sourceId(source)));
}
