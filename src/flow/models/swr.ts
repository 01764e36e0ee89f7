import { is } from '../../syntax/nodes.js';
import type { Model } from '../model.js';
import { parameterAt } from '../parameters.js';
import { isCallable, UNDEFINED } from '../values.js';
import { valueOrResult } from './shared.js';

const HOOK = /^\[swr\](?:\.useSWR\w*)?$/;

/** `useSWR(key, fetcher)` calls `fetcher(key)`. */
export const swr: Model = {
  callback(flow, handoff, parameter) {
    const [key] = handoff.args;
    if (!key || handoff.argument !== 1 || !handoff.is(HOOK)) return undefined;
    if (parameter === 0) return valueOrResult(flow, key);
    // Version 1 spreads a key that is an array.
    return is(key.path, 'ArrayExpression') ? flow.property(key, String(parameter)) : [UNDEFINED];
  },

  recipients(flow, call) {
    const [, fetcher] = call.args;
    const fetchers = fetcher && call.is(HOOK) ? flow.values(fetcher) : [];
    return fetchers.length > 0 && fetchers.every(isCallable)
      ? fetchers.flatMap((fn) => parameterAt(fn, 0) ?? [])
      : undefined;
  },
};
