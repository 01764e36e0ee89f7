import { basename, dirname } from 'node:path';
import { groupBy, unique } from './collections.js';
import { CODE_KINDS, extensionOf } from './kinds.js';
import { lazy } from './memo.js';
import { isWithin, stemOf } from './paths.js';
import { escapeRegExp } from './patterns.js';
import { computedImports, COMPUTES_IMPORT, importSpecifiers, scriptUrls } from './references.js';
import type { Resolver } from './resolve.js';
import type { App, SourceFile } from './types.js';

/** Resolving every import of an app costs about as much as this many searches for one file's importers. */
const SEARCHES_BEFORE_INDEX = 50;

/** Gives the files among `code` that import or load a file. */
export function importersAmong(
  code: readonly SourceFile[],
  resolver: Resolver,
  search: (word: string | RegExp) => readonly SourceFile[],
): (target: SourceFile) => SourceFile[] {
  const index = lazy(() => {
    const links = code.flatMap((file) =>
      [
        ...importSpecifiers(file).map((specifier) => resolver.resolve(specifier, file)),
        ...scriptUrls(file).map((url) => resolver.resolveUrl(url, file)),
      ].flatMap((target) => (target ? { file, target } : [])),
    );
    return groupBy(links, ({ target }) => target.path);
  });
  let searches = 0;
  return (target) => {
    const importers =
      ++searches > SEARCHES_BEFORE_INDEX
        ? (index().get(target.path) ?? []).map(({ file }) => file)
        : findImporters(target, code, resolver, search);
    return unique([...importers, ...autoImporters(target, code, resolver)]).sort((a, b) =>
      a.path < b.path ? -1 : 1,
    );
  };
}

function autoImporters(
  target: SourceFile,
  code: readonly SourceFile[],
  resolver: Resolver,
): SourceFile[] {
  const provided = resolver.autoImports().filter(({ path }) => path === target.path);
  const usesProvided = (file: SourceFile): boolean =>
    file.path !== target.path &&
    provided.some((each) => file.text.includes(each.name) && each.isVisibleFrom(file.path));
  return provided.length > 0 ? code.filter(usesProvided) : [];
}

/** Only likely specifiers are resolved. */
function findImporters(
  target: SourceFile,
  code: readonly SourceFile[],
  resolver: Resolver,
  search: (word: string | RegExp) => readonly SourceFile[],
): SourceFile[] {
  const { words, folder } = resolver.namesOf(target.path);
  const mentioning = new Set(
    words.flatMap((word) => search(/^\w+$/.test(word) ? inSpecifier(word) : word)),
  );
  const hasWord = (text: string): boolean => words.some((word) => text.includes(word));
  const isLikely = (specifier: string): boolean => hasWord(specifier) || !/\w/.test(specifier);
  const isTarget = (file: SourceFile | undefined): boolean => file?.path === target.path;
  const importsIt = (file: SourceFile): boolean =>
    importSpecifiers(file).some(
      (specifier) => isLikely(specifier) && isTarget(resolver.resolve(specifier, file)),
    ) || scriptUrls(file).some((url) => hasWord(url) && isTarget(resolver.resolveUrl(url, file)));
  const near = folder === undefined ? [] : code.filter(({ path }) => isWithin(folder, path));
  return unique([...mentioning, ...near]).filter(importsIt);
}

/** The files that may import `target` in a way that cannot be followed. */
export function findPossibleImporters(
  target: SourceFile,
  resolver: Resolver,
  search: App['search'],
): SourceFile[] {
  const name = moduleName(target.path);
  const kinds = [...CODE_KINDS, 'foreign'] as const;
  const mentioning = new Set(search(new RegExp(inSpecifier(name), 'i'), kinds));
  const missesIt = (file: SourceFile): boolean =>
    importSpecifiers(file).some(
      (specifier) =>
        specifier.toLowerCase().includes(name) &&
        moduleName(specifier) === name &&
        resolver.isUnresolved(specifier, file),
    );
  const computesIt = (file: SourceFile): boolean =>
    computedImports(file).some(
      ({ prefix, extension }) =>
        [undefined, extensionOf(target.path)].includes(extension) &&
        resolver.pathsStartingWith(prefix, file).some((start) => target.path.startsWith(start)),
    );
  const foreign = search('', ['foreign']).filter(hasImports);
  const unparsed = new Set(
    importersAmong(foreign, resolver, (word) => search(word, ['foreign']))(target),
  );
  return unique([...unparsed, ...mentioning, ...search(COMPUTES_IMPORT, kinds)]).filter(
    (file) =>
      file.path !== target.path && (unparsed.has(file) || missesIt(file) || computesIt(file)),
  );
}

/** A name at the start of a specifier or of one of its segments. A short one alone would be in every file. */
function inSpecifier(name: string): RegExp {
  return new RegExp(`[/'"\`@~#$!=.]${escapeRegExp(name)}`);
}

function hasImports(file: SourceFile): boolean {
  return importSpecifiers(file).length > 0;
}

/** `auth`, for `src/Auth.ts`, `src/auth/index.js` and `@core/auth?raw`. */
function moduleName(path: string): string {
  const stem = stemOf(basename(path).replace(/\?.*/, ''));
  return (stem === 'index' ? basename(dirname(path)) : stem).replace(/^\W+/, '').toLowerCase();
}
