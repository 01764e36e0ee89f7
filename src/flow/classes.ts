import type { NodePath } from '../ast/path.js';
import { scriptOf } from '../project/script.js';
import {
  assignedValue,
  calleeName,
  child,
  children,
  contains,
  descendants,
  is,
  isClass,
  keyOf,
  nameOf,
  optionalChild,
  parentOf,
  sourceOf,
} from '../syntax/nodes.js';
import { findIn } from '../syntax/script-index.js';
import type { Flow } from './flow.js';
import { callAt, childRef, enter, ref, type Frame, type Ref } from './ref.js';
import { extend, OPAQUE, step, type Origin, type Value } from './values.js';
import { bindingOf, variableOrigins } from './variables.js';

/** The decorators of a component's inputs in Angular, Vue, Stencil, Lit and Aurelia. */
const FILLED_BY_MARKUP = /^@(?:Input|Prop|property|bindable)\b/;

export function isStatic({ node }: NodePath): boolean {
  return 'static' in node && node.static === true;
}

export function isGetter({ node }: NodePath): boolean {
  return 'kind' in node && node.kind === 'get';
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
export function lineage(flow: Flow, definition: Ref): NodePath[] {
  const classes = new Map([[definition.path, definition]]);
  for (const heir of classes.values()) {
    for (const parent of superclasses(flow, heir))
      if (parent.kind === 'class' && !classes.has(parent.at.path))
        classes.set(parent.at.path, parent.at);
  }
  return [...classes.keys()];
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
      const isInput = children(member, 'decorators').some((one) =>
        FILLED_BY_MARKUP.test(sourceOf(one)),
      );
      return [...(value ? [step('property', ref(value))] : []), ...(isInput ? [OPAQUE] : [])];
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
  const assigned = (target: NodePath): Ref => ref(assignedValue(target));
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
  // In a module, a name with no binding is an interface or an alias, which no value has.
  if (!bindingOf(first) && scriptOf(first).isModule) return [];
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
