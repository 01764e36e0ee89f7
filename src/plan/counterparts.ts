import type { NodePath } from '../ast/path.js';
import { groupBy } from '../project/collections.js';
import { memoize } from '../project/memo.js';
import { scriptOf } from '../project/script.js';
import { endOf, startOf } from '../syntax/nodes.js';
import type { TextEdit } from './types.js';

/** The edits of one file in order, each with the offset at which its new text starts. */
type Moves = readonly (TextEdit & { readonly newStart: number })[];

export const fileOf = (path: NodePath): string => scriptOf(path).file.name;

/** Tells where the edits put each piece of code. */
export class Offsets {
  private readonly byFile: ReadonlyMap<string, Moves>;

  constructor(edits: readonly TextEdit[]) {
    const byFile = groupBy(edits, ({ file }) => file.name);
    this.byFile = new Map(Array.from(byFile, ([name, own]) => [name, movesOf(own)]));
  }

  /** The offset that a node of the original app starts at in the edited one. */
  after(original: NodePath): number {
    const start = startOf(original);
    const moves = this.byFile.get(fileOf(original)) ?? [];
    const last = moves[countWhile(moves, ({ end }) => end <= start) - 1];
    return last ? last.newStart + last.text.length + start - last.end : start;
  }

  /** Whether a node of the edited app holds new text. */
  isEdited(path: NodePath): boolean {
    const moves = this.byFile.get(fileOf(path)) ?? [];
    const last = moves[countWhile(moves, ({ newStart }) => newStart < endOf(path)) - 1];
    return last !== undefined && startOf(path) < last.newStart + last.text.length;
  }
}

function movesOf(edits: readonly TextEdit[]): Moves {
  let shift = 0;
  return edits
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .map((edit) => {
      const newStart = edit.start + shift;
      shift += edit.text.length - (edit.end - edit.start);
      return { ...edit, newStart };
    });
}

/** By bisection, for a test that holds of some first items and of no later one. */
function countWhile<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Finds what a request has become among those of the edited app: those of its kind that stand where
 * the edits put each of its `places`; if one was moved, all in its file; else all.
 */
export function counterpartsAmong<Item>(
  edited: readonly Item[],
  offsets: Offsets,
  kindOf: (item: Item) => string,
  placesOf: (item: Item) => readonly NodePath[],
): (original: Item) => readonly Item[] {
  const byKind = groupBy(edited, kindOf);
  const indexOf = memoize((items: readonly Item[]) =>
    memoize((depth: number) => {
      const placeOf = (item: Item): NodePath => placesOf(item)[depth] as NodePath;
      return {
        byFile: groupBy(items, (item) => fileOf(placeOf(item))),
        byPlace: groupBy(items, (item) => `${fileOf(placeOf(item))} ${startOf(placeOf(item))}`),
      };
    }),
  );
  return (original) =>
    placesOf(original).reduce<readonly Item[]>(
      (left, place, depth) => {
        const { byFile, byPlace } = indexOf(left)(depth);
        return (
          byPlace.get(`${fileOf(place)} ${offsets.after(place)}`) ??
          byFile.get(fileOf(place)) ??
          left
        );
      },
      byKind.get(kindOf(original)) ?? [],
    );
}
