import type { NodePath } from '@babel/traverse';
import { calleeValues } from '../../../src/flow/calls.js';
import type { Flow } from '../../../src/flow/flow.js';
import { ref } from '../../../src/flow/ref.js';
import {
  calleeName,
  child,
  children,
  descendants,
  enclosingFunction,
  definedName,
  is,
  isCall,
  isFunction,
  isMember,
  optionalChild,
  parentOf,
  receiverOf,
  returnedExpressions,
  sourceOf,
  stringOf,
  withoutCasts,
} from '../../../src/syntax/nodes.js';
import { isCallable, isStep } from '../../../src/flow/values.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { scriptOf } from '../../../src/project/script.js';
import { insertAfter } from '../../../src/edit/code/insert.js';
import {
  annotatedType,
  handOverBody,
  pick,
  typeArgumentOf,
  unpack,
  widenType,
} from '../../../src/edit/code/pairs.js';
import { printObject, printProperty } from '../../../src/edit/code/print.js';
import { signaturesOf } from '../../../src/edit/code/types.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { isRepeatable } from '../repeatable.js';
import { isPublic } from '../visibility.js';
import { secondTwin } from './expression.js';
import { choosesStorageKey } from './storage-keys.js';

/*
 * Some ways have room for one value and cannot be taken twice: the result of a function that
 * signs in, or a store's payload. There the ID token is widened to `{ idToken, accessToken }`.
 */

/** Makes `source` give both tokens, and the variable that receives it a pattern that takes both. */
export function receivePair(
  rewrite: Rewrite,
  target: NodePath,
  source: NodePath,
  name: string,
): void {
  widen(rewrite, source);
  unpack(rewrite.draft, target, name);
}

/** Makes a call give the access token, by widening what its function returns. */
export function pickFromPair(rewrite: Rewrite, call: NodePath): string {
  pick(rewrite.draft, call, 'accessToken', widen(rewrite, call));
  return sourceOf(call);
}

/** Puts the twin beside a value that is sent or returned. */
export function sendPair(rewrite: Rewrite, value: NodePath): void {
  const members = [
    printProperty('idToken', sourceOf(value), value),
    printProperty('accessToken', secondTwin(rewrite, value), value),
  ];
  const pair = printObject(members, value);
  const isBareBody = value.key === 'body' && !value.node.extra?.parenthesized;
  rewrite.draft.replace(value, isBareBody ? `(${pair})` : pair);
}

/** Makes an expression give the pair. Returns whether it gives a promise of it. */
function widen(rewrite: Rewrite, source: NodePath): boolean {
  const { flow, draft, survey } = rewrite;
  if (is(source, 'AwaitExpression')) {
    widen(rewrite, child(source, 'argument'));
    return false;
  }
  if (!isCall(source) || choosesStorageKey(flow, survey.routes.of(ref(source)))) tooComplex(source);
  const [callee, ...others] = calleeValues(flow, ref(source)).filter(isCallable);
  if (callee?.kind === 'function' && others.length === 0) {
    const fn = callee.at.path;
    draft.remember(source, 'takes the pair');
    const split = (): boolean => splitFunction(rewrite, fn, source);
    if (isPublic(flow, fn)) return split();
    // A function that is named for its token would be left lying.
    const widened = (): boolean => widenFunction(rewrite, fn);
    return /token/i.test(definedName(fn)) ? draft.firstOf(split, widened) : widened();
  }

  const name = calleeName(source);
  const callbacks = children(source, 'arguments');
  if (name === 'Promise' || name === 'resolve') widenResolutions(rewrite, source);
  else if (name === 'then' || name === 'catch') {
    if (name === 'catch') widen(rewrite, receiverOf(source) ?? tooComplex(source));
    for (const callback of callbacks) {
      widenType(draft, annotatedType(callback, 'returnType'));
      widenResults(rewrite, callback);
    }
  } else tooComplex(source);
  return true;
}

function widenResolutions(rewrite: Rewrite, promise: NodePath): void {
  widenType(rewrite.draft, typeArgumentOf(promise));
  for (const origin of rewrite.flow.origins(ref(promise)))
    produce(rewrite, isStep(origin) ? origin.from.path : tooComplex(promise));
}

/** Each caller takes the ID token out again, until it turns out to need the pair. */
function widenFunction(rewrite: Rewrite, fn: NodePath): boolean {
  const { flow, draft } = rewrite;
  if (draft.recall(child(fn, 'body').node) !== undefined) tooComplex(fn);
  const kind = draft.once(fn.node, () => {
    widenType(draft, annotatedType(fn, 'returnType'));
    const isPromise = widenResults(rewrite, fn);
    for (const use of flow.uses(fn).filter((one) => one.kind !== 'holder')) {
      const call = use.kind === 'call' ? use.call.site.path : tooComplex(fn);
      draft.byDefault(call, (edits) => pick(edits, call, 'idToken', isPromise));
    }
    return isPromise ? 'promise' : 'value';
  });
  return kind === 'promise';
}

/** The function stays as its other callers know it. Its body moves to a new one, for `call` to use. */
function splitFunction(rewrite: Rewrite, fn: NodePath, call: NodePath): boolean {
  const { flow, draft } = rewrite;
  const callee = child(call, 'callee');
  const name = `${definedName(fn).replace(/(?:Id)?Token$/, '')}Tokens`;
  const isTaken = flow.app.search(name).length > 0;
  const isTypedElsewhere = signaturesOf(flow, fn, []).length > 0;
  if (isTaken || isTypedElsewhere || draft.recall(fn.node) !== undefined) tooComplex(fn);

  const imported = importOf(flow, callee, fn);
  if (imported) insertAfter(draft, imported, name);
  if (is(fn, 'ClassMethod') && isMember(callee)) draft.replace(child(callee, 'property'), name);
  else if (is(fn, 'FunctionDeclaration') && (imported ?? bindingOf(callee)?.path === fn))
    draft.replace(callee, name);
  else tooComplex(fn);

  const kind = draft.once(child(fn, 'body').node, () => {
    const isPromise = widenResults(rewrite, fn);
    const isExported = is(parentOf(fn), 'ExportNamedDeclaration') && !isPublic(flow, fn);
    handOverBody(draft, fn, name, isPromise, isExported);
    return isPromise ? 'promise' : 'value';
  });
  return kind === 'promise';
}

/** The specifier by which a name is imported straight from the file that exports `fn` in place. */
function importOf({ app }: Flow, name: NodePath, fn: NodePath): NodePath | undefined {
  const specifier = bindingOf(name)?.path;
  if (
    !specifier ||
    !is(specifier, 'ImportSpecifier') ||
    !is(parentOf(fn), 'ExportNamedDeclaration')
  )
    return undefined;
  const source = stringOf(child(parentOf(specifier), 'source')) ?? '';
  return app.resolve(source, scriptOf(name).file) === scriptOf(fn).file ? specifier : undefined;
}

function widenResults(rewrite: Rewrite, fn: NodePath): boolean {
  // A missing result could not be destructured.
  const returnsNothing = descendants(fn).some(
    (path) =>
      is(path, 'ReturnStatement') &&
      enclosingFunction(path) === fn &&
      !optionalChild(path, 'argument'),
  );
  if (!isFunction(fn) || returnsNothing || !alwaysEnds(child(fn, 'body'))) tooComplex(fn);
  const promises = returnedExpressions(fn).map((returned) => produce(rewrite, returned));
  return ('async' in fn.node && fn.node.async === true) || promises.includes(true);
}

/** Makes one result the pair. Returns whether it is a promise. */
function produce(rewrite: Rewrite, result: NodePath): boolean {
  if (calleeName(result) === 'reject') return true;
  const isPromise = /^(?:Promise|resolve|then)$/.test(calleeName(withoutCasts(result)) ?? '');
  if (isPromise || !isRepeatable(rewrite.flow, result)) return widen(rewrite, result);
  sendPair(rewrite, result);
  return false;
}

/** Whether every way through the code returns a value or throws. */
function alwaysEnds(code: NodePath | undefined): boolean {
  const part = (key: string): boolean => alwaysEnds(code && optionalChild(code, key));
  switch (code?.node.type) {
    case 'BlockStatement':
      return alwaysEnds(children(code, 'body').at(-1));
    case 'IfStatement':
      return part('consequent') && part('alternate');
    case 'TryStatement':
      return part('block') && (!optionalChild(code, 'handler') || part('handler'));
    case 'CatchClause':
      return part('body');
    default:
      return is(code, 'ReturnStatement', 'ThrowStatement') || code?.isExpression() === true;
  }
}
