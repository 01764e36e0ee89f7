import type { NodePath } from '../../ast/path.js';
import { unique } from '../../project/collections.js';
import { scriptOf } from '../../project/script.js';
import {
  calleeName,
  child,
  children,
  contains,
  entryOf,
  is,
  isCall,
  isMerge,
  isSpread,
  isTarget,
  keyOf,
  parentOf,
  sourceOf,
} from '../../syntax/nodes.js';
import { calleeValues, indirectCall, libraryCall } from '../calls.js';
import { constructorOf, isClassLiteral, lineage, superclasses } from '../classes.js';
import type { Flow } from '../flow.js';
import { namesOf } from '../keys.js';
import type { LibraryCall } from '../model.js';
import { cellsAt } from '../models/cells.js';
import { orOpaque } from '../models/shared.js';
import { parameterAt } from '../parameters.js';
import { ANY_ELEMENT } from '../properties.js';
import { arraysFilledBy } from '../queues.js';
import { callAt, calleeRef, callInFrame, enter, ref, type Call, type Ref } from '../ref.js';
import { isCallable, isExternal, type Value } from '../values.js';
import {
  INSTANCE,
  isElement,
  mayTake,
  namedSteps,
  RESULT,
  stepsOf,
  type AccessPath,
  type Carrier,
} from './access-path.js';
import type { ForwardSearch } from './search.js';
import { followSelf, storeIn } from './targets.js';

/** A promise or an observable counts as its value, which these methods show to a callback. */
const CALLS_BACK = /^(?:then|done|success|subscribe)$/;
const KEEPS_VALUE = /^(?:done|catch|finally|toPromise|asObservable|promise)$/;
const VISITS_ELEMENTS = /^(?:forEach|map|flatMap|filter|find|some|every)$/;
const KEEPS_ELEMENTS = /^(?:filter|slice|concat|sort|reverse)$/;
const GIVES_ELEMENT = /^(?:find|at|pop|shift)$/;
const SHOWS_NO_ELEMENT = /^(?:length|push|unshift|includes|indexOf)$/;
/** Known by name, since asking what the method is would work out every string that it is called on. */
const TESTS_TEXT = /^(?:startsWith|endsWith|indexOf|includes)$/;
/** What these give has the value under another name, or under none. */
const FORGETS_NAMES =
  /^(?:Object\.(?:entries|values|definePropert\w+)|Reflect\.\w+|\[(?:lodash|ramda|underscore)\]\.(?:get|result|values|path|prop))$/;
const GIVES_NOTHING_BACK = /^fetch$/;
const ONLY_LOOKS = /^(?:console\.\w+|Boolean|Object\.keys|Array\.isArray)$/;

/** The carrier is what a call, a `new` or a JSX element calls. */
export function followCall(
  search: ForwardSearch,
  site: Ref,
  { keys, bound }: Carrier,
  call = callAt(site),
): void {
  const { derivation } = search;
  if (keys) {
    const isElement = is(site.path, 'JSXOpeningElement');
    if (isElement && /\sref=/.test(sourceOf(site.path))) search.lose(site.path, keys);
    if (!isElement && (keys.key === RESULT || keys.key === INSTANCE))
      search.add(site, keys.inner, []);
    return;
  }
  const { args } = callInFrame(call, undefined);
  search.sightings.push({
    kind: 'call',
    call: { site: derivation ? site : ref(site.path), args: [...bound, ...args] },
  });
  if (derivation && derivation.effectOf(site) !== 'consumes') search.add(site, undefined);
}

/** The carrier is the object of `object.key`. */
export function followMember(search: ForwardSearch, member: Ref, carrier: Carrier): void {
  const { keys } = carrier;
  if (isTarget(member.path)) return;
  if (keys && mayTake(keys, namesOf(search.flow, member))) return search.add(member, keys.inner);
  if (keys?.key === INSTANCE && keyOf(member.path) === 'prototype')
    return search.add(member, keys.inner);

  const site = member.path.key === 'callee' ? ref(parentOf(member.path), member.frame) : undefined;
  if (site && followBuiltInMethod(search, site, carrier)) return;
  if (!keys && search.derivation && !TESTS_TEXT.test(keyOf(member.path) ?? ''))
    search.add(member, undefined);
  else if (keys && isElement(keys) && !SHOWS_NO_ELEMENT.test(keyOf(member.path) ?? '0') && site)
    search.lose(member.path, keys);
}

/** Returns whether the method is one of a function, a promise or an array. */
function followBuiltInMethod(search: ForwardSearch, site: Ref, carrier: Carrier): boolean {
  const { keys, bound } = carrier;
  const name = calleeName(site.path) ?? '';
  const { args } = callAt(site);
  const passToCallback = (passed: AccessPath | undefined): void => {
    for (const fn of args[0] ? search.flow.values(args[0]) : []) {
      const parameter = parameterAt(fn, 0);
      if (parameter) search.add(ref(parameter, site.frame), passed);
      else if (fn.kind !== 'function') search.lose(site.path, passed);
    }
  };

  const indirect = indirectCall(site);
  if (indirect) followCall(search, site, carrier, indirect);
  else if (name === 'apply' || name === 'pipe') search.lose(site.path, keys);
  else if (name === 'bind')
    search.add(site, keys, [...bound, ...args.slice(1).map(({ path }) => ref(path))]);
  else if (CALLS_BACK.test(name) || KEEPS_VALUE.test(name)) {
    if (CALLS_BACK.test(name)) passToCallback(keys);
    if (KEEPS_VALUE.test(name)) search.add(site, keys);
  } else if (!keys || !isElement(keys)) return false;
  else if (name === 'join') search.add(site, keys.inner);
  else {
    if (VISITS_ELEMENTS.test(name)) passToCallback(keys.inner);
    if (KEEPS_ELEMENTS.test(name)) search.add(site, { ...keys, key: ANY_ELEMENT });
    if (name === 'map' && search.derivation) search.add(site, keys);
    if (GIVES_ELEMENT.test(name)) search.add(site, keys.inner);
    return [VISITS_ELEMENTS, KEEPS_ELEMENTS, GIVES_ELEMENT].some((names) => names.test(name));
  }
  return true;
}

/** The carrier is an argument, or with a spread any of those from there on. */
export function followArgument(search: ForwardSearch, carrier: Carrier): void {
  const { at, keys } = carrier;
  const site = ref(parentOf(at.path), at.frame);

  if (search.derivation && !keys && TESTS_TEXT.test(calleeName(site.path) ?? '')) return;
  const { flow, derivation } = search;
  const arrays = isSpread(at.path) ? [] : arraysFilledBy(site.path);
  for (const array of arrays)
    search.addContainer(ref(array), { key: ANY_ELEMENT, value: at.path, inner: keys });
  if (arrays.length > 0) return;
  const inAnyRun = (): readonly Value[] => calleeValues(flow, ref(site.path));
  if (derivation?.isUnlikely?.(site) && !flow.solver.tryAside(inAnyRun))
    return search.lose(at.path, keys);
  const callees = calleeValues(flow, site).filter(({ kind }) => kind !== 'primitive');
  const own = callees.filter(isCallable);
  for (const callee of own) passTo(search, callee, callAt(site), carrier);
  if (own.length === 0) handToLibrary(search, site, carrier);
  else if (
    own.length < callees.length &&
    !callees.every((one) => one.kind !== 'unknown' && !isExternal(one))
  )
    search.lose(at.path, keys);
}

function passTo(search: ForwardSearch, callee: Value, call: Call, { at, keys }: Carrier): void {
  const fn = functionOf(search.flow, callee);
  if (!fn)
    return callee.kind === 'class' && superclasses(search.flow, callee.at).length > 0
      ? search.lose(at.path, keys)
      : undefined;
  if (/\barguments\b/.test(sourceOf(fn))) search.lose(at.path, keys);

  const bound = callee.kind === 'function' ? callee.bound : [];
  const frame = enter(fn, { ...call, args: [...bound, ...call.args] }, undefined);
  const index = bound.length + Number(at.path.key);
  const isPlaced = !call.args.slice(0, Number(at.path.key) + 1).some(({ path }) => isSpread(path));
  const passed = isSpread(at.path) ? keys?.inner : keys;
  for (const parameter of children(fn, 'params')) {
    const position = Number(parameter.key);
    if (is(parameter, 'RestElement') && (position <= index || !isPlaced)) {
      const element = { key: ANY_ELEMENT, value: at.path, inner: passed };
      search.addContainer(ref(child(parameter, 'argument'), frame), element);
    } else if (position === index || !isPlaced) search.add(ref(parameter, frame), passed);
  }
}

/** The function that runs, which for a class may be a constructor that it inherits. */
function functionOf(flow: Flow, callee: Value): NodePath | undefined {
  if (callee.kind === 'function') return callee.at.path;
  return callee.kind === 'class'
    ? lineage(flow, callee.at).map(constructorOf).find(Boolean)
    : undefined;
}

function handToLibrary(search: ForwardSearch, site: Ref, carrier: Carrier): void {
  const { flow, derivation } = search;
  const { at, keys } = carrier;
  const library = libraryCall(flow, ref(site.path));
  const isSelf =
    at.path.key === 0 && library.receiver && /^(?:bind|call|apply)$/.test(library.name);
  const isOwnThis = is(at.path, 'ThisExpression') || !keys;
  if (isSelf && !isOwnThis && library.name !== 'bind') search.lose(at.path, keys);
  if (isSelf || library.is(ONLY_LOOKS)) return;

  const argument = Number(at.path.key);
  if (followRuns(search, library, argument, carrier)) return;
  const call = callAt(derivation ? site : ref(site.path));
  if (!keys || derivation) search.sightings.push({ kind: 'handoff', call, argument });
  else if (isOption(carrier, keys))
    search.sightings.push({ kind: 'handoff', call, argument, option: keys.key });

  const effect = derivation?.effectOf(site);
  if (effect === 'builds') search.add(site, undefined);
  if (!effect && (derivation || !library.is(GIVES_NOTHING_BACK)))
    followLibrary(search, library, site, carrier);
}

/** Returns whether a model knows all that the library does with a function. */
function followRuns(
  search: ForwardSearch,
  call: LibraryCall,
  argument: number,
  { at, keys }: Carrier,
): boolean {
  const { flow } = search;
  const names = stepsOf(keys).map(({ key }) => key);
  const given = stepsOf(keys).at(-1)?.value ?? at.path;
  const runs = flow.ask((model) => model.runs?.(flow, call, argument, names, given));
  for (const run of runs ?? []) {
    if (run.kind === 'holder') search.add(ref(run.path), undefined);
    else search.sightings.push(run.kind === 'handoff' ? { ...run, given } : run);
  }
  return runs !== undefined;
}

/** A value in an object that is written out as the argument. */
function isOption({ at: { path } }: Carrier, keys: AccessPath): boolean {
  const isOwn = parentOf(entryOf(keys.value)) === path || parentOf(parentOf(keys.value)) === path;
  return !keys.inner && isOwn && is(path, 'ObjectExpression') && !isClassLiteral(path);
}

/** A library's model is written once, backwards; here it confirms where an argument comes out. */
function followLibrary(
  search: ForwardSearch,
  call: LibraryCall,
  site: Ref,
  carrier: Carrier,
): void {
  const { flow } = search;
  const { at, keys } = carrier;
  const recipients = flow.ask((model) =>
    model.recipients?.(
      flow,
      call,
      stepsOf(keys).map(({ key }) => key),
    ),
  );
  const places = (recipients ?? []).map((place) => ('frame' in place ? place : ref(place)));
  const files = unique(places.map(({ path }) => scriptOf(path).file));
  if (namedSteps(keys).length > 0 && !search.mayOpen(files)) return search.lose(site.path, keys);
  for (const { path: place, frame } of places) {
    if (is(place, 'RestElement'))
      search.addContainer(ref(child(place, 'argument')), {
        key: ANY_ELEMENT,
        value: at.path,
        inner: keys,
      });
    else search.addIfConfirmed(ref(place), carrier, frame);
  }
  const [target] = isMerge(site.path) && at.path.key !== 0 ? call.args : [];
  if (target && keys)
    for (const owner of orOpaque(flow.values(target))) storeIn(search, owner, keys);
  if (recipients || (isCall(site.path) && search.addIfConfirmed(site, carrier))) return;

  // A ref or a signal is a box around its first value, and `readonly` a view of what it is given.
  const cell = isCall(site.path) ? cellsAt(flow, site)[0] : undefined;
  if (cell?.kind.property)
    return search.addContainer(site, { key: cell.kind.property, value: at.path, inner: keys });
  if (keys && call.is(FORGETS_NAMES))
    search.lose(site.path, { ...keys, key: ANY_ELEMENT, inner: undefined });
  if (keys) search.lose(site.path, keys);
  else search.expose(site.path);
}

/** The carrier is the attributes of a JSX element. */
export function followProps(search: ForwardSearch, carrier: Carrier): void {
  const { flow } = search;
  const { at, keys } = carrier;
  const tag = calleeRef(at);
  if (/^[a-z][\w-]*$/.test(sourceOf(tag.path)))
    return keys && !keys.inner ? search.lose(at.path, undefined) : search.expose(at.path);

  const components = flow.values(tag).filter(({ kind }) => kind !== 'module');
  for (const component of components) {
    const first = parameterAt(component, 0);
    if (first) search.add(ref(first), keys);
    if (component.kind === 'class' || component.kind === 'object') {
      const props = { key: 'props', value: at.path, inner: keys };
      followSelf(
        search,
        component.at.path,
        component.kind === 'class' ? 'instance' : 'object',
        props,
      );
    }
  }
  if (components.length > 0 && components.every((one) => isCallable(one) || one.kind === 'object'))
    return;

  if (followRuns(search, libraryCall(flow, ref(at.path)), 0, carrier)) return;
  // `<Config value={{ option }}>`
  const option = keys?.inner;
  if (
    option &&
    !option.inner &&
    contains(at.path, option.value) &&
    flow.externals(tag, /^\[[^\]]+\](?:\.\w+)?$/).length > 0
  )
    search.sightings.push({
      kind: 'handoff',
      call: callAt(ref(at.path)),
      argument: 0,
      option: option.key,
    });
  followLibrary(search, libraryCall(flow, ref(at.path)), at, carrier);
}
