import type { Flow } from './flow.js';
import { ref, type Ref } from './ref.js';
import { keyOf, keyPathOf } from '../syntax/nodes.js';
import { HOLE } from './values.js';

/** The names that a member access or a property may have, constants resolved. */
export function namesOf(flow: Flow, keyed: Ref): string[] {
  const spelled = keyOf(keyed.path);
  if (spelled !== undefined) return [spelled];
  const key = keyPathOf(keyed.path);
  return key ? flow.strings(ref(key, keyed.frame)).filter((name) => !name.includes(HOLE)) : [];
}
