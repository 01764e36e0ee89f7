import { dirname } from 'node:path';
import type { TextEdit } from '../plan/types.js';
import { groupBy } from '../project/collections.js';
import { describeError } from '../project/errors.js';
import { memoize } from '../project/memo.js';
import type { SourceFile } from '../project/types.js';
import type { Change } from './change.js';
import { InvalidEditError } from './errors.js';
import { keepFormatted } from './format.js';
import { findDataConfig } from './prettier-config.js';
import { splice } from './splice.js';
import { verify } from './verify.js';
import { wrapLongLines } from './wrap.js';

/**
 * The new text of each file that an app's edits change, in path order. Nothing is written.
 * Throws `InvalidEditError` if edits overlap, stray outside the given paths or break a file.
 */
export async function applyEdits(edits: readonly TextEdit[]): Promise<Change[]> {
  const changes: Change[] = [];
  const configIn = memoize(findDataConfig);
  for (const ofFile of groupBy(edits, ({ file }) => file.path).values()) {
    const [{ file }] = ofFile;
    const spliced = { file, text: spliceFile(file, ofFile) };
    const change = {
      file,
      text:
        (await keepFormatted(spliced, configIn(dirname(file.path)))) ??
        wrapLongLines(spliced, ofFile),
    };
    if (change.text === file.text) continue;
    verify(change);
    changes.push(change);
  }
  return changes.sort((a, b) => (a.file.path < b.file.path ? -1 : 1));
}

function spliceFile(file: SourceFile, edits: readonly TextEdit[]): string {
  if (!file.writable) throw new InvalidEditError(file.name, 'it lies outside the given paths');
  if (edits.some((edit) => edit.file.text !== file.text)) {
    throw new InvalidEditError(file.name, 'its edits were made for different texts');
  }
  try {
    return splice(file.text, edits);
  } catch (error) {
    throw new InvalidEditError(file.name, describeError(error), { cause: error });
  }
}
