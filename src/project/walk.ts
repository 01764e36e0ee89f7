import { readdirSync, type Dirent } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { readOptionalText, repositoryRoot } from './disk.js';
import { describeError } from './errors.js';
import { IgnoreRules } from './ignore-rules.js';
import { isEnvironmentFile, kindOf } from './kinds.js';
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

/** Lists the files of interest under `root`, without reading them or following any link. */
export function walk(root: string, { targets, excluded }: WalkOptions): Entry[] {
  const entries: Entry[] = [];
  // Naming a path overrules `.gitignore`, for it and for the folders on the way to it.
  const named = new Set([...targets].flatMap((target) => ancestors(target, root)));

  function visit(folder: string, inherited: IgnoreRules, inTarget: boolean): void {
    let children: Dirent[];
    try {
      children = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      const problem = `The folder cannot be listed: ${describeError(error)}.`;
      entries.push({ path: folder, writable: inTarget, problem });
      return;
    }
    const has = (name: string): boolean => children.some((child) => child.name === name);
    let rules = has('.git') ? repositoryRules(folder) : inherited.entering(folder);
    if (has('.gitignore')) rules = withGitignore(rules, folder);
    const isIgnored = (path: string, isFolder: boolean): boolean =>
      excluded.ignores(path, isFolder) || (!named.has(path) && rules.ignores(path, isFolder));

    const prefix = folder.endsWith(sep) ? folder : folder + sep;
    for (const child of children) {
      const path = prefix + child.name;
      const writable = inTarget || targets.has(path);
      if (child.isDirectory()) {
        if (!isToolFolder(child.name) && !isIgnored(path, true)) visit(path, rules, writable);
      } else if (child.isFile() && (kindOf(child.name) || isEnvironmentFile(child.name))) {
        const ignored = isIgnored(path, false);
        entries.push({ path, writable: writable && !ignored, ignored });
      }
    }
  }

  visit(root, rulesAbove(root), targets.has(root));
  return entries;
}

export function isToolFolder(name: string): boolean {
  return TOOL_FOLDERS.has(name);
}

function rulesAbove(root: string): IgnoreRules {
  const repository = repositoryRoot(root);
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
