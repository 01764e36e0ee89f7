import type { NodePath } from '@babel/traverse';
import { WATCHES } from '../../src/flow/models/promises.js';
import {
  calleeName,
  child,
  children,
  contains,
  is,
  isCall,
  nameOf,
  optionalChild,
  parentOf,
} from '../../src/syntax/nodes.js';
import { bindingOf } from '../../src/flow/variables.js';
import { isOnlyTested } from './readers.js';

/** Whether a promise goes straight to the one `await` or `then` that follows it. */
export function isAwaitedAtOnce(promise: NodePath): boolean {
  return is(parentOf(promise), 'AwaitExpression') || promise.key === 'object';
}

/** A value that a callback written inside a call returns or resolves is that call's result only. */
export function isOwnCallback(value: NodePath, call: NodePath): boolean {
  const isInCallback = children(call, 'arguments').some((given) => contains(given, value));
  return isCall(call) && isInCallback && !isWatched(call);
}

/** `promise` and `value`, in `promise.then((value) => …)`. */
export function isOwnReceiver(source: NodePath, parameter: NodePath): boolean {
  const callback = parentOf(parameter);
  if (parameter.listKey !== 'params' || callback.listKey !== 'arguments') return false;
  const call = parentOf(callback);
  const chain = calleeName(parentOf(call)) === 'pipe' ? parentOf(call) : call;
  const callee = child(chain, 'callee');
  return (source === callee || parentOf(source) === callee) && !isWatched(chain);
}

/** Whether a `tap` or a `filter` in the call does more with the value than test it. */
function isWatched(call: NodePath): boolean {
  return [call, ...children(call, 'arguments')]
    .filter((operator) => WATCHES.test(calleeName(operator) ?? ''))
    .flatMap((operator) => children(operator, 'arguments'))
    .some((callback) => {
      if (!callback.isFunction()) return !callback.isIdentifier({ name: 'Boolean' });
      const [parameter] = children(callback, 'params');
      const reads = parameter ? bindingOf(parameter)?.referencePaths : [];
      return !reads?.every(isOnlyTested);
    });
}

/** `value` of `yield call(fn, value)`, which only `fn` gets. */
export function isSagaArgument(value: NodePath): boolean {
  const call = parentOf(value);
  const isEffect = /^(?:call|fork|spawn)$/.test(nameOf(optionalChild(call, 'callee')) ?? '');
  return isEffect && value.listKey === 'arguments';
}
