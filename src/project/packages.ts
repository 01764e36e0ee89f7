import { basename, dirname, join, resolve } from 'node:path';
import { asObject, asStrings, isObject } from './json.js';
import { isWorkspaceRoot, requirement } from './manifest.js';
import { lazy, memoize } from './memo.js';
import type { Tree } from './tree.js';
import { substitute } from './tsconfig.js';

const OUTPUT_FOLDER = /^(\.\/)?(dist|build|lib|out)\/((es|esm|cjs|src)\/)?/;

/** The packages whose source is in the project itself. */
export class LocalPackages {
  readonly #tree: Tree;

  constructor(tree: Tree) {
    this.#tree = tree;
  }

  /** What the manifests above a folder ask of a dependency, and which of them does. */
  declaration(name: string, from: string): { wanted: string; folder: string } | undefined {
    for (const folder of this.#tree.lineage(from)) {
      const wanted = requirement(this.#tree.packageJson(folder), name);
      if (wanted !== undefined) return { wanted, folder };
    }
    return undefined;
  }

  /** Outside a workspace, a sibling that happens to share a name with an npm package is not it. */
  folderOf(name: string, from: string): string | undefined {
    const declaration = this.declaration(name, from);
    const linked = declaration && /^(?:file:|link:|portal:|(?=\.))(.+)/.exec(declaration.wanted);
    if (linked?.[1]) return resolve(declaration?.folder ?? from, linked[1]);
    const isShared = declaration?.wanted.startsWith('workspace:') || this.#inWorkspace(from);
    return isShared ? this.#byName().get(name) : undefined;
  }

  /** Where a package may keep a subpath (`.` or `./x`), with source ahead of build output. */
  entryPaths(folder: string, subpath: string): string[] {
    const { exports, source, module, main } = this.#tree.packageJson(folder);
    const hasSubpaths = Object.keys(asObject(exports)).some((key) => key.startsWith('.'));
    const declared = [
      ...substitute(subpath, hasSubpaths ? asObject(exports) : { '.': exports }, targetsOf),
      ...(subpath === '.' ? asStrings([source, module, main]) : []),
    ];
    return [
      ...declared.flatMap((target) => [target.replace(OUTPUT_FOLDER, 'src/'), target]),
      join(subpath, subpath === '.' ? 'index' : ''),
      join('src', subpath),
    ].map((target) => resolve(folder, target));
  }

  /** Where the `imports` of the nearest manifest send a specifier that starts with `#`. */
  privatePaths(specifier: string, from: string): string[] {
    return this.#tree.lineage(from).flatMap((folder) => {
      const imports = asObject(this.#tree.packageJson(folder).imports);
      return substitute(specifier, imports, targetsOf).map((target) => resolve(folder, target));
    });
  }

  readonly #isWorkspaceRoot = memoize((folder: string) => isWorkspaceRoot(folder, this.#tree.text));

  #inWorkspace(folder: string): boolean {
    return this.#tree.lineage(folder).some(this.#isWorkspaceRoot);
  }

  readonly #byName = lazy(
    () =>
      new Map(
        this.#tree.entries
          .filter(({ path }) => basename(path) === 'package.json')
          .map(({ path }) => dirname(path))
          .filter((folder) => !this.#tree.isVendored(folder))
          .map((folder) => [this.#tree.packageJson(folder).name, folder]),
      ),
  );
}

/** The paths under every condition: whichever one a bundler picks, they share a source. */
function targetsOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(targetsOf);
  if (isObject(value)) return Object.values(value).flatMap(targetsOf);
  return asStrings(value).filter((target) => !/\.d\.[cm]?ts$/.test(target));
}
