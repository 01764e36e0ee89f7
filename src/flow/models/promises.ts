import { calleeName, children, isFunction, isSpread, parentOf } from '../../syntax/nodes.js';
import type { Flow } from '../flow.js';
import { holdersOf } from '../forward/uses.js';
import type { Handoff, LibraryCall, Model } from '../model.js';
import { callAt, calleeRef, receiverRef, ref, type Ref } from '../ref.js';
import { isExternal, OPAQUE, step, UNDEFINED, type Origin } from '../values.js';
import { cellsAt } from './cells.js';
import { givenTo, handedOn, orOpaque } from './shared.js';

const PROMISE = '(?:Promise|@\\$q|\\[(?:q|bluebird)\\]|Q|\\[es6-promise\\]\\.Promise)';
const CONSTRUCTOR = new RegExp(`^${PROMISE}$`);
const REJECTS = new RegExp(
  `^${PROMISE}\\.reject$|^\\[rxjs\\]\\.(?:throwError|Observable\\.throw)$`,
);
const WRAPS_ARGUMENT = new RegExp(
  `^(?:${PROMISE}\\.(?:resolve|when|all)|\\[rxjs\\](?:\\.Observable)?\\.(?:of|from|fromPromise|firstValueFrom|lastValueFrom))$`,
);
const PROMISIFIES =
  /^(?:(?:\[(?:(?:node:)?util|bluebird|es6-promisify)\]|Promise)\.promisify|\[(?:es6-promisify|pify)\]|\[rxjs\](?:\.Observable)?\.bindNodeCallback)$/;
/** Functions that give the values of several observables, in the shape in which they got them. */
const COMBINES = /^\[rxjs\](?:\.Observable)?\.(?:combineLatest|forkJoin|zip)$/;
const COMBINED = /^\[rxjs\](?:\.Observable)?\.(?:combineLatest|forkJoin|zip)\(\)$/;
/** Operators that give the source's value, followed by those of their arguments. */
const JOINS = /^(?:withLatestFrom|combineLatestWith|zipWith)$/;
const OBSERVABLE = /^\[rxjs\]\.Observable(?:\.create)?$/;

/** Methods and operators whose result is their first callback's. */
const TRANSFORMS = /^(?:then|map|flatMap|mergeMap|switchMap|concatMap|exhaustMap)$/;
/** Those that show the value to a callback and pass it on unchanged. */
const WATCHES = /^(?:do|tap|filter)$/;
const CONSUMES = /^(?:done|subscribe|success)$/;
const PASSES_ON =
  /^(?:done|fail|always|finally|promise|toPromise|asObservable|asReadonly|take|first|share\w*|getValue)$/;

/** Promises and observables count as the values that they give. */
export const promises: Model = {
  call(flow, call) {
    const { name, receiver, site, args } = call;
    const [first, second] = args;
    if (first && call.is(CONSTRUCTOR)) return resolutions(flow, first);
    if (first && call.is(OBSERVABLE)) return emissions(flow, first);
    if (call.is(WRAPS_ARGUMENT)) return first ? [step('operand', first)] : [];
    if (first && !second && call.is(COMBINES) && isLiteral(flow, first))
      return [step('operand', first)];
    // A library's result is known by its members, whether a callback or a promise brings it.
    if (first && call.is(PROMISIFIES) && flow.values(first).every(isExternal))
      return [step('operand', first)];
    if (call.is(REJECTS)) return [];
    if (!receiver) return undefined;
    if (name === 'pipe') return piped(flow, site, args.length, 'operand');
    if (name === 'catch') return [...received(flow, site, 'operand'), ...flow.results(first)];
    if (name === 'then') return [...transformed(flow, call, receiver), ...flow.results(second)];
    if (TRANSFORMS.test(name)) return transformed(flow, call, receiver);
    return PASSES_ON.test(name) ? received(flow, site, 'operand') : undefined;
  },

  member(flow, object, name) {
    if (!isExternal(object) || object.root !== '[rxjs]' || !/^\d+$/.test(name)) return undefined;
    const call = object.accesses.at(-1)?.call;
    if (!call || call.args.some(({ path }) => isFunction(path) || isSpread(path))) return undefined;
    const { site, args } = call;
    const at = (index: number): Origin[] => orOpaque(args.slice(index, index + 1).map(handedOn));
    if (COMBINED.test(object.signature)) return args.length > 1 ? at(Number(name)) : undefined;
    const pipe = ref(parentOf(site.path), site.frame);
    if (!JOINS.test(calleeName(site.path) ?? '') || calleeName(pipe.path) !== 'pipe')
      return undefined;
    return name === '0'
      ? piped(flow, pipe, Number(site.path.key), 'library')
      : at(Number(name) - 1);
  },

  callback(flow, handoff, parameter) {
    const { name, receiver, site } = handoff;
    // A Node-style callback that also takes a rejection gets no result with it.
    const takesRejection = name === 'catch' || (name === 'then' && handoff.argument === 1);
    if (takesRejection && parameter > 0) return [UNDEFINED];
    if (![TRANSFORMS, WATCHES, CONSUMES].some((names) => names.test(name))) return undefined;
    if (parameter > 0 || !getsTheValue(handoff)) return [OPAQUE];
    if (receiver) return received(flow, site, 'library');
    const pipe = ref(parentOf(site.path), site.frame);
    const isOperator = calleeName(pipe.path) === 'pipe';
    return isOperator ? piped(flow, pipe, Number(site.path.key), 'library') : undefined;
  },
};

const isLiteral = (flow: Flow, at: Ref): boolean =>
  flow.values(at).every(({ kind }) => kind === 'object');

type Via = 'operand' | 'library';

/** The other callbacks are for errors and completion. */
function getsTheValue({ argument, option = 'next' }: Handoff): boolean {
  return argument === 0 && option === 'next';
}

/** A named callback may serve many chains, so it gets a frame that keeps this one's value apart. */
function transformed(flow: Flow, { site, args: [callback] }: LibraryCall, source: Ref): Origin[] {
  if (!callback || isFunction(callback.path)) return flow.results(callback);
  return flow
    .values(callback)
    .flatMap((fn): Origin[] =>
      fn.kind === 'function' ? flow.returns(fn, { site, args: [source] }) : [OPAQUE],
    );
}

function firstParameters(flow: Flow, callback: Ref): Ref[] {
  return flow
    .values(callback)
    .flatMap((fn) => (fn.kind === 'function' ? children(fn.at.path, 'params').slice(0, 1) : []))
    .map((parameter) => ref(parameter, callback.frame));
}

/** What a promise's executor passes to `resolve`. */
function resolutions(flow: Flow, executor: Ref): Origin[] {
  return firstParameters(flow, executor).flatMap((resolve) => givenTo(flow, resolve));
}

/** What an observable's producer passes to `observer.next`. */
function emissions(flow: Flow, producer: Ref): Origin[] {
  return firstParameters(flow, producer)
    .flatMap((observer) => holdersOf(flow, observer.path))
    .filter(({ key }) => key === 'object')
    .map((observer) => parentOf(parentOf(observer)))
    .filter((call) => calleeName(call) === 'next')
    .flatMap((call) => callAt(ref(call, producer.frame)).args.slice(0, 1))
    .map((value) => step('library', value));
}

/** What a method's receiver gives. A subject is not its value, but its reading methods stand for it. */
function received(flow: Flow, site: Ref, via: Via): Origin[] {
  const receiver = receiverRef(site);
  if (!receiver) return [OPAQUE];
  return [step(via, cellsAt(flow, receiver).length > 0 ? calleeRef(site) : receiver)];
}

/** What an observable carries after the first `count` operators of a `pipe`. */
function piped(flow: Flow, pipe: Ref, count: number, via: Via): Origin[] {
  const last = callAt(pipe)
    .args.slice(0, count)
    .findLast(
      ({ path }) => isTransform(calleeName(path) ?? '') || JOINS.test(calleeName(path) ?? ''),
    );
  if (last && JOINS.test(calleeName(last.path) ?? '')) return [step('library', last)];
  return last ? flow.results(callAt(last).args[0]) : received(flow, pipe, via);
}

/** NgRx's `select` is a `map`. */
const isTransform = (operator: string): boolean =>
  operator === 'select' || TRANSFORMS.test(operator);
