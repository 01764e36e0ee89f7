import type { Binding, NodePath } from '@babel/traverse';
import { subscribedStore } from '../../../src/flow/models/cells.js';
import { ref } from '../../../src/flow/ref.js';
import {
  child,
  enclosingFunction,
  is,
  isTarget,
  nameOf,
  optionalChild,
  parentOf,
} from '../../../src/syntax/nodes.js';
import { isStep } from '../../../src/flow/values.js';
import { bindingOf, isSharedGlobal, writesOf } from '../../../src/flow/variables.js';
import { rewritten, type Replacement } from '../../../src/edit/code/draft.js';
import { exportPrefix, insertDeclarator, insertStatement } from '../../../src/edit/code/insert.js';
import {
  claimTwinName,
  freeTwinName,
  isGlobalTaken,
  saysAccessToken,
  twinName,
} from '../../../src/edit/code/names.js';
import { isReady } from '../../../src/edit/code/reach.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { coversEveryLogin, holdsIdToken, isReadyTwin } from '../holdings.js';
import { secondTwin } from './expression.js';
import { functionTwin, returnsTheTwin } from './function.js';
import { importTwin } from './module.js';
import { receivePair } from './pair.js';
import { addParameter } from './parameter.js';
import { extendArrayPattern, extendPattern } from './pattern.js';
import { renamedKey } from './property.js';
import { mirrorEffect } from './setter.js';
import { addState, stateOf } from './state.js';

/** The variable that holds the access token beside the one that `read` names, added if need be. */
export function variableTwin(rewrite: Rewrite, read: NodePath): string {
  const { flow, draft } = rewrite;
  const binding = bindingOf(read) ?? sharedBinding(rewrite, read);
  if (!binding) {
    const store = subscribedStore(read);
    return store ? `$${variableTwin(rewrite, store)}` : globalTwin(rewrite, read);
  }
  const known = draft.recall(binding) ?? existingTwin(rewrite, binding, read);
  if (known !== undefined) return known;
  if (binding.kind === 'module') return draft.remember(binding, importTwin(rewrite, binding));
  const [declared] = writesOf(binding);
  const state = declared && stateOf(declared);
  if (state && state !== declared) {
    // A state's setter is declared along with the state.
    variableTwin(rewrite, state);
    return draft.recall(binding) ?? tooComplex(read);
  }

  const name = draft.remember(binding, claimTwinName(flow, draft, binding));
  const elsewhere = isSharedGlobal(binding)
    ? flow.names.find('global', binding.identifier.name).filter(isTarget)
    : [];
  for (const target of [...writesOf(binding), ...elsewhere]) mirrorWrite(rewrite, target, name);
  return name;
}

/** The declaration, in another script tag, of a name that this one only uses. */
function sharedBinding({ flow }: Rewrite, read: NodePath): Binding | undefined {
  return flow
    .origins(ref(read))
    .filter(isStep)
    .flatMap(({ from }) => bindingOf(from.path) ?? [])
    .find((binding) => binding.identifier.name === nameOf(read) && isSharedGlobal(binding));
}

/** A global that nothing declares: it is assigned bare, or as a property of `window`. */
function globalTwin(rewrite: Rewrite, read: NodePath): string {
  const { flow, draft } = rewrite;
  const original = nameOf(read) ?? tooComplex(read);
  const memo = `global ${original}`;
  const known = draft.recall(memo);
  if (known !== undefined) return known;

  const isTaken = (name: string): boolean =>
    isGlobalTaken(flow, name) || bindingOf(read, name) !== undefined;
  const name = draft.remember(memo, freeTwinName(original, isTaken));
  for (const { via, from } of flow.origins(ref(read)).filter(isStep)) {
    const assignment = parentOf(from.path);
    if (!is(assignment, 'AssignmentExpression')) tooComplex(read);
    const target = child(assignment, 'left');
    mirrorAssignment(
      rewrite,
      assignment,
      via === 'property' ? renamedKey(target, name) : [target, name],
    );
  }
  return name;
}

function existingTwin(rewrite: Rewrite, binding: Binding, read: NodePath): string | undefined {
  const isInSight = (other: Binding): boolean =>
    (bindingOf(read, other.identifier.name) ?? other) === other && isReady(other, read);
  const holdsTheTwin = (other: Binding): boolean => {
    const writes = writesOf(other).map((target) => ref(target));
    return (
      isReadyTwin(rewrite, writes, [ref(read)]) &&
      (coversEveryLogin(rewrite, writes, ref(read)) ||
        returnsTheTwin(rewrite, other.path, binding.path))
    );
  };
  const twins = Object.values(binding.scope.bindings).filter(
    (other) =>
      other !== binding &&
      saysAccessToken(other.identifier.name) &&
      isInSight(other) &&
      holdsTheTwin(other),
  );
  const expected = twinName(binding.identifier.name);
  const twin =
    twins.length === 1 ? twins[0] : twins.find(({ identifier }) => identifier.name === expected);
  if (twin && !twin.constant) mirrorResets(rewrite, binding, twin);
  return twin?.identifier.name;
}

/** A variable that the app already has must still be emptied wherever the ID token's is. */
function mirrorResets(rewrite: Rewrite, binding: Binding, twin: Binding): void {
  const writers = writesOf(twin).map(enclosingFunction);
  for (const target of writesOf(binding).filter(({ key }) => key === 'left')) {
    const isReset = !holdsIdToken(rewrite, ref(target));
    if (isReset && !writers.includes(enclosingFunction(target)))
      mirrorWrite(rewrite, target, twin.identifier.name);
  }
}

/** Repeats an assignment for the twin, whose target `renamed` gives. */
export function mirrorAssignment(
  rewrite: Rewrite,
  assignment: NodePath,
  renamed: Replacement,
): void {
  const value = child(assignment, 'right');
  const copy = rewritten(assignment, [renamed, [value, secondTwin(rewrite, value)]]);
  mirrorEffect(rewrite, assignment, copy);
}

function mirrorWrite(rewrite: Rewrite, target: NodePath, name: string): void {
  const parent = parentOf(target);
  const holder = is(parent, 'AssignmentPattern', 'TSParameterProperty') ? parent : target;
  if (holder.listKey === 'params') return addParameter(rewrite, holder, name);
  if (holder.key === 'value') return extendPattern(rewrite, holder, name);
  if (stateOf(target) === target) return addState(rewrite, target, name);

  switch (parent.node.type) {
    case 'ArrayPattern':
      return extendArrayPattern(rewrite, target, name);
    case 'AssignmentExpression':
      return mirrorAssignment(rewrite, parent, [target, name]);
    case 'VariableDeclarator':
      return mirrorDeclarator(rewrite, target, name);
    case 'FunctionDeclaration': {
      const copy = exportPrefix(parent) + functionTwin(rewrite, parent, [target, name]);
      return insertStatement(rewrite.draft, parent, copy);
    }
    default:
      return tooComplex(target);
  }
}

function mirrorDeclarator(rewrite: Rewrite, target: NodePath, name: string): void {
  const declarator = parentOf(target);
  const value = optionalChild(declarator, 'init');
  const declare = (...filled: Replacement[]): void =>
    insertDeclarator(rewrite.draft, declarator, [[target, name], ...filled]);
  if (!value) return declare();
  // A login must not run twice, so it has to hand over both tokens at once.
  rewrite.draft.firstOf(
    () => declare([value, secondTwin(rewrite, value)]),
    () => receivePair(rewrite, target, value, name),
  );
}
