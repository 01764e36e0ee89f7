import { groupBy } from '../project/collections.js';
import type { SourceFile } from '../project/types.js';
import { ConflictError } from './errors.js';

/** A file as it was read, and the whole of its new text. */
export interface Change {
  readonly file: SourceFile;
  readonly text: string;
}

/** One change a file. Apps that share a file must agree on it, or this throws `ConflictError`. */
export function mergeChanges(changes: readonly Change[]): Change[] {
  return [...groupBy(changes, ({ file }) => file.path).values()].map(([first, ...others]) => {
    if (others.some(({ text }) => text !== first.text)) {
      throw new ConflictError(first.file.name, 'apps that share it need different edits');
    }
    return first;
  });
}
