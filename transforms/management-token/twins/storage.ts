import type { NodePath } from '@babel/traverse';
import { callAt, type Ref } from '../../../src/flow/ref.js';
import { COOKIES } from '../../../src/flow/storage-areas.js';
import { spellsKey, storageAccesses, type StorageAccess } from '../../../src/flow/storage.js';
import {
  contains,
  enclosingFunction,
  escapeRegExp,
  is,
  isCall,
  isShorthand,
  keyOf,
  keyPathOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { unique } from '../../../src/project/collections.js';
import { markupOf } from '../../../src/project/references.js';
import { placesOn, type Route } from '../../../src/trace/routes.js';
import { rewritten, type Replacement } from '../../../src/edit/code/draft.js';
import { freeTwinKey, twinName } from '../../../src/edit/code/names.js';
import { printProperty, quoted } from '../../../src/edit/code/print.js';
import { mirrorNameTypes } from '../../../src/edit/code/types.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import {
  coversEveryLogin,
  holdsIdToken,
  holdsManagementToken,
  isReadyTwin,
  sharesLogin,
} from '../holdings.js';
import { secondTwin } from './expression.js';
import { mirrorEffect } from './setter.js';
import { accessesOf, listTwinKey, twinKeyAt, type Key } from './storage-keys.js';

const CLEARS_ALL = /\.(?:clear|clearAll|removeAll|\$reset)\(/;

/** The twin of an expression that reads a storage key, directly or through a wrapper. */
export function storedTwin(rewrite: Rewrite, route: Route): string | undefined {
  const { path } = route.at;
  if (!isCall(path) && !route.from.some(({ via }) => via === 'storage')) return undefined;
  const written = placesOn(route)
    .flatMap(({ from }) => from)
    .flatMap(({ via, route: value }) => (via === 'storage' ? value.at.id : []));
  if (written.length === 0) return undefined;

  const spelled = storageAccesses(rewrite.flow)
    .filter(({ value }) => value && written.includes(value.id) && holdsIdToken(rewrite, value))
    .flatMap((access): Replacement[] => {
      const keyPath = keyPathIn(rewrite, route.at, access.key);
      return keyPath ? [twinKeyAt(rewrite, keyPath, access, twinStorageKey(rewrite, access))] : [];
    });
  const [replacement, ...others] = unique(spelled, ([, text]) => text);
  if (others.length > 0) tooComplex(path);
  return replacement && rewritten(path, [replacement]);
}

function keyPathIn({ flow }: Rewrite, read: Ref, key: string): NodePath | undefined {
  const { path } = read;
  if (isCall(path)) return callAt(read).args.find((given) => spellsKey(flow, given, key))?.path;
  return keyOf(path) === undefined ? keyPathOf(path) : path;
}

function valuesOf(rewrite: Rewrite, key: Key): Ref[] {
  return accessesOf(rewrite, key).flatMap(({ value }) => value ?? []);
}

/** The key that holds the access token beside an ID token's key, written and removed along with it. */
export function twinStorageKey(rewrite: Rewrite, original: Key): string {
  const memo = `storage ${original.area.name} ${original.key}`;
  const known = rewrite.draft.recall(memo);
  if (known !== undefined) return known;
  const twin = rewrite.draft.remember(memo, chooseKey(rewrite, original));

  mirrorNameTypes(rewrite.flow, rewrite.draft, original.key, twin);
  const accesses = accessesOf(rewrite, original);

  const removals = accesses.filter(({ value }) => !value || !holdsIdToken(rewrite, value));
  for (const access of accesses) {
    if (removals.includes(access)) mirrorRemoval(rewrite, access, twin);
    else if (!isWrittenToo(rewrite, access, twin)) mirrorWrite(rewrite, access, twin);
  }

  const site = accesses.find((access) => !removals.includes(access))?.site;
  const isUnseen =
    (removals.length === 0 && mayHideSignOut(rewrite)) ||
    isRemovedInMarkup(rewrite, original.key, twin);
  if (site && isUnseen) rewrite.caveat('sign-out-unseen', site);
  if (site && original.area === COOKIES) rewrite.caveat('token-in-cookie', site);
  return twin;
}

/** Whether the app itself stores the twin of what a write stores. */
function isWrittenToo(
  rewrite: Rewrite,
  { area, key, site, value }: StorageAccess,
  twin: string,
): boolean {
  const writes = accessesOf(rewrite, { area, key: twin }).filter((access) => access.value);
  if (!value || !coversEveryLogin(rewrite, valuesOf(rewrite, { area, key: twin }), value))
    return false;
  // An earlier token that is put back is not the one whose twin was stored last.
  const kept = valuesOf(rewrite, { area, key }).map(({ id }) => id);
  const isPutBack = placesOn(rewrite.survey.routes.of(value)).some(({ from }) =>
    from.some(({ via, route }) => via === 'storage' && kept.includes(route.at.id)),
  );
  const isInSetter = bindingOf(value.path)?.kind === 'param';
  return !isPutBack || isInSetter || writes.some((write) => runsWith(write.site, site));
}

function chooseKey(rewrite: Rewrite, original: Key): string {
  const { flow, draft } = rewrite;
  const valuesUnder = (key: string): Ref[] => valuesOf(rewrite, { ...original, key });
  const existing = unique([
    twinName(original.key),
    ...storageAccesses(flow).map(({ key }) => key),
  ]).find(
    (key) =>
      isReadyTwin(rewrite, valuesUnder(key), valuesUnder(original.key)) &&
      (key === twinName(original.key) ||
        sharesLogin(rewrite, valuesUnder(key), valuesUnder(original.key))),
  );
  if (existing !== undefined) return existing;
  const claim = (key: string): string => `twin key ${original.area.name} ${key}`;
  const isTaken = (key: string): boolean =>
    valuesUnder(key).length > 0 || draft.recall(claim(key)) !== undefined;
  const twin = freeTwinKey(original.key, isTaken);
  return draft.remember(claim(twin), twin);
}

/** Handlers in markup, such as `onclick`, are not edited. */
function isRemovedInMarkup({ flow }: Rewrite, key: string, twin: string): boolean {
  const removes = (markup: string, name: string): boolean =>
    new RegExp(`remove\\w*\\(\\W{1,6}${escapeRegExp(name)}\\W`).test(markup);
  return flow.app
    .search(key, ['page', 'template'])
    .map(markupOf)
    .some((markup) => removes(markup, key) && !removes(markup, twin));
}

/** An app that signs out and removes keys may remove this one in a way that no trace sees. */
function mayHideSignOut({ flow: { app } }: Rewrite): boolean {
  const says = (pattern: RegExp): boolean => app.search(pattern).length > 0;
  return (
    !says(CLEARS_ALL) &&
    says(/removeItem|\.remove\(|delete \w*Storage/) &&
    says(/(?:log|sign)[_ -]?out/i)
  );
}

function mirrorWrite(rewrite: Rewrite, write: StorageAccess, twin: string): void {
  const { site, keyPath, valuePath = tooComplex(site) } = write;
  const value = secondTwin(rewrite, valuePath);

  const key = /^[\w$]+$/.test(twin) ? twin : quoted(twin, site);
  const copy = isShorthand(site)
    ? printProperty(key, value, site)
    : rewritten(site, [twinKeyAt(rewrite, keyPath, write, twin), [valuePath, value]]);
  mirrorEffect(rewrite, site, copy, { isVoid: isSynchronous(write) });
}

const isSynchronous = ({ area, site }: StorageAccess): boolean =>
  area === COOKIES || (area.hasProperties === true && /Storage\b/.test(sourceOf(site)));

/** An access token that the app stores already must leave at sign-out, now that it opens more. */
export function removeStoredTokensAtSignOut(rewrite: Rewrite): void {
  const keysHolding = (holds: (value: Ref) => boolean): Key[] =>
    unique(
      storageAccesses(rewrite.flow).filter(({ value }) => value && holds(value)),
      ({ area, key }) => `${area.name} ${key}`,
    );
  for (const { area, key } of keysHolding((value) => holdsManagementToken(rewrite, [value]))) {
    const removals = keysHolding((value) => holdsIdToken(rewrite, value))
      .flatMap((idKey) => accessesOf(rewrite, idKey))
      .filter((access) => access.area === area && !access.value);
    for (const removal of removals) mirrorRemoval(rewrite, removal, key);
  }
}

function mirrorRemoval(rewrite: Rewrite, removal: StorageAccess, twin: string): void {
  if (isRemovedToo(rewrite, removal, twin) || listTwinKey(rewrite, removal, twin)) return;
  const { site, keyPath } = removal;
  const copy = rewritten(site, [twinKeyAt(rewrite, keyPath, removal, twin)]);
  mirrorEffect(rewrite, site, copy, { isVoid: isSynchronous(removal) });
}

/** Whether the twin goes whenever this removal runs: beside it, or beside each call of its function. */
function isRemovedToo(rewrite: Rewrite, { site, area }: StorageAccess, twin: string): boolean {
  const callsOf = (place: NodePath): NodePath[] => {
    const fn = enclosingFunction(place);
    return fn ? rewrite.flow.callers(fn).map((call) => call.site.path) : [];
  };
  const removals = accessesOf(rewrite, { area, key: twin })
    .filter(({ value }) => !value || !holdsManagementToken(rewrite, [value]))
    .map((other) => other.site);
  if (removals.some((other) => runsWith(other, site))) return true;
  if (removals.length === 0) return false;

  const removers = [...removals, ...removals.flatMap(callsOf)];
  const isCovered = (place: NodePath): boolean => removers.some((other) => runsWith(other, place));
  const calls = callsOf(site);
  return isCovered(site) || (calls.length > 0 && calls.every(isCovered));
}

/** Whether one effect stands in a block around another, within one function. */
function runsWith(effect: NodePath, other: NodePath): boolean {
  const block = effect.findParent(
    (path) => path.isFunction() || is(path, 'BlockStatement', 'SwitchCase', 'Program'),
  );
  return (
    block !== null &&
    contains(block, other) &&
    enclosingFunction(effect) === enclosingFunction(other)
  );
}
