import { unique } from '../project/collections.js';
import { scriptOf } from '../project/script.js';
import {
  child,
  children,
  is,
  isFunction,
  isSpread,
  keyOf,
  operatorOf,
  optionalChild,
  sourceOf,
} from '../syntax/nodes.js';
import { COMPUTED, findIn } from '../syntax/script-index.js';
import { assignments } from './assignments.js';
import { declaredMembers, isGetter, superclasses } from './classes.js';
import type { Flow } from './flow.js';
import { namesOf } from './keys.js';
import { exportedAs } from './modules.js';
import { pushedTo } from './queues.js';
import { childRef, ref, type Ref } from './ref.js';
import { asInstanceOf } from './self.js';
import { extend, OPAQUE, step, UNSEEN_PROPS, valueId, type Origin, type Value } from './values.js';
import { globalOrigins, WINDOW } from './variables.js';

/** As a property name: whichever element of an array. */
export const ANY_ELEMENT = '*';

const MAX_TABLE_ROWS = 12;

/** One step back from `object.key`, or from `{ key } = object`. */
export function readMember(flow: Flow, object: Ref, keyed: Ref): Origin[] {
  const names = namesOf(flow, keyed);
  const objects = flow.values(object);
  if (names.length > 0) return names.flatMap((name) => readProperty(flow, objects, name, keyed));
  const elements = readProperty(flow, objects, ANY_ELEMENT, keyed);
  if (elements.length > 0) return elements;
  const keys = objects.flatMap((value) => tableKeys(value, object));
  return keys.length > 0 && objects.every((value) => tableKeys(value, object).length > 0)
    ? unique(keys).flatMap((name) => readProperty(flow, objects, name, keyed))
    : [OPAQUE];
}

/** The keys of a small table of objects, such as one of settings by environment, that nothing adds to. */
function tableKeys(table: Value, read: Ref): string[] {
  const members = table.kind === 'object' ? membersOf(table.at).map(({ path }) => path) : [];
  const holdsObjects = members.every((member) =>
    is(optionalChild(member, 'value'), 'ObjectExpression'),
  );
  if (!holdsObjects || members.length > MAX_TABLE_ROWS) return [];
  const isFilled = findIn(scriptOf(read.path), 'write', COMPUTED).some(
    (target) => sourceOf(child(target, 'object')) === sourceOf(read.path),
  );
  return isFilled ? [] : members.flatMap((member) => keyOf(member) ?? []);
}

export function readProperty(
  flow: Flow,
  objects: readonly Value[],
  name: string,
  at: Ref,
  seen = new Set<string>(),
  isInherited = false,
): Origin[] {
  // State that is spread into the next state comes round again, and has nothing new to say.
  const origins = objects
    .filter((object) => object !== UNSEEN_PROPS && seen.size < seen.add(valueId(object)).size)
    .flatMap((object) => {
      const modelled = flow.ask((model) => model.member?.(flow, object, name, at));
      if (modelled) return modelled;
      // The heir has had its parents' assignments already, each as its own constructor made it.
      const hasNone = name === ANY_ELEMENT || (isInherited && object.kind === 'instance');
      const assigned = hasNone ? [] : assignments(flow, object, name, at);
      const own = ownProperty(flow, object, name, at, seen);
      // What the app itself puts on a library's object is not the library's.
      return [
        ...own.filter(({ kind }) => kind !== 'external' || assigned.length === 0),
        ...assigned,
      ];
    });
  const seenOrigins = origins.filter((origin) => origin !== UNSEEN_PROPS);
  if (seenOrigins.length > 0) return seenOrigins;
  return objects.includes(UNSEEN_PROPS) ? anyProp(flow, name) : origins;
}

function ownProperty(
  flow: Flow,
  object: Value,
  name: string,
  at: Ref,
  seen: Set<string>,
): Origin[] {
  switch (object.kind) {
    case 'object':
      return [
        ...lastDefinition(flow, membersOf(object.at), name, at, seen),
        ...(name === ANY_ELEMENT ? pushedTo(object.at) : []),
      ];
    case 'merged':
      return lastDefinition(flow, object.sources, name, at, seen);
    case 'module':
      return exportedAs(flow, object.script, name);
    case 'class':
    case 'instance': {
      const declared = declaredMembers(flow, object, name);
      if (declared.length > 0) return declared;
      const parents = superclasses(flow, object.at);
      const inherited =
        object.kind === 'class'
          ? parents
          : parents.flatMap((parent) => asInstanceOf(flow, object, parent));
      return readProperty(flow, inherited, name, at, seen, true);
    }
    case 'external':
      if (object.signature === WINDOW) return globalOrigins(flow, name);
      // A package's default export and the package itself are one, as bundlers have it.
      if (
        name === 'default' &&
        (object.accesses.length === 0 || /^\[lodash\]\.\w+$/.test(object.signature))
      )
        return [object];
      return [extend(object, `.${name}`)];
    case 'unknown':
      return [object];
    default:
      return [];
  }
}

/** The properties, attributes or elements of a literal. */
export function membersOf(literal: Ref): Ref[] {
  const lists = ['properties', 'attributes', 'elements', 'members'];
  return lists
    .flatMap((list) => children(literal.path, list))
    .filter(({ node }) => node)
    .map((path) => ref(path, literal.frame));
}

/** Reads members and whole objects from last to first, until one surely has the property. */
function lastDefinition(
  flow: Flow,
  members: readonly Ref[],
  name: string,
  at: Ref,
  seen: Set<string>,
): Origin[] {
  const found: Origin[] = [];
  for (const member of members.toReversed()) {
    const { path } = member;
    if (path.listKey === 'elements' && !isSpread(path)) {
      if (name === ANY_ELEMENT || name === String(path.key)) found.push(step('property', member));
    } else if (isSpread(path) || path.listKey === 'arguments') {
      const source = isSpread(path) ? childRef(member, 'argument') : member;
      const objects = flow.values(source).filter(({ kind }) => kind !== 'text');
      found.push(...readProperty(flow, objects, name, at, seen));
      const isSure = objects.length > 0 && operatorOf(source.path) !== '&&';
      if (isSure && objects.every((object) => surelyHas(object, name))) break;
    } else if (namesOf(flow, member).includes(name)) {
      return [...found, ...definedValue(flow, member)];
    }
  }
  return found;
}

function surelyHas(object: Value, name: string): boolean {
  return object.kind === 'object' && membersOf(object.at).some(({ path }) => keyOf(path) === name);
}

function definedValue(flow: Flow, member: Ref): Origin[] {
  if (isGetter(member.path)) return flow.returns({ kind: 'function', at: member, bound: [] });
  if (isFunction(member.path)) return [step('property', member)];
  const value = optionalChild(member.path, 'value') ?? optionalChild(member.path, 'initializer');
  return [value ? step('property', ref(value, member.frame)) : { kind: 'primitive', value: true }];
}

/** A router or a cloned element passes props where no trace can follow. The name shows some, but proves nothing. */
function anyProp(flow: Flow, name: string): Origin[] {
  const given = flow.names
    .findWhere('definition', name, `\\s${RegExp.escape(name)}=[{"']`)
    .filter((definition) => is(definition, 'JSXAttribute'))
    .flatMap((attribute) => definedValue(flow, ref(attribute)));
  return [...given, UNSEEN_PROPS];
}
