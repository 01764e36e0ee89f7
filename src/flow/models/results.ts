import { assignments } from '../assignments.js';
import type { Model } from '../model.js';
import { isMember, keyOf, sourceOf } from '../../syntax/nodes.js';
import { extend, isExternal, type Step } from '../values.js';

const EMPTY = /^(?:null|undefined|''|"")$/;

/**
 * What a library hands over may be kept, and have a token emptied or brought up to date later.
 * Until then the property holds what the library put there.
 */
export const results: Model = {
  member(flow, object, name, at) {
    const isHandedOver = isExternal(object) && /token/i.test(name) && object.calls.length > 0;
    if (!isHandedOver) return undefined;
    const isUpdate = ({ from: { path } }: Step): boolean =>
      EMPTY.test(sourceOf(path)) || (isMember(path) && keyOf(path) === name);
    const assigned = assignments(flow, object, name, at);
    return assigned.some(isUpdate) ? [extend(object, `.${name}`), ...assigned] : undefined;
  },
};
