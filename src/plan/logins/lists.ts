/** Words are added to a list, or to `fallback` if the list is absent. */
export interface ListChange {
  readonly name: 'scope' | 'responseType';
  readonly add: readonly string[];
  readonly fallback: string;
  /** Where the list is absent, the client's applies, which gets the words too. */
  readonly isInherited?: boolean;
  /** The list must be an array. */
  readonly isArray?: boolean;
}

export const wordsOf = (list: string): string[] => list.split(/[\s,]+/).filter(Boolean);
