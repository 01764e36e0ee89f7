import { basename, dirname, resolve } from 'node:path';
import type { AppFiles } from './apps.js';
import { unique } from './collections.js';
import { environmentValues } from './environment.js';
import { hasSourceInMap } from './generated.js';
import { ImportIndex } from './importers.js';
import { parseConfiguration, type JsonObject } from './json.js';
import { CODE_KINDS, isEnvironmentFile } from './kinds.js';
import { isManifest, manifestProblem } from './manifest.js';
import { packageManagerIn } from './lock-files.js';
import { lazy, memoize } from './memo.js';
import { parseFile, sizeRefusal } from './parse/index.js';
import { ancestors, stemOf } from './paths.js';
import type { Resolver } from './resolve.js';
import { keyOfPattern, matches, type Pattern } from './search.js';
import { isSearchable, type Entry, type Tree } from './tree.js';
import type {
  App,
  FileKind,
  PackageClue,
  Script,
  SourceFile,
  UnreadFile,
  VersionRange,
} from './types.js';
import { findVersion } from './version.js';

/** An app as a view of a tree, in which some files may stand replaced. */
export class TreeApp implements App {
  readonly root: string;
  readonly #entries: readonly Entry[];
  readonly #units: readonly (readonly Entry[])[];
  readonly #tree: Tree;
  readonly #resolver: Resolver;
  readonly #replaced: ReadonlyMap<string, SourceFile>;
  /** The app before its texts were replaced, whose searches hold for the other files. */
  #original: TreeApp | undefined;
  readonly #unparsed = new Map<string, UnreadFile>();
  readonly #searches = new Map<string, SourceFile[]>();
  readonly #versions = new Map<string, VersionRange | undefined>();

  constructor(
    { root, entries, units = [entries] }: AppFiles,
    tree: Tree,
    resolver: Resolver,
    replaced: ReadonlyMap<string, SourceFile> = new Map(),
  ) {
    this.root = root;
    this.#entries = entries;
    this.#units = units;
    this.#tree = tree;
    this.#resolver = resolver;
    this.#replaced = replaced;
  }

  search(pattern: Pattern, kinds: readonly FileKind[] = CODE_KINDS): SourceFile[] {
    const key = `${kinds.join()} ${keyOfPattern(pattern)}`;
    return [...this.#searches.getOrInsertComputed(key, () => this.#matching(pattern, kinds))];
  }

  searchGenerated(pattern: RegExp): SourceFile[] {
    return this.#listed(['script'])
      .flatMap(({ path }) => this.#tree.bundle(path) ?? [])
      .filter((file) => file.text.search(pattern) !== -1 && !hasSourceInMap(file, this.#tree));
  }

  parse(file: SourceFile): Script | undefined {
    this.#tree.noteParse(file);
    const { script, unread } = parseFile(file);
    if (unread) this.#unparsed.set(file.path, unread);
    return script;
  }

  resolve(specifier: string, from: SourceFile): SourceFile | undefined {
    const file = this.#added(specifier, from) ?? this.#resolver.resolve(specifier, from);
    return file && this.#current(file.path);
  }

  autoImport(name: string, from: SourceFile): { file: SourceFile; exported: string } | undefined {
    const found = this.#resolver
      .autoImports()
      .find((each) => each.name === name && each.isVisibleFrom(from.path));
    const file = found && this.#current(found.path);
    return file && { file, exported: found.exported };
  }

  isUnresolved(specifier: string, from: SourceFile): boolean {
    return !this.resolve(specifier, from) && this.#resolver.isUnresolved(specifier, from);
  }

  readonly importers = memoize((file: SourceFile): SourceFile[] =>
    inPathOrder([
      ...this.#unedited((original) => original.importers(file)),
      ...this.#importsIn(CODE_KINDS.join()).importersOf(file),
    ]),
  );

  importersOfNames(file: SourceFile, names: readonly string[]): SourceFile[] {
    return inPathOrder([
      ...this.#unedited((original) => original.importersOfNames(file, names)),
      ...this.#importsIn(CODE_KINDS.join()).importersOfNames(file, names),
    ]);
  }

  readonly possibleImporters = memoize((file: SourceFile): SourceFile[] =>
    inPathOrder([
      ...this.#unedited((original) => original.possibleImporters(file)),
      ...this.#importsIn(CODE_KINDS.join()).possibleImportersOf(file),
      ...this.#importsIn('foreign').possibleImportersOf(file),
      ...this.#importsIn('foreign').importersOf(file),
    ]).filter(({ path }) => path !== file.path),
  );

  /** The imports of the files of some kinds. An edited app asks its original about those it did not edit. */
  readonly #importsIn = memoize((kinds: string) => {
    const files = this.#original ? this.#edited(kinds) : this.#filesByKinds(kinds);
    const search = (pattern: RegExp): SourceFile[] =>
      this.#original ? files : this.search(pattern, kinds.split(',') as FileKind[]);
    return new ImportIndex(files, search, this.#resolver);
  });

  /** What the app before its edits answers, for the files that are still the same. */
  #unedited(ask: (original: TreeApp) => readonly SourceFile[]): SourceFile[] {
    return this.#original
      ? ask(this.#original).filter(({ path }) => !this.#replaced.has(path))
      : [];
  }

  packageOf({ path }: SourceFile): string | undefined {
    return ancestors(dirname(path)).find((folder) =>
      this.#tree.has(resolve(folder, 'package.json')),
    );
  }

  version(clue: PackageClue, from: SourceFile): VersionRange | undefined {
    const key = `${clue.names.join()} ${String(clue.url)} ${from.path}`;
    if (!this.#versions.has(key)) {
      const manifestAt = (path: string): JsonObject => {
        const edited = this.#replaced.get(path);
        return edited ? parseConfiguration(edited.text) : this.#tree.json(path);
      };
      const sources = {
        tree: this.#tree,
        entries: this.#entries,
        files: this.#files(CODE_KINDS),
        manifestAt,
      };
      this.#versions.set(key, findVersion(clue, from, sources));
    }
    return this.#versions.get(key);
  }

  packageManager(folder: string): string {
    return packageManagerIn(folder, this.#tree);
  }

  readonly environment = memoize((name: string) =>
    environmentValues(name, this.#entries, this.#tree),
  );

  readonly environmentFiles = lazy(() =>
    this.#entries
      .filter(({ path }) => isEnvironmentFile(path))
      .flatMap(({ path }) => this.#tree.source(path) ?? []),
  );

  withTexts(texts: ReadonlyMap<string, string>): App {
    const replaced = new Map(this.#replaced);
    for (const [path, text] of texts) {
      const file = this.#current(path);
      if (file && file.text !== text) replaced.set(path, { ...file, text });
    }
    const files = { root: this.root, entries: this.#entries };
    const app = new TreeApp(files, this.#tree, this.#resolver, replaced);
    app.#original = this;
    for (const [path, unread] of this.#unparsed) {
      if (app.#current(path) === this.#current(path)) app.#unparsed.set(path, unread);
    }
    return app;
  }

  joinedWith(others: readonly App[]): App {
    const units = unique(
      [this, ...others].flatMap((app) => (app instanceof TreeApp ? app.#units : [])),
    );
    const entries = unique(units.flat(), ({ path }) => path).sort((a, b) =>
      a.path < b.path ? -1 : 1,
    );
    return new TreeApp({ root: this.#tree.root, entries, units }, this.#tree, this.#resolver);
  }

  withFile(file: SourceFile): App {
    const entries = [...this.#entries, { path: file.path, kind: file.kind, writable: true }];
    const replaced = new Map(this.#replaced).set(file.path, file);
    const app = new TreeApp({ root: this.root, entries }, this.#tree, this.#resolver, replaced);
    app.#original = this;
    for (const [path, unread] of this.#unparsed) app.#unparsed.set(path, unread);
    return app;
  }

  readonly #newFiles = lazy(() => [...this.#replaced.values()].filter(({ isNew }) => isNew));

  /** The resolver knows only what is on the disk. */
  #added(specifier: string, from: SourceFile): SourceFile | undefined {
    return this.#newFiles().find(
      ({ path }) =>
        specifier.includes(stemOf(basename(path))) &&
        withoutExtension(path) === withoutExtension(resolve(dirname(from.path), specifier)),
    );
  }

  unread(): UnreadFile[] {
    const refused = this.#listed([...CODE_KINDS, 'foreign']).flatMap((entry) => {
      const file = this.#current(entry.path);
      return (file ? sizeRefusal(file) : this.#tree.refusal(entry)) ?? [];
    });
    const manifests = this.#listed(['json'])
      .filter(({ path }) => isManifest(path))
      .flatMap(({ path }) => manifestProblem(path, this.#tree) ?? []);
    const all = [
      ...refused,
      ...manifests,
      ...this.#unparsed.values(),
      ...this.#resolver.unreadConfigurations(),
    ];
    return [...new Map(all.map((file) => [file.name, file])).values()].sort((a, b) =>
      a.name < b.name ? -1 : 1,
    );
  }

  #matching(pattern: Pattern, kinds: readonly FileKind[]): SourceFile[] {
    if (pattern === '') return this.#files(kinds);
    if (this.#original)
      return inPathOrder([
        ...this.#unedited((original) => original.search(pattern, kinds)),
        ...this.#edited(kinds.join()).filter((file) => matches(file, pattern)),
      ]);
    const key = keyOfPattern(pattern);
    const searches = this.#units.flatMap((unit) => kinds.map(this.#tree.searchIn(unit)));
    return inPathOrder(searches.flatMap((search) => search(pattern, key)));
  }

  readonly #edited = memoize((kinds: string) =>
    this.#listed(kinds.split(',') as FileKind[]).flatMap(
      ({ path }) => this.#replaced.get(path) ?? [],
    ),
  );

  #current(path: string): SourceFile | undefined {
    return this.#replaced.get(path) ?? this.#tree.source(path);
  }

  #listed(kinds: readonly FileKind[]): Entry[] {
    return this.#searchable().filter(({ kind }) => kinds.includes(kind));
  }

  readonly #searchable = lazy(() => this.#entries.filter(isSearchable));

  #files(kinds: readonly FileKind[]): SourceFile[] {
    return this.#filesByKinds(kinds.join());
  }

  readonly #filesByKinds = memoize((kinds: string) =>
    this.#listed(kinds.split(',') as FileKind[]).flatMap(({ path }) => this.#current(path) ?? []),
  );
}

function inPathOrder(files: readonly SourceFile[]): SourceFile[] {
  return unique(files).sort((a, b) => (a.path < b.path ? -1 : 1));
}

const withoutExtension = (path: string): string => path.replace(/\.[cm]?[jt]s$/, '');
