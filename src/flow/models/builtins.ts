import { indirectCall } from '../calls.js';
import type { Flow } from '../flow.js';
import type { LibraryCall, Model } from '../model.js';
import { ANY_ELEMENT, isSpread, membersOf } from '../properties.js';
import { is } from '../syntax.js';
import { concatenate } from '../text.js';
import { external, isText, step, type Origin } from '../values.js';

/** Functions whose result is, for our purposes, their first argument. */
const SEE_THROUGH =
  /^(?:JSON\.(?:parse|stringify)|String|structuredClone|(?:en|de)codeURI(?:Component)?|Object\.freeze|(?:\[angular\]|angular)\.(?:copy|toJson|fromJson)|(?:\$|jQuery|\[jquery\])\.(?:param|parseJSON)|@\$httpParamSerializer\w*|\[(?:qs|querystring|query-string)\]\.stringify|(?:_|\[(?:lodash|lodash-es|underscore)\])\.(?:clone|cloneDeep|debounce|throttle|once|memoize))$/;

const MERGE =
  /^(?:Object\.assign|\[(?:object-assign|xtend|extend)\]|(?:_|\$|jQuery|angular|\[(?:lodash|lodash-es|underscore|jquery|angular)\])\.(?:assign|extend|merge))$/;

const JQUERY_READY = /^(?:\$|jQuery|\[jquery\])(?:\(\)\.ready)?$/;
const ELEMENT_CALLBACKS = /^(?:forEach|map|filter|find|some|every)$/;

export const builtins: Model = {
  call(flow, call) {
    const [first, second] = call.args;
    if (first && call.is(SEE_THROUGH)) return [step('operand', first)];
    if (first && call.is(/^(?:URL|\[url\]\.URL)$/)) {
      const isAbsolute = flow.strings(first).some((text) => /^\w+:/.test(text));
      return second && !isAbsolute ? concatenate(flow, [second, first]) : [step('operand', first)];
    }
    if (first && call.is(MERGE)) {
      const merged: Origin = { kind: 'merged', at: call.site, sources: call.args };
      return [merged];
    }
    return functionMethod(flow, call) ?? stringMethod(flow, call);
  },

  callback(flow, handoff, parameter) {
    const { name, receiver } = handoff;
    if (parameter === 0 && handoff.is(JQUERY_READY)) return [external('jQuery')];
    const isArray =
      receiver &&
      flow
        .values(receiver)
        .some((value) => value.kind === 'object' && is(value.at.path, 'ArrayExpression'));
    return isArray && parameter === 0 && ELEMENT_CALLBACKS.test(name)
      ? flow.property(receiver, ANY_ELEMENT)
      : undefined;
  },

  member(_flow, object, name) {
    return object.kind === 'text' && name === 'href' ? [object] : undefined;
  },
};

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
  const values = flow.values(receiver);
  if (name === 'concat' && values.some(isText)) return concatenate(flow, [receiver, ...args]);
  // A URL template keeps its shape when its `:id` is filled in.
  if (/^replace(?:All)?$/.test(name) && values.length > 0 && values.every(isText)) {
    return [step('operand', receiver)];
  }
  const [separator] = args;
  const [list, ...others] = values;
  if (name !== 'join' || !separator || list?.kind !== 'object' || others.length > 0)
    return undefined;
  const elements = membersOf(list.at);
  if (elements.some(({ path }) => isSpread(path))) return undefined;
  return concatenate(
    flow,
    elements.flatMap((element, index) => (index > 0 ? [separator, element] : [element])),
  );
}
