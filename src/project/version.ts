import { basename, dirname, join } from 'node:path';
import { catalogRange } from './catalogs.js';
import { asStrings, type JsonObject } from './json.js';
import { kindOf } from './kinds.js';
import { lockedVersions } from './lock-files.js';
import { MANIFEST_NAMES, requirement } from './manifest.js';
import { importSpecifiers, isMarkup, scriptUrls } from './references.js';
import type { Entry, Tree } from './tree.js';
import type { PackageClue, SourceFile, VersionRange } from './types.js';
import { bannerOf } from './vendored.js';
import { covers, span, versionRange } from './version-range.js';

export const PACKAGE_CDN_HOST = String.raw`//(?:unpkg\.com|cdn\.jsdelivr\.net/npm|esm\.sh|cdn\.skypack\.dev|cdnjs\.cloudflare\.com/ajax/libs)`;
const PACKAGE_CDN = new RegExp(
  String.raw`${PACKAGE_CDN_HOST}/((?:@[\w.-]+/)?[\w.-]+)[@/]([~^]?\d[\w.-]*)`,
);

export interface VersionSources {
  readonly tree: Tree;
  readonly entries: readonly Entry[];
  /** The app's own code. */
  readonly files: readonly SourceFile[];
  /** A manifest, with the edits that are drafted for it. */
  readonly manifestAt: (path: string) => JsonObject;
}

/** The version of a package that the code in `from` runs with. */
export function findVersion(
  clue: PackageClue,
  from: SourceFile,
  sources: VersionSources,
): VersionRange | undefined {
  const onCdn = cdnVersion(clue, from, sources.files);
  // Code that reaches the package as a global gets what the page loads, whatever is installed.
  if (onCdn && !usesInstalledCopy(clue, from, sources.files)) return onCdn;
  return installedVersion(clue, from, sources) ?? onCdn ?? vendoredVersion(clue, sources);
}

function usesInstalledCopy(
  { names }: PackageClue,
  from: SourceFile,
  files: readonly SourceFile[],
): boolean {
  const importsIt = (file: SourceFile): boolean =>
    importSpecifiers(file).some((specifier) =>
      names.some((name) => specifier === name || specifier.startsWith(`${name}/`)),
    );
  return importSpecifiers(from).length > 0 && (importsIt(from) || files.some(importsIt));
}

function installedVersion(
  { names }: PackageClue,
  from: SourceFile,
  { tree, manifestAt }: VersionSources,
): VersionRange | undefined {
  const lineage = tree.lineage(dirname(from.path));
  const locked = (name: string, wanted: string | undefined, user: string): VersionRange[] =>
    lineage
      .flatMap((folder) => lockedVersions({ name, wanted, user }, folder, tree))
      .flatMap((version) => versionRange(version) ?? []);

  for (const folder of lineage) {
    for (const manifest of MANIFEST_NAMES) {
      for (const name of names) {
        const wanted = requirement(manifestAt(join(folder, manifest)), name);
        if (wanted === undefined) continue;
        const range = wanted.startsWith('catalog:')
          ? catalogRange(name, wanted, folder, tree)
          : wanted;
        const allowed = range === undefined ? undefined : versionRange(range);
        const pins = manifest === 'package.json' ? locked(name, wanted, folder) : [];
        // A lock file that the manifest has outgrown will be replaced by the next install.
        return pins.find((pin) => !allowed || covers(allowed, pin)) ?? allowed;
      }
    }
  }
  return names.flatMap((name) => locked(name, undefined, dirname(from.path)))[0];
}

/** Asks the file itself, then the pages that load it, then every page. */
function cdnVersion(
  clue: PackageClue,
  from: SourceFile,
  files: readonly SourceFile[],
): VersionRange | undefined {
  const pages = files.filter(isMarkup);
  const loading = pages.filter((page) =>
    scriptUrls(page).some((url) => basename(url.replace(/[?#].*/, '')) === basename(from.path)),
  );
  const among = (candidates: readonly SourceFile[]): VersionRange | undefined =>
    span(candidates.flatMap((file) => versionsLoadedBy(file, clue)));
  return among([from]) ?? among(loading) ?? among(pages);
}

function versionsLoadedBy(file: SourceFile, { names, url }: PackageClue): VersionRange[] {
  const live = isMarkup(file) ? file.text.replace(/<!--[^]*?(-->|$)/g, '') : file.text;
  return (live.match(/(?:https?:)?\/\/[^\s'"`<>)]+/g) ?? []).flatMap((address) => {
    const [, name = '', generic] = PACKAGE_CDN.exec(address) ?? [];
    const version = names.includes(name) ? generic : url && new RegExp(url).exec(address)?.[1];
    return (version && versionRange(version.replace(/\.$/, ''))) || [];
  });
}

function vendoredVersion(
  { names }: PackageClue,
  { tree, entries }: VersionSources,
): VersionRange | undefined {
  const paths = entries.map(({ path }) => path);
  const manifests = paths
    .filter((path) => /^(\.?bower|package)\.json$/.test(basename(path)))
    .filter((path) => tree.isVendored(dirname(path)))
    .map(tree.json);
  const banners = paths
    .filter((path) => kindOf(path) === 'script' && !tree.source(path))
    .filter(
      (path) => !tree.isVendored(dirname(path)) || tree.libraries?.fileName.test(basename(path)),
    )
    .flatMap((path) => bannerOf(tree.text(path) ?? '', tree.libraries) ?? []);
  return [...manifests, ...banners]
    .filter(({ name }) => names.some((known) => known === name))
    .flatMap(({ version }) => asStrings(version))
    .flatMap((version) => versionRange(version) ?? [])[0];
}
