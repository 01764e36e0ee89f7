import type { NodePath } from '../../ast/path.js';
import { scriptOf } from '../../project/script.js';
import { contains, isCall, optionalChild, parentOf } from '../../syntax/nodes.js';
import { findIn } from '../../syntax/script-index.js';
import { libraryCall } from '../calls.js';
import { methodCalls } from '../entries.js';
import type { Flow } from '../flow.js';
import type { LibraryCall, Model } from '../model.js';
import { callAt, calleeRef, childRefs, ref, type Ref } from '../ref.js';
import { extend, isExternal, step, type Origin } from '../values.js';
import { updatesBy, valueOrResult } from './shared.js';

const CREATE = '^\\[zustand\\](?:\\.create(?:Store)?)?';
const CREATOR = new RegExp(`${CREATE}(?:\\(\\))?$`);
const READER = new RegExp(`${CREATE}(?:\\(\\)){1,2}(?:\\.getState)?$`);

const USE_SHALLOW = /^\[zustand\]\.useShallow$/;

export const zustand: Model = {
  call(flow, call) {
    const store = storeReadBy(flow, call);
    const [selector] = call.args;
    if (selector && call.is(USE_SHALLOW)) return [step('operand', selector)];
    return store && (selector ? flow.results(selector) : statesOf(flow, store));
  },

  callback(flow, handoff) {
    const reader = handoff.is(USE_SHALLOW)
      ? libraryCall(flow, ref(outermostCall(handoff.site.path)))
      : handoff;
    const store =
      handoff.option === 'partialize'
        ? ref(outermostCall(handoff.site.path))
        : storeReadBy(flow, reader);
    return store && statesOf(flow, store);
  },

  // The `get` of `create((set, get) => …)`.
  parameter(flow, { path }, index) {
    if (index !== 1 || path.listKey !== 'arguments') return undefined;
    if (!scriptOf(path).file.text.includes('zustand')) return undefined;
    const creation = ref(outermostCall(path));
    if (flow.externals(calleeRef(creation), CREATOR).length === 0) return undefined;
    return flow
      .values(creation)
      .filter(isExternal)
      .map((store) => extend(store, '.getState'));
  },
};

/** `create(…)` for the function in `create(persist(fn))`. */
function outermostCall(argument: NodePath): NodePath {
  const call = parentOf(argument);
  return call.listKey === 'arguments' ? outermostCall(call) : call;
}

/** The call that made the store whose hook or `getState` is called. */
function storeReadBy(flow: Flow, { site }: LibraryCall): Ref | undefined {
  const [reader] = flow.externals(calleeRef(site), READER);
  const creation = reader?.calls.at(-1);
  // In `create<State>()(…)`, the first call only takes the type.
  return creation && creation.args.length > 0 ? creation.site : undefined;
}

function statesOf(flow: Flow, creation: Ref): Origin[] {
  const initializer = withoutMiddleware(creation);
  const setters = flow
    .values(initializer)
    .flatMap((fn) => (fn.kind === 'function' ? childRefs(fn.at, 'params').slice(0, 1) : []));
  return [
    ...flow.results(initializer),
    ...savedStates(flow, creation),
    ...setters.flatMap((set) => updatesBy(flow, set)),
    ...methodCalls(flow, creation, ['setState'])
      .flatMap(({ args }) => args.slice(0, 1))
      .flatMap((update) => valueOrResult(flow, update)),
  ];
}

/** What the `persist` middleware keeps for the next page load. */
function savedStates(flow: Flow, { path }: Ref): Origin[] {
  return findIn(scriptOf(path), 'definition', 'partialize')
    .filter((option) => contains(path, option))
    .flatMap((option) => flow.results(ref(optionalChild(option, 'value') ?? option)));
}

function withoutMiddleware(at: Ref): Ref {
  const [wrapped] = isCall(at.path) ? callAt(at).args : [];
  return wrapped ? withoutMiddleware(wrapped) : at;
}
