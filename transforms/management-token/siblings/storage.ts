import type { NodePath } from '../../../src/ast/path.js';
import { rewritten, type Replacement } from '../../../src/edit/code/draft.js';
import { insertEffect } from '../../../src/edit/code/insert.js';
import { freeSiblingKey, siblingName } from '../../../src/edit/code/names.js';
import { printProperty, quoted } from '../../../src/edit/code/print.js';
import { declareKey } from '../../../src/edit/code/types.js';
import { callAt, receiverRef, ref, type Ref } from '../../../src/flow/ref.js';
import { areasAt, COOKIES, mayCall, METHODS, type Key } from '../../../src/flow/storage-areas.js';
import { usesOfKey } from '../../../src/flow/storage-keys.js';
import { spellsKey, type StorageAccess } from '../../../src/flow/storage.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { unique } from '../../../src/project/collections.js';
import { markupOf } from '../../../src/project/references.js';
import {
  contains,
  enclosingFunction,
  is,
  isCall,
  isShorthand,
  keyOf,
  keyPathOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { callsInScript } from '../../../src/syntax/script-index.js';
import { routesWithinBudget } from '../../../src/trace/limited-routes.js';
import { carries, placesOn, sourcesOn, type Route } from '../../../src/trace/routes.js';
import {
  coversEveryLogin,
  holdsIdToken,
  holdsManagementToken,
  isReadySibling,
  sharesLogin,
} from '../held-tokens.js';
import { comesTooLate } from '../order.js';
import { refuseIfSwept } from '../sweeps.js';
import { siblingBeside } from './expression.js';
import { writeAtCallers } from './setter.js';
import {
  accessesOf,
  isCommonString,
  isPlainWebStorage,
  listSiblingKey,
  servesOtherKeys,
  siblingKeyAt,
} from './storage-keys.js';

const CLEARS_ALL = /\.(?:clear|clearAll|removeAll|\$reset)\(/;

/** The sibling of an expression that reads a storage key, directly or through a wrapper. */
export function storedSibling(rewrite: Rewrite, route: Route): string | undefined {
  const { path } = route.at;
  if (!isCall(path) && !route.from.some(({ via }) => via === 'storage')) return undefined;
  const written = placesOn(route)
    .flatMap(({ from }) => from)
    .flatMap(({ via, route: value }) => (via === 'storage' ? value.at.id : []));
  if (written.length === 0) return undefined;

  const spelled = rewrite.survey
    .storage()
    .filter(({ value }) => value && written.includes(value.id) && holdsIdToken(rewrite, value))
    .flatMap((access): Replacement[] => {
      const keyPath = keyPathIn(rewrite, route.at, access.key);
      return keyPath
        ? [siblingKeyAt(rewrite, keyPath, access, siblingStorageKey(rewrite, access))]
        : [];
    });
  const [replacement, ...others] = unique(spelled, ([, text]) => text);
  if (others.length > 0) tooComplex(path);
  return replacement && rewritten(path, [replacement]);
}

/** Reads the sibling of a key of web storage at another place than the ID token's `read`. */
export function directRead(rewrite: Rewrite, read: Route, at: NodePath): string {
  const written = read.from.map(({ route }) => route.at.path);
  const writes = rewrite.survey
    .storage()
    .filter(({ value }) => value && written.includes(value.path));
  const [write, ...others] = unique(writes, ({ area, key }) => `${area.name} ${key}`);
  if (!write || others.length > 0 || !isPlainWebStorage(rewrite, write)) return tooComplex(at);
  return `${write.area.name}.getItem(${quoted(siblingStorageKey(rewrite, write), at)})`;
}

function keyPathIn({ flow }: Rewrite, read: Ref, key: string): NodePath | undefined {
  const { path } = read;
  if (isCall(path)) return callAt(read).args.find((given) => spellsKey(flow, given, key))?.path;
  return keyOf(path) === undefined ? keyPathOf(path) : path;
}

function valuesOf(rewrite: Rewrite, key: Key): Ref[] {
  return accessesOf(rewrite, key).flatMap(({ value }) => value ?? []);
}

const additionOf = ({ area, key }: Key): string => `added beside ${area.name} ${key}`;

/** The sibling of an ID token's key, if the edits bring it in, so that no earlier session has it. */
export function addedSiblingKey({ draft }: Rewrite, original: Key): string | undefined {
  return draft.recall(additionOf(original));
}

/** The key that holds the access token beside an ID token's key, written and removed along with it. */
export function siblingStorageKey(rewrite: Rewrite, original: Key): string {
  const memo = `storage ${original.area.name} ${original.key}`;
  const known = rewrite.draft.recall(memo);
  if (known !== undefined) return known;
  const sibling = rewrite.draft.remember(memo, chooseKey(rewrite, original));

  const accesses = accessesOf(rewrite, original);
  for (const { site } of accesses)
    declareKey(rewrite.flow, rewrite.draft, site, original.key, sibling);

  const removals = accesses.filter(({ value }) => !value || !holdsIdToken(rewrite, value));
  for (const access of accesses) {
    if (removals.includes(access)) mirrorRemoval(rewrite, access, sibling);
    else if (!isWrittenToo(rewrite, access, sibling))
      rewrite.draft.firstOf(
        () => mirrorWrite(rewrite, access, sibling),
        () => writeAtCallers(rewrite, access, sibling),
      );
  }

  const site = accesses.find((access) => !removals.includes(access))?.site;
  const isUnseen =
    (removals.length === 0 && mayHideSignOut(rewrite)) ||
    isRemovedInMarkup(rewrite, original.key, sibling);
  if (site && isUnseen) rewrite.caveat('sign-out-unseen', site);
  if (site && original.area === COOKIES) rewrite.caveat('token-in-cookie', site);
  return sibling;
}

/** Whether the app itself stores the sibling of what a write stores. */
function isWrittenToo(
  rewrite: Rewrite,
  { area, key, site, value }: StorageAccess,
  sibling: string,
): boolean {
  const writes = accessesOf(rewrite, { area, key: sibling }).filter((access) => access.value);
  if (!value || !coversEveryLogin(rewrite, valuesOf(rewrite, { area, key: sibling }), value))
    return false;
  const near = writes.filter((write) => contains(enclosingFunction(site) ?? site, write.site));
  if (near.length > 0 && near.every((write) => comesTooLate(rewrite.flow, write.site, site)))
    return false;
  // An earlier token that is put back is not the one whose sibling was stored last.
  const kept = valuesOf(rewrite, { area, key }).map(({ id }) => id);
  const isPutBack = placesOn(rewrite.survey.routes.of(value)).some(({ from }) =>
    from.some(({ via, route }) => via === 'storage' && kept.includes(route.at.id)),
  );
  const isInSetter = bindingOf(value.path)?.kind === 'param';
  return !isPutBack || isInSetter || writes.some((write) => runsWith(write.site, site));
}

function chooseKey(rewrite: Rewrite, original: Key): string {
  const { draft, flow, survey } = rewrite;
  const valuesUnder = (key: string): Ref[] => valuesOf(rewrite, { ...original, key });
  // The search for all of a key's writes may lead far, so a key must be seen to get an access token first.
  const ofAccessTokens = survey
    .storage()
    .filter(
      ({ value }) =>
        value &&
        routesWithinBudget(survey, 'accessToken', value).some((route) => carries(route, 'access')),
    );
  const existing = unique([
    ...[siblingName(original.key)].filter((key) => !isCommonString(flow, key)),
    ...ofAccessTokens.map(({ key }) => key),
  ]).find(
    (key) =>
      isReadySibling(rewrite, valuesUnder(key), valuesUnder(original.key)) &&
      (key === siblingName(original.key) ||
        sharesLogin(rewrite, valuesUnder(key), valuesUnder(original.key))),
  );
  if (existing !== undefined) return existing;
  refuseIfSwept(flow, original.key);
  const claim = (key: string): string => `sibling key ${original.area.name} ${key}`;
  const isTaken = (key: string): boolean =>
    isCommonString(flow, key) ||
    valuesUnder(key).length > 0 ||
    draft.recall(claim(key)) !== undefined ||
    isRead(rewrite, { area: original.area, key });
  const sibling = freeSiblingKey(original.key, isTaken);
  draft.remember(additionOf(original), sibling);
  return draft.remember(claim(sibling), sibling);
}

/** A key that is read has a writer, though it may be a library or a loop that no trace sees. */
function isRead({ flow }: Rewrite, { area, key }: Key): boolean {
  const asProperty = new RegExp(`Storage(?:\\.|\\[['"])${RegExp.escape(key)}\\b(?!\\W*\\s=[^=])`);
  const isDeleted = new RegExp(`delete [\\w$.]*${asProperty.source}`);
  const readsStorage = ({ path }: Ref): boolean =>
    mayCall(area, path, METHODS.read) && areasAt(flow, receiverRef(ref(path))).length > 0;
  const { files, mayReach } = usesOfKey(flow, { area, key });
  return (
    flow.app
      .search(asProperty)
      .some((file) => flow.names.isLive(file) && !isDeleted.test(file.text)) ||
    flow.names
      .parseAll(files)
      .flatMap(callsInScript)
      .map((call) => callAt(ref(call)))
      .some(
        ({ site, args: [given] }) =>
          mayReach(site.path) && readsStorage(site) && given && spellsKey(flow, given, key),
      )
  );
}

/** Handlers in markup, such as `onclick`, are not edited. */
function isRemovedInMarkup({ flow }: Rewrite, key: string, sibling: string): boolean {
  const removes = (markup: string, name: string): boolean =>
    new RegExp(`remove\\w*\\(\\W{1,6}${RegExp.escape(name)}\\W`).test(markup);
  return flow.app
    .search(key, ['page', 'template'])
    .map(markupOf)
    .some((markup) => removes(markup, key) && !removes(markup, sibling));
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

function mirrorWrite(rewrite: Rewrite, write: StorageAccess, sibling: string): void {
  const { site, keyPath, valuePath = tooComplex(site) } = write;
  if (servesOtherKeys(rewrite, write)) tooComplex(keyPath);
  const value = siblingBeside(rewrite, valuePath);

  const key = /^[\w$]+$/.test(sibling) ? sibling : quoted(sibling, site);
  const copy = isShorthand(site)
    ? printProperty(key, value, site)
    : rewritten(site, [siblingKeyAt(rewrite, keyPath, write, sibling), [valuePath, value]]);
  insertEffect(rewrite.draft, site, copy, { isVoid: isSynchronous(write) });
}

const isSynchronous = ({ area, site }: StorageAccess): boolean =>
  area === COOKIES || (area.hasProperties === true && /Storage\b/.test(sourceOf(site)));

/** An access token that the app stores already must leave at sign-out, now that it opens more. */
export function removeStoredTokensAtSignOut(rewrite: Rewrite): void {
  const { survey } = rewrite;
  const mayCarry = (route: Route, key: string): boolean =>
    sourcesOn(route).length > 0 || /token|jwt/i.test(key);
  const keysHolding = (kind: 'idToken' | 'accessToken', holds: (value: Ref) => boolean): Key[] =>
    unique(
      survey
        .storage()
        .filter(
          ({ key, value }) =>
            value &&
            routesWithinBudget(survey, kind, value).some((route) => mayCarry(route, key)) &&
            holds(value),
        ),
      ({ area, key }) => `${area.name} ${key}`,
    );
  const idKeys = keysHolding('idToken', (value) => holdsIdToken(rewrite, value));
  for (const { area, key } of keysHolding('accessToken', (value) =>
    holdsManagementToken(rewrite, [value]),
  )) {
    const stored = valuesOf(rewrite, { area, key });
    const removals = idKeys
      .filter((idKey) => sharesLogin(rewrite, stored, valuesOf(rewrite, idKey)))
      .flatMap((idKey) => accessesOf(rewrite, idKey))
      .filter((access) => access.area === area && !access.value);
    for (const removal of removals) mirrorRemoval(rewrite, removal, key);
  }
}

function mirrorRemoval(rewrite: Rewrite, removal: StorageAccess, sibling: string): void {
  if (isRemovedToo(rewrite, removal, sibling) || listSiblingKey(rewrite, removal, sibling)) return;
  const { site, keyPath } = removal;
  if (servesOtherKeys(rewrite, removal)) tooComplex(keyPath);
  const copy = rewritten(site, [siblingKeyAt(rewrite, keyPath, removal, sibling)]);
  insertEffect(rewrite.draft, site, copy, { isVoid: isSynchronous(removal) });
}

/** Whether the sibling goes whenever this removal runs: beside it, or beside each call of its function. */
function isRemovedToo(rewrite: Rewrite, { site, area }: StorageAccess, sibling: string): boolean {
  const callsOf = (place: NodePath): NodePath[] => {
    const fn = enclosingFunction(place);
    return fn ? rewrite.flow.callers(fn).map((call) => call.site.path) : [];
  };
  const removals = accessesOf(rewrite, { area, key: sibling })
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
export function runsWith(effect: NodePath, other: NodePath): boolean {
  const block = effect.findParent(
    (path) => path.isFunction() || is(path, 'BlockStatement', 'SwitchCase', 'Program'),
  );
  return (
    block !== null &&
    contains(block, other) &&
    enclosingFunction(effect) === enclosingFunction(other)
  );
}
