import type { NodePath } from '../../ast/path.js';
import { memoize } from '../../project/memo.js';
import { nameOf, optionalChild, parentOf } from '../../syntax/nodes.js';
import type { Flow } from '../flow.js';
import { argumentsPassedTo } from '../parameters.js';
import type { Ref } from '../ref.js';
import { isCallable, isStep, OPAQUE, step, type Origin, type Step, type Value } from '../values.js';
import { bindingOf } from '../variables.js';

/** A value that a library hands on. */
export const handedOn = (from: Ref): Step => step('library', from);

export function orOpaque<T extends Origin>(origins: readonly T[]): (T | Value)[] {
  return origins.length > 0 ? [...origins] : [OPAQUE];
}

/** Libraries often take a value, or a function that makes it. */
export function valueOrResult(flow: Flow, given: Ref): Origin[] {
  // A function is mostly written out. One that is missed ends the trace as a value that cannot be seen.
  const values = flow.solver.tryWithinBudget(() => flow.values(given)) ?? [];
  return values.some(isCallable) ? flow.results(given) : [handedOn(given)];
}

/** What the app passes first to a function that a library made, such as `resolve` or `setState`. */
export function givenTo(flow: Flow, { path, frame }: Ref): Origin[] {
  return argumentsPassedTo(flow, path, 0, frame).map((origin) =>
    isStep(origin) ? handedOn(origin.from) : origin,
  );
}

/** Like `givenTo`, for a setter that also takes a function of the previous state. */
export function updatesBy(flow: Flow, setter: Ref): Origin[] {
  return givenTo(flow, setter).flatMap((origin) =>
    isStep(origin) ? valueOrResult(flow, origin.from) : [origin],
  );
}

/** A test of whether an app's text mentions a library, made once for each app. */
export function mentions(word: string, pattern?: RegExp): (flow: Flow) => boolean {
  return memoize(
    ({ app }: Flow) => app.search(word).some(({ text }) => pattern?.test(text) ?? true),
    new WeakMap(),
  );
}

/** Whether the function's own file calls it by name. Asking the whole app would cost a search. */
export function isCalledNearby(fn: NodePath): boolean {
  const name = nameOf(optionalChild(fn, 'id') ?? optionalChild(parentOf(fn), 'id'));
  const binding = name === undefined ? undefined : bindingOf(parentOf(fn), name);
  return binding?.referencePaths.some(({ key }) => key === 'callee') === true;
}
