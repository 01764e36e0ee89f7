import { readdirSync, type Dirent } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { readOptionalText, repositoryRoot } from './disk.js';
import { describeError } from './errors.js';
import { trackedDespiteRules } from './git.js';
import { IgnoreRules } from './ignore-rules.js';
import { kindOf } from './kinds.js';
import { memoize } from './memo.js';
import { ancestors } from './paths.js';
import type { Entry } from './tree.js';

/** Folders that only tools write to. They are never entered. */
const TOOL_FOLDERS = new Set([
  ...['node_modules', '.git', '.hg', '.svn', '.yarn', '.pnpm-store', '.cache', '.parcel-cache'],
  ...['.next', '.nuxt', '.output', '.svelte-kit', '.angular', '.turbo', '.vercel', '.serverless'],
  ...['.expo', '.gradle', '.terraform', '.venv', '.tox', 'site-packages', '__pycache__'],
]);

export interface WalkOptions {
  /** The files and folders that the user named. Only these may be written. */
  readonly targets: ReadonlySet<string>;
  /** What the user asked to leave out, even of the targets. */
  readonly excluded: IgnoreRules;
}

/** What a folder inherits from those above it. */
interface Surroundings {
  readonly rules: IgnoreRules;
  readonly repository: string | undefined;
  readonly inTarget: boolean;
  /** An ignored folder is entered only for the files in it that git tracks. */
  readonly inIgnored: boolean;
}

/** Lists the files of interest under `root`, without reading them or following any link. */
export function walk(root: string, { targets, excluded }: WalkOptions): Entry[] {
  const entries: Entry[] = [];
  // Naming a path overrules `.gitignore`, for it and for the folders on the way to it.
  const named = new Set([...targets].flatMap((target) => ancestors(target, root)));
  const trackedIn = memoize(trackedDespiteRules);

  function visit(folder: string, above: Surroundings): void {
    let children: Dirent[];
    try {
      children = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      const problem = `The folder cannot be listed: ${describeError(error)}.`;
      entries.push({ path: folder, kind: 'script', writable: above.inTarget, problem });
      return;
    }
    const has = (name: string): boolean => children.some((child) => child.name === name);
    let rules = has('.git') ? repositoryRules(folder) : above.rules.entering(folder);
    if (has('.gitignore')) rules = withGitignore(rules, folder);
    const repository = has('.git') ? folder : above.repository;
    const isTracked = (path: string): boolean =>
      repository !== undefined && trackedIn(repository).has(path.normalize());

    const prefix = folder.endsWith(sep) ? folder : folder + sep;
    for (const child of children) {
      const path = prefix + child.name;
      const isFolder = child.isDirectory();
      const kind = kindOf(path);
      if (isToolFolder(child.name) || !(isFolder || (child.isFile() && kind !== 'prose'))) continue;
      const inTarget = above.inTarget || targets.has(path);
      const inIgnored = !named.has(path) && (above.inIgnored || rules.ignores(path, isFolder));
      const ignored = excluded.ignores(path, isFolder) || (inIgnored && !isTracked(path));
      if (!isFolder) entries.push({ path, kind, writable: inTarget && !ignored, ignored });
      else if (!ignored) visit(path, { rules, repository, inTarget, inIgnored });
    }
  }

  const repository = repositoryRoot(root);
  const rules = rulesAbove(root, repository);
  visit(root, { rules, repository, inTarget: targets.has(root), inIgnored: false });
  return entries;
}

export function isToolFolder(name: string): boolean {
  return TOOL_FOLDERS.has(name);
}

function rulesAbove(root: string, repository: string | undefined): IgnoreRules {
  if (repository === undefined || repository === root) return new IgnoreRules();
  return ancestors(dirname(root), repository).reduceRight(
    (rules, folder) => withGitignore(rules.entering(folder), folder),
    repositoryRules(repository),
  );
}

/** A repository starts afresh: the rules of one that holds it do not reach in. */
function repositoryRules(repository: string): IgnoreRules {
  const exclude = readOptionalText(join(repository, '.git', 'info', 'exclude'));
  return new IgnoreRules().with(repository, exclude);
}

function withGitignore(rules: IgnoreRules, folder: string): IgnoreRules {
  return rules.with(folder, readOptionalText(join(folder, '.gitignore')));
}
