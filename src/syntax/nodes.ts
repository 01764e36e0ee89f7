import type { Node } from '@babel/types';
import { CASTS } from '../ast/casts.js';
import type { NodePath } from '../ast/path.js';
import { memoize } from '../project/memo.js';
import { scriptOf } from '../project/script.js';

/** A child that the node's type guarantees. */
export function child(path: NodePath, key: string): NodePath {
  return path.get(key) as NodePath;
}

export function optionalChild(path: NodePath, key: string): NodePath | undefined {
  const found = key in path.node ? child(path, key) : undefined;
  return found?.node ? found : undefined;
}

export function children(path: NodePath, key: string): readonly NodePath[] {
  const found = key in path.node ? path.get(key) : [];
  return 'node' in found ? [] : found;
}

export function parentOf(path: NodePath): NodePath {
  return path.parentPath ?? path;
}

export function is(path: NodePath | undefined, ...types: Node['type'][]): boolean {
  return path?.node != null && types.includes(path.node.type);
}

export const isMember = ({ type }: NodePath): boolean =>
  type === 'MemberExpression' ||
  type === 'OptionalMemberExpression' ||
  type === 'JSXMemberExpression';

export const isCall = ({ type }: NodePath): boolean =>
  type === 'CallExpression' || type === 'OptionalCallExpression' || type === 'NewExpression';

export const isFunction = (path: NodePath): boolean => path.isFunction();

export const isAsyncFunction = (fn: NodePath | undefined): boolean =>
  fn !== undefined && 'async' in fn.node && fn.node.async === true;

export const isClass = (path: NodePath): boolean => is(path, 'ClassDeclaration', 'ClassExpression');

export const isCast = (path: NodePath): boolean =>
  CASTS.has(path.type) || is(path, 'JSXExpressionContainer');

export function isConcatenation({ node }: NodePath): boolean {
  return (
    node.type === 'TemplateLiteral' || (node.type === 'BinaryExpression' && node.operator === '+')
  );
}

export function operatorOf({ node }: NodePath): string | undefined {
  return 'operator' in node ? (node.operator ?? undefined) : undefined;
}

export function withoutCasts(path: NodePath): NodePath {
  return isCast(path) ? withoutCasts(child(path, 'expression')) : path;
}

export const startOf = (path: NodePath): number => path.node.start ?? 0;
export const endOf = (path: NodePath): number => path.node.end ?? 0;

export function sourceOf(path: NodePath): string {
  return scriptOf(path).file.text.slice(startOf(path), endOf(path));
}

export const contains = (outer: NodePath, inner: NodePath): boolean => outer.contains(inner);

export function enclosingFunction(path: NodePath): NodePath | undefined {
  return path.getFunctionParent() ?? undefined;
}

export function nameOf(path: NodePath | undefined): string | undefined {
  const node = path?.node;
  return node?.type === 'Identifier' || node?.type === 'JSXIdentifier' ? node.name : undefined;
}

export function stringOf(path: NodePath | undefined): string | undefined {
  const node = path?.node;
  if (node?.type === 'StringLiteral') return node.value;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

export function isComputed({ node }: NodePath): boolean {
  return 'computed' in node && node.computed === true;
}

/** The node that names a member access, a property, a class member or a JSX attribute. */
export function keyPathOf(path: NodePath): NodePath | undefined {
  if (isMember(path)) return child(path, 'property');
  if (is(path, 'JSXAttribute')) return child(path, 'name');
  return optionalChild(path, is(path, 'TSEnumMember') ? 'id' : 'key');
}

/** That name, where it is spelled out. */
export function keyOf(path: NodePath): string | undefined {
  const key = keyPathOf(path);
  if (!key) return undefined;
  if (key.node.type === 'PrivateName') return `#${key.node.id.name}`;
  if (key.node.type === 'NumericLiteral') return String(key.node.value);
  return stringOf(key) ?? (isComputed(path) ? undefined : nameOf(key));
}

/** `f` of `f()`, `m` of `a.b.m()`. */
export function calleeName(call: NodePath): string | undefined {
  if (!isCall(call)) return undefined;
  const callee = withoutCasts(child(call, 'callee'));
  return isMember(callee) ? keyOf(callee) : nameOf(callee);
}

/** `a.b` of `a.b.m()`. */
export function receiverOf(call: NodePath): NodePath | undefined {
  const callee = isCall(call) ? withoutCasts(child(call, 'callee')) : undefined;
  return callee && isMember(callee) ? child(callee, 'object') : undefined;
}

/** Whether a value is put here, by a declaration, a parameter, a pattern or an assignment. */
export function isTarget(path: NodePath): boolean {
  const parent = parentOf(path);
  // The parameters of a function's type get no value.
  if (path.listKey === 'params') return parent.isFunction();
  if (path.key === 'id' || path.key === 'param') return true;
  if (path.key === 'local') return !is(parent, 'ExportSpecifier');
  if (path.key === 'left') {
    return is(parent, 'AssignmentExpression', 'AssignmentPattern', 'ForOfStatement');
  }
  if (path.key === 'value') return is(parentOf(parent), 'ObjectPattern');
  return is(parent, 'ArrayPattern', 'RestElement', 'TSParameterProperty');
}

/** Where to trace the value of a target from: what is assigned to it or, in a pattern or a loop, the target itself. */
export function assignedValue(target: NodePath): NodePath {
  const parent = parentOf(target);
  return is(parent, 'AssignmentExpression') ? child(parent, 'right') : target;
}

/** The expressions that a function returns, leaving out those of nested functions. */
export const returnedExpressions = memoize((fn: NodePath): readonly NodePath[] => {
  const body = child(fn, 'body');
  if (!is(body, 'BlockStatement')) return [body];
  return descendants(body)
    .filter((path) => is(path, 'ReturnStatement') && enclosingFunction(path) === fn)
    .flatMap((statement) => optionalChild(statement, 'argument') ?? []);
}, new WeakMap());

/** The path and everything below it, in source order. */
export const descendants = (path: NodePath): readonly NodePath[] => path.descendants();

export function isVariableRead(path: NodePath): boolean {
  return path.isReferencedIdentifier() && !isTarget(path);
}

/** The property or method that a function is the value of, or else the function. */
export const entryOf = (fn: NodePath): NodePath => (fn.key === 'value' ? parentOf(fn) : fn);

export const isSpread = (path: NodePath): boolean =>
  is(path, 'SpreadElement', 'JSXSpreadAttribute');

/** The name that a function, a class or any other value goes by where it is defined. */
export function definedName(fn: NodePath): string {
  const holder = parentOf(fn);
  const id = optionalChild(fn, 'id') ?? optionalChild(holder, 'id');
  const target = optionalChild(holder, 'left');
  return keyOf(fn) ?? nameOf(id) ?? nameOf(target) ?? keyOf(target ?? holder) ?? '';
}

export const isShorthand = ({ node }: NodePath): boolean =>
  node.type === 'ObjectProperty' && node.shorthand;

/** `Object.assign`, or a library's function like it. */
export const isMerge = (call: NodePath): boolean =>
  /^(?:assign|extend|merge)$/.test(calleeName(call) ?? '');

/** The members that are read from an object here, by a pattern or by one access. */
export function membersReadOf(object: NodePath): readonly NodePath[] {
  if (is(object, 'ObjectPattern')) return children(object, 'properties');
  return object.key === 'object' ? [parentOf(object)] : [];
}
