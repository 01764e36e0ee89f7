import type { NodePath } from '@babel/traverse';
import { scriptOf } from '../project/script.js';
import { calleeName, children, is } from '../syntax/nodes.js';
import { findIn } from '../syntax/script-index.js';
import type { Flow } from './flow.js';
import { holdersOf } from './forward/uses.js';
import { callAt, receiverRef, ref, type Ref } from './ref.js';
import { step, type Step, type Value } from './values.js';

/*
 * An array that starts empty and is filled by `push` in its own file, such as a queue of the
 * requests that wait for a renewal.
 */

const isEmptyArray = (path: NodePath): boolean =>
  is(path, 'ArrayExpression') && children(path, 'elements').length === 0;

/** What is pushed to such an array. */
export function pushedTo(flow: Flow, array: Ref): Step[] {
  const pushes = isEmptyArray(array.path) ? findIn(scriptOf(array.path), 'call', 'push') : [];
  const holders = pushes.length > 0 ? holdersOf(flow, array.path) : [];
  return pushes
    .map((push) => ref(push))
    .filter((push) => holders.some((holder) => holder === receiverRef(push)?.path))
    .flatMap((push) => callAt(push).args)
    .map((element) => step('property', element));
}

/** The arrays that a call pushes to, if all are of this kind. */
export function arraysFilledBy(flow: Flow, site: Ref): readonly Value[] {
  const receiver = calleeName(site.path) === 'push' ? receiverRef(site) : undefined;
  const arrays = receiver ? flow.values(ref(receiver.path)) : [];
  const isLocal = (array: Value): boolean =>
    array.kind === 'object' &&
    isEmptyArray(array.at.path) &&
    scriptOf(array.at.path) === scriptOf(site.path);
  return arrays.every(isLocal) ? arrays : [];
}
