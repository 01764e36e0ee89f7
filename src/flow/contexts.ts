import type { NodePath } from '../ast/path.js';
import { unique } from '../project/collections.js';
import { memoize } from '../project/memo.js';
import {
  contains,
  descendants,
  enclosingFunction,
  entryOf,
  is,
  isFunction,
  isSpread,
  isVariableRead,
  parentOf,
  receiverOf,
  returnedExpressions,
  startOf,
} from '../syntax/nodes.js';
import { budget } from './budget.js';
import type { Flow } from './flow.js';
import type { Use } from './forward/uses.js';
import { callableOf } from './parameters.js';
import {
  callAt,
  callChain,
  calleeRef,
  callInFrame,
  enter,
  frameOf,
  ref,
  type Call,
  type Frame,
  type Ref,
} from './ref.js';
import { functionOfMember, hasSeveralInstances, isExtended, thisOwner } from './self.js';
import { bindingOf, isFlag, writesOf } from './variables.js';

const MAX_HELPER_DEPTH = 4;
const MAX_CONTEXTS = 500;

/**
 * The expression once for each chain of callers that decides its `inputs`. This is what keeps a
 * helper's calls apart: each context sees one caller's URL together with that caller's token.
 */
export function inEachContext(
  flow: Flow,
  path: NodePath,
  inputs: readonly NodePath[],
  search: Search = {},
): Ref[] {
  return unique(
    framesFor(flow, path, inputs, search, 0).map((frame) => ref(path, frame)),
    ({ id }) => id,
  );
}

interface Search {
  /** Whether the callers known so far say enough, so that theirs need not be told apart. */
  readonly isSettled?: ((frame: Frame | undefined) => boolean) | undefined;
  /** Whether a library that is handed a function counts among its callers. */
  readonly countsLibraries?: boolean;
  /** The only calls of a function that matter, where those are known without a search. */
  readonly knownCalls?: (fn: NodePath) => readonly Call[] | undefined;
  /** The parameters of enclosing functions that the function called here reads. */
  readonly closedOver?: readonly NodePath[];
}

function framesFor(
  flow: Flow,
  path: NodePath,
  inputs: readonly NodePath[],
  search: Search,
  depth: number,
): (Frame | undefined)[] {
  const { isSettled, countsLibraries, knownCalls } = search;
  let frames: (Frame | undefined)[] = [undefined];
  if (depth >= MAX_HELPER_DEPTH || inputs.length === 0) return frames;
  const member = thisOwner(path);
  const method = member && functionOfMember(member);
  const readsThis =
    member &&
    method &&
    inputs.some((input) => descendants(input).some((inner) => is(inner, 'ThisExpression')));
  // What the class itself says of `this` settles nothing, where a subclass may say otherwise.
  const isKnown = path.getAncestry().some((fn) => knownCalls?.(fn));
  if (!isKnown && !(readsThis && isExtended(flow, member)) && isSettled?.(undefined)) return frames;

  const parameters = unique([...parametersBehind(inputs), ...(search.closedOver ?? [])]).filter(
    (parameter) => contains(parentOf(parameter), path) && !isFilledByFramework(flow, parameter),
  );
  const byReceiver = readsThis && hasSeveralInstances(flow, member) ? [method] : [];
  // Each product of a factory has its own callers, even where they pass nothing.
  const closures = path
    .getAncestry()
    .filter(
      (fn) =>
        countsLibraries &&
        isFunction(fn) &&
        isProduct(fn) &&
        closedOverBy(fn, parameters).length > 0,
    );
  const outermostFirst = unique([...parameters.map(parentOf), ...byReceiver, ...closures]).sort(
    (a, b) => startOf(a) - startOf(b),
  );
  for (const fn of outermostFirst) {
    // Past the first callers, leaving the rest merged is safe, and not worth a long search to avoid.
    const find = (): Use[] => flow.liveUses(callableOf(fn));
    const effort = budget(depth === 1 ? 'attemptOnTopic' : 'attempt');
    const uses =
      knownCalls?.(fn)?.map((call): Use => ({ kind: 'call', call })) ??
      (depth === 0 ? find() : (flow.solver.tryWithinBudget(find, effort) ?? []));

    const callers = [
      ...uses.flatMap((use) => (use.kind === 'call' ? use.call : [])),
      ...modelledCalls(uses),
    ];
    const closedOver = closedOverBy(fn, parameters);
    const isClosure = closedOver.length > 0;
    const calls = callers.flatMap((call) => {
      const deciding = parameters
        .filter((parameter) => parentOf(parameter) === fn)
        .flatMap((parameter) => argumentsFor(call, parameter));
      if (byReceiver.includes(fn)) deciding.push(receiverOf(call.site.path) ?? call.site.path);
      if (isClosure || call.handedAs) deciding.push(calleeRef(call.site).path);
      const isSettledBy: Search['isSettled'] = (frame) =>
        isSettled?.(enter(fn, callInFrame(call, frame), undefined)) ?? false;
      return framesFor(
        flow,
        call.site.path,
        deciding,
        { ...search, isSettled: isSettledBy, closedOver },
        depth + 1,
      ).map((frame) => callInFrame(call, frame));
    });
    // A default fetcher runs once for each hook of the app, which multiplies nothing.
    const limit = MAX_CONTEXTS + 2 * modelledCalls(uses).length;
    if (calls.length === 0 || calls.length > limit) continue;
    if (countsLibraries) calls.push(...libraryCalls(uses));
    const outers = frames;
    const entered = calls.flatMap((call) =>
      ((isClosure && closuresCalled(flow, fn, call)) || outers).map((outer) =>
        enter(fn, call, outer),
      ),
    );
    if (entered.length > limit) continue;
    const hasOtherCallers = uses.some(({ kind }) => kind === 'escape');
    frames = hasOtherCallers ? [...entered, ...frames] : entered;
  }
  return frames;
}

const closedOverBy = (fn: NodePath, parameters: readonly NodePath[]): NodePath[] =>
  parameters.filter((one) => parentOf(one) !== fn && contains(parentOf(one), fn));

/** A function that the one around it returns, by itself or as a method. */
function isProduct(fn: NodePath): boolean {
  const holder = parentOf(entryOf(fn));
  const product = is(holder, 'ObjectExpression') ? holder : fn;
  const factory = enclosingFunction(product);
  return factory !== undefined && returnedExpressions(factory).includes(product);
}

/** The runs of the enclosing functions that made the closure which a call runs, if all are known. */
function closuresCalled(flow: Flow, fn: NodePath, { site, handedAs }: Call): Frame[] | undefined {
  const callees = flow.values(handedAs?.given ? ref(handedAs.given, site.frame) : calleeRef(site));
  const frames = callees.flatMap((callee) =>
    callee.kind === 'function' && callee.at.path === fn ? [callee.at.frame] : [],
  );
  return frames.length > 0 && frames.every((frame) => frame !== undefined) ? frames : undefined;
}

/** The calls that a model says a library makes. */
function modelledCalls(uses: readonly Use[]): Call[] {
  return uses.flatMap((use) =>
    use.kind === 'handoff' && use.passes ? { ...use.call, handedAs: use } : [],
  );
}

/** The arguments that may fill a parameter. */
function argumentsFor({ args, handedAs }: Call, parameter: NodePath): NodePath[] {
  if (handedAs) return args.map(({ path }) => path);
  const position = Number(parameter.key);
  const isRest = is(parameter, 'RestElement');
  return args
    .map(({ path }) => path)
    .filter((path, index) => index === position || (index > position ? isRest : isSpread(path)));
}

/** A wrapper that stands for the function is no caller: the calls of what it returns are. */
function libraryCalls(uses: readonly Use[]): Call[] {
  const holders = uses.flatMap((use) => (use.kind === 'holder' ? use.path : []));
  return uses.flatMap((use) =>
    use.kind === 'handoff' && !use.passes && !holders.includes(use.call.site.path)
      ? { site: use.call.site, args: [], handedAs: use }
      : [],
  );
}

/** A thunk's `getState`, or an injected service, is the same whoever calls. */
function isFilledByFramework(flow: Flow, parameter: NodePath): boolean {
  const origins = flow.ask((model) =>
    model.parameter?.(flow, ref(parentOf(parameter)), Number(parameter.key)),
  );
  return origins?.every(({ kind }) => kind === 'external') === true && origins.length > 0;
}

/** The expression without its context, if no caller has a say in it: one trace then serves them all. */
export function withoutIdleContext(at: Ref): Ref {
  const { parameters, readsThis } = inputsOf(at.path);
  const isDecided =
    readsThis || parameters.some((parameter) => frameOf(parentOf(parameter), at.frame));
  return isDecided ? at : ref(at.path);
}

const inputsOf = memoize(
  (path: NodePath) => ({
    parameters: parametersBehind([path]),
    readsThis: descendants(enclosingFunction(path) ?? path).some((inner) =>
      is(inner, 'ThisExpression'),
    ),
  }),
  new WeakMap(),
);

/** The parameters that expressions are computed from, looking through local variables. */
export function parametersBehind(inputs: readonly NodePath[]): NodePath[] {
  const pending = new Set(inputs.filter((input) => !isFunction(input)));
  const parameters = new Set<NodePath>();
  for (const input of pending) {
    for (const read of valueReads(input)) {
      const binding = bindingOf(read);
      if (!binding?.scope.getFunctionParent()) continue;
      for (const write of writesOf(binding)) {
        const source = write.find(
          (path) =>
            path.listKey === 'params' ||
            is(path, 'VariableDeclarator', 'AssignmentExpression') ||
            path.isStatement(),
        );
        if (source?.listKey === 'params') parameters.add(source);
        else if (source && !source.isStatement()) pending.add(source);
      }
    }
  }
  return [...parameters];
}

/** The trace takes both branches of a `?:`, so what its test reads decides nothing, unless that is a flag. */
const valueReads = memoize((input: NodePath): NodePath[] => {
  const paths = descendants(input);
  const tests = paths.filter((path) => path.key === 'test' && path !== input && !isFlag(path));
  return paths.filter(
    (path) => isVariableRead(path) && !tests.some((test) => contains(test, path)),
  );
}, new WeakMap());

/** The calls by which some runs entered a function, if each of them did. */
export function callsOfRuns(fn: NodePath, runs: readonly Ref[]): Call[] | undefined {
  const calls = runs.flatMap(
    ({ frame }) => callChain(frame).find((one) => one.fn === fn)?.call ?? [],
  );
  return calls.length > 0 && calls.length === runs.length
    ? unique(calls, ({ site }) => site.path).map(({ site }) => callAt(ref(site.path)))
    : undefined;
}
