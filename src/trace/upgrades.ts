import satisfies from 'semver/functions/satisfies.js';
import { BUILDS, type Upgrade } from '../auth0/upgrades.js';
import { CODE_KINDS } from '../project/kinds.js';
import { scriptUrls } from '../project/references.js';
import type { App, SourceFile, VersionRange } from '../project/types.js';
import { isCommentedOut, versionPlaces, type VersionPlace } from '../project/version-places.js';
import { versionRange } from '../project/version-range.js';

/** One place that names an old version, and what it is to name. */
export interface VersionChange {
  readonly name: string;
  readonly place: VersionPlace;
  readonly to: string;
}

/** The version that a client will run with, and the changes that bring it about. */
export interface PlannedUpgrade {
  readonly version: VersionRange;
  readonly changes: readonly VersionChange[];
}

/** Nothing, where the version needs no upgrade or where some place that names it cannot be edited. */
export function upgradeFor(
  app: App,
  upgrade: Upgrade,
  version: VersionRange,
  from: SourceFile,
  needsSilentLogin: boolean,
): PlannedUpgrade | undefined {
  const shows = (sign: RegExp): boolean => app.search(sign, [...CODE_KINDS, 'json']).length > 0;
  const isNeeded = needsSilentLogin || !upgrade.neededFor || shows(upgrade.neededFor);
  if (!satisfies(version.highest, upgrade.from) || !isNeeded) return undefined;
  if ((upgrade.unlessIn && shows(upgrade.unlessIn)) || loadsFromNpmBuild(app, upgrade))
    return undefined;
  if ([upgrade, ...(upgrade.brings ?? [])].some((one) => loadsCopy(app, one))) return undefined;

  const own = changesFor(app, upgrade, from);
  const brought = (upgrade.brings ?? []).map((one) => ({
    one,
    changes: changesFor(app, one, from),
  }));
  // A copy in the repository, or a manifest out of reach, would stay as old as it is.
  const isLeftOld = brought.some(({ one, changes }) => {
    const present = app.version(one.package, from);
    return changes.length === 0 && present !== undefined && satisfies(present.highest, one.from);
  });
  const changes = [...own, ...brought.flatMap((one) => one.changes)];
  const target = versionRange(own[0]?.to ?? upgrade.range);
  const isNamed = own.length > 0 || brought.some(({ changes: { length } }) => length > 0);
  return target && isNamed && !isLeftOld && changes.every(({ place }) => place.file.writable)
    ? { version: target, changes }
    : undefined;
}

function changesFor(app: App, upgrade: Upgrade, from: SourceFile): VersionChange[] {
  const [name = ''] = upgrade.package.names;
  const changes = versionPlaces(app, upgrade.package, from)
    .filter(({ version }) => version && satisfies(version.highest, upgrade.from))
    .map((place) => ({ name, place, to: targetAt(place, upgrade) }));
  if (!upgrade.types || changes.length === 0) return changes;

  const [types, range] = upgrade.types;
  const typed = versionPlaces(app, { names: [types] }, from)
    .filter(({ version }) => version && satisfies(version.highest, upgrade.from))
    .map((place) => ({ name: types, place, to: range }));
  return [...changes, ...typed];
}

function targetAt(
  { kind, file }: VersionPlace,
  { range, modernRange, bowerRange, onCdn }: Upgrade,
): string {
  const shows = (signs: readonly RegExp[]): boolean => signs.some((sign) => sign.test(file.text));
  const exact = range.replace(/^\D/, '');
  switch (kind) {
    case 'package.json':
      return modernRange && shows(BUILDS.modern) && !shows(BUILDS.old) ? modernRange : range;
    case 'bower.json':
      return bowerRange ?? range;
    case 'own-cdn':
      return onCdn ?? exact;
    case 'package-cdn':
      return exact;
  }
}

/** A page that loads a copy from outside the package's folder keeps it, whatever is installed. */
function loadsCopy(app: App, { package: { names, copy } }: Upgrade): boolean {
  const isInstalled = (url: string): boolean =>
    names.some((name) => `/${url}`.includes(`/${name}/`));
  return (
    copy !== undefined &&
    app
      .search(copy, ['page', 'template'])
      .flatMap((page) =>
        scriptUrls(page).filter((url) => !isCommentedOut(page, page.text.indexOf(url))),
      )
      .some((url) => copy.test(url) && !url.includes('//') && !isInstalled(url))
  );
}

/** The new npm packages have no `build` folder for a script tag or a loader to point into. */
function loadsFromNpmBuild(app: App, { package: { names } }: Upgrade): boolean {
  const folder = `(?:node_modules/|npm:|\\.com/|/npm/)(?:${names.map(RegExp.escape).join('|')})(?:@[^/]+)?/build/`;
  return app
    .search(new RegExp(folder), [...CODE_KINDS, 'json'])
    .some((file) =>
      [...file.text.matchAll(new RegExp(folder, 'g'))].some(
        ({ index }) => !isCommentedOut(file, index),
      ),
    );
}
