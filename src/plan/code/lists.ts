import type { NodePath } from '@babel/traverse';
import { child, children, endOf, is, sourceOf, startOf } from '../../flow/syntax.js';
import { scriptOf } from '../../project/script.js';
import type { TextEdit } from '../types.js';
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
  JSXOpeningElement: 'attributes',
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
  const rest = /^[ \t]*(?:\/\*(?:(?!\*\/).)*\*\/[ \t]*)?(?:\/\/.*)?(?=\r?\n|$)/.exec(
    text.slice(offset, offset + 2000),
  );
  return rest ? offset + rest[0].length : undefined;
}

/** What stands between two items where `item` is. */
export function separatorAt(list: List, item: NodePath): string {
  return commaOf(list) + (startsLine(item) ? newlineAt(item) + indentAt(item) : ' ');
}

/** Indents the later lines of new code, which are written relative to its first. */
export function indented(text: string, indent: string, newline: string): string {
  return text.replace(/(?<!\r)\n\v|\r\n\v/g, newline + indent);
}

/** A line break in new code that `indented` will fit to its place. */
export const BREAK = '\n\v';

export function appendEdits(list: List, texts: readonly string[]): TextEdit[] {
  const { owner, items } = list;
  const { file } = scriptOf(owner);
  const at = (offset: number, text: string): TextEdit => ({
    file,
    start: offset,
    end: offset,
    text,
  });
  const last = items.at(-1);
  const comma = commaOf(list);
  const newline = newlineAt(last ?? owner);
  const joined = (separator: string, indent: string): string =>
    indented(texts.join(separator), indent, newline);

  if (!last) return [firstItems(list, texts)];
  const end = itemEnd(last);
  if (
    owner.isArrowFunctionExpression() &&
    items.length === 1 &&
    !/^(?:async\s*)?[(<]/.test(sourceOf(owner))
  ) {
    return [at(startOf(last), '('), at(end, `, ${texts.join(', ')})`)];
  }
  if (!startsLine(last)) return [at(end, `${comma} ${joined(`${comma} `, indentAt(last))}`)];

  const trailingComma = /^[ \t]*,/.exec(file.text.slice(end, end + 80))?.[0] ?? '';
  const afterComma = end + trailingComma.length;
  const lines = newline + indentAt(last) + joined(separatorAt(list, last), indentAt(last));
  const lineEnd = endOfLine(file.text, afterComma) ?? afterComma;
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
