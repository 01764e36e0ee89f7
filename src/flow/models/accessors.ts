import type { NodePath } from '../../ast/path.js';
import { child, is, keyOf, parentOf } from '../../syntax/nodes.js';
import { mayBeSame } from '../assignments.js';
import { isSetter, isStatic } from '../classes.js';
import type { Flow } from '../flow.js';
import type { Model } from '../model.js';
import { ref } from '../ref.js';
import { step, type Value } from '../values.js';
import { groupOf } from './vue.js';

/** A setter is called by assigning to its property. */
export const accessors: Model = {
  parameter(flow, { path }) {
    const property = isSetter(path) ? path : computedSetBy(path);
    if (!property) return undefined;
    return assignmentsThrough(flow, property).map((assignment) =>
      step('argument', ref(child(assignment, 'right'))),
    );
  },
};

/** The property `name`, for the `set` in Vue's `computed: { name: { get, set } }`. */
function computedSetBy(fn: NodePath): NodePath | undefined {
  const member = fn.key === 'value' ? parentOf(fn) : fn;
  if (keyOf(member) !== 'set' || parentOf(member).key !== 'value') return undefined;
  const property = parentOf(parentOf(member));
  return groupOf(parentOf(property)) === 'computed' ? property : undefined;
}

function assignmentsThrough(flow: Flow, setter: NodePath): NodePath[] {
  const owner = ownerOf(setter);
  const isOnOwner = (target: NodePath): boolean =>
    flow.values(ref(child(target, 'object'))).some((value) => mayBeSame(flow, owner, value));
  return flow.names
    .find('write', keyOf(setter) ?? '')
    .filter((target) => is(parentOf(target), 'AssignmentExpression') && isOnOwner(target))
    .map(parentOf);
}

function ownerOf(member: NodePath): Value {
  const holder = parentOf(member);
  if (!is(holder, 'ClassBody')) return { kind: 'object', at: ref(holder) };
  return { kind: isStatic(member) ? 'class' : 'instance', at: ref(parentOf(holder)) };
}
