import type { NodePath } from '@babel/traverse';
import { classMembers, parameterName, constructorOf } from '../../flow/classes.js';
import type { Flow } from '../../flow/flow.js';
import {
  calleeName,
  child,
  children,
  descendants,
  escapeRegExp,
  is,
  isCast,
  isClass,
  isMember,
  isTarget,
  keyOf,
  nameOf,
  operatorOf,
  optionalChild,
  parentOf,
  sourceOf,
} from '../../flow/syntax.js';
import { scriptOf } from '../../project/script.js';

/** Only whether there is a token matters here, and the two tokens come and go together. */
export function isOnlyTested(path: NodePath): boolean {
  const parent = parentOf(path);
  const operator = operatorOf(parent) ?? '';
  if (path.key === 'test' || /^(?:!|typeof)$/.test(operator) || calleeName(parent) === 'Boolean')
    return true;
  if (/^[!=]==?$/.test(operator)) {
    const other = child(parent, path.key === 'left' ? 'right' : 'left');
    return /^(?:null|undefined|''|"")$/.test(sourceOf(other));
  }
  if (operator === '&&' && path.key === 'left') return true;
  if (is(parent, 'LogicalExpression') || isCast(parent)) return isOnlyTested(parent);
  // A React hook's dependencies.
  return (
    parent.key === 1 &&
    is(parent, 'ArrayExpression') &&
    /^use[A-Z]/.test(calleeName(parentOf(parent)) ?? '')
  );
}

/** A value in an object that is written out as an argument, and so has no other reader. */
export function isInlineOption(value: NodePath): boolean {
  const object = parentOf(parentOf(value));
  return (
    is(object, 'ObjectExpression') && (object.listKey === 'arguments' || isInlineOption(object))
  );
}

/** The property of an object pattern that binds a name. */
export function patternPropertyOf(target: NodePath): NodePath | undefined {
  const holder = is(parentOf(target), 'AssignmentPattern') ? parentOf(target) : target;
  return isTarget(target) && holder.key === 'value' ? parentOf(holder) : undefined;
}

export function hasRest(pattern: NodePath): boolean {
  const items = [...children(pattern, 'properties'), ...children(pattern, 'elements')];
  return items.some((item) => is(item, 'RestElement'));
}

/** The name that a function goes by where it is defined. */
export function functionName(fn: NodePath): string {
  const holder = parentOf(fn);
  const id = optionalChild(fn, 'id') ?? optionalChild(holder, 'id');
  return keyOf(fn) ?? nameOf(id) ?? keyOf(optionalChild(holder, 'left') ?? holder) ?? '';
}

/** Markup can use a name where no trace sees it. */
export function isNamedInMarkup({ app }: Flow, name: string): boolean {
  const pages = name === '' ? [] : app.search(name, ['page', 'template']);
  const inPage = pages.some(({ text }) =>
    text.replace(/<script[^]*?<\/script>/gi, '').includes(name),
  );
  const inline = new RegExp(`\\btemplate\\s*:\\s*(['"\`])(?:(?!\\1)[^])*${escapeRegExp(name)}`);
  return inPage || (name !== '' && app.search(name).some(({ text }) => inline.test(text)));
}

/** How a function, or the class or object around it, is offered to other code. */
function exposuresOf(flow: Flow, fn: NodePath): NodePath[] {
  const isExposure = (path: NodePath): boolean =>
    path.isExportDeclaration() ||
    (is(path, 'AssignmentExpression') && /^(?:module|exports|window)\b/.test(sourceOf(path)));
  return flow
    .uses(fn)
    .flatMap((use) => (use.kind === 'holder' && use.path.key !== 'callee' ? use.path : []))
    .flatMap(
      (holder) =>
        holder.findParent((path) => isExposure(path) || (path.isFunction() && path !== fn)) ?? [],
    )
    .filter(isExposure);
}

/** Whether code outside the app may call it: no file imports what exports it, or markup names it. */
export function isPublic(flow: Flow, fn: NodePath): boolean {
  if (isPrivate(fn)) return false;
  const isEntry = (exposure: NodePath): boolean =>
    flow.app.importers(scriptOf(exposure).file).length === 0;
  return isNamedInMarkup(flow, functionName(fn)) || exposuresOf(flow, fn).some(isEntry);
}

/** Whether only its own file can call it. */
export function isKeptInFile(flow: Flow, fn: NodePath): boolean {
  if (isPrivate(fn)) return true;
  const isMethod = fn.isMethod() || fn.key === 'value' || fn.key === 'right';
  return (
    !isMethod && exposuresOf(flow, fn).length === 0 && !isNamedInMarkup(flow, functionName(fn))
  );
}

function isPrivate(member: NodePath): boolean {
  const { node } = member;
  return (
    ('accessibility' in node && node.accessibility === 'private') || /^#/.test(keyOf(member) ?? '')
  );
}

/** A field or method that only its own class can reach, and that it reaches only as `this.name`. */
export interface PrivateMember {
  readonly name: string;
  readonly declaration: NodePath;
  readonly accesses: readonly NodePath[];
}

export function privateMemberAt(access: NodePath): PrivateMember | undefined {
  const name = isMember(access) ? keyOf(access) : undefined;
  const owner = name === undefined ? null : access.findParent(isClass);
  if (name === undefined || !owner) return undefined;
  const [declaration, ...overloads] = declarationsIn(owner).filter(
    (one) => declaredName(one) === name,
  );
  if (!declaration || overloads.length > 0 || !isPrivate(declaration)) return undefined;

  const accesses = descendants(owner).filter(
    (path) => keyOf(path) === name && (isMember(path) || is(parentOf(path), 'ObjectPattern')),
  );
  const isOnThis = (path: NodePath): boolean => is(optionalChild(path, 'object'), 'ThisExpression');
  const isPlain = children(declaration, 'decorators').length === 0 && accesses.every(isOnThis);
  return isPlain ? { name, declaration, accesses } : undefined;
}

/** A class's members, and the parameters that its constructor keeps as fields. */
export function declarationsIn(owner: NodePath): NodePath[] {
  const constructor = constructorOf(owner);
  const parameters = constructor ? children(constructor, 'params') : [];
  return [...classMembers(owner), ...parameters.filter((one) => is(one, 'TSParameterProperty'))];
}

export function declaredName(declaration: NodePath): string | undefined {
  return keyOf(declaration) ?? nameOf(parameterName(declaration));
}
