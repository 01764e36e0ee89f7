import type { NodePath } from '../../ast/path.js';
import { child, children, endOf, is, sourceOf, startOf } from '../../syntax/nodes.js';
import { lineStart } from '../../project/position.js';
import { scriptOf } from '../../project/script.js';
import type { TextEdit } from '../../plan/types.js';
import { indentAt, newlineAt, startsLine, styleAt, textAround } from './style.js';

/** Properties, elements, arguments, parameters, specifiers or attributes. */
export interface List {
  readonly owner: NodePath;
  readonly items: readonly NodePath[];
}

const LIST_KEYS: Readonly<Record<string, string>> = {
  ObjectExpression: 'properties',
  ObjectPattern: 'properties',
  ArrayExpression: 'elements',
  ArrayPattern: 'elements',
  JSXOpeningElement: 'attributes',
  VariableDeclaration: 'declarations',
  TSEnumBody: 'members',
  TSFunctionType: 'params',
  TSMethodSignature: 'params',
  ImportDeclaration: 'specifiers',
  ExportNamedDeclaration: 'specifiers',
};

export function listOf(owner: NodePath): List {
  const key = LIST_KEYS[owner.node.type] ?? (owner.isFunction() ? 'params' : 'arguments');
  return { owner, items: children(owner, key) };
}

const commaOf = ({ owner }: List): string => (is(owner, 'JSXOpeningElement') ? '' : ',');

/** Where an item ends, past the parentheses around it. */
export function itemEnd(item: NodePath): number {
  const closing = item.node.extra?.parenthesized
    ? /^\s*\)/.exec(textAround(item).slice(endOf(item)))
    : null;
  return endOf(item) + (closing?.[0].length ?? 0);
}

/** The offset after the comment that ends a line, or `undefined` when more code follows on it. */
export function endOfLine(text: string, offset: number): number | undefined {
  const rest = /^[ \t]*(?:\/\*(?:(?!\*\/).)*\*\/[ \t]*)?(?:\/\/.*)?(?=[\r\n]|$)/.exec(
    text.slice(offset, offset + 2000),
  );
  return rest ? offset + rest[0].length : undefined;
}

/** What precedes an item on its line, in a list that puts its commas first. */
function leadingComma(item: NodePath): string | undefined {
  const text = textAround(item);
  return /^[ \t]*,[ \t]*$/.exec(text.slice(lineStart(text, startOf(item)), startOf(item)))?.[0];
}

/** What stands between two items where `item` is. */
export function separatorAt(list: List, item: NodePath): string {
  const lead = leadingComma(item);
  if (lead !== undefined) return newlineAt(item) + lead;
  return commaOf(list) + (startsLine(item) ? newlineAt(item) + indentAt(item) : ' ');
}

/** Indents the later lines of new code, which are written relative to its first. */
export function indented(text: string, indent: string, newline: string): string {
  return text.replace(/(?<!\r)\n\v|\r\n\v/g, newline + indent);
}

/** A line break in new code that `indented` will fit to its place. */
export const BREAK = '\n\v';

/** `x => …`, whose parameter has no parentheses. */
export function hasBareParameter(fn: NodePath): boolean {
  return is(fn, 'ArrowFunctionExpression') && !/^(?:async\s*)?[(<]/.test(sourceOf(fn));
}

export function appendEdits(list: List, texts: readonly string[]): TextEdit[] {
  const last = list.items.at(-1);
  if (!last) return [firstItems(list, texts)];
  const { file } = scriptOf(last);
  const at = (start: number, text: string): TextEdit => ({ file, start, end: start, text });
  const end = itemEnd(last);
  if (hasBareParameter(list.owner))
    return [at(startOf(last), '('), at(end, `, ${texts.join(', ')})`)];

  const separator = separatorAt(list, last);
  const added = indented(texts.join(separator), indentAt(last), newlineAt(last));
  if (leadingComma(last) !== undefined)
    return [at(endOfLine(file.text, end) ?? end, separator + added)];
  if (!startsLine(last)) return [at(end, separator + added)];

  // The new lines go below the comment that may end the last one.
  const comma = commaOf(list);
  const trailingComma = /^[ \t]*,/.exec(file.text.slice(end, end + 80))?.[0] ?? '';
  const afterComma = end + trailingComma.length;
  const lineEnd = endOfLine(file.text, afterComma) ?? afterComma;
  const lines = newlineAt(last) + indentAt(last) + added;
  return trailingComma ? [at(lineEnd, lines + comma)] : [at(end, comma), at(lineEnd, lines)];
}

function firstItems({ owner }: List, texts: readonly string[]): TextEdit {
  const { file } = scriptOf(owner);
  const { indent, padding } = styleAt(owner);
  const fit = (text: string): string => indented(text, indentAt(owner), newlineAt(owner));
  const at = (start: number, text: string, end = start): TextEdit => ({
    file,
    start,
    end,
    text: fit(text),
  });
  if (is(owner, 'JSXOpeningElement')) return at(endOf(child(owner, 'name')), ` ${texts.join(' ')}`);
  if (is(owner, 'ObjectExpression')) {
    const isBlank = /^\{\s*\}$/.test(sourceOf(owner));
    const inner = texts.join(`,${BREAK}`).replaceAll(BREAK, BREAK + indent);
    const isShort = isBlank && texts.length === 1 && !inner.includes(BREAK);
    const text = isShort
      ? padding + inner + padding
      : BREAK + indent + inner + (isBlank ? BREAK : '');
    return at(startOf(owner) + 1, text, isBlank ? endOf(owner) - 1 : undefined);
  }
  const closing = owner.isFunction()
    ? file.text.indexOf('(', startOf(owner)) + 1
    : endOf(owner) - 1;
  return at(closing, texts.join(', '));
}
