import type { NodePath } from '@babel/traverse';
import { BOTH_TOKENS } from '../../auth0/protocol.js';
import type { Piece } from '../../edit/code/print.js';

/** A setting gets a new value, as code at some place can spell it. */
interface ValueChange {
  readonly name: 'audience' | 'conformanceFlag' | 'nonce';
  readonly value: (at: NodePath) => Piece[];
}

/** Words are added to a list, or to `fallback` if the list is absent. */
export interface ListChange {
  readonly name: 'scope' | 'responseType';
  readonly add: readonly string[];
  readonly fallback: string;
  /** Where the list is absent, the client's applies, which gets the words too. */
  readonly isInherited?: boolean;
}

export type SettingChange = ValueChange | ListChange;

export const isListChange = (change: SettingChange): change is ListChange => 'add' in change;

export const wordsOf = (list: string): string[] => list.split(/[\s,]+/).filter(Boolean);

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
  return isListChange(change) ? [extended('', change)] : change.value(at);
}
