import type { NodePath } from '../../ast/path.js';
import { calleeName, children, is, nameOf, optionalChild, parentOf } from '../../syntax/nodes.js';
import { callsNamed, libraryCall } from '../calls.js';
import { parameterName } from '../classes.js';
import type { Flow } from '../flow.js';
import type { LibraryCall, Model } from '../model.js';
import { readProperty } from '../properties.js';
import { calleeRef, childRefs, ref, type Ref } from '../ref.js';
import {
  extend,
  external,
  isCallable,
  isExternal,
  step,
  UNDEFINED,
  type External,
  type Origin,
} from '../values.js';
import { ACTION, actionFor, actionMember } from './redux-actions.js';
import { factoryOfCase, isReducer, reducedStates, STATE, stateMember } from './redux-state.js';
import { handedOn, valueOrResult } from './shared.js';

const DISPATCH = external('@redux.dispatch');
const GET_STATE = external('@redux.getState');
const READS_STATE = /^(?:@redux\.getState|\[(?:redux|@reduxjs\/toolkit)\].*\.getState)$/;
const SELECTS = /^\[(?:redux-saga|@ngrx\/store)\].*\.select(?:Signal)?$/;
const SELECTOR_HOOK = /^use\w*Selector$/;
const CONNECT = /^\[react-redux\]\.connect$/;
const CREATE_SELECTOR = /^\[(?:reselect|@reduxjs\/toolkit|@ngrx\/store)\]\.createSelector$/;
export const SAGA_CALL = /^\[redux-saga\].*\.(?:call|fork|spawn)$/;
const IMMUTABLE_UPDATE = /^\[(?:immutability-helper|react-addons-update)\]$/;

/** Redux with its thunks, sagas and selectors, Redux Toolkit, NgRx and `useReducer`. */
export const redux: Model = {
  parameter(flow, fn, index) {
    if (isProjector(flow, fn.path)) return projectorInput(flow, fn, index);
    if (index > 1) return index === 2 && isThunk(fn.path) ? extraArguments(flow) : undefined;
    if (isThunk(fn.path)) return [index === 0 ? DISPATCH : GET_STATE];
    const factory = factoryOfCase(fn.path);
    if (factory) return index === 0 ? reducedStates(flow, factory) : [actionFor(fn)];
    if (!isReducer(fn.path)) return undefined;
    // Before its first action a reducer has no state, which brings in the default value.
    return index === 0 ? [UNDEFINED, ...flow.results(fn)] : [ACTION];
  },

  callback(_flow, handoff, parameter) {
    const { argument, args } = handoff;
    if (handoff.is(CREATE_SELECTOR)) return [STATE];
    if (argument > 0) return undefined;
    if (handoff.is(SAGA_CALL)) return args.slice(parameter + 1, parameter + 2).map(handedOn);
    return parameter === 0 && (selects(handoff) || handoff.is(CONNECT)) ? [STATE] : undefined;
  },

  call(flow, call) {
    const [first, second] = call.args;
    if (call.is(READS_STATE)) return [STATE];
    if (!first) return undefined;
    if (selects(call)) return selected(flow, first);
    if (call.is(SAGA_CALL)) {
      const run = { site: call.site, args: call.args.slice(1) };
      return [
        ...flow.results(first),
        ...flow.externals(first).map((library) => extend(library, '()', run)),
      ];
    }
    if (call.is(IMMUTABLE_UPDATE)) return updated(flow, first, second);
    if (call.is(/\]\.bindActionCreators$/)) return [step('operand', first)];
    if (call.is(CREATE_SELECTOR) || call.is(/^\[redux-persist\]\.persistReducer$/))
      return call.args.slice(-1).map((last) => step('operand', last));
    // A thunk's result is what `dispatch` returns.
    const runsThunk = call.name === 'dispatch' && flow.values(first).some(isCallable);
    return runsThunk ? flow.results(first) : undefined;
  },

  // A selector stands for its projector, which does not get the selector's arguments.
  wrapperCall(flow, _call, fn) {
    return isProjector(flow, fn) ? flow.results(ref(fn)) : undefined;
  },

  member(flow, object, name, at) {
    if (!isExternal(object)) return undefined;
    if (name === 'extra' && object.signature.endsWith('.createAsyncThunk()<1>'))
      return extraArguments(flow);
    if (object.root === STATE.root) return stateMember(flow, object, name, at);
    if (object.root === ACTION.root) return actionMember(flow, object, name, at);
    if (name !== '0' || !object.signature.endsWith('.useReducer()')) return undefined;
    const [reducer, initial] = object.calls[0]?.args ?? [];
    return [...flow.results(reducer), ...(initial ? [handedOn(initial)] : [])];
  },
};

/** `(dispatch, getState) => …`. A helper that takes `dispatch` and a token is none. */
function isThunk(fn: NodePath): boolean {
  const [first, second = 'getState'] = children(fn, 'params').map(
    (parameter) => nameOf(parameterName(parameter)) ?? '',
  );
  return first === 'dispatch' && /state$|store$/i.test(second);
}

/** What the store is told to give every thunk. */
function extraArguments(flow: Flow): Origin[] | undefined {
  const given = [
    ...callsNamed(flow, 'withExtraArgument').flatMap(({ args }) => args.slice(0, 1)),
    ...flow.names
      .find('definition', 'extraArgument')
      .flatMap((option) => optionalChild(option, 'value') ?? [])
      .map((value) => ref(value)),
  ];
  return given.length > 0 ? given.map(handedOn) : undefined;
}

const selects = (call: LibraryCall): boolean => SELECTOR_HOOK.test(call.name) || call.is(SELECTS);

/** What a selector gives. NgRx also takes the name of a slice, bare or in `createFeatureSelector`. */
function selected(flow: Flow, selector: Ref): Origin[] {
  const features = flow
    .externals(selector, /\.createFeatureSelector\(\)$/)
    .flatMap(({ calls }) => calls[0]?.args ?? []);
  const slices = [selector, ...features].flatMap((name) => flow.strings(name));
  return [
    ...flow.results(selector),
    ...slices.flatMap((name) => stateMember(flow, STATE, name, selector) ?? []),
    ...flow.externals(selector).flatMap((made) => selectedOfFeature(flow, made, selector)),
  ];
}

/** `createFeature` makes `selectIdToken` for the member `idToken` of its state, and `selectAuthState` for all of it. */
function selectedOfFeature(flow: Flow, { signature, calls }: External, at: Ref): Origin[] {
  const [, initial, rest = ''] = /\.createFeature\(\)\.select(\w)(\w*)$/.exec(signature) ?? [];
  const options = calls[0]?.args[0];
  if (initial === undefined || !options) return [];
  const member = initial.toLowerCase() + rest;
  return flow.strings(flow.propertyRefs(options, 'name')[0]).flatMap((name) => {
    const state = stateMember(flow, STATE, name, at) ?? [];
    return member === `${name}State` ? state : readProperty(flow, flow.resolve(state), member, at);
  });
}

/** The last function of `createSelector`, which gets what the others select. */
function isProjector(flow: Flow, fn: NodePath): boolean {
  const call = parentOf(fn);
  const isLast = calleeName(call) === 'createSelector' && children(call, 'arguments').at(-1) === fn;
  return isLast && libraryCall(flow, ref(call)).is(CREATE_SELECTOR);
}

function projectorInput(flow: Flow, projector: Ref, index: number): Origin[] {
  const inputs = childRefs(ref(parentOf(projector.path)), 'arguments').flatMap((given) =>
    is(given.path, 'ArrayExpression') ? childRefs(given, 'elements') : given,
  );
  const input = inputs[index];
  return input ? selected(flow, input) : [];
}

/** The old state and what is merged into it. A `$set` shows as an object, which no token is. */
function updated(flow: Flow, state: Ref, commands: Ref | undefined): Origin[] {
  if (!commands) return [handedOn(state)];
  const merged = flow.propertyRefs(commands, '$merge');
  return [state, ...(merged.length > 0 ? merged : [commands])].map(handedOn);
}

/** The props that `connect(mapState, mapDispatch)(Component)` adds. */
export function connectedProps(flow: Flow, site: Ref): Origin[] {
  return flow
    .externals(calleeRef(site), /^\[react-redux\]\.connect\(\)$/)
    .flatMap((connected) => connected.calls[0]?.args.slice(0, 2) ?? [])
    .flatMap((mapper) => valueOrResult(flow, mapper));
}
