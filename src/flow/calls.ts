import type { NodePath } from '../ast/path.js';
import type { Flow } from './flow.js';
import type { LibraryCall } from './model.js';
import { importModule } from './modules.js';
import { callAt, calleeRef, childRefs, receiverRef, ref, type Call, type Ref } from './ref.js';
import { calleeName, child, is, nameOf } from '../syntax/nodes.js';
import {
  extend,
  isCallable,
  isExternal,
  OPAQUE,
  OVER_BUDGET,
  type Origin,
  type Value,
} from './values.js';

export function calleeValues(flow: Flow, site: Ref): readonly Value[] {
  return flow.values(calleeRef(site));
}

/** The app's own functions that a call may run. */
export function calledFunctions(flow: Flow, site: Ref): NodePath[] {
  return calleeValues(flow, site).flatMap((callee) =>
    callee.kind === 'function' ? callee.at.path : [],
  );
}

export function libraryCall(flow: Flow, site: Ref): LibraryCall {
  return {
    ...callAt(site),
    name: calleeName(site.path) ?? '',
    receiver: receiverRef(site),
    is: (signature) => flow.externals(calleeRef(site), signature).length > 0,
  };
}

/** The call that `f.call(self, …)` or `f.apply(self, […])` makes to `f`. */
export function indirectCall(site: Ref): Call | undefined {
  const name = calleeName(site.path);
  const [, ...args] = callAt(site).args;
  if (name === 'call') return { site, args };
  const [list] = args;
  if (name !== 'apply' || !list || !is(list.path, 'ArrayExpression')) return undefined;
  return { site, args: childRefs(list, 'elements') };
}

export function callOrigins(flow: Flow, site: Ref): Origin[] {
  const call = callAt(site);
  const callee = child(site.path, 'callee');
  const [specifier] = call.args;
  if (specifier && (nameOf(callee) === 'require' || is(callee, 'Import'))) {
    return importModule(flow, specifier);
  }

  const callees = calleeValues(flow, site);
  const own = callees.filter(isCallable).flatMap((fn) => ownCall(flow, fn, call));
  if (callees.length > 0 && callees.every(isCallable)) return own;

  const library = libraryCall(flow, site);
  const modelled = flow.ask((model) => model.call?.(flow, library));
  if (modelled) return [...own, ...modelled];
  const results = callees.filter(isExternal).map((value) => extend(value, '()', call));
  if (callees.includes(OVER_BUDGET)) return [...own, ...results, OVER_BUDGET];
  return own.length + results.length > 0 ? [...own, ...results] : [OPAQUE];
}

function ownCall(flow: Flow, callee: Value, call: Call): Origin[] {
  if (callee.kind === 'class') return [{ kind: 'instance', at: callee.at, made: call }];
  if (callee.kind !== 'function') return [];
  const modelled = flow.ask((model) => model.wrapperCall?.(flow, call, callee.at.path));
  const results = modelled ?? flow.returns(callee, call);
  const isConstruction = is(call.site.path, 'NewExpression');
  return isConstruction ? [{ kind: 'instance', at: callee.at, made: call }, ...results] : results;
}

/** Every call in the app of a function or method with one of these names. */
export function callsNamed(flow: Flow, ...names: readonly string[]): Call[] {
  return names.flatMap((name) => flow.names.find('call', name)).map((path) => callAt(ref(path)));
}
