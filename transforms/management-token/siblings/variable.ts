import type { NodePath } from '../../../src/ast/path.js';
import type { Binding } from '../../../src/ast/scope.js';
import { ID_TOKEN_MEMBERS } from '../../../src/auth0/protocol.js';
import { rewritten, type Replacement } from '../../../src/edit/code/draft.js';
import { insertDeclarator, insertEffect } from '../../../src/edit/code/insert.js';
import { claimSiblingName, saysAccessToken, siblingName } from '../../../src/edit/code/names.js';
import { isReady } from '../../../src/edit/code/reach.js';
import { ref } from '../../../src/flow/ref.js';
import { bindingOf, writesOf } from '../../../src/flow/variables.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import {
  child,
  children,
  enclosingFunction,
  is,
  keyOf,
  operatorOf,
  optionalChild,
  parentOf,
} from '../../../src/syntax/nodes.js';
import { coversEveryLogin, holdsIdToken, isReadySibling } from '../held-tokens.js';
import { isObserved } from '../order.js';
import { patternPropertyOf } from '../readers.js';
import { hasUsesInSight } from '../visibility.js';
import { siblingBeside } from './expression.js';
import { extendPattern } from './pattern.js';
import { pathInAccessToken } from './source.js';

/** The variable that holds the access token beside the one that `read` names, added if every write is in sight. */
export function variableSibling(rewrite: Rewrite, read: NodePath): string {
  const binding = bindingOf(read) ?? tooComplex(read);
  const [inside = ''] = writesOf(binding)
    .filter((target) => patternPropertyOf(target))
    .map((target) => pathInAccessToken(rewrite.survey.routes.of(ref(target))))
    .filter(Boolean);
  if (inside && !binding.constant) tooComplex(read);
  return siblingVariable(rewrite, binding, read) + inside;
}

function siblingVariable(rewrite: Rewrite, binding: Binding, read: NodePath): string {
  const { flow, draft } = rewrite;
  const known =
    draft.recall(binding) ??
    pickedBeside(rewrite, binding) ??
    existingSibling(rewrite, binding, read);
  if (known !== undefined) return known;
  if (binding.kind === 'module' || !(binding.constant || hasUsesInSight(flow, binding)))
    tooComplex(read);

  const name = draft.remember(binding, claimSiblingName(flow, draft, binding));
  for (const target of writesOf(binding)) mirrorWrite(rewrite, target, name);
  return name;
}

/** The other name in `const { accessToken, idToken } = result`. */
function pickedBeside({ survey }: Rewrite, binding: Binding): string | undefined {
  const [target] = writesOf(binding);
  const property = target && binding.constant ? patternPropertyOf(target) : undefined;
  if (
    !target ||
    !property ||
    !survey.routes.of(ref(target)).starts.some(({ kind }) => kind === 'id')
  )
    return undefined;
  const key = ID_TOKEN_MEMBERS[keyOf(property) ?? ''];
  const other = children(parentOf(property), 'properties').find((one) => key && keyOf(one) === key);
  const sibling = other && bindingOf(child(other, 'value'));
  const isShadowed = (read: NodePath): boolean =>
    bindingOf(read, sibling?.identifier.name) !== sibling;
  return sibling?.constant && !binding.referencePaths.some(isShadowed)
    ? sibling.identifier.name
    : undefined;
}

function existingSibling(rewrite: Rewrite, binding: Binding, read: NodePath): string | undefined {
  const isInSight = (other: Binding): boolean =>
    (bindingOf(read, other.identifier.name) ?? other) === other && isReady(other, read);
  const holdsTheSibling = (other: Binding): boolean => {
    const writes = writesOf(other).map((target) => ref(target));
    return (
      isReadySibling(rewrite, writes, [ref(read)]) && coversEveryLogin(rewrite, writes, ref(read))
    );
  };
  const siblings = [...binding.scope.bindings.values()].filter(
    (other) =>
      other !== binding &&
      saysAccessToken(other.identifier.name) &&
      isInSight(other) &&
      holdsTheSibling(other),
  );
  const expected = siblingName(binding.identifier.name);
  const sibling =
    siblings.length === 1
      ? siblings[0]
      : siblings.find(({ identifier }) => identifier.name === expected);
  if (sibling && !sibling.constant) mirrorResets(rewrite, binding, sibling);
  return sibling?.identifier.name;
}

/** A variable that the app already has must still be emptied wherever the ID token's is. */
function mirrorResets(rewrite: Rewrite, binding: Binding, sibling: Binding): void {
  const writers = writesOf(sibling).map(enclosingFunction);
  for (const target of writesOf(binding).filter(({ key }) => key === 'left')) {
    const isReset = !holdsIdToken(rewrite, ref(target));
    if (isReset && !writers.includes(enclosingFunction(target)))
      mirrorWrite(rewrite, target, sibling.identifier.name);
  }
}

/** Repeats an assignment for the sibling, whose target `renamed` gives. */
export function mirrorAssignment(
  rewrite: Rewrite,
  assignment: NodePath,
  renamed: Replacement,
): void {
  // `token ||= …` would leave the two from different logins.
  if (operatorOf(assignment) !== '=') tooComplex(assignment);
  const value = child(assignment, 'right');
  insertEffect(
    rewrite.draft,
    assignment,
    rewritten(assignment, [renamed, [value, siblingBeside(rewrite, value)]]),
    { goesFirst: isObserved(assignment) && holdsIdToken(rewrite, ref(value)) },
  );
}

function mirrorWrite(rewrite: Rewrite, target: NodePath, name: string): void {
  const parent = parentOf(target);
  const holder = is(parent, 'AssignmentPattern') ? parent : target;
  if (holder.key === 'value') return extendPattern(rewrite, holder, name);
  if (is(parent, 'AssignmentExpression')) return mirrorAssignment(rewrite, parent, [target, name]);
  if (!is(parent, 'VariableDeclarator') || parentOf(parent).key === 'left') tooComplex(target);
  const value = optionalChild(parent, 'init');
  const filled: Replacement[] = value ? [[value, siblingBeside(rewrite, value)]] : [];
  insertDeclarator(rewrite.draft, parent, [[target, name], ...filled]);
}
