import type { NodePath } from '../../src/ast/path.js';
import { unique } from '../../src/project/collections.js';
import { scriptOf } from '../../src/project/script.js';
import { BREAK } from '../../src/edit/code/lists.js';
import { printObject, printString } from '../../src/edit/code/print.js';
import { styleAt } from '../../src/edit/code/style.js';
import { freshValue, type SettingChange } from './changes.js';

/** A change, and the keys that lead to its setting. */
export interface Placed {
  readonly path: readonly string[];
  readonly change: SettingChange;
}

/** What happens to one member of an object: it changes itself, or members within it do. */
export type Member =
  | { readonly key: string; readonly change: SettingChange }
  | { readonly key: string; readonly change?: undefined; readonly inner: readonly Member[] };

export function membersFor(changes: readonly Placed[]): Member[] {
  return unique(changes.map(({ path: [key = ''] }) => key)).map((key) => {
    const within = changes
      .filter(({ path }) => path[0] === key)
      .map(({ path, change }) => ({ path: path.slice(1), change }));
    const own = within.find(({ path }) => path.length === 0);
    return own ? { key, change: own.change } : { key, inner: membersFor(within) };
  });
}

/** The value of a member that the object did not have. */
export function printNewValue(member: Member, at: NodePath): string {
  return member.change
    ? printString(freshValue(member.change, at), styleAt(at))
    : printNewObject(member.inner, at);
}

export function printNewObject(members: readonly Member[], at: NodePath): string {
  const isJson = scriptOf(at).file.kind === 'json';
  const keyOf = ({ key }: Member): string => (isJson ? `"${key}"` : key);
  return printBlock(
    members.map((member) => `${keyOf(member)}: ${printNewValue(member, at)}`),
    at,
  );
}

/** An object with a member on each line, unless it has only one. */
export function printBlock(members: readonly string[], at: NodePath): string {
  const { indent } = styleAt(at);
  const inner = members.join(`,${BREAK}`);
  if (!inner.includes(BREAK)) return printObject(members, at);
  return `{${BREAK}${indent}${inner.replaceAll(BREAK, BREAK + indent)}${BREAK}}`;
}

export function onOneLine(printed: string, at: NodePath): string {
  const { padding } = styleAt(at);
  return printed
    .replace(/\{\n\v[ \t]*/g, `{${padding}`)
    .replace(/\n\v[ \t]*\}/g, `${padding}}`)
    .replace(/\n\v[ \t]*/g, ' ');
}

export function asJsxAttribute(value: string): string {
  return /^['"][^'"\\&]*['"]$/.test(value) ? `"${value.slice(1, -1)}"` : `{${value}}`;
}
