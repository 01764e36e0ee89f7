import { basename, dirname, join } from 'node:path';
import { groupBy } from './collections.js';
import { ancestors, isWithin, relativeName } from './paths.js';
import { scriptUrls } from './references.js';
import type { Resolver } from './resolve.js';
import type { Entry, Tree } from './tree.js';
import type { SourceFile } from './types.js';

/** Folders that are a part of an app, never an app themselves. */
const APP_PART =
  /^(src|source|app|lib|js|scripts?|public|static|www|wwwroot|assets|views?|pages|templates|components|dist|build)$/i;

/**
 * The folders under `root` that are apps though they have no manifest: each has an entry page and
 * scripts, and nothing ties it to another. Where there is doubt, there are none.
 */
export function findSites(
  root: string,
  entries: readonly Entry[],
  tree: Tree,
  resolver: Resolver,
): string[] {
  const code = entries.filter(({ kind }) => kind === 'script' || kind === 'page');
  const pages = code
    .flatMap(({ path }) => (/\.html?$/i.test(path) && tree.source(path)) || [])
    .filter(isEntryPage);
  const folders = new Set(pages.map((page) => siteFolder(root, page.path)));
  folders.delete(root);
  if (folders.size < 2) return [];

  const outermost = (path: string): string | undefined =>
    ancestors(path, root).findLast((folder) => folders.has(folder));
  const files = code.flatMap(({ path }) => tree.source(path) ?? []);
  const sites = new Map(
    [...groupBy(files, ({ path }) => outermost(path))].flatMap(([folder, own]) =>
      folder !== undefined && own.some(hasCode) ? [[folder, own] as const] : [],
    ),
  );
  const isLoose = ({ path }: SourceFile): boolean => !sites.has(outermost(path) ?? root);
  const isAppCode = (file: SourceFile): boolean =>
    hasCode(file) && (file.kind === 'page' || isInAppPart(root, file.path));
  if (sites.size < 2 || files.filter(isLoose).some(isAppCode)) return [];

  // A site that is tied to anything outside it stays with the root, and so does the other end.
  const tied = [...sites].flatMap(([site, own]) => {
    const reached = own
      .flatMap((file) => [...loadedScripts(file, resolver), ...linkedPaths(file, site)])
      .filter((path) => !isWithin(site, path) && (tree.has(path) || sites.has(path)));
    return reached.length > 0 ? [site, ...reached] : [];
  });
  for (const path of tied) sites.delete(outermost(path) ?? root);
  return [...sites.keys()];
}

function isEntryPage({ path, text }: SourceFile): boolean {
  return /^index\./i.test(basename(path)) || /<(!doctype|html)\b/i.test(text);
}

function hasCode({ kind, text }: SourceFile): boolean {
  return kind === 'script' || /<script\b/i.test(text);
}

/** `shop/public/admin/index.html` is a page of `shop`. */
function siteFolder(root: string, page: string): string {
  const names = relativeName(root, dirname(page)).split('/');
  const end = names.findIndex((name) => APP_PART.test(name));
  return join(root, ...(end === -1 ? names : names.slice(0, end)));
}

function isInAppPart(root: string, path: string): boolean {
  const [first = ''] = relativeName(root, path).split('/');
  return APP_PART.test(first);
}

function loadedScripts(page: SourceFile, resolver: Resolver): string[] {
  return scriptUrls(page).flatMap((url) => resolver.resolveUrl(url, page)?.path ?? []);
}

/** The sibling folders that a file links or redirects to. They share its origin, and so storage. */
function linkedPaths({ text }: SourceFile, site: string): string[] {
  return Array.from(
    text.matchAll(/['"`](?:\.\.)?\/([\w.-]+)\/(?:[\w-]+\.html?)?['"`?#]/g),
    (link) => join(dirname(site), link[1] ?? ''),
  );
}
