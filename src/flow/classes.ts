import type { NodePath } from '@babel/traverse';
import { scriptOf } from '../project/script.js';
import type { Flow } from './flow.js';
import { callAt, childRef, enter, frameOf, receiverRef, ref, type Frame, type Ref } from './ref.js';
import { findIn } from './script-index.js';
import {
  calleeName,
  child,
  children,
  contains,
  definedName,
  descendants,
  escapeRegExp,
  is,
  isClass,
  isMember,
  keyOf,
  nameOf,
  optionalChild,
  parentOf,
  receiverOf,
} from './syntax.js';
import { extend, external, OPAQUE, step, type Origin, type Value } from './values.js';
import { variableOrigins, WINDOW } from './variables.js';

const MAX_INHERITANCE_DEPTH = 6;

/** The function or class member that decides what `this` is at a path. */
export function thisOwner(path: NodePath): NodePath | undefined {
  const owner = path.findParent(
    (parent) =>
      (parent.isFunction() && !is(parent, 'ArrowFunctionExpression')) ||
      is(parent, 'ClassProperty', 'ClassPrivateProperty'),
  );
  return owner ?? undefined;
}

export function isStatic({ node }: NodePath): boolean {
  return 'static' in node && node.static === true;
}

export function isGetter({ node }: NodePath): boolean {
  return 'kind' in node && node.kind === 'get';
}

export function selfOrigins(flow: Flow, at: Ref): Origin[] {
  const owner = thisOwner(at.path);
  if (!owner) return [external(WINDOW)];
  const holder = parentOf(owner);
  const here = (path: NodePath): Ref => ref(path, at.frame);

  if (is(holder, 'ClassBody')) {
    const definition = ref(parentOf(holder));
    if (is(at.path, 'Super')) {
      const parents = superclasses(flow, definition);
      return at.path.key === 'callee' ? parents : parents.flatMap(instanceOf);
    }
    const receivers = isStatic(owner) ? [] : receiversOf(flow, owner, at);
    return receivers.length > 0
      ? receivers
      : [{ kind: isStatic(owner) ? 'class' : 'instance', at: definition }];
  }
  const object = is(holder, 'ObjectProperty') ? parentOf(holder) : holder;
  if (is(object, 'ObjectExpression')) {
    const self = flow.ask((model) => model.self?.(flow, here(object)));
    return self ?? [step('operand', here(object)), ...prototypeOwners(flow, object)];
  }
  if (is(holder, 'AssignmentExpression') && isMember(child(holder, 'left'))) {
    const target = child(child(holder, 'left'), 'object');
    if (keyOf(target) !== 'prototype') return [step('library', here(target))];
    return flow.values(here(child(target, 'object'))).flatMap(instanceOf);
  }
  const call = parentOf(holder);
  const isBound = receiverOf(call) === owner && /^(?:bind|call)$/.test(calleeName(call) ?? '');
  const [self] = isBound ? children(call, 'arguments') : [];
  return [self ? step('library', here(self)) : { kind: 'instance', at: ref(owner) }];
}

/** The instances that this run of a method was called on, where its frame shows them. */
function receiversOf(flow: Flow, method: NodePath, at: Ref): Value[] {
  const site = frameOf(method, at.frame)?.call.site;
  const receiver = site && receiverRef(site);
  const values = receiver ? flow.values(receiver).filter(({ kind }) => kind !== 'primitive') : [];
  const own = parentOf(parentOf(method));
  const isParticular = (value: Value): boolean =>
    value.kind === 'instance' && (value.made !== undefined || value.at.path !== own);
  return values.every(isParticular) ? values : [];
}

/** Whether the instances of a method's class differ: by the settings they are made with, or by subclass. */
export function hasSeveralInstances(flow: Flow, method: NodePath): boolean {
  const definition = parentOf(parentOf(method));
  if (!isClass(definition)) return false;
  if (isExtended(flow, method)) return true;
  const takesSettings = children(constructorOf(definition) ?? definition, 'params').length > 0;
  return (
    takesSettings && flow.liveUses(definition).filter(({ kind }) => kind === 'call').length > 1
  );
}

export function isExtended({ names }: Flow, method: NodePath): boolean {
  const definition = parentOf(parentOf(method));
  const name = isClass(definition) ? definedName(definition) : '';
  return name !== '' && names.filesWhere(name, `extends ${escapeRegExp(name)}\\b`).length > 0;
}

/** The frame in which an instance's constructor, or one that it inherits, ran, for a place inside it. */
export function constructionFrame(
  flow: Flow,
  instance: Value,
  inside: NodePath,
): Frame | undefined {
  if (instance.kind !== 'instance') return undefined;
  let call = instance.made;
  for (const definition of lineage(flow, instance.at)) {
    const constructor = isClass(definition) ? constructorOf(definition) : definition;
    if (!constructor) continue;
    const frame = call && enter(constructor, call, undefined);
    if (contains(constructor, inside)) return frame;
    const [superCall] = superCallsIn(constructor);
    call = superCall && callAt(ref(superCall, frame));
  }
  return undefined;
}

export function superCallsIn(constructor: NodePath): NodePath[] {
  return descendants(constructor)
    .filter((path) => is(path, 'Super') && path.key === 'callee')
    .map(parentOf);
}

/** Instances of `F`, for the object in `F.prototype = { … }`. */
function prototypeOwners(flow: Flow, object: NodePath): Value[] {
  const target = object.key === 'right' ? child(parentOf(object), 'left') : undefined;
  if (!target || keyOf(target) !== 'prototype') return [];
  return flow.values(ref(child(target, 'object'))).flatMap(instanceOf);
}

export function instanceOf(value: Value): Value[] {
  if (value.kind === 'external') return [extend(value, '()')];
  return value.kind === 'class' || value.kind === 'function'
    ? [{ kind: 'instance', at: ref(value.at.path) }]
    : [];
}

export function superclasses(flow: Flow, definition: Ref): Value[] {
  const hasParent = isClass(definition.path) && optionalChild(definition.path, 'superClass');
  return hasParent ? [...flow.values(childRef(definition, 'superClass'))] : [];
}

/** A class and those that it extends. */
export function lineage(flow: Flow, definition: Ref, depth = 0): NodePath[] {
  const parents = depth < MAX_INHERITANCE_DEPTH ? superclasses(flow, definition) : [];
  return [
    definition.path,
    ...parents.flatMap((parent) =>
      parent.kind === 'class' ? lineage(flow, parent.at, depth + 1) : [],
    ),
  ];
}

export function classMembers(definition: NodePath): readonly NodePath[] {
  return isClass(definition) ? children(child(definition, 'body'), 'body') : [];
}

export function constructorOf(definition: NodePath): NodePath | undefined {
  return classMembers(definition).find(
    (member) => is(member, 'ClassMethod') && keyOf(member) === 'constructor',
  );
}

/** The identifier of a parameter, past `private` and a default value. */
export function parameterName(parameter: NodePath): NodePath {
  if (is(parameter, 'TSParameterProperty')) return parameterName(child(parameter, 'parameter'));
  return is(parameter, 'AssignmentPattern') ? child(parameter, 'left') : parameter;
}

/** What a class or constructor function declares under a name. */
export function declaredMembers(
  flow: Flow,
  owner: Extract<Value, { kind: 'class' | 'instance' }>,
  name: string,
): Origin[] {
  const definition = owner.at;
  const onClass = owner.kind === 'class';
  if (!isClass(definition.path)) return onClass ? [] : prototypeMembers(flow, definition, name);
  const members = classMembers(definition.path)
    .filter((member) => keyOf(member) === name && isStatic(member) === onClass)
    .flatMap((member): Origin[] => {
      if (isGetter(member)) return flow.returns({ kind: 'function', at: ref(member), bound: [] });
      if (member.isFunction()) {
        const isSetter = 'kind' in member.node && member.node.kind === 'set';
        return isSetter ? [] : [step('property', ref(member))];
      }
      const value = optionalChild(member, 'value');
      return value ? [step('property', ref(value))] : [];
    });
  const constructor = onClass ? undefined : constructorOf(definition.path);
  const injected = (constructor ? children(constructor, 'params') : [])
    .filter((parameter) => is(parameter, 'TSParameterProperty'))
    .map(parameterName)
    .filter((identifier) => nameOf(identifier) === name)
    .map((identifier) =>
      step('property', ref(identifier, constructionFrame(flow, owner, identifier))),
    );
  return [...members, ...injected];
}

function prototypeMembers(flow: Flow, constructor: Ref, name: string): Origin[] {
  const script = scriptOf(constructor.path);
  const isOwnPrototype = (member: NodePath): boolean =>
    keyOf(member) === 'prototype' &&
    flow
      .values(ref(child(member, 'object')))
      .some((value) => value.kind === 'function' && value.at.path === constructor.path);
  const assigned = (target: NodePath): Ref => ref(child(parentOf(target), 'right'));
  return [
    ...findIn(script, 'write', name)
      .filter((member) => isOwnPrototype(child(member, 'object')))
      .map((member) => step('property', assigned(member))),
    ...findIn(script, 'write', 'prototype')
      .filter(isOwnPrototype)
      .flatMap((member) => flow.property(assigned(member), name)),
  ];
}

/** A parameter that nothing in the project fills is what its type says: Angular injects by type. */
export function instancesOfType(flow: Flow, parameter: Ref): Value[] {
  const identifier = parameterName(parameter.path);
  const annotation = is(identifier, 'Identifier') && optionalChild(identifier, 'typeAnnotation');
  const type = annotation ? child(annotation, 'typeAnnotation') : undefined;
  if (!type || !is(type, 'TSTypeReference')) return [];
  const names = descendants(child(type, 'typeName')).filter((path) => is(path, 'Identifier'));
  const [first, ...rest] = names;
  if (!first) return [OPAQUE];
  const origins = variableOrigins(flow, ref(first), nameOf(first) ?? '');
  return flow.resolve(origins).flatMap((value) => {
    if (value.kind !== 'external') return rest.length === 0 ? instanceOf(value) : [];
    const isPackage = /^\[[^.]/.test(value.root);
    const qualified = rest.map((part) => `.${nameOf(part)}`).join('');
    return isPackage ? [extend(value, `${qualified}()`)] : [];
  });
}

export function isSetter({ node }: NodePath): boolean {
  return 'kind' in node && node.kind === 'set';
}

/** The object of `createClass({ … })`, which stands for a class. */
export function isClassLiteral(object: NodePath): boolean {
  return (
    is(object, 'ObjectExpression') &&
    /^create(?:React)?Class$/.test(calleeName(parentOf(object)) ?? '')
  );
}
