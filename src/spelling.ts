import { distance } from 'fastest-levenshtein';

const bare = (word: string): string => word.toLowerCase().replace(/[-_]/g, '');

/** The known word that a mistyped one is nearest to, if any is near. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const away = (other: string): number => distance(bare(word), bare(other));
  const [best] = known.toSorted((a, b) => away(a) - away(b));
  return best !== undefined && away(best) <= (word.length > 5 ? 2 : 1) ? best : undefined;
}

export function didYouMean(word: string, known: readonly string[], prefix = ''): string {
  const meant = nearest(word, known);
  return meant === undefined ? '' : ` Did you mean ${prefix}${meant}?`;
}
