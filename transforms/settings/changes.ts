import type { NodePath } from '../../src/ast/path.js';
import { BOTH_TOKENS } from '../../src/auth0/protocol.js';
import { quoted, tight, type Piece } from '../../src/edit/code/print.js';
import { wordsOf, type ListChange } from '../../src/plan/logins/lists.js';

/** A value, as code at some place can spell it. */
export type NewValue = (at: NodePath) => Piece[];

interface ValueChange {
  readonly name: 'audience' | 'otherAudience' | 'nonce';
  readonly value: NewValue;
}

export type SettingChange = ValueChange | ListChange;

export const isListChange = (change: SettingChange): change is ListChange => 'add' in change;

/** The list with the words that it lacks. */
export function extended(list: string, change: ListChange): string {
  const present = list === '' ? change.fallback : list;
  const missing = change.add.filter((word) => !wordsOf(present).includes(word));
  if (missing.length === 0) return present;
  if (change.name === 'responseType' && !wordsOf(present).includes('code')) return BOTH_TOKENS;
  return [present.trimEnd(), ...missing].filter(Boolean).join(' ');
}

/** The value of a setting that the login did not have. */
export function freshValue(change: SettingChange, at: NodePath): Piece[] {
  if (!isListChange(change)) return change.value(at);
  const list = extended('', change);
  if (!change.isArray) return [list];
  const words = wordsOf(list).map((word) => quoted(word, at));
  return [tight(`[${words.join(', ')}]`)];
}
