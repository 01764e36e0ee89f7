import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import semver from 'semver';

export const PROJECT_ROOT = fileURLToPath(new URL('../../..', import.meta.url));

export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly workspaces?: readonly string[];
  readonly main?: string;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
}

export function readManifest(directory: string): Manifest {
  return JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')) as Manifest;
}

/** The folder of a package's newest installed version in a range. Versions sit side by side under aliases. */
export function installedPackage(name: string, range: string): string {
  const { devDependencies = {} } = readManifest(PROJECT_ROOT);
  const aliases = Object.entries(devDependencies)
    .filter(([, wanted]) => wanted.startsWith(`npm:${name}@`))
    .map(([alias]) => alias);
  const directories = (aliases.length > 0 ? aliases : [name]).map((folder) =>
    join(PROJECT_ROOT, 'node_modules', folder),
  );
  const versions = directories.map((directory) => readManifest(directory).version ?? '');
  const directory = directories[versions.indexOf(semver.maxSatisfying(versions, range) ?? '')];
  if (!directory) {
    throw new Error(`An app asks for ${name}@${range}; installed: ${versions.join(', ')}.`);
  }
  return directory;
}

/** The folders of a workspace's members, which its manifest lists as `parent/*`. */
export function membersOf(directory: string): string[] {
  return (readManifest(directory).workspaces ?? [])
    .map((pattern) => join(directory, pattern, '..'))
    .flatMap((parent) =>
      readdirSync(parent)
        .sort()
        .map((name) => join(parent, name)),
    );
}

/** The folder of each package that an app declares and does not bring along, by name. */
export function dependenciesOf(directory: string): Record<string, string> {
  const members = new Map(
    membersOf(directory).map((member) => [readManifest(member).name, member]),
  );
  return Object.fromEntries(
    [directory, ...members.values()]
      .map(readManifest)
      .flatMap(({ dependencies, devDependencies }) =>
        Object.entries({ ...dependencies, ...devDependencies }),
      )
      .filter(([name]) => !existsSync(join(directory, 'node_modules', name)))
      .map(([name, range]) => [name, members.get(name) ?? installedPackage(name, range)]),
  );
}
