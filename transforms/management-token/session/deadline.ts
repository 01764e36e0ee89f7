import { boundIdentifiers } from '../../../src/ast/bind.js';
import type { NodePath } from '../../../src/ast/path.js';
import { insertAfter, insertEffect } from '../../../src/edit/code/insert.js';
import { freeName } from '../../../src/edit/code/names.js';
import { quoted } from '../../../src/edit/code/print.js';
import { isPure, meansTheSameAt } from '../../../src/edit/code/reach.js';
import { styleAt } from '../../../src/edit/code/style.js';
import { ref } from '../../../src/flow/ref.js';
import type { StorageAccess } from '../../../src/flow/storage.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import {
  child,
  children,
  enclosingFunction,
  is,
  isCast,
  isMember,
  isShorthand,
  keyOf,
  optionalChild,
  parentOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { hasRest, patternPropertyOf } from '../readers.js';
import { callersPassing } from '../siblings/setter.js';
import { accessesOf } from '../siblings/storage-keys.js';
import type { StoredSession } from './stored.js';

/*
 * Stores when the access token ends, for an app that does not. The time is the browser's own, so a
 * clock that is wrong locks nobody out, and a session from before the deploy has none.
 *
 *     localStorage.setItem('id_token', result.idToken);
 *   + localStorage.setItem('access_token_expires_at', String(Date.now() + result.expiresIn * 1000));
 */

const KEY = 'access_token_expires_at';
/** The member of a login's result that has the access token's lifetime, by that of the ID token. */
const LIFETIMES = new Map([
  ['idToken', 'expiresIn'],
  ['id_token', 'expires_in'],
]);
/** Any other type is the app's own, and may lack the lifetime. */
const HAS_LIFETIME = /^:\s*(?:any|(?:\w+\.)?Auth0DecodedHash)$/;

export type Question = 'lasts' | 'ended';

/** A test of whether the stored access token still lasts, or of whether it has ended. */
export function deadlineTest(
  rewrite: Rewrite,
  { pairedWrite }: StoredSession,
  at: NodePath,
  question: Question,
): string {
  if (!pairedWrite) return tooComplex(at);
  rewrite.draft.once(KEY, () => keepDeadline(rewrite, pairedWrite));
  const stored = `Number(${storageAt(pairedWrite, at)}.getItem(${quoted(KEY, at)}))`;
  return `Date.now() ${question === 'lasts' ? '<' : '>='} ${stored}`;
}

export const hasDeadline = ({ draft }: Rewrite): boolean => draft.recall(KEY) !== undefined;

function storageAt({ area, site }: StorageAccess, at: NodePath): string {
  if (['window', area.name, 'Date'].some((name) => bindingOf(at, name))) tooComplex(at);
  return (sourceOf(site).startsWith('window.') ? 'window.' : '') + area.name;
}

function keepDeadline(rewrite: Rewrite, write: StorageAccess): string {
  const { flow, draft } = rewrite;
  if (flow.app.search(KEY).length > 0) tooComplex(write.site);
  for (const { site, value, valuePath } of accessesOf(rewrite, write)) {
    if (value) storeBeside(rewrite, write, site, valuePath ?? tooComplex(site));
    else if (/removeItem|^delete\b/.test(sourceOf(site)) && !isInLoop(site)) {
      const removal = `${storageAt(write, site)}.removeItem(${quoted(KEY, site)})`;
      insertEffect(draft, site, removal, { isVoid: true });
    }
  }
  return KEY;
}

/** A deadline that stays behind does no harm, since it only counts together with the ID token. */
function isInLoop(site: NodePath): boolean {
  const fn = enclosingFunction(site);
  return fn?.listKey === 'arguments' && /\.forEach\(/.test(sourceOf(parentOf(fn)));
}

/** A setter that only gets the ID token stays as it is, and its callers store the deadline. */
function storeBeside(
  rewrite: Rewrite,
  write: StorageAccess,
  effect: NodePath,
  token: NodePath,
  setters: readonly NodePath[] = [],
): void {
  const here = (): void => {
    const lifetime = lifetimeAt(rewrite, token, effect);
    // The SDK's types have it as optional.
    const seconds = styleAt(effect).isTypeScript ? `Number(${lifetime})` : lifetime;
    const end = `String(Date.now() + ${seconds} * 1000)`;
    const code = `${storageAt(write, effect)}.setItem(${quoted(KEY, effect)}, ${end})`;
    insertEffect(
      rewrite.draft,
      effect,
      code,
      setters.length > 0 ? { goesFirst: true } : { isVoid: true },
    );
  };
  rewrite.draft.firstOf(here, () => {
    for (const { call, given } of callersPassing(rewrite, effect, token, setters))
      storeBeside(rewrite, write, call, given, [...setters, effect]);
  });
}

/** The `expiresIn` of the very result that a token was read from. */
function lifetimeAt(rewrite: Rewrite, token: NodePath, at: NodePath): string {
  if (isCast(token)) return lifetimeAt(rewrite, child(token, 'expression'), at);
  if (isMember(token)) {
    const result = child(token, 'object');
    const isTyped = !hasLifetime(bindingOf(result)?.path ?? result);
    if (!is(token, 'MemberExpression') || !isPure(result) || !meansTheSameAt(result, at) || isTyped)
      tooComplex(token);
    return `${sourceOf(result)}.${lifetimeKey(rewrite, token, token)}`;
  }
  const binding = bindingOf(token);
  if (!binding?.constant) return tooComplex(token);
  if (is(binding.path, 'VariableDeclarator') && is(child(binding.path, 'id'), 'Identifier'))
    return lifetimeAt(rewrite, optionalChild(binding.path, 'init') ?? tooComplex(token), at);
  const target = boundIdentifiers(binding.path).find(({ node }) => node === binding.identifier);
  return pickLifetime(rewrite, target ?? tooComplex(token));
}

/** Makes the pattern that picks the ID token pick the lifetime too. */
function pickLifetime(rewrite: Rewrite, target: NodePath): string {
  const property = patternPropertyOf(target) ?? tooComplex(target);
  const pattern = parentOf(property);
  const key = lifetimeKey(rewrite, property, target);
  const isPicked = children(pattern, 'properties').some(
    (other) => keyOf(other) === key && isShorthand(other),
  );
  if (isPicked) return key;
  if (hasRest(pattern) || styleAt(target).isTypeScript) tooComplex(target);
  const name = freeName(target, key);
  insertAfter(rewrite.draft, property, name === key ? key : `${key}: ${name}`);
  return name;
}

/** An object of the app's own making may have left the lifetime out. */
function lifetimeKey({ survey }: Rewrite, member: NodePath, token: NodePath): string {
  const { from, starts } = survey.routes.of(ref(token));
  const isOfLogin = starts.every(
    (start) =>
      start.kind === 'empty' || (start.kind === 'id' && /^(?:sdk|grant)$/.test(start.source.kind)),
  );
  const key = LIFETIMES.get(keyOf(member) ?? '');
  return key !== undefined && from.length === 0 && isOfLogin ? key : tooComplex(token);
}

export function hasLifetime(declared: NodePath): boolean {
  if (!styleAt(declared).isTypeScript) return true;
  const type = optionalChild(declared, 'typeAnnotation');
  return declared.listKey === 'params' && (!type || HAS_LIFETIME.test(sourceOf(type)));
}
