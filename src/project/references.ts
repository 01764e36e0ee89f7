import { extensionOf, isComponent } from './kinds.js';
import { memoize } from './memo.js';
import { maskExpressions } from './parse/expressions.js';
import type { SourceFile } from './types.js';

// These read text, not syntax: a match in a comment only makes a file look more connected.
const IMPORT = /\b(?:from|import|require)\s*(?:\(\s*(?:\/\*[^*]*\*\/\s*)?)?['"`]([^'"`\n]+)['"`]/g;
const SCRIPT_TAG = /\bscript\b[^>\n]{0,500}?\s*\bsrc\s*=\s*['"]?([^'"\s>)]+)/gi;
const SCRIPT_ELEMENT = /<script(?=[\s>])[^]*?<\/script(?:[\s/][^>]*)?>/gi;

const COMPUTED_IMPORT =
  /\b(?:require\.context|import\.meta\.(?:glob\w*|webpackContext))\b[^(\n]{0,100}\([^)]{0,500}|\b(?:import|require)\s*\((?!\s*(?:'[^'\n]*'|"[^"\n]*")\s*[,)])[^)]{0,500}/g;
/** What a file with such an import holds. */
export const COMPUTES_IMPORT =
  /require\.context|import\.meta\.(?:glob|webpack)|import ?\(|require ?\(/;
const STRING = /(['"`])(.*?)\1/g;

/** Languages whose `import` and `require` look like JavaScript's, or stand in scripts of their own, and load no module of the app. */
const OWN_MODULE_SYSTEM =
  /\.(go|rb|rake|php|dart|lua|pl|py|proto|sol|sql|java|kt|cs|rs|swift|ya?ml|toml|sh)$/i;

/** MDX may import components, but its samples are only shown. */
const CODE_SAMPLE = /^[ \t]*(`{3,})[^]*?^[ \t]*\1/gm;

/** An import whose specifier is known only in part. */
export interface ComputedImport {
  readonly prefix: string;
  /** With its dot, if the specifier ends in one. */
  readonly extension: string | undefined;
}

/** What a file imports, requires or re-exports. */
export const importSpecifiers = memoize(
  (file: SourceFile) =>
    mayImport(file)
      ? all(IMPORT, withoutSamples(file)).filter((specifier) => !specifier.includes('${'))
      : [],
  new WeakMap(),
);

const NAMED_IMPORTS =
  /(?:\bimport\s+([^\s,{}*'"(]+)\s*,?\s*(?:\{([^{}]*)\}\s*)?\bfrom|\{([^{}]*)\}\s*(?:\bfrom|=\s*require\())\s*['"]([^'"]+)['"](?!\s*\)\s*[.[?])/g;
const NAME = /[\p{ID_Continue}$]+/gu;
const REST_OR_COMPUTED = /\.\.\.|\[/;

/** The imports in a file's text that list all that they take. */
export const namedImports = memoize(
  ({ text }: SourceFile) =>
    [...text.matchAll(NAMED_IMPORTS)].flatMap(
      ([, first, beside, list = beside, specifier = '']) => {
        const isListed = list === undefined ? first !== undefined : !REST_OR_COMPUTED.test(list);
        const own = first === undefined || (first === 'type' && list) ? [] : ['default'];
        return isListed ? { specifier, names: [...own, ...(list?.match(NAME) ?? [])] } : [];
      },
    ),
  new WeakMap(),
);

/** The names that a file takes by a specifier, unless one of its imports does not list them. */
export function namesTaken(file: SourceFile, specifier: string): string[] | undefined {
  const lists = namedImports(file).filter((list) => list.specifier === specifier);
  const { length } = importSpecifiers(file).filter((each) => each === specifier);
  return length > 0 && lists.length === length ? lists.flatMap(({ names }) => names) : undefined;
}

const EAGER_IMPORT =
  /(?:\b(?:import|export)\s+(?!type\s)(?:[\w$*,\s]*(?:\{[^{}]*\}\s*)?from\s*)?|\brequire\()['"]([^'"\n]+)['"]/g;

/** Those that are loaded along with it: no types, and no `import()`. */
export function eagerImports(file: SourceFile): string[] {
  return all(EAGER_IMPORT, file);
}

/** A file's globs, webpack contexts, and imports of a template or a sum. */
export function computedImports(file: SourceFile): ComputedImport[] {
  return mayImport(file)
    ? (withoutSamples(file).text.match(COMPUTED_IMPORT) ?? []).flatMap(readComputedImport)
    : [];
}

function readComputedImport(call: string): ComputedImport[] {
  const strings = Array.from(call.matchAll(STRING), ([, , content = '']) => content);
  const [first = ''] = strings;
  const extension = (text = ''): string | undefined =>
    // TypeScript's modules go by `.js` too.
    /\.(?![cm]?js$)\w+$/.exec(text)?.[0];
  if (/^[\w.]+[cC]ontext\b/.test(call)) return [{ prefix: `${first}/`, extension: undefined }];
  if (call.startsWith('import.meta')) {
    return strings
      .filter((glob) => /^[^!].*\/|^\*/.test(glob))
      .map((glob) => ({
        prefix: glob.replace(/[*?{[(].*/, '') || '/',
        extension: extension(glob),
      }));
  }
  const start = first.replace('${__dirname}', '').replace(/\$\{.*/, '');
  const prefix = call.includes('__dirname') ? `./${start}` : start;
  const isComputed = /\$\{|\+|\(.*\(/.test(call);
  return isComputed && prefix.includes('/')
    ? [{ prefix, extension: extension(strings.at(-1)) }]
    : [];
}

function withoutSamples(file: SourceFile): SourceFile {
  return extensionOf(file.path) === '.mdx'
    ? { ...file, text: file.text.replace(CODE_SAMPLE, '') }
    : file;
}

function mayImport({ kind, path }: SourceFile): boolean {
  return kind === 'foreign' ? !OWN_MODULE_SYSTEM.test(path) : kind !== 'json' && kind !== 'http';
}

/** The URLs of the scripts that a page or template loads. */
export const scriptUrls = (file: SourceFile): readonly string[] =>
  isMarkup(file) ? urlsOf(file) : [];

const urlsOf = memoize(
  (file: SourceFile) => (/src\s*=/i.test(file.text) ? all(SCRIPT_TAG, file) : []),
  new WeakMap(),
);

export function isMarkup({ kind }: SourceFile): boolean {
  return kind === 'page' || kind === 'template';
}

/** A page without its scripts; of a script, the interpolations and bindings in its inline templates. */
export const markupOf = memoize(({ kind, path, text }: SourceFile): string => {
  if (kind === 'script') return (text.match(/\{\{[^}]*\}\}|\s\[[\w-]+\]="[^"]*"/g) ?? []).join();
  const isAstro = extensionOf(path) === '.astro';
  const page = text.slice(isAstro ? frontMatterOf(text)?.end : 0);
  const tags = isAstro || isComponent(path) ? maskExpressions(page) : page;
  let markup = '';
  let readUpTo = 0;
  for (const { 0: found, index } of tags.matchAll(SCRIPT_ELEMENT)) {
    markup += page.slice(readUpTo, index);
    readUpTo = index + found.length;
  }
  return markup + page.slice(readUpTo);
}, new WeakMap());

/** The code between the `---` lines that open an Astro component. */
export function frontMatterOf(text: string): { start: number; end: number } | undefined {
  const [start, end] =
    /^\s*(?:<!--[^]*?-->\s*)?---([^]*?\n)[ \t]*---/d.exec(text)?.indices?.[1] ?? [];
  return start === undefined || end === undefined ? undefined : { start, end };
}

function all(pattern: RegExp, { text }: SourceFile): string[] {
  // `matchAll` would copy the pattern for each of a tree's files.
  const captured: string[] = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text))
    captured.push(match[1] ?? '');
  return captured;
}
