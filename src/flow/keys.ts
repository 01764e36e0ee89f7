import { keyOf, keyPathOf } from '../syntax/nodes.js';
import type { Flow } from './flow.js';
import { ref, type Ref } from './ref.js';
import { HOLE, identity } from './values.js';

/** Starts the name of a symbol, which no code spells. */
export const SYMBOL = '@@';

/** The names that a member access or a property may have, constants resolved. */
export function namesOf(flow: Flow, keyed: Ref): string[] {
  const spelled = keyOf(keyed.path);
  if (spelled !== undefined) return [spelled];
  const key = keyPathOf(keyed.path);
  if (!key) return [];
  const at = ref(key, keyed.frame);
  const symbols = flow.externals(at, /^Symbol\(\)$/).map((symbol) => SYMBOL + identity(symbol));
  return [...flow.strings(at).filter((name) => !name.includes(HOLE)), ...symbols];
}
