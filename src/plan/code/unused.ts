import type { Binding, NodePath } from '@babel/traverse';
import {
  children,
  descendants,
  endOf,
  escapeRegExp,
  is,
  isCall,
  isTarget,
  optionalChild,
  parentOf,
  startOf,
  unique,
} from '../../flow/syntax.js';
import { bindingOf, isExportedInPlace, isSharedGlobal } from '../../flow/variables.js';
import type { Flow } from '../../flow/flow.js';
import { scriptOf } from '../../project/script.js';
import type { Script } from '../../project/types.js';
import type { TextEdit } from '../types.js';
import { endOfLine, listOf } from './lists.js';
import { lineStart, startsLine, textAround } from './style.js';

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
  if (
    !binding.referenced ||
    !binding.constant ||
    isSharedGlobal(binding) ||
    isExportedInPlace(binding)
  )
    return false;
  const { file } = scriptOf(binding.path);
  const own = edits.filter((edit) => edit.file === file);
  const isGone = (read: NodePath): boolean =>
    own.some(({ start, end }) => start <= startOf(read) && endOf(read) <= end);
  const name = new RegExp(
    `(?<![\\w$.'"\`])${escapeRegExp(binding.identifier.name)}(?![\\w$'"\`:])`,
  );
  const scope = binding.scope.path;
  const isUsedAnew = own.some(
    ({ start, text }) => start >= startOf(scope) && start <= endOf(scope) + 1 && name.test(text),
  );
  const isRenamed = own.some(({ start, end }) => start < end && start === binding.identifier.start);
  return binding.referencePaths.every(isGone) && !isUsedAnew && !isRenamed;
}

function remove(
  flow: Flow,
  binding: Binding,
  edits: readonly TextEdit[],
  isRemovable: (path: NodePath) => boolean,
): TextEdit[] | undefined {
  const target = descendants(binding.path).find(({ node }) => node === binding.identifier);
  const cuts = target && cutsFor(flow, target, isRemovable);
  if (!cuts?.every((cut) => cut.file.writable)) return undefined;
  const touches = (edit: TextEdit): boolean =>
    cuts.some((cut) => cut.file === edit.file && edit.start <= cut.end && cut.start <= edit.end);
  const [neighbour, ...others] = edits.filter(touches);
  if (!neighbour) return [...edits, ...cuts];

  // Its twin was added right beside it, and takes its place.
  const item =
    is(parentOf(target ?? binding.path), 'ImportSpecifier', 'ObjectProperty') && target
      ? parentOf(target)
      : binding.path;
  const isBeside =
    others.length === 0 &&
    cuts.length === 1 &&
    neighbour.start === neighbour.end &&
    neighbour.start >= endOf(item);
  if (!isBeside) return undefined;
  const whole = is(item, 'VariableDeclarator') ? parentOf(item) : item;
  const text = neighbour.text.replace(/^[\s,]+|[\s,]+$/g, '');
  return [
    ...edits.filter((edit) => edit !== neighbour),
    { file: neighbour.file, start: startOf(whole), end: endOf(whole), text },
  ];
}

function cutsFor(
  flow: Flow,
  target: NodePath,
  isRemovable: (path: NodePath) => boolean,
): TextEdit[] | undefined {
  const parent = parentOf(target);
  if (target.listKey === 'params') return parameterCuts(flow, target);
  if (is(parent, 'FunctionDeclaration'))
    return is(parentOf(parent), 'ExportDefaultDeclaration') ? undefined : [statementCut(parent)];
  if (
    is(
      parent,
      'ImportSpecifier',
      'ImportDefaultSpecifier',
      'ImportNamespaceSpecifier',
      'ObjectProperty',
    )
  ) {
    const list = parentOf(parent);
    const { items } = listOf(list);
    if (items.some((item) => is(item, 'RestElement'))) return undefined;
    if (items.length > 1)
      return items.every(({ type }) => type === parent.type) ? [itemCut(parent)] : undefined;
    return is(list, 'ImportDeclaration') ? [statementCut(list)] : cutsFor(flow, list, isRemovable);
  }
  if (!is(parent, 'VariableDeclarator')) return undefined;
  const init = optionalChild(parent, 'init');
  const declaration = parentOf(parent);
  const isAlone = declaration.inList && children(declaration, 'declarations').length === 1;
  return isAlone && init && (init.isFunction() || isRemovable(init))
    ? [statementCut(declaration)]
    : undefined;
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
  const isBare = startOf(fn) === startOf(parameter);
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
