import type { NodePath } from '../../ast/path.js';
import {
  calleeName,
  child,
  children,
  descendants,
  enclosingFunction,
  entryOf,
  is,
  isFunction,
  keyOf,
  nameOf,
  parentOf,
  sourceOf,
} from '../../syntax/nodes.js';
import { findIn } from '../../syntax/script-index.js';
import { callsNamed } from '../calls.js';
import { parameterName } from '../classes.js';
import type { Flow } from '../flow.js';
import { readProperty } from '../properties.js';
import { callAt, ref, type Call, type Ref } from '../ref.js';
import {
  extend,
  external,
  isExternal,
  OPAQUE,
  OVER_BUDGET,
  valueId,
  type External,
  type Origin,
  type Value,
} from '../values.js';
import { handedOn, isCalledNearby, mentions, orOpaque, valueOrResult } from './shared.js';

/** The root state. With a call, the state of the reducers that the call combines. */
export const STATE = external('@redux.state');

const STORE_FACTORIES = ['createStore', 'legacy_createStore', 'configureStore'];
const REDUCER_FACTORY = /^(?:createSlice|createReducer|handleActions)$/;
const MADE_REDUCER = /\.(?:createSlice\(\)\.reducer|createReducer\(\)|handleActions\(\))$/;
/** Calls that take a case's handler as their last argument. */
export const ADDS_CASE = /^(?:on|addCase|addMatcher)$/;

const HOLDS_TYPES = /(?:^|\/)types\/|\.d\.ts$/;

const usesNgRx = mentions('@ngrx/store');

/** A function of a state and an action that looks at the action's type. */
export function isReducer(fn: NodePath): boolean {
  const [state, action, ...rest] = children(fn, 'params');
  if (!state || !action || rest.length > 0) return false;
  const [stateName, name] = [state, action].map((parameter) => nameOf(parameterName(parameter)));
  const readsType =
    name === undefined ? /\btype\b/.test(sourceOf(action)) : sourceOf(fn).includes(`${name}.type`);
  const hasState = is(state, 'AssignmentPattern') || /state/i.test(stateName ?? '');
  return readsType && (name === 'action' || (hasState && !isCalledNearby(fn)));
}

/** The `createSlice`, `createReducer` or `handleActions` in which a function handles one action. */
export function factoryOfCase(fn: NodePath): Call | undefined {
  const holder = parentOf(entryOf(fn));
  const isListed = is(holder, 'ObjectExpression') && keyOf(entryOf(fn)) !== 'extraReducers';
  if (!isListed && !ADDS_CASE.test(calleeName(holder) ?? '')) return undefined;
  const factory = fn.findParent((path) => REDUCER_FACTORY.test(calleeName(path) ?? ''));
  return factory && keyOf(entryOf(fn)) !== 'prepare' ? callAt(ref(factory)) : undefined;
}

/** The first state of a reducer that a factory makes, and those that its cases return. */
export function reducedStates(flow: Flow, { site, args }: Call): Origin[] {
  const name = calleeName(site.path);
  const given = args.slice(name === 'handleActions' ? 1 : 0).slice(0, 1);
  const initial =
    name === 'createSlice' ? given.flatMap((one) => flow.propertyRefs(one, 'initialState')) : given;
  const returned = descendants(site.path)
    .filter((path) => isFunction(path) && factoryOfCase(path))
    .flatMap((handler) => flow.results(ref(handler)));
  return [...initial.flatMap((state) => valueOrResult(flow, state)), ...returned];
}

export function stateMember(
  flow: Flow,
  state: External,
  name: string,
  at: Ref,
): Origin[] | undefined {
  if (state.accesses.length > 0) return sliceOf(flow, state, name, at);
  const found = remembered(flow, 'root reducers', rootReducers).flatMap((root) =>
    sliceOf(flow, root, name, at),
  );
  if (found.length > 0)
    return [
      ...found,
      ...readProperty(flow, remembered(flow, 'preloaded states', preloadedStates), name, at),
    ];
  const reducers = [
    ...featuresNamed(flow, name),
    ...remembered(flow, `reducers ${name}`, () => reducersFiledAs(flow, name)),
  ];
  return orOpaque(reducers.flatMap((reducer) => statesOf(flow, reducer)));
}

/** Every read of the state asks these of the whole app. */
function remembered(flow: Flow, key: string, find: (flow: Flow) => Value[]): readonly Value[] {
  return flow.solver.solve({
    key,
    compute: () => find(flow),
    idOf: valueId,
    overBudget: [OVER_BUDGET],
  });
}

/** The objects that a store starts with, such as the part of its state that was saved. */
function preloadedStates(flow: Flow): Value[] {
  return callsNamed(flow, ...STORE_FACTORIES)
    .flatMap(
      ({ args: [first, second] }) =>
        second ?? (first ? flow.propertyRefs(first, 'preloadedState') : []),
    )
    .flatMap((state) => flow.tryValues(state))
    .filter(({ kind }) => kind === 'object');
}

function rootReducers(flow: Flow): Value[] {
  const firstArguments = (...names: string[]): Ref[] =>
    callsNamed(flow, ...names).flatMap(({ args }) => args.slice(0, 1));
  const given = firstArguments(
    ...STORE_FACTORIES,
    ...(usesNgRx(flow) ? ['forRoot', 'provideStore'] : []),
  )
    .flatMap((first) => {
      const configured = flow.propertyRefs(first, 'reducer');
      return configured.length > 0 ? configured : [first];
    })
    .flatMap((reducer) => flow.values(reducer))
    .filter(
      (value) => !statesOf(flow, value).includes(OPAQUE) || reducerMaps(flow, value).length > 0,
    );
  return given.length > 0
    ? given
    : firstArguments('combineReducers').flatMap((map) => flow.values(map));
}

/** NgRx adds a feature's reducer to the store under a name. */
function featuresNamed(flow: Flow, name: string): Value[] {
  return (usesNgRx(flow) ? callsNamed(flow, 'forFeature', 'provideState', 'createFeature') : [])
    .flatMap(({ args: [first, second] }) => {
      if (!first) return [];
      const [key] = second ? [first] : flow.propertyRefs(first, 'name');
      if (!flow.strings(key).includes(name)) return [];
      return second ?? flow.propertyRefs(first, 'reducer');
    })
    .flatMap((reducer) => flow.values(reducer));
}

/** A framework may build the store out of sight; a reducer is still filed under its slice's name. */
function reducersFiledAs(flow: Flow, name: string): Value[] {
  const entry = `(?:^|[{,])\\s*['"]?${RegExp.escape(name)}['"]?\\s*(?:[:,}]|$)`;
  return flow.names
    .parseAll(
      flow.names
        .filesWhere(name, entry)
        .filter((file) => /reducer/i.test(file.name) && !HOLDS_TYPES.test(file.name)),
    )
    .flatMap((script) => findIn(script, 'definition', name))
    .filter((property) => is(property, 'ObjectProperty') && !enclosingFunction(property))
    .flatMap((property) => flow.values(ref(child(property, 'value'))))
    .filter((value) => value.kind === 'function' || isExternal(value));
}

/** The objects of reducers that a value combines. */
function reducerMaps(flow: Flow, reducer: Value): readonly Value[] {
  if (['object', 'merged', 'module'].includes(reducer.kind)) return [reducer];
  const isCombined =
    isExternal(reducer) && /(?:\.combineReducers|^@redux\.state)\(\)$/.test(reducer.signature);
  const [map] = isCombined ? (reducer.calls[0]?.args ?? []) : [];
  return map ? flow.values(map) : [];
}

/** One member of the state that a reducer, or an object of reducers, keeps. */
function sliceOf(flow: Flow, reducer: Value, name: string, at: Ref): Origin[] {
  const maps = reducerMaps(flow, reducer);
  if (maps.length === 0) return readProperty(flow, flow.resolve(statesOf(flow, reducer)), name, at);
  return flow.resolve(readProperty(flow, maps, name, at)).flatMap((one) => statesOf(flow, one));
}

function statesOf(flow: Flow, reducer: Value): Origin[] {
  if (reducer.kind === 'function') return flow.returns(reducer).map(({ from }) => handedOn(from));
  const [creation] = isExternal(reducer) ? reducer.calls : [];
  if (!creation || !isExternal(reducer)) return [OPAQUE];
  if (MADE_REDUCER.test(reducer.signature)) return reducedStates(flow, creation);
  return [
    reducer.signature.endsWith('.combineReducers()') ? extend(STATE, '()', creation) : OPAQUE,
  ];
}
