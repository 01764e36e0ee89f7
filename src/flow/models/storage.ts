import type { NodePath } from '../../ast/path.js';
import { unique } from '../../project/collections.js';
import { child, descendants, isCall, isMember, sourceOf } from '../../syntax/nodes.js';
import { budget } from '../budget.js';
import type { Flow } from '../flow.js';
import { namesOf } from '../keys.js';
import type { Model } from '../model.js';
import { ref, type Ref } from '../ref.js';
import {
  areaOf,
  areasAt,
  COOKIES,
  isCookieReader,
  mayCall,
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
    const areas = METHODS.write.test(name) ? areasAt(flow, receiver) : [];
    const area = widest(areas);
    const [only, ...others] =
      (area && flow.solver.tryAside(() => flow.strings(key), budget('operand'))) ?? [];
    if (!area || only === undefined || only.includes(HOLE) || others.length > 0) return undefined;
    const { files, places, mayReach } = usesOfKey(flow, { area, key: only });
    const isRead = (path: NodePath): boolean =>
      isCall(path)
        ? mayCall(area, path, METHODS.read)
        : isMember(path) && /storage$/i.test(sourceOf(child(path, 'object')));
    const inFiles = flow.names
      .parseAll(unique([...files, ...flow.app.search(`torage.${only}`)]))
      .flatMap(({ program }) => descendants(program));
    // A wrapper's read serves every key, so going on from it would mix them up.
    return places.some(({ path }) => isRead(path))
      ? undefined
      : inFiles.filter(
          (path) =>
            isRead(path) && (isCall(path) ? mayReach(path) : !readsOtherKey(flow, path, only)),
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
  const area = widest(areas);
  return keys
    .flatMap((key) => (area ? searchKey(flow, { area, key }) : []))
    .flatMap((access): Origin | [] => {
      if (!access) return OVER_BUDGET;
      const { site, value } = access;
      return value && areas.includes(access.area) && !isTestOf(site, reader.path)
        ? step('storage', value)
        : [];
    });
}

/** A search in this one finds the others' uses too. */
function widest(areas: readonly StorageArea[]): StorageArea | undefined {
  return areas.find(({ hasItems }) => !hasItems) ?? areas[0];
}

/** Confirming such a read would search for its own key's writes. */
function readsOtherKey(flow: Flow, read: NodePath, key: string): boolean {
  const keys = namesOf(flow, ref(read));
  return keys.length > 0 && !keys.includes(key);
}
