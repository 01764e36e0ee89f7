import { join } from 'node:path';
import { asObject, asStrings } from './json.js';
import { relativeName } from './paths.js';
import type { Tree } from './tree.js';

export interface Dependency {
  readonly name: string;
  /** What the manifest asks for, if one lists it. */
  readonly wanted: string | undefined;
  /** The folder of the package that uses it. */
  readonly user: string;
}

/** The versions that the lock files in a folder hold of a package, the likeliest first. */
export function lockedVersions(dependency: Dependency, folder: string, tree: Tree): string[] {
  // Parsing a large lock file takes longer than tracing a small app.
  const naming = (file: string): string | undefined => {
    const text = tree.text(join(folder, file));
    return text?.includes(dependency.name) ? text : undefined;
  };
  return [
    ...['npm-shrinkwrap.json', 'package-lock.json']
      .filter(naming)
      .flatMap((file) => inNpmLock(dependency, folder, file, tree)),
    ...inBunLock(dependency, naming('bun.lock') ?? '', tree),
    ...inYarnLock(dependency, naming('yarn.lock') ?? ''),
    ...inPnpmLock(dependency, naming('pnpm-lock.yaml') ?? ''),
  ];
}

function inNpmLock({ name, user }: Dependency, folder: string, file: string, tree: Tree): string[] {
  const { packages, dependencies } = tree.json(join(folder, file));
  const records = [
    asObject(packages)[`${relativeName(folder, user)}/node_modules/${name}`],
    asObject(packages)[`node_modules/${name}`],
    asObject(dependencies)[name],
  ];
  return asStrings(records.map((record) => asObject(record).version));
}

/** A workspace's own version, where it differs from the hoisted one, is under the workspace's name. */
function inBunLock({ name, user }: Dependency, text: string, tree: Tree): string[] {
  const nested = asStrings(tree.packageJson(user).name).map((owner) => `${owner}/${name}`);
  return [...nested, name].flatMap(
    (key) => new RegExp(`"${RegExp.escape(key)}"\\s*:\\s*\\[\\s*"([^"]*)`).exec(text)?.[1] ?? [],
  );
}

/** Yarn 1 and later both head an entry with the requirements that it answers. */
function inYarnLock({ name, wanted }: Dependency, text: string): string[] {
  const entries = Array.from(
    text.matchAll(/^(\S.*):\r?\n {2}version:? "?([^\s"]+)/gm),
    ([, header = '', version = '']) => ({
      requests: header.replace(/"|(?<=@)npm:/g, '').split(', '),
      version,
    }),
  ).filter(({ requests }) => requests.some((request) => request.startsWith(`${name}@`)));
  const exact = entries.filter(({ requests }) => requests.includes(`${name}@${wanted}`));
  return [...exact, ...entries].map(({ version }) => version);
}

/** Since format 6 an importer lists what it asked for; every format lists the packages. */
function inPnpmLock({ name, wanted }: Dependency, text: string): string[] {
  const imported = [
    ...text.matchAll(/^ +'?([^\s']+)'?:\r?\n +specifier: '?(.*?)'?\r?\n +version: (\d[^\s(]*)/gm),
  ].flatMap(([, key, specifier, version]) => (key === name && specifier === wanted ? version : []));
  const listed = [...text.matchAll(/^ {2}'?\/?(@?[^\s@']+?)[@/](\d+\.\d+\.[^\s_(':]+)/gm)].flatMap(
    ([, key, version]) => (key === name ? version : []),
  );
  return asStrings([...imported, ...listed]);
}

const MANAGERS = {
  'yarn.lock': 'yarn',
  'pnpm-lock.yaml': 'pnpm',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
};

/** By the lock file in a folder or above it. */
export function packageManagerIn(folder: string, tree: Tree): string {
  const found = Object.entries(MANAGERS).find(([lockFile]) =>
    tree.lineage(folder).some((above) => tree.text(join(above, lockFile)) !== undefined),
  );
  return found?.[1] ?? 'npm';
}
