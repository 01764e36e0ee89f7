import type { NodePath } from '@babel/traverse';
import { calleeValues } from '../../flow/calls.js';
import { ref } from '../../flow/ref.js';
import {
  calleeName,
  child,
  children,
  endOf,
  is,
  isCall,
  isFunction,
  nameOf,
  optionalChild,
  parentOf,
  receiverOf,
  returnedExpressions,
  sourceOf,
  startOf,
  withoutCasts,
} from '../../flow/syntax.js';
import { isCallable, isStep } from '../../flow/values.js';
import type { Draft } from '../code/draft.js';
import { hasBareParameter } from '../code/lists.js';
import { printObject, printProperty } from '../code/print.js';
import { styleAt } from '../code/style.js';
import { tooComplex } from '../refusal.js';
import type { Rewrite } from './context.js';
import { isPublic } from './readers.js';
import { isRepeatable } from './repeatable.js';
import { secondTwin } from './twin.js';

/*
 * Some ways have room for one value and cannot be taken twice: the result of a function that
 * signs in, or a store's payload. There the ID token is widened to `{ idToken, accessToken }`.
 */

type Member = 'idToken' | 'accessToken';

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

/** Turns a variable into a pattern that takes it from a pair, and the twin too if that is named. */
export function unpack(draft: Draft, target: NodePath, twin?: string): void {
  const twins = twin === undefined ? [] : [printProperty('accessToken', twin, target)];
  destructure(
    draft,
    target,
    (own) => printObject([printProperty('idToken', own, target), ...twins], target),
    pairType,
  );
}

/** Replaces a declared name with a pattern around it, and its type with the pattern's. */
export function destructure(
  draft: Draft,
  target: NodePath,
  patternOf: (name: string) => string,
  typeOf: (type: string) => string,
): void {
  const name = nameOf(target);
  if (name === undefined || !styleAt(target).isModern) tooComplex(target);
  const type = annotatedType(target, 'typeAnnotation');
  const pattern = patternOf(name) + (type ? `: ${typeOf(sourceOf(type))}` : '');
  const text = hasBareParameter(parentOf(target)) ? `(${pattern})` : pattern;
  draft.edit(target, startOf(target), endOf(target), text);
}

const pairType = (type: string): string => `{ idToken: ${type}; accessToken: ${type} }`;

function annotatedType(path: NodePath, key: string): NodePath | undefined {
  const annotation = optionalChild(path, key);
  return annotation && child(annotation, 'typeAnnotation');
}

function typeArgumentOf(path: NodePath): NodePath | undefined {
  const list = optionalChild(path, 'typeParameters');
  return list && children(list, 'params')[0];
}

export function widenType(draft: Draft, type: NodePath | undefined): void {
  if (!type || is(type, 'TSAnyKeyword')) return;
  if (/^Promise</.test(sourceOf(type))) return widenType(draft, typeArgumentOf(type));
  draft.edit(type, startOf(type), endOf(type), pairType(sourceOf(type)));
}

/** Makes an expression give the pair. Returns whether it gives a promise of it. */
function widen(rewrite: Rewrite, source: NodePath): boolean {
  const { flow, draft } = rewrite;
  if (is(source, 'AwaitExpression')) {
    widen(rewrite, child(source, 'argument'));
    return false;
  }
  if (!isCall(source)) tooComplex(source);
  const [callee, ...others] = calleeValues(flow, ref(source)).filter(isCallable);
  if (callee?.kind === 'function' && others.length === 0) {
    draft.remember(source, 'takes the pair');
    return widenFunction(rewrite, callee.at.path);
  }

  const name = calleeName(source);
  const callbacks = children(source, 'arguments');
  if (name === 'Promise') widenResolutions(rewrite, source);
  else if (name === 'then' || name === 'catch') {
    if (name === 'catch') widen(rewrite, receiverOf(source) ?? tooComplex(source));
    for (const callback of callbacks) widenResults(rewrite, callback);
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
  const kind = draft.once(fn.node, () => {
    if (isPublic(flow, fn)) tooComplex(fn);
    const isPromise = widenResults(rewrite, fn);
    for (const use of flow.uses(fn).filter((one) => one.kind !== 'holder')) {
      const call = use.kind === 'call' ? use.call.site.path : tooComplex(fn);
      draft.byDefault(call, (edits) => pick(edits, call, 'idToken', isPromise));
    }
    return isPromise ? 'promise' : 'value';
  });
  return kind === 'promise';
}

function widenResults(rewrite: Rewrite, fn: NodePath): boolean {
  // A missing result could not be destructured.
  if (
    !isFunction(fn) ||
    !alwaysEnds(child(fn, 'body')) ||
    /\breturn\s*[;}\n]/.test(sourceOf(fn).replace(/\r/g, ''))
  )
    tooComplex(fn);
  widenType(rewrite.draft, annotatedType(fn, 'returnType'));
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

/** Makes a call that now gives the pair give one of its members. */
function pick(draft: Draft, call: NodePath, member: Member, isPromise: boolean): void {
  const isAwaited = is(parentOf(call), 'AwaitExpression');
  const result = isAwaited ? parentOf(call) : call;
  if (is(parentOf(result), 'ExpressionStatement')) return;
  const receiver =
    member === 'idToken' ? receiverOfResult(result, isPromise && !isAwaited) : undefined;
  if (receiver) return unpack(draft, receiver);

  if (isAwaited) draft.insert(result, startOf(result), '(');
  const picked = isAwaited
    ? `).${member}`
    : isPromise
      ? `.then(${picker(call, member)})`
      : `.${member}`;
  draft.insert(result, endOf(result), picked);
}

/** The variable that a result is declared into, or the parameter that `then` gives it to. */
function receiverOfResult(result: NodePath, isPromise: boolean): NodePath | undefined {
  if (!styleAt(result).isModern) return undefined;
  if (!isPromise) return result.key === 'init' ? child(parentOf(result), 'id') : undefined;
  const then = parentOf(parentOf(result));
  const [callback] =
    result.key === 'object' && calleeName(then) === 'then' ? children(then, 'arguments') : [];
  return callback && children(callback, 'params')[0];
}

function picker(at: NodePath, member: Member): string {
  const { isModern, semicolon } = styleAt(at);
  const body = isModern ? `tokens.${member}` : `{ return tokens.${member}${semicolon} }`;
  return `${isModern ? '(tokens) =>' : 'function (tokens)'} ${body}`;
}
