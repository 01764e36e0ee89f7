import type { NodePath } from '../../ast/path.js';
import { scriptOf } from '../../project/script.js';
import {
  calleeName,
  child,
  is,
  isMember,
  keyOf,
  nameOf,
  optionalChild,
  parentOf,
} from '../../syntax/nodes.js';
import { callsNamed } from '../calls.js';
import type { Flow } from '../flow.js';
import type { LibraryCall, Model } from '../model.js';
import { membersOf } from '../properties.js';
import { calleeRef, childRef, receiverRef, ref, type Ref } from '../ref.js';
import { isCallable, step, type Origin, type Value } from '../values.js';
import { bindingOf } from '../variables.js';
import { handedOn, valueOrResult } from './shared.js';

const PINIA_STORE = /^\[pinia\]\.defineStore\(\)$/;
const SEE_THROUGH =
  /^(?:\[vue\]|Vue|\[pinia\])\.(?:reactive|observable|readonly|unref|toRefs|storeToRefs)$/;
const WATCH = /^(?:\[vue\]|Vue)\.watch$/;
const TAKES_OPTIONS = /^(?:Vue|extend|component|createApp|defineComponent|defineStore)$/;
/** The groups of a component's or a store's options whose members all land on `this`. */
const GROUPS = ['methods', 'actions', 'computed', 'getters'];
const DERIVED = ['computed', 'getters'];

/** Vue's components and Pinia's stores, which share their shape. Refs are cells. */
export const vue: Model = {
  self(flow, { path }) {
    const options = GROUPS.includes(groupOf(path)) ? parentOf(parentOf(path)) : path;
    return isVueOptions(options) ? instanceFrom(flow, ref(options)) : undefined;
  },

  call(flow, call) {
    const [first] = call.args;
    if (call.is(PINIA_STORE)) return piniaStore(flow, calleeRef(call.site));
    if (first && isService(call, first)) return instanceFrom(flow, first);
    return first && call.is(SEE_THROUGH) ? [step('operand', first)] : undefined;
  },

  callback(flow, handoff) {
    const [source] = handoff.args;
    return source && handoff.argument === 1 && handoff.is(WATCH)
      ? valueOrResult(flow, source)
      : undefined;
  },

  // A Pinia getter is given the state.
  parameter(flow, { path }) {
    const group = parentOf(is(path, 'ObjectMethod') ? path : parentOf(path));
    const options = parentOf(parentOf(group));
    const isGetter =
      groupOf(group) === 'getters' && calleeName(parentOf(options)) === 'defineStore';
    return isGetter ? stateOf(flow, ref(options)) : undefined;
  },

  member(flow, object, name, at) {
    if (name === 'value' && isMember(at.path) && isFromToRefs(child(at.path, 'object')))
      return [step('operand', childRef(at, 'object'))];
    if (object.kind === 'object' && name.startsWith('$') && isVueOptions(object.at.path))
      return pluginMember(flow, name);
    if (object.kind !== 'object' || !DERIVED.includes(groupOf(object.at.path))) return undefined;
    const getter = membersOf(object.at).find(({ path }) => keyOf(path) === name);
    if (!getter) return undefined;
    const computed = valueOfMember(getter);
    const get = is(computed.path, 'ObjectExpression')
      ? membersOf(computed).find(({ path }) => keyOf(path) === 'get')
      : undefined;
    return flow.results(get ? valueOfMember(get) : computed);
  },
};

const valueOfMember = (member: Ref): Ref =>
  is(member.path, 'ObjectMethod') ? member : childRef(member, 'value');

/** `new Vue({ data, methods })` with nothing to render, as a service that components share. */
function isService(call: LibraryCall, options: Ref): boolean {
  const keys = call.name === 'Vue' ? membersOf(options).map(({ path }) => keyOf(path) ?? '') : [];
  return keys.includes('methods') && !keys.some((key) => /^(?:el|render|template)$/.test(key));
}

/** `Vue.prototype.$auth = …`, which every component then has. */
function pluginMember(flow: Flow, name: string): Origin[] | undefined {
  const installed = flow.names
    .findWhere('write', name, `(?:prototype|globalProperties)\\.${RegExp.escape(name)}\\s*=`)
    .filter((target) =>
      /^(?:prototype|globalProperties)$/.test(keyOf(child(target, 'object')) ?? ''),
    )
    .flatMap((target) => optionalChild(parentOf(target), 'right') ?? [])
    .map((value) => handedOn(ref(value)));
  return installed.length > 0 ? installed : undefined;
}

/** `mutations` for the object in `mutations: { … }` or in `const mutations = { … }`. */
export function groupOf(object: NodePath): string {
  if (!is(object, 'ObjectExpression')) return '';
  const holder = parentOf(object);
  return keyOf(holder) ?? nameOf(optionalChild(holder, 'id')) ?? '';
}

/** What the hook that `defineStore` made returns. */
export function piniaStore(flow: Flow, hook: Ref): Origin[] {
  return flow
    .externals(hook, PINIA_STORE)
    .flatMap((store) => store.calls[0]?.args.slice(-1) ?? [])
    .flatMap((options) =>
      flow.values(options).some(isCallable) ? flow.results(options) : instanceFrom(flow, options),
    );
}

function isVueOptions(object: NodePath): boolean {
  const parent = parentOf(object);
  if (is(parent, 'ExportDefaultDeclaration')) return /\.vue$/i.test(scriptOf(object).file.path);
  return TAKES_OPTIONS.test(calleeName(parent) ?? '');
}

/** `toRefs` is see-through, so the `.value` of what is destructured from it has to be too. */
function isFromToRefs(variable: NodePath): boolean {
  const declarator = bindingOf(variable)?.path;
  const init = declarator && optionalChild(declarator, 'init');
  return init !== undefined && /^(?:toRefs|storeToRefs)$/.test(calleeName(init) ?? '');
}

function instanceFrom(flow: Flow, options: Ref): Origin[] {
  const groups = GROUPS.flatMap((group) => flow.propertyRefs(options, group));
  return [
    handedOn(options),
    ...stateOf(flow, options),
    ...patchesTo(flow, options),
    ...groups.map(handedOn),
  ];
}

/** What `store.$patch({ … })` lays over a Pinia store's state. */
function patchesTo(flow: Flow, options: Ref): Origin[] {
  if (calleeName(parentOf(options.path)) !== 'defineStore') return [];
  const isStore = (value: Value): boolean =>
    value.kind === 'object' && value.at.path === options.path;
  return callsNamed(flow, '$patch').flatMap(({ site, args: [patch] }) => {
    const store = receiverRef(site);
    return patch && store && is(patch.path, 'ObjectExpression') && flow.values(store).some(isStore)
      ? handedOn(patch)
      : [];
  });
}

function stateOf(flow: Flow, options: Ref): Origin[] {
  return ['state', 'data', 'setup']
    .flatMap((key) => flow.propertyRefs(options, key))
    .flatMap((state) => valueOrResult(flow, state));
}
