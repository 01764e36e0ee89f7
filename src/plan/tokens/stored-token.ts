import type { NodePath } from '@babel/traverse';
import { storageAccesses } from '../../flow/storage.js';
import { isTarget } from '../../flow/syntax.js';
import { carries, placesOn, type Route } from '../../trace/routes.js';
import { codeOf, quoted, tight, type Code } from '../code/print.js';
import { meansTheSameAt } from '../code/reach.js';
import { Refusal } from '../refusal.js';
import { holdsIdToken, type Rewrite } from './context.js';
import { tokenOperand } from './guard.js';
import { twinStorageKey } from './storage-twin.js';
import { secondTwin } from './twin.js';

const WEB_STORAGE = /^(?:local|session)Storage$/;

/** The access token of a route's login, at a place that the route does not pass. */
export function accessTokenAt(rewrite: Rewrite, route: Route, target: NodePath): Code {
  const { flow, draft } = rewrite;
  const token = tokenOperand(route);
  const borrowed = placesOn(token)
    .filter(
      (place) => carries(place, 'id') && place.at.path.isExpression() && !isTarget(place.at.path),
    )
    .filter(({ at }) => meansTheSameAt(at.path, target))
    .map(
      ({ at }) =>
        (): Code =>
          codeOf(at.path, secondTwin(rewrite, at.path)),
    );
  const stored = storageAccesses(flow)
    .filter(
      ({ area, value }) => WEB_STORAGE.test(area.name) && value && holdsIdToken(rewrite, value),
    )
    .map(
      (access) => (): Code =>
        tight(`${access.area.name}.getItem(${quoted(twinStorageKey(rewrite, access), target)})`),
    );
  return draft.firstOf<Code>(
    () => {
      throw new Refusal('route-shared', route.at.path);
    },
    ...borrowed,
    ...stored,
  );
}
