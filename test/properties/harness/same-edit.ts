import { expect } from 'vitest';
import type { Files } from '../../fixtures/discover.js';
import { keepingFailure } from './keep-failure.js';
import { type Migrated, migrateFiles } from './migrate-files.js';

/** `crowded` is the migration of `addFiles(app)`. */
export async function expectSameEdit(
  app: Files,
  addFiles: (files: Files) => Files,
  crowded: Migrated,
): Promise<void> {
  const { ready, verdict, output } = await migrateFiles(app);
  await keepingFailure(addFiles(app), () => {
    expect(ready, 'the app alone is ready').toBe(true);
    expect([crowded.ready, crowded.verdict], 'the verdict is the same').toEqual([ready, verdict]);
    expect(sortImports(crowded.output), 'the edit is the same').toEqual(
      sortImports(addFiles(output)),
    );
  });
}

/** A new import may go on either side of the one that loads the unrelated files. */
function sortImports(files: Files): Files {
  const sort = (block: string): string => block.split(/^/m).sort().join('');
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, text.replace(/^(?:import .*\n)+/, sort)]),
  );
}
