import type { NodePath } from '../../ast/path.js';
import { tooComplex } from '../../plan/refusal.js';
import { scriptOf } from '../../project/script.js';
import {
  child,
  children,
  endOf,
  is,
  isFunction,
  keyPathOf,
  optionalChild,
  parentOf,
  sourceOf,
  startOf,
} from '../../syntax/nodes.js';
import { wrapArrowBody, wrapBranch } from './blocks.js';
import { rewritten, type Draft, type Replacement } from './draft.js';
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
  // A method may be followed by a semicolon that is no part of it.
  const end =
    endOf(statement) +
    (is(statement, 'ClassMethod') && textAround(statement)[endOf(statement)] === ';' ? 1 : 0);
  const lineEnd = endOfLine(textAround(statement), end);
  if (lineEnd === undefined || !startsLine(statement)) {
    const isClosed = isFunction(after) || /[;,]$/.test(sourceOf(statement));
    return draft.insert(statement, endOf(statement), (isClosed ? ' ' : '; ') + text);
  }
  const isBlock = sourceOf(after).includes('\n') && definesFunction(after);
  const gap = newlineAt(statement).repeat(isBlock ? 2 : 1);
  draft.insert(statement, lineEnd, gap + indentAt(statement) + text);
}

function definesFunction(definition: NodePath): boolean {
  const [declarator = definition] = children(definition, 'declarations');
  const value = optionalChild(declarator, 'init') ?? optionalChild(declarator, 'value');
  return isFunction(value ?? definition);
}

/** `export `, if the declaration has it, for a copy of the declaration. */
function exportPrefix(declaration: NodePath): string {
  if (is(parentOf(declaration), 'ExportDefaultDeclaration')) tooComplex(declaration);
  return is(parentOf(declaration), 'ExportNamedDeclaration') ? 'export ' : '';
}

/** Declares a variable beside another, by a copy of its declaration with some replacements. */
export function insertDeclarator(
  draft: Draft,
  declarator: NodePath,
  replacements: readonly Replacement[],
): void {
  const declaration = parentOf(declarator);
  if (listOf(declaration).items.length > 1)
    return insertAfter(draft, declarator, rewritten(declarator, replacements));
  const copy = exportPrefix(declaration) + rewritten(declaration, replacements);
  insertStatement(draft, declaration, copy);
}

export interface EffectOptions {
  /** The new effect runs before the old one. */
  readonly goesFirst?: boolean;
  /** The old one has no result, so an arrow that gains braces needs no `return`. */
  readonly isVoid?: boolean;
}

/**
 * Runs a second expression beside one that is there for its effect. `await`, and the braces that a
 * lone statement or an arrow's body lacks, come along.
 */
export function insertEffect(
  draft: Draft,
  effect: NodePath,
  text: string,
  { goesFirst = false, isVoid = false }: EffectOptions = {},
): void {
  const isAwaited = is(parentOf(effect), 'AwaitExpression', 'YieldExpression');
  const whole = isAwaited ? parentOf(effect) : effect;
  const added = sourceOf(whole).slice(0, startOf(effect) - startOf(whole)) + text;
  if (whole.listKey === 'expressions') return draft.insert(whole, startOf(whole), `${added}, `);
  if (whole.listKey === 'elements' || whole.listKey === 'properties')
    return insertAfter(draft, whole, added);

  const unit = unitAround(whole);
  const holder = parentOf(unit);
  if (is(holder, 'LogicalExpression', 'ConditionalExpression'))
    return insertInBranch(draft, unit, added);
  const isStatement = is(holder, 'ExpressionStatement');
  // Where the result is used, nothing can come after it.
  const isResultUsed = unit !== whole || !(isStatement || (isVoid && unit.key === 'body'));
  const addition = { text: added, goesFirst: goesFirst || isResultUsed };
  if (unit.key === 'body') return wrapArrowBody(draft, unit, addition, isResultUsed);

  const statement = is(holder, 'VariableDeclarator') ? parentOf(holder) : holder;
  if (!is(statement, 'ExpressionStatement', 'ReturnStatement', 'VariableDeclaration'))
    tooComplex(effect);
  if (!statement.inList) return wrapBranch(draft, statement, addition);
  const semicolon = sourceOf(statement).endsWith(';') ? ';' : '';
  if (!addition.goesFirst) return insertStatement(draft, statement, added + semicolon);
  insertStatementBefore(draft, statement, added, semicolon);
}

/** Adds a statement, given without its semicolon, in front of another. */
export function insertStatementBefore(
  draft: Draft,
  statement: NodePath,
  text: string,
  semicolon: string = styleAt(statement).semicolon,
): void {
  const gap = startsLine(statement) ? semicolon + newlineAt(statement) + indentAt(statement) : '; ';
  draft.insert(statement, startOf(statement), text + gap);
}

/** Adds declarations that any code of the file may need: after its imports, and before all that runs. */
export function insertAtTop(
  draft: Draft,
  inFileOf: NodePath,
  print: (indent: string) => string,
): void {
  const statements = children(scriptOf(inFileOf).program, 'body');
  const first =
    statements.find(
      (one) => !is(one, 'ImportDeclaration') && !/^\w+ [^=]+= require\(/.test(sourceOf(one)),
    ) ?? tooComplex(inFileOf);
  const text = textAround(first);
  const previous = statements[Number(first.key) - 1];
  const newline = newlineAt(first);
  const code = print(indentAt(first));
  if (!previous || text.slice(endOf(previous), startOf(first)).includes('</script'))
    return draft.insert(first, startOf(first), code + newline + newline + indentAt(first));
  insertHelper(draft, first, () => code);
}

/** The expression that runs whenever a part of it does: `a().then(…)` for `a()`, `x = y = z` for `y = z`. */
function unitAround(path: NodePath): NodePath {
  const isLink =
    path.key === 'object' ||
    path.key === 'callee' ||
    is(parentOf(path), 'AwaitExpression', 'AssignmentExpression');
  return isLink ? unitAround(parentOf(path)) : path;
}

/** A branch of `?:` or `&&` has room for no statement. */
function insertInBranch(draft: Draft, branch: NodePath, added: string): void {
  const isEnclosed = branch.node.extra?.parenthesized === true;
  if (!isEnclosed) {
    draft.insert(branch, startOf(branch), '(');
    draft.close(branch, endOf(branch), ')');
  }
  draft.insert(branch, startOf(branch), `${added}, `);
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
