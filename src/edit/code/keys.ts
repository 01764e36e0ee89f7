import type { NodePath } from '../../ast/path.js';
import { tooComplex } from '../../plan/refusal.js';
import { isComputed, keyPathOf, stringOf } from '../../syntax/nodes.js';
import type { Replacement } from './draft.js';
import { quoted } from './print.js';

/** The replacement that gives a member access, a property or an attribute another key. */
export function renamedKey(keyed: NodePath, key: string): Replacement {
  const path = keyPathOf(keyed) ?? tooComplex(keyed);
  return [path, isComputed(keyed) || stringOf(path) !== undefined ? quoted(key, path) : key];
}
