import type { NodePath } from '../../ast/path.js';
import type { Binding } from '../../ast/scope.js';
import type { Flow } from '../../flow/flow.js';
import {
  children,
  descendants,
  endOf,
  is,
  isCall,
  isTarget,
  optionalChild,
  parentOf,
  startOf,
} from '../../syntax/nodes.js';
import { bindingOf, isExportedInPlace, isSharedGlobal, writesOf } from '../../flow/variables.js';
import { unique } from '../../project/collections.js';
import { lineStart } from '../../project/position.js';
import { scriptOf } from '../../project/script.js';
import type { Script } from '../../project/types.js';
import type { TextEdit } from '../../plan/types.js';
import { endOfLine, hasBareParameter, listOf } from './lists.js';
import { startsLine, textAround } from './style.js';

/**
 * Removes what the edits leave unused: it would fail a linter or `noUnusedLocals`, and a colleague
 * would not have left it. `isRemovable` says whether an initialiser can go without a trace.
 */
export function withoutUnused(
  flow: Flow,
  given: readonly TextEdit[],
  isRemovable: (path: NodePath) => boolean,
): TextEdit[] {
  let edits = [...given];
  const removed = new Set<Binding>();
  const scripts = flow.names
    .parseAll(unique(edits.map(({ file }) => file)))
    .filter(({ file }) => file.kind === 'script');
  for (let isChanged = true; isChanged;) {
    isChanged = false;
    for (const binding of scripts.flatMap(bindingsIn)) {
      if (removed.has(binding) || !hasLostItsUses(binding, edits)) continue;
      removed.add(binding);
      const next = remove(flow, binding, edits, isRemovable);
      isChanged ||= next !== undefined;
      edits = next ?? edits;
    }
  }
  return edits;
}

function bindingsIn({ program }: Script): Binding[] {
  return unique(
    descendants(program)
      .filter((path) => is(path, 'Identifier') && isTarget(path))
      .flatMap((path) => bindingOf(path) ?? []),
  );
}

function hasLostItsUses(binding: Binding, edits: readonly TextEdit[]): boolean {
  const { identifier, scope, referencePaths } = binding;
  const isLocal = !isSharedGlobal(binding) && !isExportedInPlace(binding);
  if (!isLocal || !binding.referenced || writesOf(binding).length > 1) return false;

  const own = edits.filter(({ file }) => file === scriptOf(binding.path).file);
  const isGone = (read: NodePath): boolean =>
    own.some(({ start, end }) => start <= startOf(read) && endOf(read) <= end);
  const asVariable = new RegExp(`(?<![\\w$.'"\`])${RegExp.escape(identifier.name)}(?![\\w$'"\`:])`);
  const isUsedAnew = own.some(
    ({ start, text }) =>
      start >= startOf(scope.path) && start <= endOf(scope.path) + 1 && asVariable.test(text),
  );
  const isRenamed = own.some(({ start, end }) => start < end && start === identifier.start);
  return referencePaths.every(isGone) && !isUsedAnew && !isRenamed;
}

function remove(
  flow: Flow,
  binding: Binding,
  edits: readonly TextEdit[],
  isRemovable: (path: NodePath) => boolean,
): TextEdit[] | undefined {
  const [target] = writesOf(binding);
  const cuts =
    target &&
    (isJoinedBySibling(target, edits)
      ? [itemCut(parentOf(target))]
      : cutsFor(flow, target, isRemovable));
  if (!target || !cuts?.every(({ file }) => file.writable)) return undefined;
  const touches = (edit: TextEdit): boolean =>
    cuts.some(
      ({ file, start, end }) => file === edit.file && edit.start <= end && start <= edit.end,
    );
  const [neighbour, ...others] = edits.filter(touches);
  if (!neighbour) return [...edits, ...cuts];

  const swap = others.length === 0 && cuts.length === 1 ? swapped(target, neighbour) : undefined;
  return swap && [...edits.filter((edit) => edit !== neighbour), swap];
}

/** Whether the only item of a pattern is about to get company. */
function isJoinedBySibling(target: NodePath, edits: readonly TextEdit[]): boolean {
  const pattern = parentOf(parentOf(target));
  const isAlone = is(pattern, 'ObjectPattern') && listOf(pattern).items.length === 1;
  const { file } = scriptOf(target);
  return isAlone && edits.some((edit) => edit.file === file && edit.start === endOf(target));
}

/** A sibling that was added right behind what is no longer used takes its place. */
function swapped(target: NodePath, sibling: TextEdit): TextEdit | undefined {
  const holder = target.listKey === 'params' ? target : parentOf(target);
  const item = is(holder, 'VariableDeclarator') ? parentOf(holder) : holder;
  if (sibling.start < sibling.end || sibling.start < endOf(item)) return undefined;
  const text = sibling.text.replace(/^[\s,]+|[\s,]+$/g, '');
  return { file: sibling.file, start: startOf(item), end: endOf(item), text };
}

function cutsFor(
  flow: Flow,
  target: NodePath,
  isRemovable: (path: NodePath) => boolean,
): TextEdit[] | undefined {
  const parent = parentOf(target);
  const owner = parentOf(parent);
  if (target.listKey === 'params') return parameterCuts(flow, target);
  if (is(parent, 'FunctionDeclaration')) return parent.inList ? [statementCut(parent)] : undefined;
  if (is(parent, 'VariableDeclarator')) {
    const init = optionalChild(parent, 'init');
    const isAlone = owner.inList && children(owner, 'declarations').length === 1;
    return isAlone && init && (init.isFunction() || isRemovable(init))
      ? [statementCut(owner)]
      : undefined;
  }
  if (!is(owner, 'ImportDeclaration', 'ObjectPattern')) return undefined;

  // A rest element, or a default import beside named ones, makes the list more than its items.
  const { items } = listOf(owner);
  if (items.some(({ type }) => type !== parent.type)) return undefined;
  if (items.length > 1) return [itemCut(parent)];
  return is(owner, 'ImportDeclaration') ? [statementCut(owner)] : cutsFor(flow, owner, isRemovable);
}

/** Only a last parameter can go, and only when every caller is in sight. */
function parameterCuts(flow: Flow, parameter: NodePath): TextEdit[] | undefined {
  const fn = parentOf(parameter);
  const index = Number(parameter.key);
  const uses = flow.uses(fn).filter(({ kind }) => kind !== 'holder');
  const args = flow
    .callers(fn)
    .flatMap(({ site }) => children(site.path, 'arguments').slice(index));
  const isSafe =
    index === children(fn, 'params').length - 1 &&
    uses.every(({ kind }) => kind === 'call') &&
    args.every((given) => given.key === index && !descendants(given).some(isCall));
  const isBare = hasBareParameter(fn);
  return isSafe && !isBare ? [parameter, ...args].map(itemCut) : undefined;
}

function cut(path: NodePath, start: number, end: number): TextEdit {
  return { file: scriptOf(path).file, start, end, text: '' };
}

function itemCut(item: NodePath): TextEdit {
  const { items } = listOf(parentOf(item));
  const [previous, next] = [items[Number(item.key) - 1], items[Number(item.key) + 1]];
  if (next) return cut(item, startOf(item), startOf(next));
  const trailingComma = previous
    ? ''
    : (/^\s*,/.exec(textAround(item).slice(endOf(item)))?.[0] ?? '');
  return cut(item, previous ? endOf(previous) : startOf(item), endOf(item) + trailingComma.length);
}

function statementCut(statement: NodePath): TextEdit {
  const text = textAround(statement);
  const lineEnd = endOfLine(text, endOf(statement));
  if (lineEnd === undefined || !startsLine(statement))
    return cut(statement, startOf(statement), endOf(statement));
  const start = lineStart(text, startOf(statement));
  const followsGap = /(?:\n|\{)\s*?\n$/.test(text.slice(Math.max(0, start - 200), start));
  const breaks = (followsGap ? /^(?:\r?\n){1,2}/ : /^\r?\n/).exec(text.slice(lineEnd))?.[0] ?? '';
  return cut(statement, start, lineEnd + breaks.length);
}
