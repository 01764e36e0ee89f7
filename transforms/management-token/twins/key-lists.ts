import type { NodePath } from '@babel/traverse';
import { findIn } from '../../../src/syntax/script-index.js';
import { children, escapeRegExp, optionalChild, stringOf } from '../../../src/syntax/nodes.js';
import { scriptOf } from '../../../src/project/script.js';
import type { Draft } from '../../../src/edit/code/draft.js';
import { insertAfter } from '../../../src/edit/code/insert.js';
import { quoted } from '../../../src/edit/code/print.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
/*
 * Libraries take lists of property names, which the twin must join.
 */

const MAPPERS = ['mapState', 'mapWritableState', 'mapGetters'];

/** The options of redux-persist, vuex-persistedstate and their kin that say what is saved, or is not. */
const PERSISTED_KEYS = ['whitelist', 'blacklist', 'paths', 'pick', 'omit'];

/** A Vue component gets from its store only what `mapState([…])` or `mapGetters([…])` lists. */
export function mirrorMappings(
  { draft }: Rewrite,
  read: NodePath,
  key: string,
  twin: string,
): void {
  const calls = MAPPERS.flatMap((mapper) => findIn(scriptOf(read), 'call', mapper));
  for (const list of calls.flatMap((call) => children(call, 'arguments')))
    joinList(draft, list, key, twin);
}

/** A store that is saved in part must bring the twin back after a reload too. */
export function mirrorPersistedKeys({ flow, draft }: Rewrite, key: string, twin: string): void {
  if (flow.app.search(/persist/i).length === 0) return;
  const lists = PERSISTED_KEYS.flatMap((option) =>
    flow.names.findWhere('definition', option, `${option}\\W+[^\\]]*${escapeRegExp(key)}['"]`),
  ).flatMap((option) => optionalChild(option, 'value') ?? []);
  for (const list of lists) joinList(draft, list, key, twin);
}

/** An entry is the key, or a path that ends in it. */
function joinList(draft: Draft, list: NodePath, key: string, twin: string): void {
  const entries = children(list, 'elements');
  for (const entry of entries) {
    const name = stringOf(entry) ?? '';
    const added = name.slice(0, -key.length) + twin;
    if (`.${name}`.endsWith(`.${key}`) && !entries.map(stringOf).includes(added))
      insertAfter(draft, entry, quoted(added, entry));
  }
}
