import { unique } from '../../project/collections.js';
import { findRefreshes, type Refresh } from '../../trace/refreshes.js';
import { readSetting } from '../../trace/settings.js';
import { Refusal } from '../refusal.js';
import type { Rewrite } from '../rewrite.js';
import { wordsOf, type ListChange } from './changes.js';
import type { LoginsBySource } from './by-source.js';
import type { Needs } from './migrate.js';
import { membersFor } from '../../../transforms/settings/members.js';
import { OptionsWriter } from '../../../transforms/settings/options.js';
import { writeParameters } from '../../../transforms/settings/parameters.js';
import { writeValue } from '../../../transforms/settings/value.js';

/** A refresh that names its scope gets no more than that, so it must name the logins' new scopes too. */
export function widenRefreshes(rewrite: Rewrite, bySource: LoginsBySource, needs: Needs): void {
  for (const refresh of findRefreshes(rewrite.survey)) {
    const { site, settings, source } = refresh;
    const { strings } = readSetting(rewrite.flow, settings, 'scope');
    const add = unique(bySource.loginsOf(source).flatMap((login) => needs.get(login) ?? [])).filter(
      (scope) => !strings.every((list) => wordsOf(list).includes(scope)),
    );
    if (add.length === 0) continue;
    // A refresh cannot ask for more than its login was granted.
    if (!rewrite.givesManagementToken(source))
      throw new Refusal('options-unseen', site.path, 'This refresh serves another login too.');

    widen(rewrite, refresh, { name: 'scope', add, fallback: '' });
  }
}

function widen(rewrite: Rewrite, refresh: Refresh, change: ListChange): void {
  const { site, settings } = refresh;
  if (settings.kind !== 'options') return writeParameters(rewrite, refresh, [change], [refresh]);
  const [given] = settings.call.args;
  const path = settings.layout.scope ?? [];
  if (given && path.length === 0) writeValue(rewrite, given, change);
  else
    new OptionsWriter(rewrite, [site.path]).writeArgument(
      settings.call,
      0,
      membersFor([{ path, change }]),
    );
}
