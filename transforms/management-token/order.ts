import type { NodePath } from '../../src/ast/path.js';
import type { Flow } from '../../src/flow/flow.js';
import { receiverRef, ref } from '../../src/flow/ref.js';
import { areasAt } from '../../src/flow/storage-areas.js';
import { scriptOf } from '../../src/project/script.js';
import {
  calleeName,
  contains,
  descendants,
  enclosingFunction,
  endOf,
  is,
  isCall,
  startOf,
} from '../../src/syntax/nodes.js';
import { isRepeatable } from './repeatable.js';

/** Libraries that run an observer within the very assignment that it watches. */
const OBSERVES =
  /['"](?:mobx|valtio|knockout|aurelia|@?ember)[\w/-]*['"]|@observable|\bflush: *['"]sync/;

/** Whether an assignment in this file may make a Management call before the next statement runs. */
export const isObserved = (write: NodePath): boolean => OBSERVES.test(scriptOf(write).file.text);

/**
 * Whether the app keeps its access token too late to stand in for the ID token: in a callback, or
 * after other code has had the chance to use the ID token.
 */
export function comesTooLate(flow: Flow, sibling: NodePath, original: NodePath): boolean {
  const fn = enclosingFunction(original);
  if (!fn || !contains(fn, sibling) || startOf(sibling) < startOf(original)) return false;
  if (enclosingFunction(sibling) !== fn) return true;
  if (is(original, 'AssignmentExpression') && isObserved(original)) return true;
  const isStoring = (call: NodePath): boolean =>
    calleeName(call) === calleeName(original) || areasAt(flow, receiverRef(ref(call))).length > 0;
  return descendants(fn)
    .filter(
      (path) => isCall(path) && startOf(path) >= endOf(original) && endOf(path) <= startOf(sibling),
    )
    .some((call) => !isStoring(call) && !isRepeatable(flow, call));
}
