import { MENTIONS_AUTH0 } from './auth0/signs.js';
import type { Group, Outcome } from './outcome.js';
import { groupBy } from './project/collections.js';
import { CODE_KINDS } from './project/kinds.js';
import type { App } from './project/types.js';

/** Groups the apps that have all their code for Auth0, and their settings, in the packages that they share. */
export function bySignIn(apps: readonly App[]): Group[] {
  const signInOf = (app: App): string | App => {
    const code = apps.length > 1 ? app.search(MENTIONS_AUTH0) : [];
    if (code.length === 0) return app;
    const files = [...code, ...app.search(MENTIONS_AUTH0, ['json']), ...app.environmentFiles()];
    return files.map(({ path }) => path).join('\n');
  };
  return [...groupBy(apps, signInOf).values()];
}

/** One trace serves several apps as long as it opens no file that one of them lacks. */
export class SharedTrace {
  #unshared: ReadonlySet<string> = new Set();
  #hasStrayed = false;

  /** To be told of each file that is about to be parsed. */
  opening(name: string): void {
    if (!this.#unshared.has(name)) return;
    this.#hasStrayed = true;
    throw new Error(`${name} is not in all of the apps.`);
  }

  /** One outcome for them all, or else one for each. */
  async draft(apps: Group, draft: (apps: Group) => Promise<Outcome>): Promise<Outcome[]> {
    this.#unshared = apps.length > 1 ? unsharedFiles(apps) : new Set();
    this.#hasStrayed = false;
    const together = await draft(apps);
    this.#unshared = new Set();
    if (!this.#hasStrayed) return [together];
    const outcomes: Outcome[] = [];
    for (const app of apps) outcomes.push(await draft([app]));
    return outcomes;
  }
}

function unsharedFiles(apps: Group): Set<string> {
  const files = apps.flatMap((app) => app.search('', [...CODE_KINDS, 'json']));
  const copies = [...groupBy(files, ({ name }) => name)];
  return new Set(copies.flatMap(([name, { length }]) => (length < apps.length ? name : [])));
}
