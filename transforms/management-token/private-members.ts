import type { NodePath } from '@babel/traverse';
import { classMembers, constructorOf, parameterName } from '../../src/flow/classes.js';
import type { Flow } from '../../src/flow/flow.js';
import { ref } from '../../src/flow/ref.js';
import {
  child,
  children,
  descendants,
  is,
  isClass,
  isMember,
  keyOf,
  nameOf,
  optionalChild,
  parentOf,
} from '../../src/syntax/nodes.js';

export function isPrivate(member: NodePath): boolean {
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

export function privateMemberAt(flow: Flow, access: NodePath): PrivateMember | undefined {
  const name = isMember(access) ? keyOf(access) : undefined;
  const owner = name === undefined ? null : access.findParent(isClass);
  if (name === undefined || !owner) return undefined;
  const [declaration, ...overloads] = declarationsIn(owner).filter(
    (one) => declaredName(one) === name,
  );
  if (!declaration || overloads.length > 0 || !isPrivate(declaration)) return undefined;

  const accesses = descendants(owner).filter(
    (path) => keyOf(path) === name && reachesInstance(flow, path),
  );
  const isOnThis = (path: NodePath): boolean => is(optionalChild(path, 'object'), 'ThisExpression');
  const isPlain =
    children(declaration, 'decorators').length === 0 &&
    accesses.includes(access) &&
    accesses.every(isOnThis);
  return isPlain ? { name, declaration, accesses } : undefined;
}

function reachesInstance(flow: Flow, keyed: NodePath): boolean {
  const object = isMember(keyed) ? child(keyed, 'object') : parentOf(keyed);
  if (!isMember(keyed) && !is(object, 'ObjectPattern')) return false;
  return flow.values(ref(object)).some(({ kind }) => kind === 'instance' || kind === 'class');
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
