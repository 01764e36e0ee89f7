import type { NodePath } from '../../../src/ast/path.js';
import { quoted } from '../../../src/edit/code/print.js';
import { ref } from '../../../src/flow/ref.js';
import { type StorageAccess } from '../../../src/flow/storage.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { unique } from '../../../src/project/collections.js';
import { markupOf } from '../../../src/project/references.js';
import { carries, sourcesOn, type Route } from '../../../src/trace/routes.js';
import { valuesStored, writesOfValues } from '../record/lifetime.js';
import { accessesOf, isPlainWebStorage } from '../siblings/storage-keys.js';
import { addedSiblingKey, runsWith } from '../siblings/storage.js';

/** What the app keeps of a login across a reload. */
export interface StoredSession {
  /** The writes that hold the ID token, alone or inside an object. */
  readonly writes: readonly StorageAccess[];
  /** A write of the one key of web storage, if a Management token surely comes with each. */
  readonly pairedWrite?: StorageAccess;
  /** The access token's key beside it, if no earlier session has that. */
  readonly addedKey?: string | undefined;
}

export function storedSession(rewrite: Rewrite, routes: readonly Route[]): StoredSession {
  // Where a library reads the key itself, the route ends at what is stored.
  const stored = routes.flatMap((route) => [route.at, ...valuesStored(rewrite, route)]);
  const writes = writesOfValues(rewrite, stored);
  const [first, ...others] = unique(writes, ({ area, key }) => `${area.name} ${key}`);
  return first && others.length === 0 && isAlwaysPaired(rewrite, first)
    ? { writes, pairedWrite: first, addedKey: addedSiblingKey(rewrite, first) }
    : { writes };
}

/** If one login left the new key empty, a test of that key would send its users round in circles. */
function isAlwaysPaired(rewrite: Rewrite, write: StorageAccess): boolean {
  const { flow, survey } = rewrite;
  const isWrittenOutOfSight = flow.app
    .search(write.key, ['page', 'template'])
    .some((file) => /setItem/.test(markupOf(file)));
  return (
    !isWrittenOutOfSight &&
    accessesOf(rewrite, write).every(
      (access) =>
        !access.value ||
        (isPlainWebStorage(rewrite, access) &&
          comesWithManagementToken(rewrite, survey.routes.of(access.value))),
    )
  );
}

export function comesWithManagementToken(rewrite: Rewrite, route: Route): boolean {
  return (
    carries(route, 'id') &&
    !carries(route, 'unknown') &&
    !carries(route, 'over-budget') &&
    sourcesOn(route).every((source) => rewrite.givesManagementToken(source))
  );
}

/** Whether an expression gives nothing but what was stored along with the ID token. */
export function readsSession(rewrite: Rewrite, { writes }: StoredSession, path: NodePath): boolean {
  const places = new Set([rewrite.survey.routes.of(ref(path))]);
  const stored: NodePath[] = [];
  for (const { from, starts } of places) {
    if (starts.some(({ kind }) => kind !== 'empty')) return false;
    for (const { via, route } of from) {
      if (via === 'storage') stored.push(route.at.path);
      else places.add(route);
    }
  }
  const isWithToken = (value: NodePath): boolean =>
    writes.some((write) => write.value?.path === value || runsWith(write.site, value));
  return stored.length > 0 && stored.every(isWithToken);
}

export function readAccessToken({ pairedWrite, addedKey }: StoredSession, at: NodePath): string {
  const area = pairedWrite?.area.name;
  if (area === undefined || addedKey === undefined || bindingOf(at, area)) return tooComplex(at);
  return `${area}.getItem(${quoted(addedKey, at)})`;
}
