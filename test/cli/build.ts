import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** These tests run the built command, so they must not meet a stale one. */
export function setup(): void {
  execFileSync(process.execPath, [join(import.meta.dirname, '../../scripts/build.js')]);
}
