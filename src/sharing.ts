import { MENTIONS_AUTH0 } from './auth0/signs.js';
import type { Group, Outcome } from './outcome.js';
import { groupBy } from './project/collections.js';
import { CODE_KINDS } from './project/kinds.js';
import type { App, SourceFile } from './project/types.js';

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

/** How often a group is split in two before its apps are traced one by one. Each failed trace is time lost. */
const MAX_SPLITS = 2;

/** One trace serves several apps as long as it opens no file that one of them lacks. */
export class SharedTrace {
  #unshared: ReadonlySet<string> = new Set();
  #strayedInto: string | undefined;

  /** To be told of each file that is about to be parsed. */
  opening(name: string): void {
    if (!this.#unshared.has(name)) return;
    this.#strayedInto ??= name;
    throw new Error(`${name} is not in all of the apps.`);
  }

  /** One outcome for them all, or else for those with and without the file that the trace strayed into. */
  async draft(
    apps: Group,
    draft: (apps: Group) => Promise<Outcome>,
    splitsLeft = MAX_SPLITS,
  ): Promise<Outcome[]> {
    this.#unshared = apps.length > 1 ? unsharedFiles(apps) : new Set();
    const together = await draft(apps);
    const stray = this.#strayedInto;
    [this.#unshared, this.#strayedInto] = [new Set(), undefined];
    if (stray === undefined) return [together];
    const groups = groupBy(apps, (app) =>
      splitsLeft > 0 ? filesOf(app).some(({ name }) => name === stray) : app,
    );
    const outcomes: Outcome[] = [];
    for (const group of groups.values())
      outcomes.push(...(await this.draft(group, draft, splitsLeft - 1)));
    return outcomes;
  }
}

const filesOf = (app: App): SourceFile[] => app.search('', [...CODE_KINDS, 'json']);

function unsharedFiles(apps: Group): Set<string> {
  const copies = [...groupBy(apps.flatMap(filesOf), ({ name }) => name)];
  return new Set(copies.flatMap(([name, { length }]) => (length < apps.length ? name : [])));
}
