import { isBuiltin } from 'node:module';
import { dirname, join, resolve, sep } from 'node:path';
import { kindOf } from './kinds.js';
import { memoize } from './memo.js';
import { LocalPackages } from './packages.js';
import type { Tree } from './tree.js';
import { mappedPaths, pathMappingsIn } from './tsconfig.js';
import type { SourceFile } from './types.js';

const EXTENSIONS = ['ts', 'tsx', 'js', 'jsx', 'mjs', 'cjs', 'mts', 'cts', 'es6', 'vue', 'svelte']
  .concat('json', 'd.ts')
  .flatMap((extension) => [`.${extension}`, `.${extension.toUpperCase()}`]);

/** The folders that bundlers are commonly told to treat as an app's root. */
const SOURCE_ROOTS = ['src', 'app', '.'];

const ROOT_MARKERS = [
  'package.json',
  'tsconfig.json',
  'jsconfig.json',
  'index.html',
  'public/index.html',
];

/** Finds the project's file for an import, without running any of its configuration. */
export class Resolver {
  readonly #tree: Tree;
  readonly #packages: LocalPackages;

  constructor(tree: Tree) {
    this.#tree = tree;
    this.#packages = new LocalPackages(tree);
  }

  resolve(specifier: string, from: SourceFile): SourceFile | undefined {
    const name = specifier.replace(/(?<=.)[?#].*/, '');
    const folder = dirname(from.path);
    if (/^\.\.?(\/|$)/.test(name)) {
      return this.#moduleAt(resolve(folder, name) + (/(^|\/)\.{0,2}$/.test(name) ? sep : ''));
    }
    if (name.startsWith('/')) return this.resolveUrl(name, from);
    const file = this.#bareFrom(this.#configuredFolder(folder))(name);
    // `src/auth0.js` that imports `auth0` means the package.
    return file?.path === from.path ? undefined : file;
  }

  /** The file behind a script tag's URL. Any folder above the page may be the server's root. */
  resolveUrl(url: string, page: SourceFile): SourceFile | undefined {
    if (/^(\w+:|\/\/)/.test(url)) return undefined;
    const name = url.replace(/[?#].*/, '');
    const folder = dirname(page.path);
    const bases = name.startsWith('/') ? this.#tree.lineage(folder) : [folder];
    return this.#first(bases.map((base) => join(base, name)));
  }

  /** The nearest folder with configuration: bare specifiers mean the same all through it. */
  readonly #configuredFolder: (folder: string) => string = memoize((folder: string) => {
    const isConfigured =
      folder.length <= this.#tree.root.length ||
      ROOT_MARKERS.some((name) => this.#tree.has(join(folder, name)));
    return isConfigured ? folder : this.#configuredFolder(dirname(folder));
  });

  readonly #mappingsIn = memoize((folder: string) => pathMappingsIn(folder, this.#tree));

  readonly #bareFrom = memoize((folder: string) =>
    memoize((name: string) => this.#resolveBare(name, folder)),
  );

  #resolveBare(name: string, folder: string): SourceFile | undefined {
    const lineage = this.#tree.lineage(folder);
    const mapped = lineage.flatMap(this.#mappingsIn).flatMap((each) => mappedPaths(name, each));
    const configured = this.#first(mapped);
    if (configured || isBuiltin(name)) return configured;
    if (name.startsWith('#')) return this.#first(this.#packages.privatePaths(name, folder));

    const [, packageName = name, subpath = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)/.exec(name) ?? [];
    const local = this.#packages.folderOf(packageName, folder);
    if (local) return this.#first(this.#packages.entryPaths(local, `.${subpath}`));
    if (this.#packages.declaration(packageName, folder)) return undefined;
    return this.#first(this.#conventionalPaths(name, lineage));
  }

  #conventionalPaths(name: string, lineage: readonly string[]): string[] {
    const packageAt = lineage.findIndex((folder) => this.#tree.has(join(folder, 'package.json')));
    const unaliased = name.replace(/^(@@?|~~?)\/|^~/, '').replace(/^\$lib\b/, 'lib');
    // With no manifest to say otherwise, a lone word such as `auth0` is a package.
    if (packageAt === -1 && unaliased === name && !name.includes('/')) return [];
    const owners = packageAt === -1 ? lineage : lineage.slice(0, packageAt + 1);
    return owners.flatMap((owner) => SOURCE_ROOTS.map((root) => join(owner, root, unaliased)));
  }

  #first(paths: readonly string[]): SourceFile | undefined {
    for (const path of paths) {
      const file = this.#moduleAt(path);
      if (file) return file;
    }
    return undefined;
  }

  /** A path that ends in a separator can only be a folder. */
  readonly #moduleAt = memoize((path: string): SourceFile | undefined => {
    const file = path.endsWith(sep) ? undefined : this.#fileAt(path);
    if (file || !this.#tree.has(join(path, 'package.json'))) {
      return file ?? this.#fileAt(join(path, 'index'));
    }
    return this.#packages
      .entryPaths(resolve(path), '.')
      .map((entry) => this.#fileAt(entry) ?? this.#fileAt(join(entry, 'index')))
      .find((entry) => entry !== undefined);
  });

  #fileAt(path: string): SourceFile | undefined {
    // TypeScript has its modules imported by the names that they will have once compiled.
    const stem = path.replace(/\.[cm]?jsx?$/, '');
    let file = kindOf(path) && this.#tree.source(path);
    for (const extension of EXTENSIONS) file ??= this.#tree.source(stem + extension);
    return file?.kind === 'foreign' ? undefined : file;
  }
}
