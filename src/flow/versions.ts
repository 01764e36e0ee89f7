import lessThan from 'semver/functions/lt.js';
import type { NodePath } from '../ast/path.js';
import { scriptOf } from '../project/script.js';
import type { App } from '../project/types.js';
/** Whether the app's version of a package is `version` or later. Nothing, where the project allows both. */
export function isSince(
  app: App,
  name: string,
  version: string,
  at: NodePath,
): boolean | undefined {
  const range = app.version({ names: [name] }, scriptOf(at).file);
  if (!range) return undefined;
  if (lessThan(range.highest, version)) return false;
  return lessThan(range.lowest, version) ? undefined : true;
}
