import { expect } from 'vitest';
import type { Files } from '../../fixtures/discover.js';
import type { Migrated } from './migrate-files.js';

/** `crowded` is the migration of the app that `alone` is of, after `addFiles`. */
export function expectSameEdit(
  crowded: Migrated,
  alone: Migrated,
  addFiles: (files: Files) => Files,
): void {
  expect([crowded.ready, crowded.verdict], 'the verdict is the same').toEqual([
    alone.ready,
    alone.verdict,
  ]);
  expect(sortImports(crowded.output), 'the edit is the same').toEqual(
    sortImports(addFiles(alone.output)),
  );
}

/** A new import may go on either side of the one that loads the unrelated files. */
function sortImports(files: Files): Files {
  const sort = (block: string): string => block.split(/^/m).sort().join('');
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, text.replace(/^(?:import .*\n)+/, sort)]),
  );
}
