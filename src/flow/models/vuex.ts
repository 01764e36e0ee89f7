import { unique } from '../../project/collections.js';
import { calleeValues, callsNamed } from '../calls.js';
import type { Flow } from '../flow.js';
import { namesOf } from '../keys.js';
import type { Model } from '../model.js';
import { membersOf, readProperty } from '../properties.js';
import { ref, type Call, type Ref } from '../ref.js';
import { calleeName, is, parentOf } from '../../syntax/nodes.js';
import {
  external,
  isCallable,
  isExternal,
  OPAQUE,
  UNDEFINED,
  type External,
  type Origin,
} from '../values.js';
import { handedOn, mentions, orOpaque, valueOrResult } from './shared.js';
import { groupOf, piniaStore } from './vue.js';

const STORE = external('@vuex');
const STATE = external('@vuex.state');
const GETTERS = external('@vuex.getters');
const ANY_STORE = /^(?:@vuex|(?:\[vuex\]|Vuex)\.(?:Store|createStore|useStore)\(\))$/;
const MAPPER =
  /^(?:\[vuex\]|Vuex|\[pinia\])\.map(?:State|WritableState|Getters|Actions|Mutations)\(\)$/;

const usesVuex = mentions('uex', /[vV]uex\b/);

/** Modules are not told apart: a key is looked for in each. */
export const vuex: Model = {
  parameter(flow, { path }, index) {
    const member = is(path, 'ObjectMethod') ? path : parentOf(path);
    const group = groupOf(parentOf(member));
    if (!/^(?:mutations|actions|getters)$/.test(group) || !usesVuex(flow)) return undefined;
    if (group === 'getters') return index % 2 === 0 ? [STATE] : [GETTERS];
    if (index === 0) return group === 'actions' ? [STORE] : allStates(flow);
    const method = group === 'mutations' ? 'commit' : 'dispatch';
    return orOpaque(namesOf(flow, ref(member)).flatMap((name) => payloads(flow, method, name)));
  },

  callback(_flow, { name, option }, parameter) {
    return name === 'mapState' && option !== undefined && parameter === 0 ? [STATE] : undefined;
  },

  member(flow, object, name, at) {
    if (name === '$store') return [STORE];
    if (!isExternal(object)) return undefined;
    if (object === STATE) return stateMember(flow, name, at);
    if (object === GETTERS) return getterMember(flow, name, at);
    if (MAPPER.test(object.signature)) return mappedMember(flow, object, name, at);
    if (!ANY_STORE.test(object.signature)) return undefined;
    if (name === 'state' || name === 'rootState') return [STATE];
    return name === 'getters' || name === 'rootGetters' ? [GETTERS] : undefined;
  },
};

const withoutNamespace = (name: string): string => name.replace(/.*\//, '');

/** The values of a key in the objects that define a store or a module. */
function definitions(flow: Flow, key: string): Ref[] {
  const stores = ['mutations', 'modules'].flatMap((marker) =>
    flow.names.find('definition', marker).map(parentOf),
  );
  return unique(stores).flatMap((store) => flow.propertyRefs(ref(store), key));
}

function allStates(flow: Flow): Origin[] {
  return definitions(flow, 'state').flatMap((state) => valueOrResult(flow, state));
}

function stateMember(flow: Flow, name: string, at: Ref): Origin[] {
  const isModule = definitions(flow, 'modules').some(
    (modules) => flow.propertyRefs(modules, name).length > 0,
  );
  return isModule ? [STATE] : readProperty(flow, flow.resolve(allStates(flow)), name, at);
}

function getterMember(flow: Flow, name: string, at: Ref): Origin[] {
  const getters = definitions(flow, 'getters').flatMap((group) => flow.values(group));
  return readProperty(flow, getters, withoutNamespace(name), at);
}

/** What `mapState` and its kin put on a component under a name. */
function mappedMember(flow: Flow, { root, calls }: External, name: string, at: Ref): Origin[] {
  const [first] = calls[0]?.args ?? [];
  const entry = calls[0] && mappedEntry(flow, calls[0], name);
  if (!calls[0] || !first || !entry) return [];
  if (flow.values(entry).some(isCallable)) return flow.results(entry);
  const mapper = calleeName(calls[0].site.path);
  return flow.strings(entry).flatMap((key) => {
    if (root === '[pinia]')
      return readProperty(flow, flow.resolve(piniaStore(flow, first)), key, at);
    if (mapper === 'mapState') return stateMember(flow, key, at);
    return mapper === 'mapGetters' ? getterMember(flow, key, at) : [OPAQUE];
  });
}

/** `'name'` of `mapState(['name'])`, or the value in `mapState({ name: … })`. */
function mappedEntry(flow: Flow, { args }: Call, name: string): Ref | undefined {
  const list = args.at(-1);
  if (!list) return undefined;
  if (!is(list.path, 'ArrayExpression')) return flow.propertyRefs(list, name)[0];
  return membersOf(list).find((element) => flow.strings(element).includes(name));
}

/** What a mutation or an action is given: by name, or through the method that a component maps to it. */
function payloads(flow: Flow, method: 'commit' | 'dispatch', name: string): Origin[] {
  const byName = callsNamed(flow, method)
    .filter(({ args }) => flow.strings(args[0]).map(withoutNamespace).includes(name))
    .map(({ args }) => args[1]);
  const isMapped = callsNamed(flow, method === 'commit' ? 'mapMutations' : 'mapActions').some(
    (mapper) => mappedEntry(flow, mapper, name),
  );
  const byMethod = (isMapped ? callsNamed(flow, name) : [])
    .filter(({ site }) => !calleeValues(flow, site).some(isCallable))
    .map(({ args }) => args[0]);
  return [...byName, ...byMethod].map((payload) => (payload ? handedOn(payload) : UNDEFINED));
}
