import type { NodePath } from '../../ast/path.js';
import { unique } from '../../project/collections.js';
import type { Script, SourceFile } from '../../project/types.js';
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
  keyPathOf,
  nameOf,
  operatorOf,
  optionalChild,
  parentOf,
  sourceOf,
} from '../../syntax/nodes.js';
import { findIn } from '../../syntax/script-index.js';
import { callsNamed } from '../calls.js';
import type { Flow } from '../flow.js';
import { namesOf } from '../keys.js';
import { membersOf, readProperty } from '../properties.js';
import { callAt, calleeRef, ref, type Ref } from '../ref.js';
import {
  extend,
  external,
  isStep,
  UNDEFINED,
  type External,
  type Origin,
  type Value,
} from '../values.js';
import { ADDS_CASE } from './redux-state.js';
import { givenTo, handedOn, orOpaque } from './shared.js';

/** What a reducer is given. With a call, what the handler of one case is given. */
export const ACTION = external('@redux.action');

export const actionFor = (handler: Ref): Value => extend(ACTION, '()', { site: handler, args: [] });

export function actionMember(flow: Flow, action: External, name: string, at: Ref): Origin[] {
  const handler = action.calls[0]?.site.path;
  if (!handler) return orOpaque(memberByType(flow, typeLabels(at.path), name, at));
  if (keyOf(parentOf(parentOf(entryOf(handler)))) === 'reducers')
    return orOpaque(
      name === 'payload'
        ? payloadsOf(flow, namesOf(flow, ref(entryOf(handler))), /createSlice\(\)\.actions\./)
        : [],
    );
  const labels = caseLabels(handler);
  return orOpaque([
    ...labels.flatMap((label) => memberByCreator(flow, ref(label), name)),
    ...memberByType(flow, labels, name, at),
  ]);
}

/** The types or action creators in `on(a, b, handler)`, `addCase(a, handler)` or `{ [a]: handler }`. */
function caseLabels(handler: NodePath): NodePath[] {
  const call = parentOf(handler);
  if (ADDS_CASE.test(calleeName(call) ?? ''))
    return children(call, 'arguments')
      .slice(0, -1)
      .flatMap((label) => (calleeName(label) === 'isAnyOf' ? children(label, 'arguments') : label));
  const key = keyPathOf(entryOf(handler));
  return key ? [key] : [];
}

/** What the app passes to the action creators of some names, which `createSlice` or `createActionGroup` makes. */
function payloadsOf(flow: Flow, names: readonly string[], creator: RegExp): Origin[] {
  return callsNamed(flow, ...names)
    .filter(({ site }) => flow.externals(calleeRef(site), creator).length > 0)
    .map(({ args: [payload] }) => (payload ? handedOn(payload) : UNDEFINED));
}

function memberByCreator(flow: Flow, creator: Ref, name: string): Origin[] {
  return flow.externals(creator).flatMap(({ root, signature, calls: [creation] }) => {
    if (!creation) return [];
    if (signature.endsWith('.createAsyncThunk().fulfilled'))
      return name === 'payload' ? flow.results(creation.args[1]) : [];
    const [, event] = /\.createActionGroup\(\)\.(\w+)$/.exec(signature) ?? [];
    if (event === undefined && !signature.endsWith('.createAction()')) return [];
    const given =
      event === undefined
        ? givenTo(flow, creation.site)
        : payloadsOf(flow, [event], /\.createActionGroup\(\)\./);
    // NgRx spreads the creator's argument into the action.
    if (root === '[@ngrx/store]')
      return given.filter(isStep).flatMap(({ from }) => flow.property(from, name));
    return name === 'payload' ? given : [];
  });
}

function memberByType(flow: Flow, labels: readonly NodePath[], name: string, at: Ref): Origin[] {
  const literals = actionsOfType(flow, labels, name).map((literal): Value => ({
    kind: 'object',
    at: ref(literal),
  }));
  const payloads = (name === 'payload' ? scriptsMaking(flow, labels) : [])
    .flatMap((script) => findIn(script, 'call', 'createAction'))
    .map((creator) => ref(creator))
    .filter((creator) => isAmongTypes(flow, labels, callAt(creator).args[0]))
    .flatMap((creator) => givenTo(flow, creator));
  return [...readProperty(flow, literals, name, at), ...payloads];
}

/** The object literals whose `type` is one of some labels, and that may have a member. */
export function actionsOfType(
  flow: Flow,
  labels: readonly NodePath[],
  member = 'type',
): NodePath[] {
  return scriptsMaking(flow, labels)
    .flatMap((script) => findIn(script, 'definition', 'type'))
    .filter((type) => is(type, 'ObjectProperty') && mayHaveMember(parentOf(type), member))
    .filter((type) => isAmongTypes(flow, labels, ref(child(type, 'value'))))
    .map(parentOf);
}

const typesOf = (flow: Flow, labels: readonly NodePath[]): string[] =>
  labels.flatMap((label) => flow.strings(ref(label)));

function isAmongTypes(flow: Flow, labels: readonly NodePath[], type: Ref | undefined): boolean {
  return flow.strings(type).some((text) => typesOf(flow, labels).includes(text));
}

function scriptsMaking(flow: Flow, labels: readonly NodePath[]): Script[] {
  const types = typesOf(flow, labels);
  const names =
    types.length > 0 ? labels.flatMap((label) => nameOf(label) ?? keyOf(label) ?? []) : [];
  return flow.names.parseAll(
    unique([...types, ...names].flatMap((spelling) => filesMaking(flow, spelling))),
  );
}

/** Many objects have a `type`, and most are no action. Those that lack the member need no trace. */
function mayHaveMember(object: NodePath, name: string): boolean {
  const mayGainMembers = object.key === 'init' || object.key === 'right';
  return (
    mayGainMembers || membersOf(ref(object)).some(({ path }) => (keyOf(path) ?? name) === name)
  );
}

/** The files that may make an action of this type. Many more only handle it. */
function filesMaking(flow: Flow, type: string): SourceFile[] {
  return flow.names.filesWhere(type, `(?:type|createAction)[^;{}]{0,80}?${RegExp.escape(type)}`);
}

/** The `case` labels, or the `action.type === …` tests, that lead to a place; else all of the reducer's. */
export function typeLabels(path: NodePath): NodePath[] {
  const guard = path.findParent((parent) => is(parent, 'SwitchCase') || isFunction(parent));
  if (guard && is(guard, 'SwitchCase'))
    return casesReaching(guard).flatMap((branch) => optionalChild(branch, 'test') ?? []);
  const branch = path.findParent(
    (parent) =>
      is(parent, 'IfStatement', 'ConditionalExpression') &&
      /\btype\b/.test(sourceOf(child(parent, 'test'))),
  );
  const scope = branch ? child(branch, 'test') : (enclosingFunction(path) ?? path);
  return descendants(scope).filter(isLabel);
}

/** A `case`, and the empty ones that fall through to it. */
function casesReaching(branch: NodePath): NodePath[] {
  const earlier = branch.getAllPrevSiblings();
  const firstWithBody = earlier.findIndex((other) => children(other, 'consequent').length > 0);
  return [branch, ...(firstWithBody < 0 ? earlier : earlier.slice(0, firstWithBody))];
}

function isLabel(path: NodePath): boolean {
  if (path.key === 'test') return is(parentOf(path), 'SwitchCase');
  return path.key === 'right' && /^[!=]==?$/.test(operatorOf(parentOf(path)) ?? '');
}
