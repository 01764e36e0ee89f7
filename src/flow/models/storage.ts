import type { Ref } from '../ref.js';
import {
  areaOfMember,
  areaOfWrapper,
  operationOf,
  storageAccesses,
  type StorageArea,
} from '../storage.js';
import type { Flow } from '../flow.js';
import type { Model } from '../model.js';
import { isTestOf, sourceOf } from '../syntax.js';
import { OPAQUE, step, type Origin } from '../values.js';

export const storage: Model = {
  call(flow, call) {
    const operation = operationOf(flow, call);
    return operation?.kind === 'read'
      ? stored(flow, operation.area, flow.strings(call.args[0]), call.site)
      : undefined;
  },

  wrapperCall(flow, { args, site }, fn) {
    const area = areaOfWrapper(fn);
    const keys = area && !/\.cookie\s*=[^=]/.test(sourceOf(fn)) ? flow.strings(args[0]) : [];
    return area && keys.length > 0 ? stored(flow, area, keys, site) : undefined;
  },

  member(flow, object, name, at) {
    const area = at.path.key === 'callee' ? undefined : areaOfMember(object);
    if (!area) return undefined;
    const origins = stored(flow, area, [name], at);
    // Code that takes either a login's result or the storage itself tries keys that are never set.
    return origins.includes(OPAQUE) &&
      at.path.findParent((path) => path.isConditionalExpression() || path.isLogicalExpression())
      ? []
      : origins;
  },
};

function stored(flow: Flow, area: StorageArea, keys: readonly string[], reader: Ref): Origin[] {
  const written = storageAccesses(flow)
    .filter(
      (access) =>
        access.area.name === area.name &&
        keys.includes(access.key) &&
        !isTestOf(access.site, reader.path),
    )
    .flatMap(({ value }) => (value ? step('storage', value) : []));
  return written.length > 0 ? written : [OPAQUE];
}
