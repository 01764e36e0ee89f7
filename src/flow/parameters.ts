import type { NodePath } from '../ast/path.js';
import {
  child,
  children,
  contains,
  is,
  isFunction,
  isSpread,
  parentOf,
  sourceOf,
} from '../syntax/nodes.js';
import { calleeValues, libraryCall } from './calls.js';
import { constructorOf, instancesOfType } from './classes.js';
import type { Flow } from './flow.js';
import type { Use } from './forward/uses.js';
import {
  callAt,
  calleeRef,
  callInFrame,
  frameOf,
  ref,
  type Call,
  type Frame,
  type Ref,
} from './ref.js';
import {
  extend,
  isExternal,
  isStep,
  OPAQUE,
  step,
  UNDEFINED,
  type Origin,
  type Value,
} from './values.js';
import { bindingOf } from './variables.js';

/** What the callers of a function know it as: a constructor goes by its class. */
export function callableOf(fn: NodePath): NodePath {
  const { node } = fn;
  return node.type === 'ClassMethod' && node.kind === 'constructor' ? parentOf(parentOf(fn)) : fn;
}

export function parameterOrigins(flow: Flow, parameter: Ref): Origin[] {
  const fn = ref(parentOf(parameter.path), parameter.frame);
  const index = Number(parameter.path.key);
  if (is(parameter.path, 'RestElement')) return [OPAQUE];
  const run = frameOf(fn.path, parameter.frame);
  if (run) return originsIn(flow, run.call, index);

  const origins =
    flow.ask((model) => model.parameter?.(flow, fn, index)) ??
    argumentsPassedTo(flow, callableOf(fn.path), index, parameter.frame);
  const isUnseen = origins.length === 0 || origins.includes(OPAQUE);
  const typed = isUnseen ? instancesOfType(flow, parameter) : [];
  if (typed.length > 0) return [...origins.filter((origin) => origin !== OPAQUE), ...typed];
  return origins.length > 0 ? origins : [OPAQUE];
}

/** What every caller, in the project or in a library, passes to `callee` at one position. */
export function argumentsPassedTo(
  flow: Flow,
  callee: NodePath,
  index: number,
  frame: Frame | undefined,
): Origin[] {
  return flow.liveUses(callee).flatMap((use) => {
    if (use.kind === 'call')
      return frame && callsOtherClosure(flow, use.call, callee, frame)
        ? []
        : argumentOrigin(callInFrame(use.call, frame), index);
    if (use.kind === 'handoff') return callbackOrigins(flow, use, index, frame);
    return use.kind === 'escape' ? OPAQUE : [];
  });
}

/** Each run of a hook has its own state, which only the callers of that run's functions set. */
function callsOtherClosure(flow: Flow, { site }: Call, fn: NodePath, maker: Frame): boolean {
  if (!isFunction(fn) || !contains(maker.fn, fn) || contains(maker.fn, site.path)) return false;
  if (!/\buseState\b/.test(sourceOf(maker.fn))) return false;
  const callees = flow.solver.tryAside(() => flow.values(calleeRef(site))) ?? [];
  const isOfOtherRun = (callee: Value): boolean => {
    const run = callee.kind === 'function' ? frameOf(maker.fn, callee.at.frame) : undefined;
    return run !== undefined && run.call.site.path !== maker.call.site.path;
  };
  return callees.length > 0 && callees.every(isOfOtherRun);
}

function originsIn(flow: Flow, call: Call, index: number): Origin[] {
  const { site, handedAs } = call;
  return handedAs
    ? callbackOrigins(flow, { call: callAt(site), ...handedAs }, index, site.frame)
    : [argumentOrigin(call, index)];
}

/** A call's arguments, with each `...rest` that it hands on replaced by what its caller gave, where that is known. */
export function spreadOut(args: readonly Ref[]): Ref[] {
  return args.flatMap((given) => {
    const binding = isSpread(given.path) ? bindingOf(child(given.path, 'argument')) : undefined;
    const rest = binding?.constant && is(binding.path, 'RestElement') ? binding.path : undefined;
    const call = rest && frameOf(parentOf(rest), given.frame)?.call;
    const passed = call && (call.handedAs ? passedByLibrary(call) : spreadOut(call.args));
    const isPlaced = passed?.slice(0, Number(rest?.key)).every(({ path }) => !isSpread(path));
    return passed && isPlaced ? passed.slice(Number(rest?.key)) : given;
  });
}

/** The arguments that a library passes, where a model names an expression for each. */
function passedByLibrary({ site, handedAs }: Call): Ref[] | undefined {
  const passed: Ref[] = [];
  for (;;) {
    const [only, ...others] = handedAs?.passes?.(site, passed.length) ?? [];
    if (!only || others.length > 0) return undefined;
    if (only === UNDEFINED) return passed;
    if (!isStep(only) || passed.some(({ id }) => id === only.from.id)) return undefined;
    passed.push(only.from);
  }
}

function argumentOrigin(call: Call, index: number): Origin {
  const args = spreadOut(call.args);
  if (args.slice(0, index + 1).some(({ path }) => isSpread(path))) return OPAQUE;
  const argument = args[index];
  return argument ? step('argument', argument) : UNDEFINED;
}

function callbackOrigins(
  flow: Flow,
  { call, argument, option, passes }: Omit<Extract<Use, { kind: 'handoff' }>, 'kind'>,
  index: number,
  frame: Frame | undefined,
): Origin[] {
  const site = ref(call.site.path, frame);
  if (passes) return passes(site, index);
  const handoff = { ...libraryCall(flow, site), argument, option };
  const modelled = flow.ask((model) => model.callback?.(flow, handoff, index));
  if (modelled) return modelled;
  const label = option === undefined ? `<${index}>` : `<${option}:${index}>`;
  const libraries = calleeValues(flow, site).filter(isExternal);
  if (libraries.length === 0) return [OPAQUE];
  return libraries
    .map((callee) => extend(callee, '()', callInFrame(call, frame)))
    .map((called) => (isExternal(called) ? extend(called, label) : called));
}

/** The parameter that gets an argument, in a call of one of the app's functions or classes. */
export function parameterAt(callee: Value, argument: number): NodePath | undefined {
  if (callee.kind !== 'function' && callee.kind !== 'class') return undefined;
  const fn = callee.kind === 'class' ? constructorOf(callee.at.path) : callee.at.path;
  const shift = callee.kind === 'function' ? callee.bound.length : 0;
  return fn && children(fn, 'params')[argument + shift];
}
