import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import type { Files } from '../../fixtures/discover.js';
import { writeFiles } from './folder.js';

/**
 * If `check` fails, saves the app under `PROPERTY_FAILURES`, in a folder named after the test.
 * Shrinking saves it again each time, so the smallest app is the one that stays.
 */
export async function keepingFailure<T>(files: Files, check: () => T | Promise<T>): Promise<T> {
  try {
    return await check();
  } catch (error) {
    const root = process.env.PROPERTY_FAILURES;
    if (root) {
      const folder = join(root, expect.getState().currentTestName!.replace(/\W+/g, '-'));
      rmSync(folder, { recursive: true, force: true });
      writeFiles(folder, files);
    }
    throw error;
  }
}
