import type { NodePath } from '@babel/traverse';
import { BOTH_TOKENS } from '../../auth0/protocol.js';
import type { SettingName } from '../../trace/settings.js';
import type { Piece } from '../code/print.js';

/** What is to become of one setting of a login. */
export type Change =
  | { readonly name: 'audience'; readonly value: (at: NodePath) => Piece[] }
  /** Words to add to a list, or to `fallback` if the list is absent. */
  | {
      readonly name: Exclude<SettingName, 'audience'>;
      readonly add: readonly string[];
      readonly fallback: string;
    }
  | { readonly name: 'flag'; readonly key: string };

export type ListChange = Extract<Change, { add: readonly string[] }>;

export const wordsOf = (list: string): string[] => list.split(/[\s,]+/).filter(Boolean);

/** The list with the words that it lacks. */
export function extended(list: string, { name, add }: ListChange): string {
  const missing = add.filter((word) => !wordsOf(list).includes(word));
  if (missing.length === 0) return list;
  if (name === 'responseType' && !wordsOf(list).includes('code')) return BOTH_TOKENS;
  return [list.trimEnd(), ...missing].filter(Boolean).join(' ');
}
