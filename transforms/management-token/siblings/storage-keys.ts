import type { NodePath } from '../../../src/ast/path.js';
import { rewritten, type Replacement } from '../../../src/edit/code/draft.js';
import { insertAfter, insertDeclarator, insertStatement } from '../../../src/edit/code/insert.js';
import { renamedKey } from '../../../src/edit/code/keys.js';
import { freeSiblingName, isNameTaken } from '../../../src/edit/code/names.js';
import { quoted } from '../../../src/edit/code/print.js';
import { moved } from '../../../src/edit/code/reach.js';
import type { Flow } from '../../../src/flow/flow.js';
import { ref } from '../../../src/flow/ref.js';
import { type Key } from '../../../src/flow/storage-areas.js';
import { accessesOfKey, spellsKey, type StorageAccess } from '../../../src/flow/storage.js';
import { HOLE, isText, OVER_BUDGET, render } from '../../../src/flow/values.js';
import { bindingOf, isExportedInPlace } from '../../../src/flow/variables.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import {
  child,
  children,
  contains,
  is,
  isMember,
  keyOf,
  keyPathOf,
  nameOf,
  parentOf,
  sourceOf,
  stringOf,
} from '../../../src/syntax/nodes.js';

/** The literal that holds the telling part of a key, and that part of its sibling. */
interface Word {
  readonly literal: NodePath;
  readonly sibling: string;
  /** Whether the literal is all that the expression spells. */
  readonly isAlone: boolean;
}

export function accessesOf({ flow }: Rewrite, { area, key }: Key): StorageAccess[] {
  return accessesOfKey(flow, { area, key }).filter((other) => other.area.name === area.name);
}

const MAX_FILES_OF_NEW_KEY = 12;

/** A string that is all over an app makes a poor new key, and showing that it is none yet takes a long search. */
export function isCommonString({ app, names }: Flow, key: string): boolean {
  const spelling = app.search(new RegExp(`['"\`]${RegExp.escape(key)}['"\`]`));
  return spelling.filter(names.isLive).length > MAX_FILES_OF_NEW_KEY;
}

/** Whether the same code may act on another key, as that of a helper whose callers are not told apart does. */
export function servesOtherKeys({ flow }: Rewrite, { keyPath, key }: StorageAccess): boolean {
  const values = keyOf(keyPath) === key ? [] : flow.values(ref(keyPath));
  const keys = values.filter(({ kind }) => kind !== 'primitive');
  if (keys.includes(OVER_BUDGET)) return true;
  return keys.length > 1 && !keys.every((value) => isText(value) && key.includes(render(value)));
}

/** Spells the sibling key the way that `keyPath` spells the ID token's. */
export function siblingKeyAt(
  rewrite: Rewrite,
  keyPath: NodePath,
  original: Key,
  sibling: string,
): Replacement {
  const { flow, draft } = rewrite;
  const namesProperty =
    keyOf(keyPath) === original.key && !flow.strings(ref(keyPath)).includes(original.key);
  if (namesProperty || is(keyPath, 'ObjectProperty')) return renamedKey(keyPath, sibling);
  const cookie = `${original.key}=`;
  if (sourceOf(keyPath).includes(cookie))
    return [keyPath, sourceOf(keyPath).replace(cookie, `${sibling}=`)];

  const word = wordOf(rewrite, keyPath, original.key, sibling);
  if (contains(keyPath, word.literal)) return [keyPath, rewritten(keyPath, [respelled(word)])];

  const [constant] = accessesOf(rewrite, { ...original, key: sibling })
    .map((access) => access.keyPath)
    .filter((path) => stringOf(path) === undefined && flow.strings(ref(path)).length === 1);
  const byConstant = (): string =>
    constant ? moved(flow, draft, constant, keyPath).code : constantSibling(rewrite, keyPath, word);
  const byLiteral = (): string =>
    word.isAlone ? quoted(word.sibling, keyPath) : tooComplex(keyPath);
  return [keyPath, draft.firstOf(byConstant, byLiteral)];
}

/** A wrapper, or the expression itself, may add a prefix or a suffix to what a literal spells. */
function wordOf({ flow }: Rewrite, keyPath: NodePath, key: string, siblingKey: string): Word {
  const text = flow
    .values(ref(keyPath))
    .filter(isText)
    .find((value) => key.includes(render(value)));
  const parts = text?.parts ?? [];
  const part = parts.findLast((one) => !one.hole && /token|jwt/i.test(one.text)) ?? parts.at(-1);
  if (!part || part.hole) return tooComplex(keyPath);
  const start = key.lastIndexOf(part.text);
  const suffix = key.slice(start + part.text.length);
  if (!siblingKey.startsWith(key.slice(0, start)) || !siblingKey.endsWith(suffix))
    tooComplex(keyPath);
  const sibling = siblingKey.slice(start, siblingKey.length - suffix.length);
  return { literal: part.literal, sibling, isAlone: parts.length === 1 };
}

function respelled({ literal, sibling }: Word): Replacement {
  return [literal, is(literal, 'TemplateElement') ? sibling : quoted(sibling, literal)];
}

/** `ACCESS_TOKEN_KEY` for `ID_TOKEN_KEY`, or `KEYS.accessToken` for `KEYS.idToken`. */
function constantSibling(rewrite: Rewrite, use: NodePath, word: Word): string {
  const holder = holderOf(word) ?? tooComplex(use);
  const declared = declaredName(holder);
  if ((keyOf(use) ?? nameOf(use)) !== nameOf(declared)) tooComplex(use);
  const name = declareConstant(rewrite, holder, word);

  const constant = is(holder, 'VariableDeclarator') ? bindingOf(declared) : undefined;
  const isExported = constant !== undefined && isExportedInPlace(constant);
  if (isMember(use))
    return !constant || isExported ? rewritten(use, [renamedKey(use, name)]) : tooComplex(use);
  const binding = bindingOf(use);
  if (!binding || binding === constant) return name;
  if (!isExported || !is(binding.path, 'ImportSpecifier')) tooComplex(use);
  insertAfter(rewrite.draft, binding.path, name);
  return name;
}

function holderOf({ literal }: Word): NodePath | null {
  return literal.findParent((path) =>
    is(path, 'VariableDeclarator', 'ObjectProperty', 'ClassProperty', 'TSEnumMember'),
  );
}

const declaredName = (holder: NodePath): NodePath => keyPathOf(holder) ?? child(holder, 'id');

function declareConstant({ draft }: Rewrite, holder: NodePath, word: Word): string {
  return draft.once(holder, () => {
    const declared = declaredName(holder);
    const siblings = children(parentOf(holder), holder.listKey ?? '').map(keyOf);
    const isVariable = is(holder, 'VariableDeclarator');
    const name = freeSiblingName(nameOf(declared) ?? tooComplex(holder), (candidate) =>
      isVariable ? isNameTaken(holder.scope.path, candidate) : siblings.includes(candidate),
    );
    const replacements: Replacement[] = [[declared, name], respelled(word)];
    if (isVariable) insertDeclarator(draft, holder, replacements);
    else if (is(holder, 'ClassProperty'))
      insertStatement(draft, holder, rewritten(holder, replacements));
    else insertAfter(draft, holder, rewritten(holder, replacements));
    return name;
  });
}

/**
 * Where a removal loops over a list or a table of keys, adds the sibling to that.
 * Returns whether it does loop.
 */
export function listSiblingKey(rewrite: Rewrite, removal: StorageAccess, sibling: string): boolean {
  const { flow, draft } = rewrite;
  const { keyPath, key } = removal;
  const places = new Set([keyPath]);
  for (const path of places) {
    if (path.listKey === 'elements') {
      insertAfter(draft, path, siblingKeyAt(rewrite, path, removal, sibling)[1]);
      return true;
    }
    for (const origin of flow.origins(ref(path))) {
      if (origin.kind === 'step' && spellsKey(flow, origin.from, key)) places.add(origin.from.path);
    }
  }
  if (flow.strings(ref(keyPath)).length < 2) return false;
  const word = wordOf(rewrite, keyPath, key, sibling);
  const holder = holderOf(word);
  if (word.literal.listKey === 'elements') insertAfter(draft, word.literal, respelled(word)[1]);
  else if (holder && !is(holder, 'VariableDeclarator')) declareConstant(rewrite, holder, word);
  // A second variable would be one that the loop never sees.
  else return tooComplex(keyPath);
  return true;
}

/** Whether any code can spell this key: it is in web storage, with no wrapper and no choice of area. */
export function isPlainWebStorage({ flow }: Rewrite, { area, key, site }: StorageAccess): boolean {
  const isOnly = accessesOfKey(flow, { area, key }).every(
    (other) => other.site !== site || other.area === area,
  );
  const isDirect = /^(?:\$?window\.)?(?:local|session)Storage\b/.test(sourceOf(site));
  return (
    /^(?:local|session)Storage$/.test(area.name) &&
    isOnly &&
    isDirect &&
    !key.includes(HOLE) &&
    !bindingOf(site, area.name)
  );
}
