import type { Binding } from '@babel/traverse';
import { is, isTarget, nameOf, parentOf, unique } from '../../flow/syntax.js';
import { bindingOf, writesOf } from '../../flow/variables.js';
import { carries, type Route } from '../../trace/routes.js';
import type { Replacement } from '../code/draft.js';
import { freeTwinName, isNameTaken, saysIdToken } from '../code/names.js';
import type { Rewrite } from './context.js';
import { switchPattern } from './property-twin.js';
import { accessTwin } from './twin.js';

/**
 * The replacements that make some routes carry the access token. The walk goes back as long as
 * `mayPass` says that nothing else depends on a place, replaces the places where it stops, and
 * renames the variables on the way whose names would lie.
 */
export function replacementsAlong(
  rewrite: Rewrite,
  starts: readonly Route[],
  mayPass: (place: Route) => boolean,
): Replacement[] {
  const places = new Set(starts.filter((route) => carries(route, 'id')));
  const ends: Route[] = [];
  for (const place of places) {
    const earlier = place.from.filter(({ route }) => carries(route, 'id'));
    const isStart = place.starts.some(({ kind }) => kind === 'id');
    const isOperation = earlier.every(({ via }) => via === 'operand' || via === 'assignment');
    if (isStart || isInPattern(place) || !(isOperation || mayPass(place))) ends.push(place);
    else for (const { route } of earlier) places.add(route);
  }

  const endPaths = new Set(ends.map(({ at }) => at.path));
  const passedBindings = unique(
    [...places].filter(({ at }) => isTarget(at.path)).flatMap(({ at }) => bindingOf(at.path) ?? []),
  );
  const names = new Map(
    passedBindings
      .filter(({ identifier }) => saysIdToken(identifier.name))
      .map((binding) => [binding, trueName(binding)]),
  );
  const renames = [...names].flatMap(([binding, name]) =>
    [...writesOf(binding), ...binding.referencePaths]
      .filter((path) => !endPaths.has(path))
      .map((path): Replacement => [path, name]),
  );
  const replaced = unique(ends, ({ at }) => at.path).flatMap((end): Replacement[] => {
    if (!isInPattern(end)) return [[end.at.path, accessTwin(rewrite, end.at)]];
    const binding = bindingOf(end.at.path);
    const name = (binding && names.get(binding)) ?? nameOf(end.at.path) ?? '';
    return switchPattern(rewrite, end, name);
  });
  return [...replaced, ...renames];
}

export function isInPattern({ at: { path } }: Route): boolean {
  const holder = is(parentOf(path), 'AssignmentPattern') ? parentOf(path) : path;
  return isTarget(path) && holder.key === 'value';
}

function trueName(binding: Binding): string {
  return freeTwinName(binding.identifier.name, (name) => isNameTaken(binding.scope.path, name));
}
