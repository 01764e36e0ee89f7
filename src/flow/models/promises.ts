import { methodCalls } from '../entries.js';
import type { Flow } from '../flow.js';
import type { LibraryCall, Model } from '../model.js';
import { argumentsPassedTo } from '../parameters.js';
import { callAt, receiverRef, ref, type Ref } from '../ref.js';
import { calleeName, children, isCall, isFunction, parentOf } from '../syntax.js';
import { OPAQUE, step, type Origin } from '../values.js';

const PROMISE = '(?:Promise|@\\$q|\\[(?:q|bluebird)\\]|Q|\\[es6-promise\\]\\.Promise)';
const CONSTRUCTOR = new RegExp(`^${PROMISE}$`);
const WRAPS_ARGUMENT = new RegExp(
  `^(?:${PROMISE}\\.(?:resolve|when|all)|\\[rxjs\\](?:\\.Observable)?\\.(?:of|from|fromPromise|firstValueFrom|lastValueFrom))$`,
);
const REJECTS = new RegExp(`^${PROMISE}\\.reject$`);
const DEFERRED = /\.(?:defer|Deferred)\(\)$/;
const SUBJECT = /^\[rxjs\]\.\w*Subject\(\)$/;

/** Methods and operators that give the value to their first callback. */
const TRANSFORMS = /^(?:then|map|flatMap|mergeMap|switchMap|concatMap|exhaustMap)$/;
const OBSERVES = /^(?:done|subscribe|do|tap|filter|success)$/;
const PASSES_ON = /^(?:fail|always|finally|toPromise|asObservable|take|first|share\w*|getValue)$/;

export const promises: Model = {
  call(flow, call) {
    const { name, receiver, args } = call;
    const [first, second] = args;
    if (first && call.is(CONSTRUCTOR)) return resolutions(flow, first);
    if (call.is(WRAPS_ARGUMENT)) return first ? [step('operand', first)] : [];
    if (call.is(REJECTS)) return [];
    if (!receiver) return undefined;
    if (name === 'pipe') return piped(flow, call, args.length);
    if (name === 'catch') return [...emitted(flow, receiver), ...flow.results(first)];
    if (TRANSFORMS.test(name))
      return [
        ...transformed(flow, call, receiver),
        ...(name === 'then' ? flow.results(second) : []),
      ];
    return PASSES_ON.test(name) || name === 'done' ? emitted(flow, receiver) : undefined;
  },

  callback(flow, handoff, parameter) {
    const { name, receiver, site, argument, option } = handoff;
    if (!TRANSFORMS.test(name) && !OBSERVES.test(name)) return undefined;
    if (argument > 0 || parameter > 0 || (option ?? 'next') !== 'next') return [OPAQUE];
    if (receiver) return emitted(flow, receiver, 'library');
    const pipe = ref(parentOf(site.path), site.frame);
    if (calleeName(pipe.path) !== 'pipe') return undefined;
    return piped(
      flow,
      { receiver: receiverRef(pipe), args: callAt(pipe).args },
      Number(site.path.key),
    );
  },

  member(flow, object, name) {
    if (object.kind !== 'external') return undefined;
    const isDeferred = name === 'promise' && DEFERRED.test(object.signature);
    const isSubject = name === 'value' && SUBJECT.test(object.signature);
    const creation = isDeferred || isSubject ? object.calls[0] : undefined;
    return creation && fed(flow, creation.site);
  },
};

/** A named callback may serve many chains, so it gets a frame that keeps this one's value apart. */
function transformed(flow: Flow, { site, args: [callback] }: LibraryCall, source: Ref): Origin[] {
  if (!callback || isFunction(callback.path)) return flow.results(callback);
  return flow
    .values(callback)
    .flatMap((fn): Origin[] =>
      fn.kind === 'function' ? flow.returns(fn, { site, args: [source] }) : [OPAQUE],
    );
}

/** What a promise's executor passes to `resolve`. */
function resolutions(flow: Flow, executor: Ref): Origin[] {
  return flow.values(executor).flatMap((fn) => {
    const [resolve] = fn.kind === 'function' ? children(fn.at.path, 'params') : [];
    const origins = resolve ? argumentsPassedTo(flow, resolve, 0, executor.frame) : [];
    return origins.map((origin) =>
      origin.kind === 'step' ? step('library', origin.from) : origin,
    );
  });
}

/** What a deferred or a subject is given. */
function fed(flow: Flow, creation: Ref): Origin[] {
  const calls = [callAt(creation), ...methodCalls(flow, creation, ['resolve', 'next'])];
  return calls.flatMap(({ args: [value] }) => (value ? step('library', value) : []));
}

function emitted(flow: Flow, source: Ref, via: 'operand' | 'library' = 'operand'): Origin[] {
  const subjects = flow.externals(source, SUBJECT).flatMap((subject) => subject.calls[0] ?? []);
  return subjects.length > 0
    ? subjects.flatMap(({ site }) => fed(flow, site))
    : [step(via, source)];
}

/** What an observable carries after the first `count` operators of a `pipe`. */
function piped(
  flow: Flow,
  { receiver, args }: Pick<LibraryCall, 'receiver' | 'args'>,
  count: number,
): Origin[] {
  const last = args
    .slice(0, count)
    .findLast(({ path }) => isCall(path) && TRANSFORMS.test(calleeName(path) ?? ''));
  if (last) return flow.results(callAt(last).args[0]);
  return receiver ? emitted(flow, receiver, 'library') : [OPAQUE];
}
