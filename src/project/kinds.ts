import { extname } from 'node:path';
import type { FileKind } from './types.js';

const EXTENSIONS: Record<FileKind, string> = {
  script: 'js jsx mjs cjs es6 ts tsx mts cts',
  page: 'html htm xhtml vue svelte',
  template: 'pug jade ejs hbs handlebars mustache njk liquid twig jinja jinja2',
  json: 'json',
  http: 'http rest',
  foreign:
    'py swift m mm kt kts java scala groovy php rb erb cs cshtml razor vb aspx fs jsp go rs ' +
    'dart ex exs clj cljs elm coffee astro c cc cpp lua pl sh bash zsh ps1',
};

const KINDS = new Map(
  (Object.keys(EXTENSIONS) as FileKind[]).flatMap((kind) =>
    EXTENSIONS[kind].split(' ').map((extension) => [`.${extension}`, kind]),
  ),
);

/** The kinds that hold code which can be parsed and rewritten. */
export const CODE_KINDS: readonly FileKind[] = ['script', 'page', 'template', 'http'];

/** With its dot, in lower case. */
export function extensionOf(path: string): string {
  return extname(path).toLowerCase();
}

export function kindOf(path: string): FileKind | undefined {
  return KINDS.get(extensionOf(path));
}

/** Vue and Svelte files are pages by their syntax, but modules by their use. */
export function isComponent(path: string): boolean {
  return /\.(vue|svelte)$/i.test(path);
}

/** `.env`, `.env.production`, `staging.env`. */
export function isEnvironmentFile(path: string): boolean {
  return /\.env$|(^|[\\/])\.env[.-][^\\/]+$/.test(path) && !kindOf(path);
}
