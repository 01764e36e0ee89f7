import type { NodePath } from '@babel/traverse';
import { callAt, ref } from '../../flow/ref.js';
import { storageAccesses, type StorageAccess } from '../../flow/storage.js';
import {
  child,
  children,
  enclosingFunction,
  is,
  isCall,
  isMember,
  keyOf,
  keyPathOf,
  nameOf,
  parentOf,
  sourceOf,
  stringOf,
  unique,
} from '../../flow/syntax.js';
import { isText, render } from '../../flow/values.js';
import { bindingOf, isExportedInPlace } from '../../flow/variables.js';
import { carries, placesOn, type Route } from '../../trace/routes.js';
import { rewritten, type Replacement } from '../code/draft.js';
import { insertAfter, insertEffect, insertStatement } from '../code/insert.js';
import { freeTwinName, isNameTaken, twinName } from '../code/names.js';
import { quoted } from '../code/print.js';
import { moved } from '../code/reach.js';
import { tooComplex } from '../refusal.js';
import { covers, holdsIdToken, holdsManagementToken, type Rewrite } from './context.js';
import { renamedKey } from './property-twin.js';
import { secondTwin } from './twin.js';

type Key = Pick<StorageAccess, 'area' | 'key'>;

const isSameKey = (a: Key, b: Key): boolean => a.area.name === b.area.name && a.key === b.key;

function accessesOf({ flow }: Rewrite, key: Key): StorageAccess[] {
  return storageAccesses(flow).filter((access) => isSameKey(access, key));
}

/** The twin of an expression that reads a storage key, directly or through a wrapper. */
export function storedTwin(rewrite: Rewrite, route: Route): string | undefined {
  const { flow } = rewrite;
  const { path } = route.at;
  const readsDirectly = route.from.some(({ via }) => via === 'storage');
  if (!readsDirectly && !isCall(path)) return undefined;
  const written = placesOn(route).flatMap(({ from }) =>
    from.filter(({ via }) => via === 'storage').map((edge) => edge.route.at.id),
  );
  for (const access of storageAccesses(flow).filter(
    ({ value }) => value && written.includes(value.id),
  )) {
    const spellsKey = (text: string): boolean => text !== '' && access.key.includes(text);
    const keyPath = isCall(path)
      ? callAt(route.at).args.find((given) => flow.strings(given).some(spellsKey))?.path
      : keyOf(path) === undefined
        ? keyPathOf(path)
        : path;
    if (
      !keyPath ||
      (!readsDirectly &&
        stringOf(keyPath) === undefined &&
        !is(keyPath, 'Identifier', 'MemberExpression'))
    )
      continue;
    return rewritten(path, [twinKeyAt(rewrite, keyPath, access, twinStorageKey(rewrite, access))]);
  }
  return undefined;
}

/** The key that holds the access token beside an ID token's key, written and removed along with it. */
export function twinStorageKey(rewrite: Rewrite, original: Key): string {
  const { flow, draft } = rewrite;
  const memo = `storage ${original.area.name} ${original.key}`;
  const known = draft.recall(memo);
  if (known !== undefined) return known;

  const inArea = storageAccesses(flow).filter(({ area }) => area.name === original.area.name);
  const valuesOf = (key: string): NonNullable<StorageAccess['value']>[] =>
    inArea.flatMap((access) => (access.key === key ? (access.value ?? []) : []));
  const existing = unique([twinName(original.key), ...inArea.map(({ key }) => key)]).find((key) =>
    holdsManagementToken(rewrite, valuesOf(key)),
  );
  const spelled = original.key === 'token' || original.key === 'jwt' ? 'id_token' : original.key;
  const twin = draft.remember(
    memo,
    existing ?? freeTwinName(spelled, (key) => valuesOf(key).length > 0),
  );

  const accesses = accessesOf(rewrite, original);
  for (const access of accesses) {
    const { value, site, keyPath, valuePath } = access;
    if (!value || !holdsIdToken(rewrite, value)) mirrorRemoval(rewrite, access, twin);
    else if (!covers(rewrite, valuesOf(twin), value)) {
      const given = valuePath ?? tooComplex(site);
      insertEffect(
        draft,
        site,
        rewritten(site, [
          twinKeyAt(rewrite, keyPath, access, twin),
          [given, secondTwin(rewrite, given)],
        ]),
      );
    }
  }
  const [first] = accesses;
  const isEverRemoved =
    accesses.some(({ value }) => !value || !holdsIdToken(rewrite, value)) ||
    flow.app.search(/\.(?:clear|clearAll|\$reset)\(/).length > 0;
  if (
    first &&
    !isEverRemoved &&
    flow.app.search(/removeItem|\.remove\(/).length > 0 &&
    flow.app.search(/(?:log|sign)_?out/i).length > 0
  )
    rewrite.caveat('sign-out-unseen', first.site);
  if (first && original.area.name === 'cookies') rewrite.caveat('token-in-cookie', first.site);
  return twin;
}

/** An access token that the app stores already must leave at sign-out, now that it opens more. */
export function removeStoredTokensAtSignOut(rewrite: Rewrite): void {
  const all = storageAccesses(rewrite.flow);
  const keysWhere = (
    holds: (value: NonNullable<StorageAccess['value']>) => boolean,
  ): StorageAccess[] =>
    unique(
      all.filter(({ value }) => value && holds(value)),
      ({ area, key }) => `${area.name} ${key}`,
    );
  for (const stored of keysWhere((value) => holdsManagementToken(rewrite, [value]))) {
    const idKeys = keysWhere((value) => carries(rewrite.survey.routes.of(value), 'id')).filter(
      ({ area }) => area.name === stored.area.name,
    );
    for (const removal of idKeys
      .flatMap((key) => accessesOf(rewrite, key))
      .filter(({ value }) => !value))
      mirrorRemoval(rewrite, removal, stored.key);
  }
}

function mirrorRemoval(rewrite: Rewrite, removal: StorageAccess, twin: string): void {
  const { flow, draft } = rewrite;
  const { site, keyPath, area } = removal;
  const removers = accessesOf(rewrite, { area, key: twin })
    .filter(({ value }) => !value || !holdsManagementToken(rewrite, [value]))
    .map((other) => enclosingFunction(other.site));
  const fn = enclosingFunction(site);
  const calledWith = (remover: NodePath | undefined): (NodePath | undefined)[] =>
    remover ? flow.callers(remover).map((call) => enclosingFunction(call.site.path)) : [];
  const callers = calledWith(fn);
  const isRemovedAlready =
    removers.includes(fn) ||
    (callers.length > 0 &&
      callers.every((caller) => [...removers, ...removers.flatMap(calledWith)].includes(caller)));
  if (isRemovedAlready) return;

  const element = keyPath.listKey === 'elements' ? keyPath : listedKey(rewrite, removal);
  if (element) insertAfter(draft, element, twinKeyAt(rewrite, element, removal, twin)[1]);
  else insertEffect(draft, site, rewritten(site, [twinKeyAt(rewrite, keyPath, removal, twin)]));
}

/** The element that names the key, when the removal loops over a list of keys. */
function listedKey({ flow }: Rewrite, { keyPath, key }: StorageAccess): NodePath | undefined {
  const places = new Set([keyPath]);
  for (const path of places) {
    if (path.listKey === 'elements') return path;
    for (const origin of flow.origins(ref(path))) {
      if (origin.kind === 'step' && flow.strings(origin.from).includes(key))
        places.add(origin.from.path);
    }
  }
  return undefined;
}

/** Spells the twin key the way that `keyPath` spells the ID token's. */
function twinKeyAt(rewrite: Rewrite, keyPath: NodePath, original: Key, twin: string): Replacement {
  const { flow, draft } = rewrite;
  const isPropertyAccess =
    isMember(keyPath) &&
    keyOf(keyPath) === original.key &&
    !flow.strings(ref(keyPath)).includes(original.key);
  if (isPropertyAccess) return renamedKey(keyPath, twin);
  if (sourceOf(keyPath).includes(`${original.key}=`))
    return [keyPath, sourceOf(keyPath).replace(`${original.key}=`, `${twin}=`)];

  // A wrapper, or the expression itself, may add a prefix to what is spelled here.
  const [text] = flow
    .values(ref(keyPath))
    .filter(isText)
    .filter((value) => original.key.includes(render(value)));
  const part =
    text?.parts.findLast((one) => !one.hole && /token|jwt/i.test(one.text)) ?? text?.parts.at(-1);
  if (!part || part.hole) return tooComplex(keyPath);
  const prefixLength = original.key.lastIndexOf(part.text);
  const suffixLength = original.key.length - prefixLength - part.text.length;
  if (!twin.startsWith(original.key.slice(0, prefixLength))) tooComplex(keyPath);
  const word = twin.slice(prefixLength, twin.length - suffixLength);
  const respelled = (literal: NodePath): string =>
    is(literal, 'TemplateElement') ? word : quoted(word, literal);
  if (part.literal.find((path) => path === keyPath))
    return [keyPath, rewritten(keyPath, [[part.literal, respelled(part.literal)]])];

  const constants = accessesOf(rewrite, { ...original, key: twin })
    .map((access) => access.keyPath)
    .filter((path) => stringOf(path) === undefined && flow.strings(ref(path)).length === 1);
  return [
    keyPath,
    draft.firstOf(
      () => moved(flow, draft, constants[0] ?? tooComplex(keyPath), keyPath).code,
      () =>
        constants.length === 0
          ? constantTwin(rewrite, keyPath, part.literal, respelled(part.literal))
          : tooComplex(keyPath),
      () => (text?.parts.length === 1 ? quoted(word, keyPath) : tooComplex(keyPath)),
    ),
  ];
}

/** Declares `ACCESS_TOKEN_KEY` beside `ID_TOKEN_KEY`, or `KEYS.accessToken` beside `KEYS.idToken`. */
function constantTwin(
  { draft }: Rewrite,
  use: NodePath,
  literal: NodePath,
  spelled: string,
): string {
  const holder =
    literal.findParent((path) =>
      is(path, 'VariableDeclarator', 'ObjectProperty', 'ClassProperty', 'TSEnumMember'),
    ) ?? tooComplex(use);
  const namePath = keyPathOf(holder) ?? child(holder, 'id');
  const oldName = nameOf(namePath) ?? tooComplex(use);
  if ((isMember(use) ? keyOf(use) : nameOf(use)) !== oldName) tooComplex(use);
  const declaration = is(holder, 'VariableDeclarator') ? parentOf(holder) : holder;

  const name = draft.once(holder, () => {
    const siblings = children(parentOf(holder), holder.listKey ?? '').map(keyOf);
    const added = freeTwinName(
      oldName,
      (candidate) => siblings.includes(candidate) || isNameTaken(holder.scope.path, candidate),
    );
    const copy = (path: NodePath): string =>
      rewritten(path, [
        [namePath, added],
        [literal, spelled],
      ]);
    if (is(holder, 'ObjectProperty')) insertAfter(draft, holder, copy(holder));
    else if (siblings.length > 1 && !is(holder, 'ClassProperty'))
      draft.insert(holder, holder.node.end ?? 0, `, ${copy(holder)}`);
    else
      insertStatement(
        draft,
        declaration,
        (is(parentOf(declaration), 'ExportNamedDeclaration') ? 'export ' : '') + copy(declaration),
      );
    return added;
  });
  if (isMember(use))
    return is(holder, 'VariableDeclarator') && !is(parentOf(declaration), 'ExportNamedDeclaration')
      ? tooComplex(use)
      : rewritten(use, [renamedKey(use, name)]);

  const binding = bindingOf(use);
  const declared = bindingOf(namePath);
  if (!binding || binding === declared) return name;
  if (!declared || !isExportedInPlace(declared) || !is(binding.path, 'ImportSpecifier'))
    tooComplex(use);
  insertAfter(draft, binding.path, name);
  return name;
}
