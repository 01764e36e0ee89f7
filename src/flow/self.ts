import type { NodePath } from '../ast/path.js';
import {
  calleeName,
  child,
  children,
  definedName,
  is,
  isClass,
  isFunction,
  isMember,
  keyOf,
  optionalChild,
  parentOf,
  receiverOf,
} from '../syntax/nodes.js';
import {
  constructorOf,
  instanceOf,
  isStatic,
  lineage,
  superCallsIn,
  superclasses,
} from './classes.js';
import type { Flow } from './flow.js';
import { callAt, enter, frameOf, receiverRef, ref, type Call, type Ref } from './ref.js';
import { external, step, type Origin, type Value } from './values.js';
import { WINDOW } from './variables.js';

/** The function or class member that decides what `this` is at a path. */
export function thisOwner(path: NodePath): NodePath | undefined {
  const owner = path.findParent(
    (parent) =>
      (parent.isFunction() && !is(parent, 'ArrowFunctionExpression')) ||
      is(parent, 'ClassProperty', 'ClassPrivateProperty'),
  );
  return owner ?? undefined;
}

/** The function that is called, for a method or for a field that holds an arrow function. */
export function functionOfMember(owner: NodePath): NodePath | undefined {
  return [owner, optionalChild(owner, 'value')].find((path) => path && isFunction(path));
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
  const site = frameOf(functionOfMember(method) ?? method, at.frame)?.call.site;
  const receiver = site && receiverRef(site);
  const values = receiver ? flow.values(receiver).filter(({ kind }) => kind !== 'primitive') : [];
  const own = parentOf(parentOf(method));
  const isParticular = (value: Value): boolean =>
    value.kind === 'instance' &&
    (isFunction(method) || lineage(flow, value.at).includes(own)) &&
    (value.made !== undefined || value.at.path !== own);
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
  return name !== '' && names.filesWhere(name, `extends ${RegExp.escape(name)}\\b`).length > 0;
}

/** Instances of `F`, for the object in `F.prototype = { … }`. */
function prototypeOwners(flow: Flow, object: NodePath): Value[] {
  const target = object.key === 'right' ? child(parentOf(object), 'left') : undefined;
  if (!target || keyOf(target) !== 'prototype') return [];
  return flow.values(ref(child(target, 'object'))).flatMap(instanceOf);
}

/** An instance as one of its parent class, made with the arguments that its own class hands up. */
export function asInstanceOf(
  flow: Flow,
  heir: Extract<Value, { kind: 'instance' }>,
  parent: Value,
): Value[] {
  if (
    parent.kind !== 'class' ||
    (children(constructorOf(parent.at.path) ?? parent.at.path, 'params').length === 0 &&
      !optionalChild(parent.at.path, 'superClass'))
  )
    return instanceOf(parent);
  const constructor = constructorOf(heir.at.path);
  const frame = constructor && heir.made && enter(constructor, heir.made, undefined);
  const constructions = (): Call[] => {
    const uses = flow.liveUses(heir.at.path);
    return uses.some(({ kind }) => kind === 'escape' || kind === 'handoff')
      ? []
      : uses.flatMap((use) => (use.kind === 'call' ? use.call : []));
  };
  const calls = constructor
    ? superCallsIn(constructor).map((call) => callAt(ref(call, frame)))
    : heir.made
      ? [heir.made]
      : constructions();
  return calls.length > 0
    ? calls.map((made) => ({ kind: 'instance', at: ref(parent.at.path), made }))
    : instanceOf(parent);
}
