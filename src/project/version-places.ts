import { basename, dirname } from 'node:path';
import { MANIFEST_NAMES } from './manifest.js';
import { isWithin } from './paths.js';
import { isMarkup } from './references.js';
import type { App, PackageClue, SourceFile, VersionRange } from './types.js';
import { versionRange } from './version-range.js';
import { PACKAGE_CDN_HOST } from './version.js';

/** A range of a file's text that spells a package's version. */
export interface VersionPlace {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
  readonly version: VersionRange | undefined;
  /** `own-cdn`: in a URL that the package's clue matches. */
  readonly kind: 'package.json' | 'bower.json' | 'own-cdn' | 'package-cdn';
}

/** The places in the manifests above `from`, and in the URLs of the app's code. */
export function versionPlaces(app: App, clue: PackageClue, from: SourceFile): VersionPlace[] {
  const names = clue.names.map(RegExp.escape).join('|');
  const inManifests = app
    .search(new RegExp(`"(?:${names})"`), ['json'])
    .filter(({ path }) => isWithin(dirname(path), from.path))
    .flatMap((file) => {
      const kind = MANIFEST_NAMES.find((name) => name === basename(file.path));
      return kind
        ? placesIn(file, new RegExp(`"(?:${names})"\\s*:\\s*"(?:[^"#]*#)?([^"]*)"`), kind)
        : [];
    });
  const onCdn = (url: RegExp, kind: VersionPlace['kind']): VersionPlace[] =>
    app.search(url).flatMap((file) => placesIn(file, url, kind));
  return [
    ...inManifests,
    ...(clue.url ? onCdn(clue.url, 'own-cdn') : []),
    ...onCdn(new RegExp(`${PACKAGE_CDN_HOST}/(?:${names})[@/]([~^]?\\d[\\w.-]*)`), 'package-cdn'),
  ];
}

/** The first group of each match. */
function placesIn(file: SourceFile, pattern: RegExp, kind: VersionPlace['kind']): VersionPlace[] {
  return [...file.text.matchAll(new RegExp(pattern, 'dg'))].flatMap(
    ({ 1: spelled = '', indices }) => {
      const [start, end] = indices?.[1] ?? [];
      if (start === undefined || end === undefined || isCommentedOut(file, start)) return [];
      return { file, start, end, kind, version: versionRange(spelled) };
    },
  );
}

export function isCommentedOut(file: SourceFile, offset: number): boolean {
  const { text } = file;
  return isMarkup(file) && text.lastIndexOf('<!--', offset) > text.lastIndexOf('-->', offset);
}
