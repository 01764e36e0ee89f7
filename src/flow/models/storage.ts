import type { Flow } from '../flow.js';
import type { Model } from '../model.js';
import type { Ref } from '../ref.js';
import {
  areaOf,
  areasAt,
  COOKIES,
  isCookieReader,
  METHODS,
  type StorageArea,
} from '../storage-areas.js';
import { storageAccesses } from '../storage.js';
import { isMember, sourceOf } from '../../syntax/nodes.js';
import { isTestOf } from '../test-files.js';
import { step, type Origin } from '../values.js';
import { orOpaque } from './shared.js';

/** A key holds whatever the app writes under it, anywhere. */
export const storage: Model = {
  call(flow, { name, receiver, args: [key], site }) {
    const areas = METHODS.read.test(name) ? areasAt(flow, receiver) : [];
    return areas.length > 0 ? orOpaque(stored(flow, areas, flow.strings(key), site)) : undefined;
  },

  wrapperCall(flow, { args: [key], site }, fn) {
    const keys = isCookieReader(fn) ? flow.strings(key) : [];
    return keys.length > 0 ? orOpaque(stored(flow, [COOKIES], keys, site)) : undefined;
  },

  member(flow, object, name, at) {
    const area = at.path.key === 'callee' ? undefined : areaOf(object);
    if (!area?.hasProperties) return undefined;
    const origins = stored(flow, [area], [name], at);
    // Code that takes either a login's result or the storage itself tries keys that are never set.
    const takesEither = isMember(at.path) && !/storage/i.test(sourceOf(at.path));
    return takesEither ? origins : orOpaque(origins);
  },
};

function stored(
  flow: Flow,
  areas: readonly StorageArea[],
  keys: readonly string[],
  reader: Ref,
): Origin[] {
  return storageAccesses(flow)
    .filter(({ area, key }) => areas.includes(area) && keys.includes(key))
    .filter(({ site }) => !isTestOf(site, reader.path))
    .flatMap(({ value }) => (value ? step('storage', value) : []));
}
