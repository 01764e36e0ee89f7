import { isBuiltin } from 'node:module';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { findAutoImports } from './auto-imports.js';
import { findBundlerSettings } from './bundlers.js';
import { groupBy, unique } from './collections.js';
import { kindOf } from './kinds.js';
import { aliasesOf, hasUnknownTarget, mappedPaths, type PathMapping } from './mapping.js';
import { lazy, memoize } from './memo.js';
import { LocalPackages, splitSpecifier } from './packages.js';
import { stemOf } from './paths.js';
import type { Tree } from './tree.js';
import { tsconfigMappings, tsconfigProblem } from './tsconfig.js';
import type { SourceFile, UnreadFile } from './types.js';

/** What an import may leave out, in the order to try. */
const EXTENSIONS = 'ts tsx js jsx mjs cjs mts cts es6 vue svelte json d.ts'.split(' ');
export const MODULE_EXTENSION = new RegExp(
  `\\.(${EXTENSIONS.join('|').replace('.', '\\.')})$`,
  'i',
);

/** The folders that bundlers are commonly told to treat as an app's root. */
const SOURCE_ROOTS = ['src', 'app', '.'];

const ROOT_MARKER = /[\\/](package\.json|[tj]sconfig\.json|(public[\\/])?index\.html)$/;

const RELATIVE = /^\.\.?(\/|$)/;

/** A module of a build's output, which is seldom checked in, stands for its source. */
const IN_OUTPUT = /\/(?:dist|build|lib|out)\/(?:(?:es|esm|cjs|src)\/)?(?!index\b)(?=\w)/;

/** A URL, or a module that a framework makes up: `virtual:pwa`, `$app/stores`, `#imports`. */
const PROVIDED = /^([a-z][\w+-]*:|\/\/|\$(app|env)\/|#(app|imports)\b)/;

const ASSET = /\.(graphql|gql|wasm|glsl|html?)$|\?(raw|url|inline)\b/;

/** Finds the project's file for an import, without running any of its configuration. */
export class Resolver {
  readonly #tree: Tree;
  readonly #packages: LocalPackages;
  readonly #tsconfigs = new Set<string>();

  constructor(tree: Tree) {
    this.#tree = tree;
    this.#packages = new LocalPackages(tree);
  }

  resolve(specifier: string, from: SourceFile): SourceFile | undefined {
    const name = withoutQuery(specifier);
    const folder = this.#folderOf(from);
    if (RELATIVE.test(name) || name.startsWith('/')) return this.#pathFrom(folder)(name);
    const file = this.#bareFrom(this.#configuredFolder(folder))(name);
    // `src/auth0.js` that imports `auth0` means the package.
    return file?.path === from.path ? undefined : file;
  }

  readonly #folderOf = memoize(({ path }: SourceFile) => dirname(path), new WeakMap());

  /** The file behind a script tag's URL. Any folder above the page may be the server's root. */
  resolveUrl(url: string, page: SourceFile): SourceFile | undefined {
    if (/^(\w+:|\/\/)/.test(url)) return undefined;
    const name = url.replace(/[?#].*/, '');
    return this.#first(this.#paths(name.startsWith('/') ? name : `./${name}`, dirname(page.path)));
  }

  /** Whether an import leads to code that is neither the project's, as read, nor a package's. */
  isUnresolved(specifier: string, from: SourceFile): boolean {
    const name = withoutQuery(specifier);
    if (this.resolve(specifier, from) || isBuiltin(name) || PROVIDED.test(name)) return false;
    if (kindOf(name) === 'prose' || ASSET.test(specifier)) return false;
    if (/^[\w@][^/]/.test(name) && this.#packages.isExternal(name, dirname(from.path)))
      return false;
    return !this.#paths(name, dirname(from.path)).some(
      (path) =>
        this.#tree.isVendored(dirname(path)) ||
        this.#pathsAt(path).some((each) => this.#tree.isLibrary(each)),
    );
  }

  /** How the path of a file may start, if its specifier starts with `prefix`. */
  pathsStartingWith(prefix: string, from: SourceFile): string[] {
    return this.#paths(`${prefix}\0`, dirname(from.path))
      .filter((path) => path.includes('\0'))
      .map((path) => path.slice(0, path.indexOf('\0')));
  }

  /**
   * Every specifier of a file holds one of `words`, except those such as `..`, which only files
   * within `folder` can use.
   */
  readonly namesOf = memoize((path: string): { words: string[]; folder: string | undefined } => {
    const stem = stemOf(basename(path));
    const owner = this.#packages.exporting(path);
    const folder = owner?.folder ?? (stem === 'index' ? dirname(path) : undefined);
    const words = unique([
      stem,
      ...(stem === 'index' ? [basename(dirname(path))] : []),
      ...(owner?.names ?? []),
      ...this.#allMappings().flatMap((mapping) => aliasesOf(path, mapping)),
    ]);
    return { words, folder };
  });

  /** The TypeScript configurations that were needed so far, and do not parse. */
  unreadConfigurations(): UnreadFile[] {
    return [...this.#tsconfigs].flatMap((path) => tsconfigProblem(path, this.#tree) ?? []);
  }

  readonly autoImports = lazy(() => findAutoImports(this.#tree));

  readonly #bundlers = lazy(() => findBundlerSettings(this.#tree));

  readonly #configuredFolders = lazy(
    () =>
      new Set([
        this.#tree.root,
        ...this.#bundlers().keys(),
        ...this.#tree.entries
          .filter(({ path }) => ROOT_MARKER.test(path))
          .flatMap(({ path }) => [dirname(path), path.replace(ROOT_MARKER, '')]),
      ]),
  );

  /** The nearest folder with configuration: bare specifiers mean the same all through it. */
  readonly #configuredFolder: (folder: string) => string = memoize((folder: string) =>
    folder.length <= this.#tree.root.length || this.#configuredFolders().has(folder)
      ? folder
      : this.#configuredFolder(dirname(folder)),
  );

  readonly #mappingsIn = memoize((folder: string): PathMapping[] => [
    ...tsconfigMappings(folder, this.#tree, this.#packages, (path) => this.#tsconfigs.add(path)),
    ...this.#packages.privateMappings(folder),
  ]);

  readonly #mappingsFor = memoize((folder: string) =>
    this.#tree.lineage(folder).flatMap(this.#mappingsIn),
  );

  /** The folders from one up to that of its package. */
  readonly #ownersOf = memoize((folder: string) => {
    const lineage = this.#tree.lineage(folder);
    const packageAt = lineage.findIndex((each) => this.#tree.has(join(each, 'package.json')));
    return {
      owners: packageAt === -1 ? lineage : lineage.slice(0, packageAt + 1),
      isInPackage: packageAt !== -1,
    };
  });

  readonly #allMappings = lazy(() => {
    const folders = [...this.#configuredFolders()].filter((each) => !this.#tree.isVendored(each));
    return [
      ...[...new Set(folders.flatMap(this.#tree.lineage))].flatMap(this.#mappingsIn),
      ...Array.from(this.#bundlers().values(), (settings) => settings.mapping()),
    ];
  });

  readonly #pathFrom = memoize((folder: string) =>
    memoize((name: string) => this.#first(this.#paths(name, folder))),
  );

  readonly #bareFrom = memoize((folder: string) =>
    memoize((name: string) => this.#first(this.#barePaths(name, folder))),
  );

  /** Where a specifier may lead, the likeliest first. */
  #paths(name: string, folder: string): string[] {
    if (RELATIVE.test(name)) {
      const end = /(^|\/)\.{0,2}$/.test(name) ? sep : '';
      const names = IN_OUTPUT.test(name) ? [name, name.replace(IN_OUTPUT, '/src/')] : [name];
      return names.map((each) => resolve(folder, each) + end);
    }
    if (name.startsWith('/')) return this.#tree.lineage(folder).map((base) => join(base, name));
    return [...this.#barePaths(name, this.#configuredFolder(folder))];
  }

  /** What holds for every specifier that starts with one package's name. */
  readonly #packageFrom = memoize((folder: string) =>
    memoize((name: string) => {
      const local = this.#packages.folderOf(name, folder);
      const isPackage = Boolean(
        local || isBuiltin(name) || this.#packages.declaration(name, folder),
      );
      const { owners } = this.#ownersOf(folder);
      const bundled = (folders: readonly string[]): PathMapping[] =>
        folders
          .flatMap((each) => this.#bundlers().get(each) ?? [])
          .filter((settings) => settings.mayMap(name, isPackage))
          .map((settings) => ({ ...settings.mapping(), ...(isPackage && { roots: [] }) }));
      const above = this.#tree.lineage(folder).slice(owners.length);
      return { local, isPackage, ofOwners: bundled(owners), fromAbove: lazy(() => bundled(above)) };
    }),
  );

  *#barePaths(name: string, folder: string): Generator<string> {
    for (const mapping of this.#mappingsFor(folder)) yield* mappedPaths(name, mapping);

    const { packageName, subpath } = splitSpecifier(name);
    const { local, isPackage, ofOwners, fromAbove } = this.#packageFrom(folder)(packageName);
    const { owners, isInPackage } = this.#ownersOf(folder);
    for (const mapping of ofOwners) {
      if (hasUnknownTarget(name, mapping)) return;
      yield* mappedPaths(name, mapping);
    }
    if (local && !isBuiltin(name)) yield* this.#packages.entryPaths(local, subpath);
    if (isPackage) return;

    const unaliased = name.replace(/^(@@?|~~?)\/|^~/, '').replace(/^\$lib\b/, 'lib');
    // With no manifest to say otherwise, a lone word such as `auth0` is a package.
    if (isInPackage || unaliased !== name || name.includes('/')) {
      for (const owner of owners) yield* SOURCE_ROOTS.map((root) => join(owner, root, unaliased));
    }
    // A bundler above the package may or may not be the one that builds it.
    for (const mapping of fromAbove()) yield* mappedPaths(name, mapping);
  }

  #first(paths: Iterable<string>): SourceFile | undefined {
    for (const path of paths) {
      const file = this.#moduleAt(path);
      if (file) return file;
    }
    return undefined;
  }

  /** A path that ends in a separator can only be a folder. */
  readonly #moduleAt = memoize((path: string): SourceFile | undefined => {
    const folder = path.endsWith(sep) ? path : path + sep;
    const file = path === folder ? undefined : this.#fileAt(path);
    if (file || !this.#tree.has(`${folder}package.json`)) {
      return file ?? this.#fileAt(`${folder}index`);
    }
    return this.#packages
      .entryPaths(resolve(path), '.')
      .map((entry) => this.#fileAt(entry) ?? this.#fileAt(join(entry, 'index')))
      .find((entry) => entry !== undefined);
  });

  #fileAt(path: string): SourceFile | undefined {
    for (const each of this.#pathsAt(path)) {
      const file = this.#tree.source(each);
      if (file) return file;
    }
    return undefined;
  }

  /** TypeScript has its modules imported by the names that they will have once compiled. */
  #pathsAt(path: string): string[] {
    const namesakes = this.#byStem().get(path.replace(/\.[cm]?jsx?$/, '')) ?? [];
    const isExact = this.#tree.has(path) && kindOf(path) !== 'foreign';
    return [...(isExact ? [path] : []), ...namesakes.toSorted((a, b) => rank(a) - rank(b))];
  }

  readonly #byStem = lazy(() =>
    groupBy(
      this.#tree.entries.map(({ path }) => path).filter((path) => MODULE_EXTENSION.test(path)),
      (path) => path.replace(MODULE_EXTENSION, ''),
    ),
  );
}

function rank(path: string): number {
  return EXTENSIONS.indexOf(MODULE_EXTENSION.exec(path)?.[1]?.toLowerCase() ?? '');
}

/** Drops a bundler's additions: `loader!./a?raw` names `./a`. */
function withoutQuery(specifier: string): string {
  return /[!?#]/.test(specifier) ? specifier.replace(/^.*!|(?<=.)[?#].*/g, '') : specifier;
}
