import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, resolve } from 'node:path';
import { TreeApp } from './app.js';
import { findApps } from './apps.js';
import { contextRoot, projectFolders } from './context.js';
import { readIfText, readOptionalText, readText } from './disk.js';
import { describeError, errorCode, UsageError } from './errors.js';
import { IgnoreRules } from './ignore-rules.js';
import { isEnvironmentFile, kindOf } from './kinds.js';
import { isWithin, relativeName } from './paths.js';
import { Resolver } from './resolve.js';
import { Tree, type Entry, type Storage } from './tree.js';
import type { App, KnownLibraries } from './types.js';
import { isToolFolder, walk } from './walk.js';

export interface ProjectOptions {
  readonly onParse?: ((file: string) => void) | undefined;
  readonly cwd: string;
  /** Files and folders, relative to `cwd`. None means `cwd` itself. */
  readonly paths: readonly string[];
  /** Patterns in the syntax of `.gitignore`, relative to `cwd`. */
  readonly ignore?: readonly string[];
  readonly libraries?: KnownLibraries;
}

export interface Project {
  /** The apps that have a file within the given paths, in path order. */
  readonly apps: App[];
}

interface Target {
  readonly path: string;
  readonly isFolder: boolean;
}

const DISK: Storage = { read: readText, readIfText, readOptional: readOptionalText };

/** Finds the apps that the given paths belong to. Throws `UsageError` if a path is missing. */
export function openProject(options: ProjectOptions): Project {
  const cwd = locate('.', options.cwd).path;
  const targets = (options.paths.length > 0 ? options.paths : ['.'])
    .map((path) => locate(cwd, path))
    // A shell's `*` names `node_modules` too.
    .filter(({ path }) => !isToolFolder(basename(path)));
  const excluded = exclusions(options.ignore ?? [], cwd, targets);
  const walkOptions = { targets: new Set(targets.map(({ path }) => path)), excluded };

  const trees = outermost(targets.map(contextOf)).map(({ path, isFolder }) => {
    const root = isFolder ? path : dirname(path);
    const entries = isFolder ? walk(root, walkOptions) : loneFile(path, excluded);
    return new Tree({
      cwd,
      root,
      top: topOf(root),
      entries,
      storage: DISK,
      libraries: options.libraries,
      onParse: options.onParse,
    });
  });
  return { apps: trees.flatMap(appsIn) };
}

/** One file as an app. Only versions come from the disk. A byte-order mark is dropped. */
export function openText(path: string, text: string, libraries?: KnownLibraries): App {
  const cwd = process.cwd();
  const absolute = resolve(path);
  const root = isWithin(cwd, absolute) ? cwd : dirname(absolute);
  // A runner picks its own files, so one of no known kind is a script.
  const known = kindOf(absolute);
  const kind = known === 'foreign' || known === 'prose' ? 'script' : known;
  const entries: Entry[] = [{ path: absolute, kind, writable: true }];
  const read = (): string => withoutMark(text);
  const storage = { read, readIfText: read, readOptional: readOptionalText };
  const tree = new Tree({ cwd, root, top: topOf(dirname(absolute)), entries, storage, libraries });
  return new TreeApp({ root: dirname(absolute), entries }, tree, new Resolver(tree));
}

/** The apps in a set of texts, keyed by relative name. Nothing comes from the disk. */
export function openFiles(
  files: Readonly<Record<string, string>>,
  libraries?: KnownLibraries,
): App[] {
  const root = resolve('/in-memory');
  const texts = new Map(
    Object.entries(files).map(([name, text]) => [resolve(root, name), withoutMark(text)]),
  );
  const entries = [...texts.keys()].flatMap(entryFor);
  const storage: Storage = {
    read: (path) => texts.get(path) ?? '',
    readIfText: (path) => texts.get(path),
    readOptional: (path) => texts.get(path),
  };
  return appsIn(new Tree({ cwd: root, root, top: root, entries, storage, libraries }));
}

function appsIn(tree: Tree): App[] {
  const resolver = new Resolver(tree);
  return findApps(tree, resolver)
    .filter(({ entries }) => entries.some(({ writable }) => writable) && entries.some(isCode))
    .map((files) => new TreeApp(files, tree, resolver));
}

/** A link that the user names is followed, and from then on goes by its real path. */
function locate(cwd: string, given: string): Target {
  try {
    const path = realpathSync(resolve(cwd, given));
    return { path, isFolder: statSync(path).isDirectory() };
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw new UsageError(`${given}: ${describeError(error)}`);
    const hint = given.includes('*')
      ? ' (name a folder; patterns are for the shell to expand)'
      : '';
    throw new UsageError(`${given}: no such file or folder${hint}`);
  }
}

function contextOf(target: Target): Target {
  const root = contextRoot(target.isFolder ? target.path : dirname(target.path));
  return root === undefined ? target : { path: root, isFolder: true };
}

function outermost(targets: readonly Target[]): Target[] {
  const kept: Target[] = [];
  for (const target of targets.toSorted((a, b) => (a.path < b.path ? -1 : 1))) {
    if (!kept.some(({ path }) => isWithin(path, target.path))) kept.push(target);
  }
  return kept;
}

/** Patterns count from the working directory, or from a given folder that lies outside it. */
function exclusions(
  patterns: readonly string[],
  cwd: string,
  targets: readonly Target[],
): IgnoreRules {
  const outside = targets.map(({ path }) => path).filter((path) => !isWithin(cwd, path));
  const anchored = (pattern: string, base: string): string => {
    const isPath = /^\.\.?\//.test(pattern) || (isAbsolute(pattern) && isWithin(base, pattern));
    return isPath ? `/${relativeName(base, resolve(cwd, pattern))}` : pattern;
  };
  return [cwd, ...outside].reduce(
    (rules, base) => rules.with(base, patterns.map((each) => anchored(each, base)).join('\n')),
    new IgnoreRules(),
  );
}

function loneFile(path: string, excluded: IgnoreRules): Entry[] {
  return excluded.ignores(path, false) ? [] : entryFor(path);
}

function entryFor(path: string): Entry[] {
  const kind = kindOf(path);
  return kind === 'prose' ? [] : [{ path, kind, writable: true }];
}

function topOf(folder: string): string {
  return projectFolders(folder).at(-1) ?? folder;
}

/** Manifests and tools' dotfiles alone make no app. */
function isCode({ path, kind }: Entry): boolean {
  if (kind === 'json') return !/^(\.|(package|bower|[tj]sconfig)\.)/.test(basename(path));
  return !isEnvironmentFile(path) && !/(ignore|\.bowerrc|pnpm-workspace\.yaml)$/.test(path);
}

function withoutMark(text: string): string {
  return text.replace(/^\uFEFF/, '');
}
