import type { NodePath } from '@babel/traverse';
import {
  child,
  children,
  endOf,
  is,
  isFunction,
  keyPathOf,
  parentOf,
  sourceOf,
  startOf,
} from '../../flow/syntax.js';
import { scriptOf } from '../../project/script.js';
import { tooComplex } from '../refusal.js';
import type { Draft } from './draft.js';
import { endOfLine, indented, listOf, separatorAt } from './lists.js';
import { indentAt, newlineAt, startsLine, styleAt, textAround } from './style.js';

/** Adds an item to a list, in front of another. */
export function insertBefore(draft: Draft, item: NodePath, text: string): void {
  const list = listOf(parentOf(item));
  const previous = list.items[Number(item.key) - 1];
  const fitted = indented(text, indentAt(item), newlineAt(item));
  // A comment above the item belongs to it, so the new line goes before the comment.
  const comma =
    previous && startsLine(item)
      ? /^[ \t]*,?/.exec(textAround(item).slice(endOf(previous)))?.[0]
      : undefined;
  const lineEnd =
    previous && comma !== undefined
      ? endOfLine(textAround(item), endOf(previous) + comma.length)
      : undefined;
  if (lineEnd === undefined) draft.insert(item, startOf(item), fitted + separatorAt(list, item));
  else draft.insert(item, lineEnd, newlineAt(item) + indentAt(item) + fitted + comma?.trim());
}

/** Adds an item to a list, behind another. */
export function insertAfter(draft: Draft, item: NodePath, text: string): void {
  const list = listOf(parentOf(item));
  const next = list.items[Number(item.key) + 1];
  if (next) insertBefore(draft, next, text);
  else draft.append(list, text);
}

/** Adds a statement, or a member of a class or type, on the line after another. */
export function insertStatement(draft: Draft, after: NodePath, text: string): void {
  const statement = is(parentOf(after), 'ExportNamedDeclaration') ? parentOf(after) : after;
  if (!statement.inList) tooComplex(statement);
  const lineEnd = endOfLine(textAround(statement), endOf(statement));
  const newline = newlineAt(statement);
  if (lineEnd === undefined || !startsLine(statement)) {
    const gap = /[;},]$/.test(sourceOf(statement)) ? ' ' : '; ';
    draft.insert(statement, endOf(statement), gap + text);
  } else {
    const isBlock = isFunction(after) && sourceOf(after).includes('\n');
    draft.insert(
      statement,
      lineEnd,
      (isBlock ? newline : '') + newline + indentAt(statement) + text,
    );
  }
}

/**
 * Runs a second expression right after one that is there for its effect. `await`, and the braces
 * that a lone statement or an arrow's body lacks, come along.
 */
export function insertEffect(draft: Draft, effect: NodePath, text: string): void {
  const isAwaited = is(parentOf(effect), 'AwaitExpression', 'YieldExpression');
  const whole = isAwaited ? parentOf(effect) : effect;
  const added = sourceOf(whole).slice(0, startOf(effect) - startOf(whole)) + text;
  const holder = parentOf(whole);
  const { semicolon } = styleAt(effect);

  if (is(holder, 'ExpressionStatement') && holder.inList) {
    return insertStatement(draft, holder, added + (sourceOf(holder).endsWith(';') ? ';' : ''));
  }
  if (is(holder, 'SequenceExpression')) return draft.insert(whole, startOf(whole), `${added}, `);
  if (whole.listKey === 'elements') return insertAfter(draft, whole, added);
  // Its result is used, or it is all of a branch: the new effect goes first.
  const unit = chainAround(whole);
  const statement = parentOf(unit);
  if (unit.key === 'body') {
    draft.insert(unit, startOf(unit), `{ ${added}; return `);
    return draft.insert(unit, endOf(unit), `${semicolon} }`);
  }
  if (!is(statement, 'ExpressionStatement', 'ReturnStatement')) tooComplex(effect);
  if (statement.inList) {
    const gap = startsLine(statement)
      ? semicolon + newlineAt(statement) + indentAt(statement)
      : '; ';
    return draft.insert(statement, startOf(statement), added + gap);
  }
  draft.insert(statement, startOf(statement), `{ ${added}; `);
  draft.insert(statement, endOf(statement), ' }');
}

/** `a().then(…)` for `a()`. */
function chainAround(path: NodePath): NodePath {
  const isLink =
    path.key === 'object' || path.key === 'callee' || is(parentOf(path), 'AwaitExpression');
  return isLink ? chainAround(parentOf(path)) : path;
}

/** Adds a function to the file, in front of the top-level statement that first needs it. */
export function insertHelper(
  draft: Draft,
  user: NodePath,
  print: (indent: string) => string,
): void {
  const { program, file } = scriptOf(user);
  const statement = user.find((path) => path.parentPath === program) ?? user;
  const previous = children(program, 'body')[Number(statement.key) - 1];
  const sharesScript =
    previous && !file.text.slice(endOf(previous), startOf(statement)).includes('</script');
  const after = sharesScript ? previous : statement;
  const newline = newlineAt(after);
  const offset = endOfLine(file.text, endOf(after)) ?? endOf(after);
  const isFollowedClosely =
    sharesScript && !/^\r?\n\s*\n/.test(file.text.slice(offset, offset + 200));
  draft.insert(
    user,
    offset,
    newline +
      newline +
      indentAt(after) +
      print(indentAt(after)) +
      (isFollowedClosely ? newline : ''),
  );
}

/** A key, quoted if its neighbours are. */
export function keyLike(object: NodePath, key: string): string {
  const keys = listOf(object)
    .items.flatMap((item) => keyPathOf(item) ?? [])
    .map(sourceOf);
  const quotes = keys.filter((spelled) => /^['"]\w+['"]$/.test(spelled));
  const quote =
    quotes.length * 2 > keys.length || scriptOf(object).file.kind === 'json'
      ? (quotes[0]?.[0] ?? '"')
      : '';
  return quote + key + quote;
}

/** Gives a function the parameters that it lacks, up to one that is needed, and returns that one's name. */
export function ensureParameter(
  draft: Draft,
  fn: NodePath,
  index: number,
  names: readonly string[],
): string {
  const list = listOf(fn);
  const existing = list.items[index];
  if (existing) {
    const identifier = is(existing, 'AssignmentPattern') ? child(existing, 'left') : existing;
    return identifier.node.type === 'Identifier' ? identifier.node.name : tooComplex(existing);
  }
  const missing = names.slice(list.items.length, index + 1);
  if (
    missing.length + list.items.length <= index ||
    missing.some((name) => new RegExp(`\\b${name}\\b`).test(sourceOf(fn)))
  )
    tooComplex(fn);
  for (const name of missing) draft.append(list, name);
  return missing.at(-1) ?? tooComplex(fn);
}
