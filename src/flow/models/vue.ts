import type { NodePath } from '@babel/traverse';
import { scriptOf } from '../../project/script.js';
import type { Flow } from '../flow.js';
import type { Model } from '../model.js';
import { membersOf, readProperty } from '../properties.js';
import { callAt, childRef, ref, type Ref } from '../ref.js';
import { calleeName, is, keyOf, parentOf, unique } from '../syntax.js';
import { external, isCallable, isExternal, OPAQUE, step, type Origin } from '../values.js';

const STORE = external('@vuex');
const VUEX_STORE = /^(?:@vuex|(?:\[vuex\]|Vuex)\.(?:Store|createStore|useStore)\(\))$/;
const PINIA_STORE = /^\[pinia\]\.defineStore\(\)$/;
/** The groups of a component's or a store's options whose members all land on `this`. */
const GROUPS = ['methods', 'actions', 'computed', 'getters'];
const DERIVED = ['computed', 'getters'];

/** Vue's components and refs, Vuex and Pinia. */
export const vue: Model = {
  self(flow, object) {
    const options = ref(
      GROUPS.includes(groupOf(object.path) ?? '') ? parentOf(parentOf(object.path)) : object.path,
    );
    return isVueOptions(options.path) ? flatten(flow, options) : undefined;
  },

  call(flow, call) {
    const [first] = call.args;
    if (call.is(PINIA_STORE)) {
      return flow
        .externals(childRef(call.site, 'callee'), PINIA_STORE)
        .flatMap((store) => store.calls[0]?.args.slice(-1) ?? [])
        .flatMap((options) =>
          flow.values(options).some(isCallable) ? flow.results(options) : flatten(flow, options),
        );
    }
    const isSeeThrough =
      first &&
      call.is(
        /^(?:\[vue\]|Vue|\[pinia\])\.(?:reactive|observable|readonly|unref|toRefs|storeToRefs)$/,
      );
    return isSeeThrough ? [step('operand', first)] : undefined;
  },

  parameter(flow, fn, index) {
    const member = is(fn.path, 'ObjectMethod') ? fn.path : parentOf(fn.path);
    const group = groupOf(parentOf(member));
    const name = keyOf(member);
    if (name === undefined || !/^(?:mutations|actions|getters)$/.test(group ?? ''))
      return undefined;
    const options = ref(parentOf(parentOf(parentOf(member))));
    const isPinia = calleeName(parentOf(options.path)) === 'defineStore';
    if (isPinia) return group === 'getters' ? stateOf(flow, options) : undefined;
    if (!usesVuex(flow)) return undefined;
    if (index === 0) return group === 'actions' ? [STORE] : allStates(flow);
    return payloads(flow, group === 'mutations' ? 'commit' : 'dispatch', name);
  },

  member(flow, object, name, at) {
    if (name === '$store') return [STORE];
    if (object.kind === 'object' && DERIVED.includes(groupOf(object.at.path) ?? '')) {
      const getter = membersOf(object.at).find(({ path }) => keyOf(path) === name);
      return (
        getter && flow.results(is(getter.path, 'ObjectMethod') ? getter : childRef(getter, 'value'))
      );
    }
    if (!isExternal(object)) return undefined;
    if (object.signature === '@vuex.state') {
      const isModule = definitions(flow, 'modules').some(
        (modules) => flow.propertyRefs(modules, name).length > 0,
      );
      return isModule ? [object] : readProperty(flow, flow.resolve(allStates(flow)), name, at);
    }
    if (object.signature === '@vuex.getters') {
      const getters = definitions(flow, 'getters').flatMap((group) => flow.values(group));
      return readProperty(flow, getters, name.replace(/.*\//, ''), at);
    }
    if (!VUEX_STORE.test(object.signature)) return undefined;
    const part = /^(?:root)?(state|getters)$/i.exec(name)?.[1];
    return part === undefined ? undefined : [external(`@vuex.${part.toLowerCase()}`)];
  },
};

/** `mutations` for the object in `mutations: { … }` or in `const mutations = { … }`. */
function groupOf(object: NodePath): string | undefined {
  if (!is(object, 'ObjectExpression')) return undefined;
  const { node } = parentOf(object);
  if (node.type === 'VariableDeclarator')
    return node.id.type === 'Identifier' ? node.id.name : undefined;
  return keyOf(parentOf(object));
}

function isVueOptions(object: NodePath): boolean {
  const parent = parentOf(object);
  if (is(parent, 'ExportDefaultDeclaration')) return /\.vue$/i.test(scriptOf(object).file.path);
  return /^(?:Vue|extend|component|createApp|defineComponent|defineStore)$/.test(
    calleeName(parent) ?? '',
  );
}

function flatten(flow: Flow, options: Ref): Origin[] {
  const groups = GROUPS.flatMap((group) => flow.propertyRefs(options, group));
  return [
    step('library', options),
    ...stateOf(flow, options),
    ...groups.map((group) => step('library', group)),
  ];
}

function stateOf(flow: Flow, options: Ref): Origin[] {
  return ['state', 'data']
    .flatMap((key) => flow.propertyRefs(options, key))
    .flatMap((state) => initial(flow, state));
}

function initial(flow: Flow, state: Ref): Origin[] {
  return flow.values(state).some(isCallable) ? flow.results(state) : [step('library', state)];
}

const usesVuex = (flow: Flow): boolean => flow.app.search(/[vV]uex\b/).length > 0;

/** The values of a key in the objects that define a Vuex store or module. */
function definitions(flow: Flow, key: string): Ref[] {
  const stores = ['mutations', 'modules'].flatMap((marker) =>
    flow.names.find('definition', marker).map(parentOf),
  );
  return unique(stores).flatMap((store) => flow.propertyRefs(ref(store), key));
}

/** Modules are not told apart: a key is looked for in the state of each. */
function allStates(flow: Flow): Origin[] {
  return definitions(flow, 'state').flatMap((state) => initial(flow, state));
}

function payloads(flow: Flow, method: string, name: string): Origin[] {
  const given = flow.names
    .find('call', method)
    .map((path) => callAt(ref(path)).args)
    .filter(([type]) => flow.strings(type).some((text) => text.replace(/.*\//, '') === name))
    .map(([, payload]): Origin =>
      payload ? step('library', payload) : { kind: 'primitive', value: undefined },
    );
  return given.length > 0 ? given : [OPAQUE];
}
