import { sep } from 'node:path';
import { groupBy } from './collections.js';
import { extensionOf } from './kinds.js';
import { lazy, memoize } from './memo.js';
import { isWithin } from './paths.js';
import {
  computedImports,
  COMPUTES_IMPORT,
  importSpecifiers,
  namesTaken,
  scriptUrls,
} from './references.js';
import { MODULE_EXTENSION, type Resolver } from './resolve.js';
import { candidatesAmong } from './text-filter.js';
import type { SourceFile } from './types.js';

/** A specifier or a script's URL, and the files that spell it. */
interface Reference {
  readonly text: string;
  readonly files: readonly SourceFile[];
}

/** One of those in one file. */
interface Link {
  readonly text: string;
  readonly file: SourceFile;
}

const ANY_NAME = '*';

/** Reading every import of an app costs about as much as this many searches for the files with a word. */
const SEARCHES_BEFORE_INDEX = 12;

/** What some files import, by its spelling. Only the specifiers that may name a file are resolved. */
export class ImportIndex {
  readonly #files: readonly SourceFile[];
  readonly #search: (pattern: RegExp) => readonly SourceFile[];
  readonly #resolver: Resolver;
  #searches = 0;

  /** `search` keeps at least those of the files in which a pattern matches. */
  constructor(
    files: readonly SourceFile[],
    search: (pattern: RegExp) => readonly SourceFile[],
    resolver: Resolver,
  ) {
    this.#files = files;
    this.#search = search;
    this.#resolver = resolver;
  }

  /** The files that import or load one, in no order and some of them twice. */
  importersOf(target: SourceFile): SourceFile[] {
    return [...this.#linksTo(target).map(({ file }) => file), ...this.#autoImporters(target)];
  }

  /** The same for those that may take one of some names from it. */
  importersOfNames(target: SourceFile, names: readonly string[]): SourceFile[] {
    const takers = [...names, ANY_NAME].flatMap((name) => this.#takersOf(target).get(name) ?? []);
    return [...takers.map(({ file }) => file), ...this.#autoImporters(target)];
  }

  /** The same for those that may import it in a way that cannot be followed. */
  possibleImportersOf({ path }: SourceFile): SourceFile[] {
    const computing = this.#computed().filter(
      ({ extension, starts }) =>
        (extension === undefined || extension === extensionOf(path)) &&
        starts.some((start) => path.startsWith(start)),
    );
    const module = asModule(path.replaceAll(sep, '/'));
    const missing = this.#missing(moduleName(module)).filter(({ text }) => mayEndAt(text, module));
    return [...missing.flatMap(({ files }) => files), ...computing.map(({ file }) => file)];
  }

  #linksTo({ path }: SourceFile): Link[] {
    const { words, folder } = this.#resolver.namesOf(path);
    return [
      ...words.map(this.#linksWith),
      ...(folder === undefined ? [] : [this.#wordless(this.#isIndexed() ? undefined : folder)]),
    ].flatMap((byTarget) => byTarget.get(path) ?? []);
  }

  /** A barrel has hundreds of names and of importers, too many to try each pair. */
  readonly #takersOf = memoize((target: SourceFile) =>
    groupBy(
      this.#linksTo(target).flatMap(({ file, text }) =>
        (namesTaken(file, text) ?? [ANY_NAME]).map((name) => ({ file, name })),
      ),
      ({ name }) => name,
    ),
  );

  readonly #urls = lazy(() => referencesIn(this.#files, scriptUrls));
  readonly #index = lazy(() => candidatesAmong(referencesIn(this.#files, importSpecifiers)));

  /** The specifiers that hold a word in any case, and some others. */
  readonly #specifiersNear = memoize((word: string): Reference[] => {
    if (this.#isIndexed()) return this.#index()(word);
    this.#searches++;
    return referencesIn(this.#search(inSpecifier(word)), importSpecifiers);
  });

  readonly #linksWith = memoize((word: string) => {
    const hasWord = ({ text }: Reference): boolean => text.includes(word);
    return this.#byTarget(this.#specifiersNear(word).filter(hasWord), this.#urls().filter(hasWord));
  });

  /** By `..` and the like, from within a folder or from anywhere. It costs as much as a search. */
  readonly #wordless = memoize((folder: string | undefined) => {
    this.#searches++;
    const inside = this.#files.filter(({ path }) => folder === undefined || isWithin(folder, path));
    return this.#byTarget(
      referencesIn(inside, importSpecifiers).filter(({ text }) => !/\w/.test(text)),
      [],
    );
  });

  #isIndexed(): boolean {
    return this.#searches >= SEARCHES_BEFORE_INDEX;
  }

  #byTarget(
    specifiers: readonly Reference[],
    urls: readonly Reference[],
  ): ReadonlyMap<string | undefined, Link[]> {
    const links = [
      ...specifiers.flatMap(({ text, files }) =>
        files.map((file) => ({ file, text, target: this.#resolver.resolve(text, file) })),
      ),
      ...urls.flatMap(({ text, files }) =>
        files.map((file) => ({ file, text, target: this.#resolver.resolveUrl(text, file) })),
      ),
    ];
    return groupBy(links, ({ target }) => target?.path);
  }

  #autoImporters(target: SourceFile): SourceFile[] {
    const provided = this.#resolver.autoImports().filter(({ path }) => path === target.path);
    const usesProvided = (file: SourceFile): boolean =>
      file.path !== target.path &&
      (file.kind !== 'foreign' || importSpecifiers(file).length > 0) &&
      provided.some((each) => file.text.includes(each.name) && each.isVisibleFrom(file.path));
    return provided.length > 0 ? this.#files.filter(usesProvided) : [];
  }

  /** The imports of a module of some name that lead nowhere. */
  readonly #missing = memoize((name: string): Reference[] =>
    this.#specifiersNear(name)
      .filter(
        ({ text }) => text.toLowerCase().includes(name) && moduleName(asModule(text)) === name,
      )
      .map(({ text, files }) => ({
        text,
        files: files.filter((file) => this.#resolver.isUnresolved(text, file)),
      })),
  );

  readonly #computed = lazy(() =>
    this.#search(COMPUTES_IMPORT).flatMap((file) =>
      computedImports(file).map(({ prefix, extension }) => ({
        file,
        extension,
        starts: this.#resolver.pathsStartingWith(prefix, file),
      })),
    ),
  );
}

function referencesIn(
  files: readonly SourceFile[],
  textsIn: (file: SourceFile) => readonly string[],
): Reference[] {
  const references = new Map<string, { text: string; files: SourceFile[] }>();
  for (const file of files) {
    for (const text of textsIn(file)) {
      const known = references.get(text);
      if (known) known.files.push(file);
      else references.set(text, { text, files: [file] });
    }
  }
  return [...references.values()];
}

/** A name at the start of a specifier or of one of its segments. A short one alone would be in every file. */
function inSpecifier(word: string): RegExp {
  return new RegExp((/^\w+$/.test(word) ? `[/'"\`@~#$!=.]` : '') + RegExp.escape(word), 'i');
}

/** A path or a specifier in lower case, with no query, extension or `/index`. */
function asModule(path: string): string {
  return path
    .toLowerCase()
    .replace(/\?.*/, '')
    .replace(MODULE_EXTENSION, '')
    .replace(/\/(?:index)?$/, '');
}

/** `auth`, for `src/auth` and `@auth`. */
function moduleName(module: string): string {
  return module.replace(/.*\//, '').replace(/^\W+/, '');
}

/** The folders that a build puts in each other's place. */
const SOURCE_OR_OUTPUT = /(?<=^|\/)(?:src|source|dist|build|lib|out|es|esm|cjs)\//g;

/** Whatever an alias or a package's name stands for, the folders after it are taken for the module's own. */
function mayEndAt(specifier: string, module: string): boolean {
  const folders = asModule(specifier).replace(/^(?:\.\.?\/)+|^(?:@[^/]+\/)?[^/]*\/?/, '');
  return module.replace(SOURCE_OR_OUTPUT, '').endsWith(folders.replace(SOURCE_OR_OUTPUT, ''));
}
