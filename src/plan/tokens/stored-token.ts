import type { NodePath } from '@babel/traverse';
import { storageAccesses } from '../../flow/storage.js';
import { isConcatenation, isTarget, sourceOf } from '../../flow/syntax.js';
import { carries, placesOn, sourcesOn, type Route } from '../../trace/routes.js';
import { sourceId } from '../../trace/tokens.js';
import { codeOf, quoted, tight, type Code } from '../code/print.js';
import { meansTheSameAt } from '../code/reach.js';
import { Refusal } from '../refusal.js';
import type { Rewrite } from './context.js';
import { twinStorageKey } from './storage-twin.js';
import { secondTwin } from './twin.js';

const WEB_STORAGE = /^(?:local|session)Storage$/;

/** The access token of a route's login, at a place that the route does not pass. */
export function accessTokenAt(rewrite: Rewrite, route: Route, target: NodePath): Code {
  const borrowed = placesOn(route)
    .filter((place) => holdsBareToken(place) && meansTheSameAt(place.at.path, target))
    .map(
      ({ at }) =>
        (): Code =>
          codeOf(at.path, secondTwin(rewrite, at.path)),
    );
  const stored = storageAccesses(rewrite.flow)
    .filter(({ area, value }) => {
      const kept = WEB_STORAGE.test(area.name) && value && rewrite.survey.routes.of(value);
      return kept && holdsBareToken(kept) && sharesLogin(kept, route);
    })
    .map(
      (access) => (): Code =>
        tight(`${access.area.name}.getItem(${quoted(twinStorageKey(rewrite, access), target)})`),
    );
  const refuse = (): never => {
    throw new Refusal('route-shared', route.at.path);
  };
  return rewrite.draft.firstOf<Code>(refuse, ...borrowed, ...stored);
}

/** Whether an expression gives the ID token as it is: not behind `Bearer `, in JSON or in a promise. */
function holdsBareToken(place: Route): boolean {
  const { path } = place.at;
  if (!carries(place, 'id') || !path.isExpression() || isTarget(path)) return false;
  if (path.key === 'argument' && path.parentPath.isAwaitExpression()) return false;
  const places = placesOn(place).filter((earlier) => carries(earlier, 'id'));
  const count = (callee: string): number =>
    places.filter(({ at }) => sourceOf(at.path).startsWith(`${callee}(`)).length;
  const isSerialised = count('JSON.stringify') > 0 && count('JSON.parse') === 0;
  return !isSerialised && !places.some(({ at }) => isConcatenation(at.path));
}

function sharesLogin(a: Route, b: Route): boolean {
  const [ofA, ofB] = [a, b].map((route) => sourcesOn(route, 'id').map(sourceId));
  return ofA?.some((source) => ofB?.includes(source)) ?? false;
}
