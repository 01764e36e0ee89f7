import type { FileKind } from './types.js';

const EXTENSIONS: Record<Exclude<FileKind, 'foreign'>, string> = {
  script: 'js jsx mjs cjs es6 ts tsx mts cts',
  page: 'html htm xhtml shtml vue svelte astro riot',
  template:
    'pug jade ejs hbs handlebars mustache njk nunjucks liquid twig jinja jinja2 j2 ' +
    'gohtml eex heex leex',
  json: 'json',
  http: 'http rest',
  prose:
    'md markdown txt rst adoc rtf pdf log csv tsv lock lockb sum map snap ' +
    'po pot mo xlf xliff arb strings stringsdict css scss sass less styl ' +
    'png jpg jpeg gif webp avif ico icns bmp tif tiff svg psd woff woff2 ttf otf eot ' +
    'mp3 mp4 m4a wav ogg webm mov zip gz tgz',
};

const KINDS = new Map(
  Object.entries(EXTENSIONS).flatMap(([kind, extensions]) =>
    extensions.split(' ').map((extension) => [`.${extension}`, kind as FileKind]),
  ),
);

const PROSE_NAME =
  /[\\/]((UN)?LICEN[CS]E(-\w+)?|COPYING|NOTICE|AUTHORS|README|CHANGELOG|package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml)$/;

const TRANSLATION =
  /[\\/](locales?|i18n|l10n|lang|translations?)[\\/]((strings|messages|locales?)[\\/])?([\w-]+\.)?[a-z]{2}([-_][A-Za-z]{2,4})*([\\/][^\\/]+)?\.(json|ya?ml)$/;

/** The kinds that hold code which can be parsed and rewritten. */
export const CODE_KINDS: readonly FileKind[] = ['script', 'page', 'template', 'http'];

/** With its dot, in lower case. */
export function extensionOf(path: string): string {
  const extension = path.slice(Math.max(path.lastIndexOf('.'), 0));
  return /^\.\w+$/.test(extension) ? extension.toLowerCase() : '';
}

export function kindOf(path: string): FileKind {
  const kind = KINDS.get(extensionOf(path)) ?? 'foreign';
  return (kind === 'foreign' || kind === 'json') && PROSE_NAME.test(path) ? 'prose' : kind;
}

/** Vue, Svelte and Riot files are pages by their syntax, but modules by their use. */
export function isComponent(path: string): boolean {
  return /\.(vue|svelte|riot)$/i.test(path);
}

/** `.env`, `.env.production`, `staging.env`. */
export function isEnvironmentFile(path: string): boolean {
  return (
    path.includes('.env') &&
    /\.env$|(^|[\\/])\.env[.-][^\\/]+$/.test(path) &&
    kindOf(path) === 'foreign'
  );
}

/** `locales/de.json` is not searched. It is still data, which an import may lead to. */
export function isTranslation(path: string): boolean {
  return TRANSLATION.test(path);
}
