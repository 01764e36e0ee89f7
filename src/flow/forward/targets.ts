import type { NodePath } from '../../ast/path.js';
import { groupBy, unique } from '../../project/collections.js';
import { memoize } from '../../project/memo.js';
import { scriptOf } from '../../project/script.js';
import type { Script } from '../../project/types.js';
import {
  child,
  descendants,
  is,
  isCast,
  isMember,
  isTarget,
  keyOf,
  nameOf,
  optionalChild,
  parentOf,
} from '../../syntax/nodes.js';
import { instanceOf, lineage, parameterName } from '../classes.js';
import type { Flow } from '../flow.js';
import { namesOf } from '../keys.js';
import { orOpaque } from '../models/shared.js';
import { isExportsObject } from '../modules.js';
import { ANY_ELEMENT, membersOf } from '../properties.js';
import { childRef, frameOf, ref, type Ref } from '../ref.js';
import { thisOwner } from '../self.js';
import { isExternal, OPAQUE, type External, type Value } from '../values.js';
import {
  bindingOf,
  globalReads,
  isBuiltIn,
  isExportedInPlace,
  isSharedGlobal,
  WINDOW,
} from '../variables.js';
import { INSTANCE, isElement, mayTake, type AccessPath, type Carrier } from './access-path.js';
import { followExport, WHOLE_MODULE } from './exports.js';
import { followIntoMarkup, templatesOf } from './markup.js';
import type { ForwardSearch } from './search.js';

/** Goes on from a place that the carrier is put in: a variable, a pattern or a property. */
export function followTarget(search: ForwardSearch, carrier: Carrier): void {
  const { at, keys } = carrier;
  const { path } = at;
  if (is(path, 'AssignmentPattern', 'TSParameterProperty'))
    return search.add(ref(parameterName(path), at.frame), keys);
  if (is(path, 'ObjectPattern', 'ArrayPattern')) return followPattern(search, carrier);
  if (isCast(path)) return search.lose(path, keys);
  if (isExportsObject(path)) return followExport(search, path, WHOLE_MODULE, keys);
  if (isMember(path)) return followAssignedProperty(search, carrier);

  const name = nameOf(path);
  if (name === undefined) return search.lose(path, keys);
  const field = path.findParent((parent) => !is(parent, 'AssignmentPattern'));
  if (field && is(field, 'TSParameterProperty')) {
    const definition = ref(parentOf(parentOf(parentOf(field))));
    const made = frameOf(parentOf(field), at.frame)?.call;
    const instance: Value = { kind: 'instance', at: definition, ...(made && { made }) };
    storeIn(search, instance, { key: name, value: path, inner: keys });
  }
  followVariable(search, carrier, name);
}

function followVariable(search: ForwardSearch, { at, keys }: Carrier, name: string): void {
  const { path, frame } = at;
  // A declared function's name lives outside it, where no parameter can shadow it.
  const isDeclaration = path.key === 'id' && parentOf(path).isA('Declaration');
  const binding = bindingOf(isDeclaration ? parentOf(parentOf(path)) : path, name);
  if (!binding) return followGlobal(search, path, name, keys);

  for (const read of binding.referencePaths)
    if (nameOf(read) === name) search.add(ref(read, frame), keys);
  if (keys?.key === INSTANCE)
    for (const typed of parametersOfType(scriptOf(path), name)) search.add(ref(typed), keys.inner);
  if (isExportedInPlace(binding)) followExport(search, path, name, keys);
  if (isSharedGlobal(binding)) followGlobal(search, path, name, keys);
  else if (is(binding.scope.path, 'Program'))
    followIntoMarkup(search, path, name, keys, [scriptOf(path).file]);
}

/** A framework may fill a parameter by its type. */
function parametersOfType({ program, isTypeScript }: Script, name: string): NodePath[] {
  return (isTypeScript ? descendants(program) : [])
    .filter((path) => path.key === 'typeName' && nameOf(path) === name)
    .map((type) => parentOf(parentOf(parentOf(type))))
    .filter((typed) => is(typed, 'Identifier') && isTarget(typed) && typed.key !== 'id');
}

function followGlobal(
  search: ForwardSearch,
  target: NodePath,
  name: string,
  keys: AccessPath | undefined,
): void {
  const { flow } = search;
  const onWindow = flow.names
    .findWhere('read', name, `(?:window|globalThis|global|self)\\.${RegExp.escape(name)}\\b`)
    .filter(
      (read) =>
        isMember(read) &&
        flow.externals(ref(child(read, 'object'))).some(({ signature }) => signature === WINDOW),
    );
  for (const read of [...globalReads(flow, name), ...onWindow]) search.add(ref(read), keys);
  followIntoMarkup(search, target, name, keys, flow.app.search(name, ['page', 'template']));
}

function followPattern(search: ForwardSearch, { at, keys }: Carrier): void {
  for (const item of membersOf(at)) {
    if (is(item.path, 'RestElement')) {
      search.add(
        childRef(item, 'argument'),
        keys && isElement(keys) ? { ...keys, key: ANY_ELEMENT } : keys,
      );
      continue;
    }
    const isProperty = is(item.path, 'ObjectProperty');
    const names = isProperty ? namesOf(search.flow, item) : [String(item.path.key)];
    if (keys ? mayTake(keys, names) : search.derivation)
      search.add(isProperty ? childRef(item, 'value') : item, keys?.inner);
  }
}

function followAssignedProperty(search: ForwardSearch, { at, keys }: Carrier): void {
  const { flow } = search;
  const object = childRef(at, 'object');
  const value = optionalChild(parentOf(at.path), 'right') ?? at.path;
  const names = namesOf(flow, at);
  for (const key of names.length > 0 ? names : [ANY_ELEMENT]) {
    if (isExportsObject(object.path)) followExport(search, at.path, key, keys);
    else
      for (const owner of ownersAt(flow, object))
        storeIn(search, owner, { key, value, inner: keys });
  }
}

/** The objects that `object.key = …` writes to. */
function ownersAt(flow: Flow, object: Ref): Value[] {
  const isPrototype = keyOf(object.path) === 'prototype';
  const values = flow.values(isPrototype ? childRef(object, 'object') : object);
  const owners = isPrototype
    ? values.flatMap((type) => (isExternal(type) ? OPAQUE : instanceOf(type)))
    : values;
  const constructor = is(object.path, 'ThisExpression') ? thisOwner(object.path) : undefined;
  const made = constructor && frameOf(constructor, object.frame)?.call;
  return orOpaque(owners.filter(({ kind }) => kind !== 'primitive')).map((owner) =>
    owner.kind === 'instance' && made ? { ...owner, made } : owner,
  );
}

/** Goes on with every place that has the object which a property was put on. */
export function storeIn(search: ForwardSearch, owner: Value, keys: AccessPath): void {
  switch (owner.kind) {
    case 'instance':
      if (!owner.made || !is(owner.made.site.path, 'NewExpression'))
        return search.addContainer(owner.at, { key: INSTANCE, value: owner.at.path, inner: keys });
      followSelf(search, owner.at.path, 'instance', keys);
      return search.addContainer(owner.made.site, keys);
    case 'object':
    case 'merged':
    case 'function':
    case 'class':
      return search.addContainer(owner.at, keys);
    case 'external':
      return storeInLibrarysObject(search, owner, keys);
    default:
      return search.lose(keys.value, keys);
  }
}

function storeInLibrarysObject(search: ForwardSearch, owner: External, keys: AccessPath): void {
  if (owner.signature === WINDOW) {
    followGlobal(search, keys.value, keys.key, keys.inner);
    return search.lose(keys.value, keys);
  }
  const creation = owner.accesses.at(-1)?.call;
  if (!creation && !isBuiltIn(owner.root)) return search.lose(keys.value, keys);
  search.expose(keys.value, keys.key);
  if (creation) search.addContainer(creation.site, keys);
  // A box's one member is read all over an app, and says nothing of which box it is.
  if (creation && !/^(?:value|current)$/.test(keys.key)) search.lose(keys.value, keys);
}

/** Goes on with each `this` that may be the object, the class or one of its instances. */
export function followSelf(
  search: ForwardSearch,
  owner: NodePath,
  kind: 'object' | 'class' | 'instance',
  keys: AccessPath | undefined,
): void {
  const { flow } = search;
  if (keys && kind !== 'class')
    followIntoMarkup(search, owner, keys.key, keys.inner, templatesOf(flow, owner, keys.key));
  const owners = lineage(flow, ref(owner));
  const isOwner = (value: Value): boolean =>
    value.kind === kind && 'at' in value && owners.includes(value.at.path);
  for (const selves of unique(owners.map(scriptOf)).flatMap(selvesByOwner)) {
    if (!flow.values(ref(selves[0])).some(isOwner)) continue;
    for (const self of selves) search.add(ref(self), keys);
  }
}

const selvesByOwner = memoize(({ program }: Script) => {
  const selves = descendants(program).filter(
    (path) => is(path, 'ThisExpression', 'Super') && path.key !== 'callee',
  );
  return [...groupBy(selves, thisOwner).values()];
}, new WeakMap());
