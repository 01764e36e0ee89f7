import type { NodePath } from '../../ast/path.js';
import { unique } from '../../project/collections.js';
import { calleeName, child, descendants, isCall, isMember, sourceOf } from '../../syntax/nodes.js';
import type { Flow } from '../flow.js';
import { namesOf } from '../keys.js';
import type { Model } from '../model.js';
import { callAt, ref, type Ref } from '../ref.js';
import {
  areaOf,
  areasAt,
  COOKIES,
  isCookieReader,
  METHODS,
  type StorageArea,
} from '../storage-areas.js';
import { usesOfKey } from '../storage-keys.js';
import { searchKey } from '../storage.js';
import { isTestOf } from '../test-files.js';
import { HOLE, OVER_BUDGET, step, type Origin } from '../values.js';
import { orOpaque } from './shared.js';

/** A key holds whatever the app writes under it, anywhere. */
export const storage: Model = {
  call(flow, { name, receiver, args: [key], site }) {
    const areas = METHODS.read.test(name) ? areasAt(flow, receiver) : [];
    return areas.length > 0 ? orOpaque(stored(flow, areas, flow.strings(key), site)) : undefined;
  },

  recipients(flow, { name, receiver, args: [key] }) {
    const isWrite = METHODS.write.test(name) && areasAt(flow, receiver).length > 0;
    const [only, ...others] = isWrite ? flow.strings(key) : [];
    if (only === undefined || only.includes(HOLE) || others.length > 0) return undefined;
    const { files, places, mayReach } = usesOfKey(flow, only);
    const isRead = (path: NodePath): boolean =>
      isCall(path)
        ? METHODS.read.test(calleeName(path) ?? '')
        : isMember(path) && /storage$/i.test(sourceOf(child(path, 'object')));
    const inFiles = flow.names
      .parseAll(unique([...files, ...flow.app.search(`torage.${only}`)]))
      .flatMap(({ program }) => descendants(program));
    // A wrapper's read serves every key, so going on from it would mix them up.
    return places.some(({ path }) => isRead(path))
      ? undefined
      : inFiles.filter(
          (path) =>
            isRead(path) && (!isCall(path) || mayReach(path)) && !isOfOtherKey(flow, path, only),
        );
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

export function stored(
  flow: Flow,
  areas: readonly StorageArea[],
  keys: readonly string[],
  reader: Ref,
): Origin[] {
  return keys
    .flatMap((key) => searchKey(flow, key))
    .flatMap((access): Origin | [] => {
      if (!access) return OVER_BUDGET;
      const { area, site, value } = access;
      return value && areas.includes(area) && !isTestOf(site, reader.path)
        ? step('storage', value)
        : [];
    });
}

/** Confirming such a read would search for its own key's writes. */
function isOfOtherKey(flow: Flow, read: NodePath, key: string): boolean {
  const keys = isCall(read) ? flow.strings(callAt(ref(read)).args[0]) : namesOf(flow, ref(read));
  return keys.length > 0 && !keys.includes(key);
}
