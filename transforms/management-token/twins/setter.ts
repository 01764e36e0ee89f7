import type { NodePath } from '@babel/traverse';
import { isSetter } from '../../../src/flow/classes.js';
import { assignmentsThrough } from '../../../src/flow/models/accessors.js';
import {
  child,
  children,
  enclosingFunction,
  is,
  keyOf,
  nameOf,
  parentOf,
} from '../../../src/syntax/nodes.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { rewritten } from '../../../src/edit/code/draft.js';
import {
  insertAfter,
  insertEffect,
  insertStatement,
  type EffectOptions,
} from '../../../src/edit/code/insert.js';
import { freeTwinName } from '../../../src/edit/code/names.js';
import { indentAt, newlineAt, styleAt } from '../../../src/edit/code/style.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { keysBeside } from './property-writes.js';
import { renamedKey } from './property.js';
import { mirrorAssignment } from './variable.js';

/**
 * Adds the twin of a write beside it. A setter has room for one value only, so the twin of what it
 * does with that value goes into a setter of its own.
 */
export function mirrorEffect(
  rewrite: Rewrite,
  effect: NodePath,
  text: string,
  options?: EffectOptions,
): void {
  const fn = enclosingFunction(effect);
  const [parameter] = fn && isSetter(fn) ? children(fn, 'params') : [];
  const twin = parameter && rewrite.draft.recall(bindingOf(parameter));
  if (fn && parameter && twin && new RegExp(`(?<![\\w$.#])${twin}\\b`).test(text))
    addSetter(rewrite, parameter, twin, `${conditionOn(parameter, effect, twin)}${text}`);
  else insertEffect(rewrite.draft, effect, text, options);
}

/** The test that guards an effect in a setter, which can only be that there is a value. */
function conditionOn(parameter: NodePath, effect: NodePath, twin: string): string {
  const setter = parentOf(parameter);
  const guard = effect.findParent((path) => path === setter || path.isConditional());
  if (!guard || guard === setter) return '';
  return nameOf(child(guard, 'test')) === nameOf(parameter) ? `if (${twin}) ` : tooComplex(guard);
}

function addSetter(rewrite: Rewrite, parameter: NodePath, twin: string, statement: string): void {
  const { flow, draft } = rewrite;
  const setter = parentOf(parameter);
  const original = keyOf(setter) ?? tooComplex(setter);
  if (draft.recall(setter) !== undefined) tooComplex(setter);
  const key = draft.remember(
    setter,
    freeTwinName(original, (name) => keysBeside(flow, setter).includes(name)),
  );

  const { indent, semicolon } = styleAt(setter);
  const line = newlineAt(setter) + indentAt(setter);
  const copy = rewritten(setter, [
    renamedKey(setter, key),
    [parameter, twin],
    [child(setter, 'body'), `{${line}${indent}${statement}${semicolon}${line}}`],
  ]);
  (is(setter, 'ObjectMethod') ? insertAfter : insertStatement)(draft, setter, copy);
  for (const assignment of assignmentsThrough(flow, setter))
    mirrorAssignment(rewrite, assignment, renamedKey(child(assignment, 'left'), key));
}
