import { dirname, join, resolve } from 'node:path';
import { asObject, asStrings, configurationError, isObject, type JsonObject } from './json.js';
import type { PathMapping } from './mapping.js';
import { splitSpecifier, type LocalPackages } from './packages.js';
import type { Tree } from './tree.js';
import type { UnreadFile } from './types.js';

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json', 'tsconfig.app.json', 'tsconfig.base.json'];

/** An option counts from the folder of the file that sets it, wherever it is inherited. */
interface Options {
  readonly baseUrl?: { readonly value: string; readonly folder: string };
  readonly paths?: { readonly value: JsonObject; readonly folder: string };
}

/** The mappings of a folder's configuration files, and of the projects that they refer to there. */
export function tsconfigMappings(
  folder: string,
  tree: Tree,
  packages: LocalPackages,
  onRead: (path: string) => void,
): PathMapping[] {
  const exists = (path: string): boolean => tree.text(path) !== undefined;
  const configAt = (path: string): string[] =>
    [path, `${path}.json`, join(path, 'tsconfig.json')].filter(exists).slice(0, 1);

  function locate(base: string, from: string): string[] {
    if (/^[./]/.test(base)) return configAt(resolve(from, base));
    const { packageName, subpath } = splitSpecifier(base);
    const home = packages.folderOf(packageName, from) ?? packages.installedAt(packageName, from);
    if (home === undefined) return [];
    const named = subpath === '.' ? asStrings(tree.packageJson(home).tsconfig) : [];
    const exported = packages.entryPaths(home, subpath).filter((path) => path.endsWith('.json'));
    return [...exported, ...[...named, subpath].map((name) => join(home, name))]
      .flatMap(configAt)
      .slice(0, 1);
  }

  function read(path: string, extenders: readonly string[]): Options {
    if (extenders.includes(path)) return {};
    onRead(path);
    const config = tree.json(path);
    const { baseUrl, paths } = asObject(config.compilerOptions);
    return {
      ...asStrings(config.extends)
        .flatMap((base) => locate(withSlashes(base), dirname(path)))
        .reduce((merged, base) => ({ ...merged, ...read(base, [...extenders, path]) }), {}),
      ...(typeof baseUrl === 'string' && { baseUrl: { value: baseUrl, folder: dirname(path) } }),
      ...(isObject(paths) && { paths: { value: paths, folder: dirname(path) } }),
    };
  }

  const own = CONFIG_NAMES.map((name) => join(folder, name)).filter(exists);
  // A project in another folder has files of its own, and its aliases do not hold here.
  const referenced = own
    .flatMap((path) => [tree.json(path).references].flat())
    .flatMap((reference) => asStrings(asObject(reference).path))
    .flatMap((path) => configAt(resolve(folder, withSlashes(path))))
    .filter((path) => !path.endsWith('tsconfig.json'));
  return [...new Set([...own, ...referenced])].map((path) =>
    mappingOf(read(path, []), dirname(path)),
  );
}

/** Why a configuration file's aliases are lost, if they are. `tsc` takes a file of comments alone. */
export function tsconfigProblem(path: string, tree: Tree): UnreadFile | undefined {
  const text = tree.text(path) ?? '';
  if (Object.keys(tree.json(path)).length > 0) return undefined;
  const error = configurationError(text);
  if (error === undefined || text.replace(/\/\/.*|\/\*[^]*?\*\//g, '').trim() === '')
    return undefined;
  const reason = `It does not parse (${error}), so imports by its aliases are not followed.`;
  return { name: tree.nameOf(path), reason, text: '' };
}

function mappingOf({ baseUrl, paths }: Options, configDir: string): PathMapping {
  const absolute = (from: string, path: string): string =>
    resolve(
      from,
      withSlashes(path).replace(/^\$\{configDir\}/, () => configDir),
    );
  const root = baseUrl && absolute(baseUrl.folder, baseUrl.value);
  const aliases = Object.entries(paths?.value ?? {}).map(([key, targets]) => [
    key,
    asStrings(targets).map((target) => absolute(root ?? paths?.folder ?? configDir, target)),
  ]);
  return { aliases: Object.fromEntries(aliases), roots: root ? [root] : [] };
}

function withSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}
