import type { NodePath } from '../ast/path.js';
import type { Binding } from '../ast/scope.js';
import {
  calleeName,
  children,
  enclosingFunction,
  is,
  optionalChild,
  parentOf,
  receiverOf,
} from '../syntax/nodes.js';
import { callAt, ref, type Ref } from './ref.js';
import { step, type Step } from './values.js';
import { bindingOf, writesOf } from './variables.js';

/*
 * A queue is a variable that is only ever given `[]`, and that other functions push to, as the
 * requests do which wait for a renewal.
 */

const isEmptyArray = (path: NodePath | undefined): path is NodePath =>
  path !== undefined && is(path, 'ArrayExpression') && children(path, 'elements').length === 0;

/** The arrays that a variable is given, if it is a queue. */
function arraysOf(queue: Binding): NodePath[] {
  const given = writesOf(queue).map(
    (target) => optionalChild(parentOf(target), 'init') ?? optionalChild(parentOf(target), 'right'),
  );
  return given.every(isEmptyArray) ? given : [];
}

function pushesTo(queue: Binding): NodePath[] {
  return queue.referencePaths
    .filter((read) => read.key === 'object' && parentOf(read).key === 'callee')
    .map((read) => parentOf(parentOf(read)))
    .filter((call) => calleeName(call) === 'push');
}

function queueNamed(variable: NodePath | undefined): Binding | undefined {
  const binding = variable && bindingOf(variable);
  if (!binding || arraysOf(binding).length === 0) return undefined;
  const isFilledElsewhere = (push: NodePath): boolean =>
    enclosingFunction(push) !== enclosingFunction(binding.path);
  return pushesTo(binding).some(isFilledElsewhere) ? binding : undefined;
}

/** What is pushed to an array, if it is a queue's. */
export function pushedTo({ path }: Ref): Step[] {
  const holder = isEmptyArray(path) ? parentOf(path) : undefined;
  const queue = holder && queueNamed(optionalChild(holder, 'id') ?? optionalChild(holder, 'left'));
  return (queue ? pushesTo(queue) : [])
    .flatMap((push) => callAt(ref(push)).args)
    .map((element) => step('property', element));
}

/** The arrays that a call pushes to, if they are a queue's. */
export function arraysFilledBy(call: NodePath): NodePath[] {
  const queue = calleeName(call) === 'push' ? queueNamed(receiverOf(call)) : undefined;
  return queue ? arraysOf(queue) : [];
}
