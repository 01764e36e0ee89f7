import type { NodePath } from '../../../src/ast/path.js';
import { insertEffect } from '../../../src/edit/code/insert.js';
import { quoted } from '../../../src/edit/code/print.js';
import { styleAt } from '../../../src/edit/code/style.js';
import { calledFunctions } from '../../../src/flow/calls.js';
import type { Flow } from '../../../src/flow/flow.js';
import { ref, type Call } from '../../../src/flow/ref.js';
import type { StorageAccess } from '../../../src/flow/storage.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import {
  calleeName,
  child,
  descendants,
  enclosingFunction,
  entryOf,
  is,
  keyOf,
  nameOf,
  parentOf,
  sourceOf,
  startOf,
  withoutCasts,
} from '../../../src/syntax/nodes.js';
import { isAlwaysEmpty } from '../../../src/trace/routes.js';
import { isUnconditional } from '../readers.js';
import { siblingBeside } from './expression.js';
import { isPlainWebStorage } from './storage-keys.js';

/** A setter that only gets the ID token stays as it is. Its callers, who have the login's result, write the sibling key. */
export function writeAtCallers(rewrite: Rewrite, write: StorageAccess, key: string): void {
  const { site, valuePath, area } = write;
  if (!valuePath || !isPlainWebStorage(rewrite, write)) return tooComplex(site);
  const visit = (effect: NodePath, value: NodePath, seen: readonly NodePath[]): void => {
    for (const { call, given } of callersPassing(rewrite, effect, value, seen)) {
      const name = quoted(key, call);
      const add = (code: string): void =>
        insertEffect(rewrite.draft, call, `${area.name}.${code}`, { goesFirst: true });
      const store = (): void => {
        const sibling = siblingBeside(rewrite, given);
        const isAsserted = !styleAt(call).isTypeScript || sibling.endsWith('!');
        add(
          `setItem(${name}, ${isAsserted || !/^[\w$.]+$/.test(sibling) ? sibling : `${sibling}!`})`,
        );
      };
      if (isAlwaysEmpty(rewrite.survey.routes.of(ref(given)))) add(`removeItem(${name})`);
      else rewrite.draft.firstOf(store, () => visit(call, given, [...seen, effect]));
    }
  };
  visit(site, valuePath, []);
}

/** Every call of the function whose parameter `value` is, if each one surely runs `effect`. */
export function callersPassing(
  { flow }: Rewrite,
  effect: NodePath,
  value: NodePath,
  seen: readonly NodePath[],
): { call: NodePath; given: NodePath }[] {
  const binding = bindingOf(withoutCasts(value));
  const parameter =
    binding?.constant && is(binding.path, 'Identifier') && binding.kind === 'param'
      ? binding.path
      : tooComplex(value);
  const fn = parentOf(parameter);
  const calls = flow.liveUses(fn).flatMap((use) => (use.kind === 'call' ? use.call : []));
  const isInSight =
    calls.length > 0 && (flow.escapes(fn).length === 0 || isOnlyNamedIn(flow, fn, calls));
  if (seen.includes(effect) || !isInSight || !alwaysRuns(effect, parameter)) tooComplex(effect);
  return calls.map(({ site, args }) => {
    const given = args[Number(parameter.key)]?.path;
    const isPlain = given?.parentPath === site.path && calledFunctions(flow, site).length === 1;
    return isPlain && isUnconditional(given, site.path)
      ? { call: site.path, given }
      : tooComplex(site.path);
  });
}

/** An object may be handed to a library, which knows nothing of a method that the app only ever calls. */
function isOnlyNamedIn(flow: Flow, method: NodePath, calls: readonly Call[]): boolean {
  const name = keyOf(entryOf(method));
  if (name === undefined) return false;
  const word = new RegExp(`\\b${RegExp.escape(name)}\\b`, 'g');
  const mentions = flow.app.search(name).flatMap(({ text }) => text.match(word) ?? []);
  return (
    mentions.length === calls.length + 1 &&
    calls.every(({ site }) => calleeName(site.path) === name)
  );
}

/** A test that there is a token does not count. Nor may the function empty the storage first. */
function alwaysRuns(effect: NodePath, parameter: NodePath): boolean {
  const fn = parentOf(parameter);
  const branch = effect.find((path) => path === fn || path.key === 'consequent');
  const isTested =
    branch && branch !== fn && nameOf(child(parentOf(branch), 'test')) === nameOf(parameter);
  const isPreceded = descendants(fn).some(
    (path) =>
      startOf(path) < startOf(effect) &&
      !path.isAncestor(effect) &&
      (is(path, 'ReturnStatement', 'ThrowStatement', 'AwaitExpression') ||
        (is(path, 'CallExpression') && /clear|remove|reset|out\(/i.test(sourceOf(path)))),
  );
  return (
    enclosingFunction(effect) === fn &&
    !isPreceded &&
    (isTested
      ? isUnconditional(effect, branch) && isUnconditional(parentOf(branch), fn)
      : isUnconditional(effect, fn))
  );
}
