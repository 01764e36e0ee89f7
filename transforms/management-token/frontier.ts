import type { Binding, NodePath } from '@babel/traverse';
import { parameterName } from '../../src/flow/classes.js';
import type { Ref } from '../../src/flow/ref.js';
import { child, isCall, isClass, isTarget, keyPathOf, nameOf } from '../../src/syntax/nodes.js';
import { bindingOf, writesOf } from '../../src/flow/variables.js';
import { unique } from '../../src/project/collections.js';
import { carries, idEdges, type Route } from '../../src/trace/routes.js';
import type { Replacement } from '../../src/edit/code/draft.js';
import { claimTwinName, freeTwinName, saysIdToken } from '../../src/edit/code/names.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import {
  declarationsIn,
  declaredName,
  privateMemberAt,
  type PrivateMember,
} from './private-members.js';
import { patternPropertyOf } from './readers.js';
import { accessTwin } from './twins/expression.js';
import { switchPattern } from './twins/pattern.js';

/**
 * The replacements that make some routes carry the access token. The walk goes back as long as
 * `mayPass` says that nothing else depends on a place, replaces the places where it stops, and
 * renames what it passed whose names would lie.
 */
export function replacementsAlong(
  rewrite: Rewrite,
  starts: readonly Route[],
  mayPass: (place: Route) => boolean,
  twinOf: (rewrite: Rewrite, at: Ref) => string = accessTwin,
): Replacement[] {
  const { passed, ends } = walkBack(starts, mayPass);
  const endPaths = ends.map(({ at }) => at.path);

  const variables = unique(
    [...passed, ...endPaths].filter(isTarget).flatMap((path) => bindingOf(path) ?? []),
  );
  const members = passed.flatMap(
    (path) => privateMemberAt(rewrite.flow, isCall(path) ? child(path, 'callee') : path) ?? [],
  );
  const renames = [
    ...members.flatMap((member) => renamedMember(rewrite, member)),
    ...variables.flatMap((binding) => renamedVariable(rewrite, binding)),
  ];

  const replaced = ends.flatMap((end): Replacement[] => {
    const { path } = end.at;
    if (!patternPropertyOf(path)) return [[path, twinOf(rewrite, end.at)]];
    const binding = bindingOf(path);
    return switchPattern(rewrite, end, binding ? trueName(rewrite, binding) : (nameOf(path) ?? ''));
  });
  return [...replaced, ...renames.filter(([path]) => !endPaths.includes(path))];
}

function walkBack(
  starts: readonly Route[],
  mayPass: (place: Route) => boolean,
): { passed: NodePath[]; ends: Route[] } {
  const places = new Set(starts.filter((route) => carries(route, 'id')));
  const passed: NodePath[] = [];
  const ends: Route[] = [];
  for (const place of places) {
    const earlier = idEdges(place);
    const isStart = place.starts.some(({ kind }) => kind === 'id');
    const isOperation =
      !patternPropertyOf(place.at.path) &&
      earlier.every(({ via }) => via === 'operand' || via === 'assignment');
    if (isStart || !(isOperation || mayPass(place))) {
      ends.push(place);
      continue;
    }
    passed.push(place.at.path);
    for (const { route } of earlier) places.add(route);
  }
  return { passed, ends: unique(ends, ({ at }) => at.path) };
}

function trueName({ flow, draft }: Rewrite, binding: Binding): string {
  const { identifier } = binding;
  return saysIdToken(identifier.name)
    ? draft.once(identifier, () => claimTwinName(flow, draft, binding))
    : identifier.name;
}

function renamedVariable(rewrite: Rewrite, binding: Binding): Replacement[] {
  const name = trueName(rewrite, binding);
  if (name === binding.identifier.name) return [];
  return [...writesOf(binding), ...binding.referencePaths].map((path) => [path, name]);
}

function renamedMember(
  { draft }: Rewrite,
  { name, declaration, accesses }: PrivateMember,
): Replacement[] {
  if (!saysIdToken(name)) return [];
  const taken = declarationsIn(declaration.findParent(isClass) ?? declaration).map(declaredName);
  const declared = keyPathOf(declaration) ?? parameterName(declaration);
  // A constructor's parameter that is also a field shares this name.
  const renamed = draft.once(declared.node, () => freeTwinName(name, (one) => taken.includes(one)));
  return [declared, ...accesses.flatMap((access) => keyPathOf(access) ?? [])].map((path) => [
    path,
    renamed,
  ]);
}
