import { unique } from '../../project/collections.js';
import { findRefreshes, type Refresh } from '../../trace/refreshes.js';
import { readSetting } from '../../trace/settings.js';
import { givesManagementToken, type Context, type Notes, type Coverage } from '../migration.js';
import { Refusal } from '../refusal.js';
import { wordsOf, type ListChange } from './lists.js';

export interface RefreshEdit {
  readonly refresh: Refresh;
  readonly scope: ListChange;
}

/** A refresh that names its scope gets no more than that, so it must name the logins' new scopes too. */
export function planRefreshes(plan: Context & Coverage, notes: Notes): RefreshEdit[] {
  const { survey, bySource, needs } = plan;
  return findRefreshes(survey).flatMap((refresh) => {
    const { site, settings, source } = refresh;
    const { strings } = readSetting(survey.flow, settings, 'scope');
    const add = unique(bySource.loginsOf(source).flatMap((login) => needs.get(login) ?? [])).filter(
      (scope) => !strings.every((list) => wordsOf(list).includes(scope)),
    );
    if (add.length === 0) return [];
    // A refresh cannot ask for more than its login was granted.
    if (!givesManagementToken(plan, source))
      notes.obstacles.push(
        new Refusal('options-unseen', site.path, 'This refresh serves another login too.'),
      );
    return { refresh, scope: { name: 'scope', add, fallback: '' } };
  });
}
