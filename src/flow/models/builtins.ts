import { indirectCall } from '../calls.js';
import type { Flow } from '../flow.js';
import type { LibraryCall, Model } from '../model.js';
import { ANY_ELEMENT, membersOf, readProperty } from '../properties.js';
import type { Ref } from '../ref.js';
import { is, isSpread, keyOf } from '../../syntax/nodes.js';
import { concatenate } from '../text.js';
import { external, isExternal, isText, step, type Origin, type Value } from '../values.js';
import { orOpaque } from './shared.js';

/** Functions whose result is, for our purposes, their first argument. */
const SEE_THROUGH =
  /^(?:JSON\.(?:parse|stringify)|String|structuredClone|(?:en|de)codeURI(?:Component)?|Object\.freeze|(?:\[angular\]|angular)\.(?:copy|toJson|fromJson)|(?:\$|jQuery|\[jquery\])\.(?:param|parseJSON)|@\$httpParamSerializer\w*|\[(?:qs|querystring|query-string)\]\.stringify|(?:_|\[(?:lodash|lodash-es|underscore)\])\.(?:clone|cloneDeep|debounce|throttle|once|memoize))$/;

const MERGE =
  /^(?:Object\.assign|\[(?:object-assign|xtend|extend)\]|(?:_|\$|jQuery|angular|\[(?:lodash|lodash-es|underscore|jquery|angular)\])\.(?:assign|extend|merge))$/;

/** A merge in which earlier sources win. */
const DEFAULTS = /^(?:_|\[(?:lodash|lodash-es|underscore)\])\.defaults$/;

const JQUERY_READY = /^(?:\$|jQuery|\[jquery\])(?:\(\)\.ready)?$/;
const ELEMENT_CALLBACKS = /^(?:forEach|map|filter|find|some|every)$/;

export const builtins: Model = {
  call(flow, call) {
    const [first] = call.args;
    if (first && call.is(SEE_THROUGH))
      return [step('operand', first), ...serialised(flow, call, first)];
    if (first && call.is(MERGE)) return [{ kind: 'merged', at: call.site, sources: call.args }];
    if (first && call.is(DEFAULTS))
      return [{ kind: 'merged', at: call.site, sources: call.args.toReversed() }];
    return functionMethod(flow, call) ?? stringMethod(flow, call) ?? joined(flow, call);
  },

  callback(flow, handoff, parameter) {
    const { name, receiver } = handoff;
    if (parameter > 0) return undefined;
    if (handoff.is(JQUERY_READY)) return [external('jQuery')];
    const isLoop = receiver && ELEMENT_CALLBACKS.test(name) && flow.values(receiver).some(isList);
    return isLoop ? flow.property(receiver, ANY_ELEMENT) : undefined;
  },

  member(flow, object, name) {
    if (object.kind === 'text') return name === 'href' ? [object] : undefined;
    const listed = name === ANY_ELEMENT ? objectListedBy(object) : undefined;
    return listed && valuesOf(flow, listed);
  },
};

/** What an object's own `toJSON` makes of it. */
function serialised(flow: Flow, { name }: LibraryCall, object: Ref): Origin[] {
  if (name !== 'stringify' || flow.app.search('toJSON').length === 0) return [];
  const instances = flow.values(object).filter(({ kind }) => kind === 'instance');
  return flow
    .resolve(readProperty(flow, instances, 'toJSON', object))
    .flatMap((fn) => flow.returns(fn));
}

function isList(value: Value): boolean {
  const isLiteral = value.kind === 'object' && is(value.at.path, 'ArrayExpression');
  return isLiteral || objectListedBy(value) !== undefined;
}

/** `object` of `Object.values(object)`. */
function objectListedBy(list: Value): Ref | undefined {
  const isValues = isExternal(list) && list.signature === 'Object.values()';
  return isValues ? list.calls[0]?.args[0] : undefined;
}

function valuesOf(flow: Flow, object: Ref): Origin[] {
  const keys = flow
    .values(object)
    .flatMap((value) => (value.kind === 'object' ? membersOf(value.at) : []))
    .flatMap(({ path }) => keyOf(path) ?? []);
  return orOpaque(keys.flatMap((key) => flow.property(object, key)));
}

function functionMethod(
  flow: Flow,
  { name, receiver, args, site }: LibraryCall,
): Origin[] | undefined {
  if (!receiver || !/^(?:bind|call|apply)$/.test(name)) return undefined;
  const callees = flow.values(receiver);
  if (name === 'bind') {
    return callees.map((fn) =>
      fn.kind === 'function' ? { ...fn, bound: [...fn.bound, ...args.slice(1)] } : fn,
    );
  }
  const results = callees.flatMap((fn) => flow.returns(fn, indirectCall(site)));
  return results.length > 0 ? results : undefined;
}

function stringMethod(flow: Flow, { name, receiver, args }: LibraryCall): Origin[] | undefined {
  if (!receiver) return undefined;
  if (/^(?:trim|toString|toUpperCase|toLowerCase)$/.test(name)) return [step('operand', receiver)];
  if (!/^(?:concat|replace|replaceAll)$/.test(name)) return undefined;
  const values = flow.values(receiver);
  if (!values.some(isText)) return undefined;
  if (name === 'concat') return concatenate(flow, [receiver, ...args]);
  // A URL template keeps its shape when its `:id` is filled in.
  return values.every(isText) ? [step('operand', receiver)] : undefined;
}

/** `[a, b].join('/')` */
function joined(
  flow: Flow,
  { name, receiver, args: [separator] }: LibraryCall,
): Origin[] | undefined {
  if (name !== 'join' || !receiver || !separator) return undefined;
  const [list, ...others] = flow.values(receiver);
  if (list?.kind !== 'object' || others.length > 0) return undefined;
  const elements = membersOf(list.at);
  if (elements.some(({ path }) => isSpread(path))) return undefined;
  return concatenate(flow, elements.flatMap((element) => [separator, element]).slice(1));
}
