import type { NodePath } from '@babel/traverse';
import { child, is, keyOf, parentOf } from '../../syntax/nodes.js';
import { mayBeSame } from '../assignments.js';
import { isSetter, isStatic } from '../classes.js';
import type { Flow } from '../flow.js';
import type { Model } from '../model.js';
import { ref } from '../ref.js';
import { step, type Value } from '../values.js';

/** A setter is called by assigning to its property. */
export const accessors: Model = {
  parameter(flow, { path }) {
    if (!isSetter(path)) return undefined;
    return assignmentsThrough(flow, path).map((assignment) =>
      step('argument', ref(child(assignment, 'right'))),
    );
  },
};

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
