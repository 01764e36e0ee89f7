import type { NodePath } from '@babel/traverse';
import { parameterName } from '../../flow/classes.js';
import {
  calleeName,
  child,
  children,
  endOf,
  is,
  nameOf,
  optionalChild,
  parentOf,
  sourceOf,
  startOf,
} from '../../syntax/nodes.js';
import { tooComplex } from '../../plan/refusal.js';
import { rewritten, type Draft, type Replacement } from './draft.js';
import { hasBareParameter } from './lists.js';
import { printObject, printProperty } from './print.js';
import { indentAt, newlineAt, styleAt } from './style.js';

/** The two members of a pair, `{ idToken, accessToken }`. */
type Member = 'idToken' | 'accessToken';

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

export function annotatedType(path: NodePath, key: string): NodePath | undefined {
  const annotation = optionalChild(path, key);
  return annotation && child(annotation, 'typeAnnotation');
}

export function typeArgumentOf(path: NodePath): NodePath | undefined {
  const list = optionalChild(path, 'typeParameters');
  return list && children(list, 'params')[0];
}

/** The type of the pair, or of a promise of it. */
function resultType(type: string): string {
  const promised = /^Promise<([^]*)>$/.exec(type)?.[1];
  if (promised !== undefined) return `Promise<${resultType(promised)}>`;
  return type === 'any' ? type : pairType(type);
}

export function widenType(draft: Draft, type: NodePath | undefined): void {
  if (type) draft.edit(type, startOf(type), endOf(type), resultType(sourceOf(type)));
}

/** Makes a call that now gives the pair give one of its members. */
export function pick(draft: Draft, call: NodePath, member: Member, isPromise: boolean): void {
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

/** Leaves a function or method only a call of a new one, called `name`, which takes over its body. */
export function handOverBody(
  draft: Draft,
  fn: NodePath,
  name: string,
  isPromise: boolean,
  isExported: boolean,
): void {
  const body = child(fn, 'body');
  const isMethod = is(fn, 'ClassMethod');
  const losesContext = (isMethod ? /\barguments\b/ : /\b(?:this|arguments)\b/).test(sourceOf(body));
  if (losesContext || children(fn, 'decorators').length > 0) tooComplex(fn);

  const names = children(fn, 'params').map((one) => nameOf(parameterName(one)) ?? tooComplex(one));
  const call = `${isMethod ? 'this.' : ''}${name}(${names.join(', ')})`;
  const result = isPromise ? `${call}.then(${picker(fn, 'idToken')})` : `${call}.idToken`;
  const returnType = annotatedType(fn, 'returnType');
  const widened: Replacement[] = returnType ? [[returnType, resultType(sourceOf(returnType))]] : [];
  const header = rewritten(fn, [
    [child(fn, isMethod ? 'key' : 'id'), name],
    ...widened,
    [body, '{'],
  ]);

  const { indent, semicolon } = styleAt(fn);
  const line = newlineAt(fn) + indentAt(fn);
  const exported = isExported ? 'export ' : '';
  const closed = `${line}${indent}return ${result}${semicolon}${line}}`;
  draft.insert(body, startOf(body) + 1, closed + newlineAt(fn) + line + exported + header);
}
