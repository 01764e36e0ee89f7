import type { NodePath } from '@babel/traverse';
import { scriptOf } from '../../project/script.js';
import { parameterName } from '../classes.js';
import type { Flow } from '../flow.js';
import type { Model } from '../model.js';
import { findIn } from '../name-index.js';
import { argumentsPassedTo } from '../parameters.js';
import { readProperty } from '../properties.js';
import { callAt, childRef, ref, type Call, type Ref } from '../ref.js';
import {
  calleeName,
  child,
  children,
  descendants,
  enclosingFunction,
  is,
  isFunction,
  keyOf,
  nameOf,
  operatorOf,
  parentOf,
  returnedExpressions,
  sourceOf,
} from '../syntax.js';
import {
  extend,
  external,
  isCallable,
  isExternal,
  OPAQUE,
  step,
  type External,
  type Origin,
  type Value,
} from '../values.js';

const STATE = external('@redux.state');
const ACTION = external('@redux.action');
const GET_STATE = /^(?:@redux\.getState|\[(?:redux|@reduxjs\/toolkit)\].*\.getState)$/;
const SAGA_CALL = /^\[redux-saga\].*\.(?:call|fork|spawn)$/;
const IMMUTABLE_UPDATE = /^\[(?:immutability-helper|react-addons-update)\]$/;
const STORE_FACTORIES = ['createStore', 'legacy_createStore', 'configureStore'];

export const redux: Model = {
  parameter(flow, fn, index) {
    const names = children(fn.path, 'params').map((parameter) => nameOf(parameterName(parameter)));
    if (names[0] === 'dispatch' && index < 2 && flow.callers(fn.path).length === 0) {
      return [external(index === 0 ? '@redux.dispatch' : '@redux.getState')];
    }
    const slice = sliceOf(fn.path);
    if (slice)
      return index === 0
        ? flow.property(slice, 'initialState')
        : [extend(ACTION, '()', callAt(fn))];
    if (!isReducer(flow, fn.path)) return undefined;
    // Before its first action a reducer has no state, which brings in the default value.
    return index === 1 ? [ACTION] : [{ kind: 'primitive', value: undefined }, ...flow.results(fn)];
  },

  callback(_flow, handoff, parameter) {
    if (handoff.argument === 0 && handoff.is(SAGA_CALL)) {
      return handoff.args
        .slice(parameter + 1, parameter + 2)
        .map((given) => step('library', given));
    }
    const selects =
      /^use\w*Selector$/.test(handoff.name) ||
      handoff.is(/^\[(?:react-redux\]\.connect|redux-saga\].*\.select)$/);
    return selects && handoff.argument === 0 && parameter === 0 ? [STATE] : undefined;
  },

  call(flow, call) {
    const [first] = call.args;
    if (call.is(GET_STATE)) return [STATE];
    if (!first) return undefined;
    if (/^use\w*Selector$/.test(call.name) || call.is(/^\[redux-saga\].*\.select$/))
      return flow.results(first);
    if (call.is(SAGA_CALL)) return flow.results(first);
    if (call.is(IMMUTABLE_UPDATE)) return updated(flow, first, call.args[1]);
    if (call.is(/\]\.bindActionCreators$/)) return [step('operand', first)];
    if (call.is(/^\[redux-persist\]\.persistReducer$/))
      return call.args.slice(1).map((reducer) => step('operand', reducer));
    // A thunk's result is what `dispatch` returns.
    return call.name === 'dispatch' && flow.values(first).some(isCallable)
      ? flow.results(first)
      : undefined;
  },

  member(flow, object, name, at) {
    if (!isExternal(object)) return undefined;
    if (object.signature === STATE.signature) {
      const found = rootReducers(flow).flatMap((root) => stateMember(flow, root, name, at));
      return orOpaque(found.length > 0 ? found : statesOfReducersNamed(flow, name));
    }
    if (object.signature === `${STATE.signature}()`) return stateMember(flow, object, name, at);
    if (object.signature === ACTION.signature) {
      const types = typeLabels(at.path).flatMap((label) => flow.strings(ref(label)));
      const created = name === 'payload' ? createdPayloads(flow, types) : [];
      return orOpaque([...readProperty(flow, actionsAt(flow, at), name, at), ...created]);
    }
    if (object.signature === `${ACTION.signature}()` && name === 'payload')
      return orOpaque(slicePayloads(flow, object));
    const isLocalState = name === '0' && /\.useReducer\(\)$/.test(object.signature);
    return isLocalState ? reducerState(flow, object.calls[0]) : undefined;
  },
};

/** The old state and what is merged into it. A `$set` shows as an object, which no token is. */
function updated(flow: Flow, state: Ref, commands: Ref | undefined): Origin[] {
  const merged = commands ? flow.propertyRefs(commands, '$merge') : [];
  return [state, ...(merged.length > 0 ? merged : commands ? [commands] : [])].map((source) =>
    step('library', source),
  );
}

const orOpaque = (origins: Origin[]): Origin[] => (origins.length > 0 ? origins : [OPAQUE]);

/** The props that `connect(mapState, mapDispatch)(Component)` adds. */
export function connectedProps(flow: Flow, site: Ref): Origin[] {
  return flow
    .externals(childRef(site, 'callee'), /^\[react-redux\]\.connect\(\)$/)
    .flatMap((connected) => connected.calls[0]?.args.slice(0, 2) ?? [])
    .flatMap((mapper) =>
      flow.values(mapper).some(isCallable) ? flow.results(mapper) : [step('library', mapper)],
    );
}

function isReducer(flow: Flow, fn: NodePath): boolean {
  const [, action, ...rest] = children(fn, 'params');
  if (!action || rest.length > 0) return false;
  const name = nameOf(parameterName(action));
  const source = sourceOf(is(action, 'ObjectPattern') ? action : fn);
  const readsType = name === undefined ? /\btype\b/.test(source) : source.includes(`${name}.type`);
  return readsType && flow.liveUses(fn).every(({ kind }) => kind !== 'call');
}

/** The options of the `createSlice` whose `reducers` hold this function. */
function sliceOf(fn: NodePath): Ref | undefined {
  const reducers = parentOf(is(fn, 'ObjectMethod') ? parentOf(fn) : parentOf(parentOf(fn)));
  const options = parentOf(reducers);
  return keyOf(reducers) === 'reducers' && calleeName(parentOf(options)) === 'createSlice'
    ? ref(options)
    : undefined;
}

function slicePayloads(flow: Flow, action: External): Origin[] {
  const reducer = action.calls[0]?.site.path;
  const name = reducer && keyOf(is(reducer, 'ObjectMethod') ? reducer : parentOf(reducer));
  return (name === undefined ? [] : flow.names.find('call', name))
    .map((path) => ref(path))
    .filter(
      (site) => flow.externals(childRef(site, 'callee'), /createSlice\(\)\.actions\./).length > 0,
    )
    .flatMap((site) => callAt(site).args.slice(0, 1))
    .map((payload) => step('library', payload));
}

/** What the app passes to the action creators that `createAction(type)` makes. */
function createdPayloads(flow: Flow, types: readonly string[]): Origin[] {
  return types
    .flatMap((type) => flow.names.scripts(type))
    .flatMap((script) => findIn(script, 'call', 'createAction'))
    .filter((path) => flow.strings(callAt(ref(path)).args[0]).some((type) => types.includes(type)))
    .flatMap((creator) => argumentsPassedTo(flow, creator, 0, undefined))
    .map((origin) => (origin.kind === 'step' ? step('library', origin.from) : origin));
}

function reducerState(flow: Flow, call: Call | undefined): Origin[] {
  const [reducer, initial] = call?.args ?? [];
  return [...flow.results(reducer), ...(initial ? [step('library', initial)] : [])];
}

function rootReducers(flow: Flow): Value[] {
  const argumentsOf = (name: string): Ref[] =>
    flow.names.find('call', name).flatMap((path) => callAt(ref(path)).args.slice(0, 1));
  const given = STORE_FACTORIES.flatMap(argumentsOf).flatMap((first) => {
    const configured = flow.propertyRefs(first, 'reducer');
    return (configured.length > 0 ? configured : [first]).flatMap((reducer) =>
      flow.values(reducer),
    );
  });
  const understood = given.filter(
    (value) => value.kind === 'function' || reducerMaps(flow, value).length > 0,
  );
  return understood.length > 0
    ? understood
    : argumentsOf('combineReducers').flatMap((map) => flow.values(map));
}

/** A framework may build the store out of sight; a reducer is still filed under its slice's name. */
function statesOfReducersNamed(flow: Flow, name: string): Origin[] {
  const isIndex = (property: NodePath): boolean =>
    is(property, 'ObjectProperty') &&
    /reducer/i.test(scriptOf(property).file.name) &&
    !enclosingFunction(property);
  return flow.names
    .parseAll(flow.app.search(name).filter((file) => /reducer/i.test(file.name)))
    .flatMap((script) => findIn(script, 'definition', name).filter(isIndex))
    .flatMap((property) => flow.values(ref(child(property, 'value'))))
    .flatMap((reducer) => flow.returns(reducer).map(({ from }) => step('library', from)));
}

/** The objects of reducers that a value combines. */
function reducerMaps(flow: Flow, reducer: Value): readonly Value[] {
  if (reducer.kind === 'object' || reducer.kind === 'merged' || reducer.kind === 'module')
    return [reducer];
  const isCombined =
    isExternal(reducer) && /(?:\.combineReducers|^@redux\.state)\(\)$/.test(reducer.signature);
  const [map] = isCombined ? (reducer.calls[0]?.args ?? []) : [];
  return map ? flow.values(map) : [];
}

function stateMember(flow: Flow, reducer: Value, name: string, at: Ref): Origin[] {
  if (reducer.kind === 'function')
    return readProperty(flow, flow.resolve(flow.returns(reducer)), name, at);
  return flow
    .resolve(readProperty(flow, reducerMaps(flow, reducer), name, at))
    .flatMap((inner): Origin[] => {
      if (inner.kind === 'function')
        return returnedExpressions(inner.at.path).map((state) => step('library', ref(state)));
      const [call] = isExternal(inner) ? inner.calls : [];
      const [options] = call?.args ?? [];
      if (!options || !isExternal(inner)) return [OPAQUE];
      if (inner.signature.endsWith('.createSlice().reducer'))
        return flow.property(options, 'initialState');
      return [inner.signature.endsWith('.combineReducers()') ? extend(STATE, '()', call) : OPAQUE];
    });
}

/** The action objects that a reducer can be handling at this place. */
function actionsAt(flow: Flow, at: Ref): Value[] {
  const labels = typeLabels(at.path);
  const types = labels.flatMap((label) => flow.strings(ref(label)));
  const clues = [...types, ...labels.flatMap((label) => nameOf(label) ?? keyOf(label) ?? [])];
  const scripts = new Set(clues.flatMap((clue) => flow.names.scripts(clue)));
  return [...scripts]
    .flatMap((script) => findIn(script, 'definition', 'type'))
    .filter((property) => is(property, 'ObjectProperty'))
    .filter((property) =>
      flow.strings(ref(child(property, 'value'))).some((type) => types.includes(type)),
    )
    .map((property) => ({ kind: 'object', at: ref(parentOf(property)) }));
}

/** The `case` labels, or the `action.type === …` tests, that lead to a place; else all of the reducer's. */
function typeLabels(path: NodePath): NodePath[] {
  const guard = path.findParent((parent) => is(parent, 'SwitchCase') || isFunction(parent));
  if (guard && is(guard, 'SwitchCase')) {
    const earlier = guard.getAllPrevSiblings();
    const firstWithBody = earlier.findIndex((other) => children(other, 'consequent').length > 0);
    const fallingThrough = firstWithBody < 0 ? earlier : earlier.slice(0, firstWithBody);
    return [guard, ...fallingThrough]
      .map((branch) => child(branch, 'test'))
      .filter(({ node }) => node);
  }
  const branch = path.findParent(
    (parent) =>
      is(parent, 'IfStatement', 'ConditionalExpression') &&
      /\btype\b/.test(sourceOf(child(parent, 'test'))),
  );
  const scope = branch ? child(branch, 'test') : (enclosingFunction(path) ?? path);
  return descendants(scope).filter(
    (label) =>
      (label.key === 'test' && is(parentOf(label), 'SwitchCase')) ||
      (label.key === 'right' && /^===?$/.test(operatorOf(parentOf(label)) ?? '')),
  );
}
