import { basename, dirname, join, resolve, sep } from 'node:path';
import { asObject, asStrings, isObject } from './json.js';
import { lockedVersions } from './lock-files.js';
import { substitute, type PathMapping } from './mapping.js';
import { dependencyNames, isWorkspaceRoot, requirement } from './manifest.js';
import { lazy, memoize } from './memo.js';
import { stemOf } from './paths.js';
import type { Tree } from './tree.js';

const OUTPUT_FOLDER = /^(\.\/)?(dist|build|lib|out)\/((es|esm|cjs|src)\/)?/;

/** `@acme/auth/token` is `./token` of `@acme/auth`. */
export function splitSpecifier(specifier: string): { packageName: string; subpath: string } {
  const [, packageName = specifier, rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)/.exec(specifier) ?? [];
  return { packageName, subpath: `.${rest}` };
}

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
  entryPaths(folder: string, subpath: string): readonly string[] {
    return this.#entriesIn(folder)(subpath);
  }

  readonly #entriesIn = memoize((folder: string) =>
    memoize((subpath: string) => this.#findEntries(folder, subpath)),
  );

  #findEntries(folder: string, subpath: string): string[] {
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
      `${subpath}/`.replace(OUTPUT_FOLDER, 'src/'),
    ].map((target) => resolve(folder, target));
  }

  /** Where the `imports` of a folder's manifest send the specifiers that start with `#`. */
  privateMappings(folder: string): PathMapping[] {
    const aliases = Object.entries(asObject(this.#tree.packageJson(folder).imports)).map(
      ([key, value]) => [key, targetsOf(value).map((target) => resolve(folder, target))],
    );
    return aliases.length > 0 ? [{ aliases: Object.fromEntries(aliases), roots: [] }] : [];
  }

  installedAt(name: string, from: string): string | undefined {
    return this.#tree
      .lineage(from)
      .map((folder) => join(folder, 'node_modules', name))
      .find((folder) => this.#tree.text(join(folder, 'package.json')) !== undefined);
  }

  /** Whether a bare specifier names a package from a registry. With no manifest, any may. */
  isExternal(specifier: string, from: string): boolean {
    const { packageName } = splitSpecifier(specifier);
    if (this.folderOf(packageName, from)) return false;
    const declaration = this.declaration(packageName, from);
    if (declaration) return !declaration.wanted.startsWith('workspace:');
    const lineage = this.#tree.lineage(from);
    const hasManifest = (folder: string): boolean =>
      this.#tree.text(join(folder, 'package.json')) !== undefined;
    return (
      !lineage.some(hasManifest) ||
      this.installedAt(packageName, from) !== undefined ||
      lineage.some((folder) => this.#isHoistedIn(folder)(packageName))
    );
  }

  /** Code may use a package that only another workspace, or another package, depends on. */
  readonly #isHoistedIn = memoize((folder: string) =>
    memoize((name: string) => {
      const members = this.#isWorkspaceRoot(folder) ? this.#folders() : [];
      return (
        members.some((member) => requirement(this.#tree.packageJson(member), name)) ||
        lockedVersions({ name, wanted: undefined, user: folder }, folder, this.#tree).length > 0
      );
    }),
  );

  /** The package that gives a file under a name other than the file's, with all that it goes by. */
  exporting(path: string): { folder: string; names: string[] } | undefined {
    const folder = this.#tree.lineage(dirname(path)).find((each) => {
      const isEntry = (entry: string): boolean =>
        [entry, stemOf(entry), join(entry, 'index')].includes(stemOf(path));
      return (
        this.#tree.has(join(each, 'package.json')) &&
        ('exports' in this.#tree.packageJson(each) || this.entryPaths(each, '.').some(isEntry))
      );
    });
    return folder === undefined ? undefined : { folder, names: this.#namesOf(folder) };
  }

  readonly #namesOf = memoize((folder: string): string[] => {
    const links = this.#folders().flatMap((user) =>
      dependencyNames(this.#tree.packageJson(user)).filter(
        (name) => this.folderOf(name, user) === folder,
      ),
    );
    return [basename(folder), ...asStrings(this.#tree.packageJson(folder).name), ...links];
  });

  readonly #isWorkspaceRoot = memoize((folder: string) => isWorkspaceRoot(folder, this.#tree.text));

  #inWorkspace(folder: string): boolean {
    return this.#tree.lineage(folder).some(this.#isWorkspaceRoot);
  }

  readonly #folders = lazy(() =>
    this.#tree.entries
      .filter(({ path }) => path.endsWith(`${sep}package.json`))
      .map(({ path }) => dirname(path))
      .filter((folder) => !this.#tree.isVendored(folder)),
  );

  readonly #byName = lazy(
    () => new Map(this.#folders().map((folder) => [this.#tree.packageJson(folder).name, folder])),
  );
}

/** The paths under every condition: whichever one a bundler picks, they share a source. */
function targetsOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(targetsOf);
  if (isObject(value)) return Object.values(value).flatMap(targetsOf);
  return asStrings(value).filter((target) => !/\.d\.[cm]?ts$/.test(target));
}
