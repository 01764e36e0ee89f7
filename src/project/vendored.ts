import { basename, dirname, join, resolve } from 'node:path';
import { asStrings } from './json.js';
import { MANIFEST_NAMES, requirement } from './manifest.js';
import { relativeName } from './paths.js';
import type { Tree } from './tree.js';
import type { KnownLibraries, SourceFile } from './types.js';

const INSTALL_FOLDERS = new Set(['node_modules', 'bower_components', 'jspm_packages', 'Pods']);

/** Names that apps use for their own code too, with the files that show a tool's hand. */
const INSTALL_MARKERS = new Map([
  ['vendor', ['autoload.php', 'modules.txt']],
  ['platforms', ['../config.xml']],
  ['plugins', ['fetch.json']],
]);

const SHELF_OF_PACKAGES =
  /(^|\/)((www|wwwroot|public|static|assets)\/(.+\/)?libs?|vendors?|third[-_]?party)\/[^/]+$/;

const BANNER_LENGTH = 600;
const SMALLEST_LIBRARY = 20_000;

/** Whether a folder itself is where a package manager, or a person, put other people's code. */
export function isVendoredFolder(folder: string, tree: Tree): boolean {
  const name = basename(folder);
  if (INSTALL_FOLDERS.has(name)) return true;
  const markers = INSTALL_MARKERS.get(name) ?? [];
  if (markers.some((marker) => tree.text(join(folder, marker)) !== undefined)) return true;
  if (tree.has(join(folder, '.bower.json'))) return true;

  if (!MANIFEST_NAMES.some((manifest) => tree.has(join(folder, manifest)))) return false;
  const manifest = tree.packageJson(folder);
  if (manifest.private === true) return isInstalledByBower(folder, tree);
  return (
    '_resolved' in manifest ||
    SHELF_OF_PACKAGES.test(relativeName(tree.root, folder)) ||
    isInstalledByBower(folder, tree)
  );
}

function isInstalledByBower(folder: string, tree: Tree): boolean {
  const shelf = dirname(folder);
  return tree.lineage(shelf).some((owner) => {
    const [directory] = asStrings(tree.json(join(owner, '.bowerrc')).directory);
    return (
      directory !== undefined &&
      resolve(owner, directory) === shelf &&
      requirement(tree.json(join(owner, 'bower.json')), basename(folder)) !== undefined
    );
  });
}

/** The library that a script is a copy of, going by its banner. */
export function bannerOf(
  text: string,
  libraries: KnownLibraries | undefined,
): { name: string; version: string } | undefined {
  const comment = leadingComment(text);
  for (const [name, banner] of libraries?.banners ?? []) {
    const version = banner.exec(comment)?.[1];
    if (version) return { name, version };
  }
  return undefined;
}

/** Whether a script is a library's release, dropped in among the app's own files. */
export function isLibraryCopy(
  { kind, text }: SourceFile,
  libraries: KnownLibraries | undefined,
): boolean {
  if (kind !== 'script' || !text.startsWith('/*')) return false;
  if (bannerOf(text, libraries)) return true;
  // An app's own file may have such a banner too, so one that could matter is always kept.
  const comment = leadingComment(text);
  return (
    text.length > SMALLEST_LIBRARY &&
    /\bv\d+\.\d+\.\d+/.test(comment) &&
    /licen[cs]e/i.test(comment) &&
    !libraries?.relevantText.test(text)
  );
}

/** For a bundle, its name is sign enough. */
export function isLibraryRelease(
  { path }: SourceFile,
  libraries: KnownLibraries | undefined,
): boolean {
  return libraries?.fileName.test(basename(path)) ?? false;
}

function leadingComment(text: string): string {
  return text.startsWith('/*') ? text.slice(0, BANNER_LENGTH).replace(/\*\/[^]*/, '') : '';
}
