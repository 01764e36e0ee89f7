/*
 * An SDK that is too old for the migration, wherever the app names its version.
 *
 *   - "auth0-lock": "^10.14.0",
 *   + "auth0-lock": "^11.35.1",
 *
 *   - <script src="https://cdn.auth0.com/js/lock/10.2/lock.min.js" integrity="sha384-…"></script>
 *   + <script src="https://cdn.auth0.com/js/lock/14.3.0/lock.min.js"></script>
 *
 * The other transforms then write for the new version. Lock files and copies are left to an install.
 */
import type { Draft } from '../src/edit/code/draft.js';
import type { Rewrite } from '../src/plan/rewrite.js';
import type { VersionPlace } from '../src/project/version-places.js';
import type { PlannedUpgrade } from '../src/trace/upgrades.js';

const INTEGRITY = /,?\s+integrity\s*=\s*(["'])[^"']*\1/;
/** Before version 8, auth0.js had another path on the CDN. */
const OLD_PATH = '/w2/auth0-';

export function upgradeSdk({ draft }: Rewrite, { changes }: PlannedUpgrade): void {
  for (const { place, to } of changes) {
    const { file, start, end, kind } = place;
    if (file.text.endsWith(OLD_PATH, start))
      draft.editFile(file, start - OLD_PATH.length, end, `/js/auth0/${to}/auth0`);
    else draft.editFile(file, start, end, to);
    if (kind === 'own-cdn' || kind === 'package-cdn') removeIntegrity(draft, place);
  }
}

/** The old file's hash would block the new one. */
function removeIntegrity(draft: Draft, { file, start }: VersionPlace): void {
  const opening = Math.max(
    ...['<script', 'script('].map((tag) => file.text.lastIndexOf(tag, start)),
  );
  const [tag = ''] = /^(?:<script[^>]*|script\([^)]*)/.exec(file.text.slice(opening)) ?? [];
  const found = opening >= 0 && opening + tag.length > start ? INTEGRITY.exec(tag) : null;
  if (found)
    draft.editFile(file, opening + found.index, opening + found.index + found[0].length, '');
}
